package org.portfolioplanner.io.report;

import static org.portfolioplanner.io.report.ReportTable.row;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.analysis.Bottleneck;
import org.portfolioplanner.analysis.Comparison;
import org.portfolioplanner.analysis.Frontier;
import org.portfolioplanner.analysis.reasons.OtherWay;
import org.portfolioplanner.analysis.review.OutcomeWording;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.rules.Figure;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.TimeWording;
import org.portfolioplanner.rules.Wording;
import org.portfolioplanner.tuning.Anova;
import org.portfolioplanner.tuning.Design;
import org.portfolioplanner.tuning.Effects;
import org.portfolioplanner.tuning.OrthogonalArray;
import org.portfolioplanner.tuning.Trial;
import org.portfolioplanner.tuning.TuningResult;

/** Lays out the results of analyses as tables, for the workbook and the terminal alike. */
public final class Tables {
    /** The bottlenecks' column without which a year that spends what was carried over seems to break its budget. */
    @API(status = API.Status.INTERNAL)
    public static final String AVAILABLE = "Available";

    @API(status = API.Status.INTERNAL)
    public static final String AVAILABLE_NOTE = "Available is a year's own budget (Now) plus what earlier years left.";

    private Tables() {}

    public static ReportTable frontier(List<Frontier.Point> points) {
        return new ReportTable(
                "Frontier",
                "The best value when the annual and total budgets are scaled.",
                List.of("Budgets", "How good", "Value", "Spend", "Projects"),
                points.stream()
                        .map(point -> {
                            Plan plan = point.outcome().plan();
                            PlanTotals totals = plan == null ? null : new PlanTotals(point.portfolio(), plan);
                            return row(
                                    Wording.percent(point.scale()),
                                    OutcomeWording.verdict(point.portfolio(), point.outcome()),
                                    point.outcome().value(),
                                    totals == null ? null : totals.spend().total(),
                                    totals == null ? null : totals.selected().size());
                        })
                        .toList());
    }

    public static ReportTable comparison(Comparison comparison) {
        return new ReportTable(
                "Scenario comparison",
                "Figures, the inputs that differ, and the projects added, dropped and moved.",
                List.of("Topic", "Subject", comparison.firstName(), comparison.secondName()),
                comparison.rows().stream()
                        .map(line -> row(line.topic(), line.subject(), line.first(), line.second()))
                        .toList());
    }

    public static ReportTable bottlenecks(List<Bottleneck> bottlenecks) {
        return bottlenecks(bottlenecks, false);
    }

    /** In a plan of quarters or months a role gets one more person, and each answer says from when and what for. */
    @API(status = API.Status.INTERNAL)
    public static ReportTable bottlenecks(List<Bottleneck> bottlenecks, Portfolio portfolio) {
        return bottlenecks(bottlenecks, Heat.isMappedFor(portfolio));
    }

    private static ReportTable bottlenecks(List<Bottleneck> bottlenecks, boolean hires) {
        boolean carries = bottlenecks.stream().anyMatch(each -> available(each) != null);
        List<String> titles = new ArrayList<>(List.of("Limit", "Used", "Now", "Eased to", "Certainty", "Gain"));
        if (carries) {
            titles.add(2, AVAILABLE);
        }
        if (hires) {
            titles.add("Answer");
        }
        return new ReportTable(
                "Bottlenecks",
                "The value gained by easing one limit by 10%" + (hires ? ", or a role by one person" : "")
                        + ", found by solving again." + (carries ? " " + AVAILABLE_NOTE : ""),
                titles,
                bottlenecks.stream().map(each -> cellsOf(each, carries, hires)).toList());
    }

    /** Why selected projects are not done in their other ways, or in full. */
    @API(status = API.Status.INTERNAL)
    public static ReportTable otherWays(List<OtherWay.Answer> answers, PlanTotals plan) {
        return new ReportTable(
                "Other ways",
                "Why the selected projects are not done in another way, or in full, found by solving again.",
                List.of("ID", "Project", "Planned", "Question", "Answer"),
                answers.stream()
                        .map(answer -> {
                            Project project = answer.way().project();
                            return row(
                                    project.id(),
                                    project.title(),
                                    TimeWording.placement(
                                            plan.plan().placementOf(project.id()),
                                            plan.portfolio().calendar()),
                                    answer.way().question(),
                                    answer.inWords(plan) + " ("
                                            + answer.explanation().certainty() + ")");
                        })
                        .toList());
    }

    private static List<@Nullable Object> cellsOf(Bottleneck each, boolean carries, boolean hires) {
        List<@Nullable Object> cells = new ArrayList<>(row(
                each.limit(),
                cell(each, Bottleneck.Numbers::used, each.used()),
                cell(each, Bottleneck.Numbers::now, each.figure()),
                cell(each, Bottleneck.Numbers::eased, each.easedFigure()),
                Wording.certainty(each.proven()),
                each.gain()));
        if (carries) {
            cells.add(2, available(each));
        }
        if (hires) {
            cells.add(each.answer());
        }
        return cells;
    }

