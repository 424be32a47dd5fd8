package org.portfolioplanner.optimise;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.Profile;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.risk.BudgetRisk;
import org.portfolioplanner.risk.CostMoments;
import org.portfolioplanner.risk.RiskProfile;
import org.portfolioplanner.rules.Figure;
import org.portfolioplanner.rules.Limit;
import org.portfolioplanner.rules.LimitId;
import org.portfolioplanner.rules.LimitKind;
import org.portfolioplanner.rules.Measure;
import org.portfolioplanner.rules.PlanTotals;

/**
 * Linear limits that stand in for "each budget holds with this chance", near one plan. The spend at that chance is the mean plus so
 * many standard deviations. Made linear at the plan, that charges each project a reserve of its own, which is larger for a vague estimate and for a large project.
 */
final class Reserves {
    /** Figures are rounded to this many digits of one project's part in the least spread, which keeps the rows short for the exact solver. */
    private static final int DIGITS = 3;

    private final PlanTotals plan;
    private final RiskProfile risk;
    private final double confidence;
    private final Function<Project, CostMoments> moments;
    private final List<Row> rows;
    private final int scale;

    /** One budget's spend under the plan. {@code deviations} is how far above the mean the simulation puts the confidence. */
    private record Row(BudgetRisk budget, boolean isTotal, double loading, double deviation, double deviations) {}

    @FunctionalInterface
    private interface Charge {
        double of(Project project, double cost);
    }

    Reserves(PlanTotals plan, RiskProfile risk, double confidence, Function<Project, CostMoments> moments) {
        this.plan = plan;
        this.risk = risk;
        this.confidence = confidence;
        this.moments = moments;
        rows = risk.budgets().stream().map(this::row).toList();
        // Only the plan and its budgets set the scale: a project that is not in it may cost any amount.
        double finest = rows.stream()
                .mapToDouble(row -> row.deviation > 0 ? row.deviation : Math.abs(row.budget.limit()))
                .filter(amount -> amount > 0)
                .min()
                .orElse(1);
        scale = DIGITS
                - (int) Math.floor(
                        Math.log10(finest / Math.max(1, plan.selected().size())));
    }

    @SuppressWarnings("ReferenceEquality") // With one year, the total and the annual budget may be equal.
    private Row row(BudgetRisk budget) {
        double loading = sum(budget, (project, cost) -> moments.apply(project).loading() * cost);
        double deviation = Math.sqrt(loading * loading
                + sum(budget, (project, cost) -> moments.apply(project).ownVariance() * cost * cost));
        double mean = sum(budget, (project, cost) -> moments.apply(project).mean() * cost);
        return new Row(
                budget,
                budget == risk.total(),
                loading,
                deviation,
                deviation == 0 ? 0 : (budget.counted().percentile(confidence) - mean) / deviation);
    }

    PlanTotals plan() {
        return plan;
    }

    RiskProfile risk() {
        return risk;
    }

    /** The standard deviation of the spend against each of the {@link RiskProfile#budgets}. */
    double[] deviations() {
        return rows.stream().mapToDouble(Row::deviation).toArray();
    }

    /**
     * A limit for each budget, which the plan passes by just as much as the simulation says, plus a margin. All years share one charge,
     * so that the solvers can treat them as a series.
     */
    List<Limit> limits(double[] margins) {
        List<Limit> limits = new ArrayList<>();
        for (boolean isTotal : new boolean[] {false, true}) {
            Charge charge =
                    charge(rows.stream().filter(row -> row.isTotal == isTotal).toList());
            Measure measure = measure(charge);
            for (int index = 0; index < rows.size(); index++) {
                Row row = rows.get(index);
                if (row.isTotal == isTotal) {
                    double capacity = sum(
                                    row.budget,
                                    (project, cost) ->
                                            rounded(charge.of(project, cost)).doubleValue())
                            - row.budget.shortfall(confidence)
                            - margins[index];
                    limits.add(limit(
                            isTotal ? row.budget.from() : row.budget.to(),
                            row.budget.to(),
                            isTotal ? Limit.Span.SINGLE : Limit.Span.SERIES,
                            measure,
                            capacity));
                }
            }
        }
        return limits;
    }

    private Charge charge(List<Row> like) {
        double deviation = like.stream().mapToDouble(Row::deviation).sum();
        if (deviation == 0) {
            return (project, cost) -> moments.apply(project).mean() * cost;
        }
        double slope =
                like.stream().mapToDouble(row -> row.deviations * row.deviation).sum() / (deviation * deviation);
        double loading = like.stream().mapToDouble(Row::loading).sum();
        return (project, cost) -> {
            CostMoments each = moments.apply(project);
            return cost
                    * (each.mean() + slope * (loading * each.loading() + like.size() * each.ownVariance() * cost / 2));
        };
    }

    /**
     * A tangent (Kelley, 1960) for each budget that the plan does not hold. The standard deviation is convex, so a tangent shuts out the plan, but
     * hardly any that reaches the confidence.
     */
    List<Limit> cuts() {
        return rows.stream()
                .filter(row -> row.budget.chance() < confidence && row.deviation > 0)
                .map(row -> {
                    Charge charge = (project, cost) -> {
                        CostMoments each = moments.apply(project);
                        return cost
                                * (each.mean()
                                        + row.deviations
                                                * (row.loading * each.loading()
                                                        + each.ownVariance() * plannedCost(project, row.budget))
                                                / row.deviation);
                    };
                    double planned = sum(
                            row.budget,
                            (project, cost) -> rounded(charge.of(project, cost)).doubleValue());
                    return limit(
                            row.budget.from(),
                            row.budget.to(),
                            Limit.Span.SINGLE,
                            measure(charge),
                            Math.min(row.budget.limit(), planned - Math.pow(10, -scale)));
                })
                .toList();
    }

    private Limit limit(int from, int to, Limit.Span span, Measure measure, double capacity) {
        return new Limit(
                new LimitId(LimitKind.CAPACITY, "reserve", from, to),
                Limit.Sense.AT_MOST,
                span,
                measure,
                Figure.amount(rounded(capacity)),
                new Limit.Base(BigDecimal.ZERO, null),
                span == Limit.Span.SERIES && plan.portfolio().carryOver() ? BigDecimal.ZERO : null,
                (same, figure) -> same);
    }

    /** One multiple covers all of a project's years, so the charge is on their sum. */
    private Measure measure(Charge charge) {
        return new Measure() {
            @Override
            public Profile profile(Option option) {
                return option.costs();
            }

            @Override
            public BigDecimal draw(Option option, int from, int to) {
                return rounded(
                        charge.of(option.project(), option.costs().sum(from, to).doubleValue()));
            }
        };
    }

    private double sum(BudgetRisk budget, Charge charge) {
        return plan.selected().stream()
                .mapToDouble(project -> charge.of(project, plannedCost(project, budget)))
                .sum();
    }

    private double plannedCost(Project project, BudgetRisk budget) {
        return plan.plan().selects(project.id())
                ? plan.optionOf(project)
                        .costs()
                        .sum(
                                plan.timeline().firstPeriodOf(budget.from()),
                                plan.timeline().lastPeriodOf(budget.to()))
                        .doubleValue()
                : 0;
    }

    private BigDecimal rounded(double amount) {
        return BigDecimal.valueOf(amount).setScale(scale, RoundingMode.HALF_UP);
    }
}
