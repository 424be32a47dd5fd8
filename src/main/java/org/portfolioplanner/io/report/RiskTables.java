package org.portfolioplanner.io.report;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.analysis.Frontier;
import org.portfolioplanner.analysis.sensitivity.ConfidenceCurve;
import org.portfolioplanner.analysis.sensitivity.NestedFrontier;
import org.portfolioplanner.model.Options;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.optimise.Status;
import org.portfolioplanner.risk.BudgetRisk;
import org.portfolioplanner.risk.Driver;
import org.portfolioplanner.risk.RiskProfile;
import org.portfolioplanner.risk.RiskWording;
import org.portfolioplanner.risk.Spread;
import org.portfolioplanner.rules.Figure;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.ValueWording;
import org.portfolioplanner.rules.Wording;

/** Lays out a plan's risk, and the ways of planning for it, as tables for the workbook and the terminal alike. */
@API(status = API.Status.INTERNAL)
public final class RiskTables {
    private static final int MOST_DRIVERS = 10;

    private RiskTables() {}

    public static ReportTable budgets(RiskProfile risk, Portfolio portfolio) {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        risk.years()
                .forEach(year -> rows.add(budget(
                        String.valueOf(year.to()),
                        portfolio.annualBudgets().get(year.to() - portfolio.firstYear()),
                        year)));
        rows.add(budget("All years", portfolio.totalBudget(), risk.total()));
        return new ReportTable(
                "Budget risk",
                "From " + Wording.count(risk.trials(), "trial")
                        + ". Spend stays under P80 in 80% of them, and the contingency is what that adds to the planned spend."
                        + (portfolio.carryOver() ? " A year's chance counts what earlier years leave over." : ""),
                List.of(
                        "Year",
                        "Budget",
                        "Planned",
                        "Chance it holds",
                        "P10",
                        "P90",
                        "Contingency P50",
                        "Contingency P80",
                        "Contingency P90"),
                rows);
    }

    private static List<@Nullable Object> budget(String name, @Nullable BigDecimal budget, BudgetRisk risk) {
        Spread spend = risk.spend();
        return ReportTable.row(
                name,
                budget,
                Wording.round(BigDecimal.valueOf(spend.stated())),
                risk.isLimited() ? chance(risk.chance()) : null,
                spend.rounded(spend.percentile(0.1)),
                spend.rounded(spend.percentile(0.9)),
                spend.rounded(spend.contingency(0.5)),
                spend.rounded(spend.contingency(0.8)),
                spend.rounded(spend.contingency(0.9)));
    }

    public static ReportTable value(RiskProfile risk, Portfolio portfolio) {
        Spread value = risk.value();
        return new ReportTable(
                portfolio.scoring() == null ? "Value risk" : "Score risk",
                portfolio.scoring() == null
                        ? "The chance of a loss is " + RiskWording.percent(risk.chanceOfLoss()) + "."
                        : "A project that fails scores nothing.",
                List.of("As stated", "Mean", "P10", "P50", "P80", "P90"),
                List.of(ReportTable.row(
                        Wording.round(BigDecimal.valueOf(value.stated())),
                        value.rounded(value.mean()),
                        value.rounded(value.percentile(0.1)),
                        value.rounded(value.percentile(0.5)),
                        value.rounded(value.percentile(0.8)),
                        value.rounded(value.percentile(0.9)))));
    }

    static ReportTable distribution(RiskProfile risk) {
        return new ReportTable(
                "Distribution",
                "The share of the trials in each band.",
                List.of("From", "Up to", "Share of trials"),
                risk.value().histogram().stream()
                        .map(band -> ReportTable.row(
                                band.low(),
                                band.high(),
                                Figure.share(BigDecimal.valueOf(band.share()).setScale(3, RoundingMode.HALF_EVEN))))
                        .toList());
    }

    public static ReportTable drivers(List<Driver> drivers, Portfolio portfolio) {
        return new ReportTable(
                "Risk drivers",
                "The projects with the largest shares of the spread, measured as variance. Better estimates of these would help most.",
                List.of("ID", "Project", "Of cost", portfolio.scoring() == null ? "Of value" : "Of score"),
                drivers.stream()
                        .limit(MOST_DRIVERS)
                        .map(driver -> ReportTable.row(
                                driver.project().id(),
                                driver.project().name(),
                                share(driver.shareOfCost()),
                                share(driver.shareOfValue())))
                        .toList());
    }

    public static ReportTable confidence(List<ConfidenceCurve.Point> points, Portfolio portfolio) {
        BigDecimal stated = points.stream()
                .filter(point -> point.confidence() == null)
                .flatMap(point -> Stream.ofNullable(point.outcome().value()))
                .findFirst()
                .orElse(null);
        return new ReportTable(
                "Price of confidence",
                "The best value found when each budget must hold with a given chance.",
                List.of("Confidence", ValueWording.title(portfolio), "Given up", "Spend", "Projects"),
                points.stream()
                        .map(point -> {
                            BigDecimal confidence = point.confidence();
                            String name = confidence == null ? "Stated costs" : Wording.percent(confidence);
                            Plan plan = point.outcome().plan();
                            if (plan == null) {
                                return ReportTable.row(name + ": no plan found", null, null, null, null);
                            }
                            PlanTotals totals = new PlanTotals(point.portfolio(), plan);
                            return ReportTable.row(
                                    name,
                                    totals.value(),
                                    stated == null ? null : stated.subtract(totals.value()),
                                    totals.spend().total(),
                                    totals.selected().size());
                        })
                        .toList());
    }

    public static ReportTable nested(List<NestedFrontier.Step> steps, Portfolio portfolio) {
        return new ReportTable(
                "Nested budgets",
                "Each budget keeps all the projects of the one before. Given up is what planning it afresh would add.",
                List.of("Budgets", ValueWording.title(portfolio), "Given up", "Entering"),
                steps.stream()
                        .map(step -> ReportTable.row(
                                Wording.percent(step.point().scale())
                                        + (step.point().outcome().plan() != null
                                                ? ""
                                                : step.point().outcome().status() == Status.INFEASIBLE
                                                        ? ": no plan"
                                                        : ": none found"),
                                step.point().outcome().value(),
                                step.givenUp(),
                                step.entering().size()))
                        .toList());
    }

    public static ReportTable priorities(List<NestedFrontier.Step> steps) {
        return new ReportTable(
                "Priorities",
                "Each project enters at this share of today's budgets. In a cut, the last to enter go first.",
                List.of("ID", "Project", "Enters at", "Cost"),
                steps.stream()
                        .flatMap(step -> step.entering().stream()
                                .map(project -> ReportTable.row(
                                        project.id(),
                                        project.name(),
                                        Figure.share(step.point().scale()),
                                        costIn(step.point(), project))))
                        .toList());
    }

    private static BigDecimal costIn(Frontier.Point point, Project project) {
        return new Options(point.portfolio())
                .at(project, requireNonNull(point.outcome().plan()).placementOf(project.id()))
                .costs()
                .total();
    }

    /** Never 0% or 100% for what only nearly is. */
    private static Figure chance(double chance) {
        return share(chance > 0 && chance < 1 ? Math.max(0.01, Math.min(0.99, chance)) : chance);
    }

    private static Figure share(double share) {
        return Figure.share(BigDecimal.valueOf(share).setScale(2, RoundingMode.HALF_EVEN));
    }
}
