package org.portfolioplanner.cli;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.io.document.JsonObject;
import org.portfolioplanner.io.document.PlanJson;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.io.report.RiskTables;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.optimise.Optimiser;
import org.portfolioplanner.optimise.Outcome;
import org.portfolioplanner.optimise.Settings;
import org.portfolioplanner.risk.BudgetRisk;
import org.portfolioplanner.risk.Driver;
import org.portfolioplanner.risk.RiskProfile;
import org.portfolioplanner.risk.RiskWording;
import org.portfolioplanner.risk.Simulation;
import org.portfolioplanner.risk.Spread;
import org.portfolioplanner.rules.Limits;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.Wording;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "risk",
        description = "Simulate the saved plan, or the best plan if none is saved.",
        sortOptions = false)
final class RiskCommand extends SolvingCommand {
    @Option(names = "--trials", paramLabel = "N", converter = Converters.Count.class, description = "Default: 20000.")
    int trials = Simulation.USUAL_TRIALS;

    @Option(names = "--seed", paramLabel = "N", description = "Seeds the trials. Default: 1.")
    long seed = Settings.DEFAULT.seed();

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            converter = Converters.Seconds.class,
            description = "For finding the best plan. Default: 10.")
    double timeLimit = Settings.DEFAULT.timeLimit();

    @Option(names = "--json", description = "Print the result as JSON.")
    boolean json;

    RiskCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() throws FileProblemException {
        if (trials > Limits.TRIALS) {
            throw misuse(Wording.count(trials) + " trials are past the limit of " + Wording.count(Limits.TRIALS)
                    + ". Ask for fewer.");
        }
        Document document = open();
        Portfolio portfolio = document.portfolio();
        if (!Simulation.isUncertain(portfolio)) {
            terminal.warn(
                    List.of(
                            "The portfolio has no ranges and no chances of success, so every trial is the same. Give it a costRange under uncertainty."));
        }
        Plan plan = terminal.savedPlan(document);
        if (plan == null) {
            Outcome best = new Optimiser(portfolio, document.settings().withTimeLimit(timeLimit))
                    .startingFrom(document.plan())
                    .run();
            best.notes().forEach(terminal.err::println);
            plan = best.plan();
            if (plan == null) {
                terminal.err.println(best.verdict() + ", so there is nothing to simulate. 'solve' says more.");
                if (json) {
                    terminal.printJson(Terminal.toJson(new JsonObject().put("trials", 0), best)
                            .build());
                }
                return ExitCode.of(best.status());
            }
        }
        print(new PlanTotals(portfolio, plan));
        return ExitCode.DONE;
    }

    private void print(PlanTotals plan) {
        RiskProfile risk = new Simulation(plan).trials(trials).seed(seed).run();
        List<Driver> drivers = Driver.of(plan);
        if (!json) {
            terminal.out.println(
                    RiskWording.missesConfidence(risk, plan.portfolio())
                            ? RiskWording.whyMissed(risk, plan.portfolio())
                            : RiskWording.chances(risk));
            terminal.out.println();
            Stream.of(
                            RiskTables.budgets(risk, plan.portfolio()),
                            RiskTables.value(risk, plan.portfolio()),
                            RiskTables.drivers(drivers, plan.portfolio()))
                    .filter(table -> !table.rows().isEmpty())
                    .forEach(table -> TextTable.print(table, terminal.out));
            return;
        }
        terminal.printJson(PlanJson.addTo(new JsonObject().put("trials", risk.trials()), plan.plan())
                .put(
                        "value",
                        add(new JsonObject(), risk.value())
                                .put("chanceOfLoss", figure(risk.chanceOfLoss()))
                                .build())
                .put(
                        "years",
                        risk.years().stream()
                                .map(year -> toJson(new JsonObject().put("year", year.to()), year))
                                .toList())
                .put("total", toJson(new JsonObject(), risk.total()))
                .put("chanceAllHold", figure(risk.chanceAllHold()))
                .put(
                        "drivers",
                        drivers.stream()
                                .map(driver -> new JsonObject()
                                        .put("project", driver.project().id())
                                        .put("shareOfCost", figure(driver.shareOfCost()))
                                        .put("shareOfValue", figure(driver.shareOfValue()))
                                        .build())
                                .toList())
                .build());
    }

    private static Object toJson(JsonObject json, BudgetRisk budget) {
        return add(json.put("chance", figure(budget.chance())), budget.spend()).build();
    }

    private static JsonObject add(JsonObject json, Spread spread) {
        json.put("stated", figure(spread.stated())).put("mean", figure(spread.mean()));
        IntStream.of(10, 50, 80, 90).forEach(level -> json.put("p" + level, figure(spread.percentile(level / 100.0))));
        return json;
    }

    private static @Nullable BigDecimal figure(double number) {
        return Terminal.figure(BigDecimal.valueOf(number));
    }
}