    private static @Nullable BigDecimal available(Bottleneck bottleneck) {
        return bottleneck.numbers() == null ? null : bottleneck.numbers().available();
    }

    private static Object cell(Bottleneck bottleneck, Function<Bottleneck.Numbers, Figure> figure, String otherwise) {
        Bottleneck.Numbers numbers = bottleneck.numbers();
        return numbers == null ? otherwise : figure.apply(numbers);
    }

    /** The runs; then, where the S/N ratio is defined, the main effects, the ANOVA and the confirmation. */
    public static List<ReportTable> tuning(TuningResult result) {
        Effects effects = result.effects();
        Trial confirmation = result.confirmation();
        return effects == null || confirmation == null
                ? List.of(runs(result))
                : List.of(
                        effects(result, effects),
                        anova(result.design(), effects.anova()),
                        confirmation(effects, confirmation),
                        runs(result));
    }

    private static ReportTable runs(TuningResult result) {
        List<String> titles = new ArrayList<>(List.of("Run"));
        IntStream.range(0, OrthogonalArray.FACTORS).forEach(factor -> titles.add(OrthogonalArray.letter(factor)));
        IntStream.range(0, result.trials().get(0).values().size())
                .forEach(replicate -> titles.add("Value " + (replicate + 1)));
        titles.add("S/N");
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (Trial trial : result.trials()) {
            List<@Nullable Object> cells = new ArrayList<>(row(rows.size() + 1));
            trial.levels().forEach(level -> cells.add(level + 1));
            trial.values().forEach(value -> cells.add(value == null ? "No plan" : BigDecimal.valueOf(value)));
            cells.add(trial.signalToNoise());
            rows.add(cells);
        }
        return new ReportTable(
                "Runs",
                result.effects() == null
                        ? result.conclusion()
                        : "Each factor's level, each replicate's value, and the larger-is-better S/N ratio in dB.",
                titles,
                rows);
    }

    private static ReportTable effects(TuningResult result, Effects effects) {
        return new ReportTable(
                "Main effects",
                result.conclusion(),
                List.of("Factor", "Levels", "S/N at level 1", "S/N at level 2", "S/N at level 3", "Best level"),
                IntStream.range(0, OrthogonalArray.FACTORS)
                        .mapToObj(factor -> {
                            List<Double> means = effects.means().get(factor);
                            String levels = result.design().factors().get(factor).levels().stream()
                                    .map(level -> Wording.exact(BigDecimal.valueOf(level)))
                                    .collect(Collectors.joining(" / "));
                            return row(
                                    name(result.design(), factor),
                                    levels,
                                    means.get(0),
                                    means.get(1),
                                    means.get(2),
                                    effects.allTie()
                                            ? null
                                            : effects.bestLevels().get(factor) + 1);
                        })
                        .toList());
    }

    private static ReportTable anova(Design design, Anova anova) {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (Anova.Row line : anova.factors()) {
            rows.add(row(
                    name(design, line.factor()) + (line.pooled() ? " (pooled)" : ""),
                    line.source().freedom(),
                    line.source().sumOfSquares(),
                    line.paper().fRatio(),
                    percent(line.paper().contribution()),
                    line.usual().fRatio(),
                    line.usual().pValue(),
                    percent(line.usual().contribution())));
        }
        rows.add(source("Residual", anova.residual(), null));
        rows.add(source("Error, the paper's way", anova.paperError(), anova.errorContribution()));
        rows.add(source("Error, the usual way", anova.usualError(), null));
        rows.add(source("Total", anova.total(), null));
        return new ReportTable(
                "ANOVA",
                "The paper's error is the two pooled factors alone; the usual error adds the residual.",
                List.of(
                        "Source",
                        "df",
                        "Sum of squares",
                        "F (paper)",
                        "% (paper)",
                        "F (usual)",
                        "p (usual)",
                        "% (usual)"),
                rows);
    }

    private static List<@Nullable Object> source(String name, Anova.Source source, @Nullable Double contribution) {
        return row(name, source.freedom(), source.sumOfSquares(), null, percent(contribution), null, null, null);
    }

    private static ReportTable confirmation(Effects effects, Trial trial) {
        return new ReportTable(
                "Confirmation",
                "Fresh runs at the best levels, against the prediction from the factors that are not pooled.",
                List.of("Levels", "Predicted S/N", "Observed S/N"),
                List.of(row(effects.bestLevelsCode(), effects.predicted(), trial.signalToNoise())));
    }

    private static @Nullable BigDecimal percent(@Nullable Double fraction) {
        return fraction == null ? null : BigDecimal.valueOf(100 * fraction).setScale(2, RoundingMode.HALF_EVEN);
    }

    private static String name(Design design, int factor) {
        return OrthogonalArray.letter(factor) + ": "
                + design.factors().get(factor).name();
    }
}
