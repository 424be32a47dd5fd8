package org.portfolioplanner.cli;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.analysis.Frontier;
import org.portfolioplanner.analysis.Inquiry;
import org.portfolioplanner.analysis.Skipped;
import org.portfolioplanner.analysis.sensitivity.ConfidenceCurve;
import org.portfolioplanner.analysis.sensitivity.NestedFrontier;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.io.document.JsonObject;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.io.report.ReportTable;
import org.portfolioplanner.io.report.RiskTables;
import org.portfolioplanner.io.report.Tables;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.optimise.Outcome;
import org.portfolioplanner.optimise.Status;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "frontier",
        description = "The best value as all budgets are scaled from 50%% to 150%%.",
        sortOptions = false)
final class FrontierCommand extends SolvingCommand {
    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            converter = Converters.Seconds.class,
            description =
                    "For the whole curve. Default: 12; 36 if the file asks for a confidence; 20 with --confidence.")
    @Nullable
    Double timeLimit;

    @Option(
            names = "--nested",
            description = "Each point keeps all the projects of the one below, which gives an order of priority.")
    boolean nested;

    @Option(names = "--confidence", description = "Vary the confidence, from 50%% to 95%%, instead of the budgets.")
    boolean confidence;

    @Option(names = "--json", description = "Print the result as JSON.")
    boolean json;

    FrontierCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() throws FileProblemException {
        if (nested && confidence) {
            throw misuse("--nested and --confidence are different curves. Ask for one at a time.");
        }
        Document document = open();
        Inquiry inquiry = new Inquiry(
                document.settings()
                        .withTimeLimit(requireNonNullElse(
                                timeLimit,
                                confidence
                                        ? ConfidenceCurve.USUAL_SECONDS
                                        : Frontier.usualSeconds(document.portfolio()))),
                () -> false);
        Portfolio portfolio = document.portfolio();
        if (nested) {
            List<NestedFrontier.Step> steps =
                    NestedFrontier.trace(portfolio, terminal.savedPlan(document), inquiry, share -> {});
            return print(
                    steps,
                    step -> step.point().outcome(),
                    step -> scale(step.point())
                            .put("entering", Skipped.idsOf(step.entering()))
                            .put("valueGivenUp", Terminal.figure(step.givenUp())),
                    RiskTables.priorities(steps),
                    RiskTables.nested(steps, portfolio));
        }
        if (confidence) {
            List<ConfidenceCurve.Point> points =
                    ConfidenceCurve.trace(portfolio, document.plan(), inquiry, point -> {});
            return print(
                    points,
                    ConfidenceCurve.Point::outcome,
                    point -> new JsonObject().put("confidence", point.confidence()),
                    RiskTables.confidence(points, portfolio));
        }
        List<Frontier.Point> points = Frontier.trace(portfolio, document.plan(), inquiry, point -> {});
        return print(points, Frontier.Point::outcome, FrontierCommand::scale, Tables.frontier(points));
    }

    private static JsonObject scale(Frontier.Point point) {
        return new JsonObject().put("budgetScale", point.scale());
    }

    /** Returns the exit code for the best status of any point: a curve with a gap at one end is still a result. */
    private <T> int print(
            List<T> points, Function<T, Outcome> outcome, Function<T, JsonObject> ownFields, ReportTable... tables) {
        if (json) {
            terminal.printJson(points.stream()
                    .map(point -> Terminal.toJson(ownFields.apply(point), outcome.apply(point))
                            .build())
                    .toList());
        } else {
            Stream.of(tables).forEach(table -> TextTable.print(table, terminal.out));
        }
        List<Outcome> outcomes = points.stream().map(outcome).toList();
        return outcomes.stream().anyMatch(each -> each.plan() != null)
                ? ExitCode.DONE
                : outcomes.stream().allMatch(each -> each.status() == Status.INFEASIBLE)
                        ? ExitCode.INFEASIBLE
                        : ExitCode.NO_PLAN_YET;
    }
}
