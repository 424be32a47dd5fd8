package org.portfolioplanner.analysis.sensitivity;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.portfolioplanner.analysis.Inquiry;
import org.portfolioplanner.analysis.PlanChange;
import org.portfolioplanner.analysis.Variants;
import org.portfolioplanner.model.Criterion;
import org.portfolioplanner.model.Options;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Scoring;
import org.portfolioplanner.model.Uncertainty;
import org.portfolioplanner.optimise.Outcome;
import org.portfolioplanner.optimise.Status;
import org.portfolioplanner.rules.PlanTotals;

/**
 * Which projects come and go when one weight of the score moves by a quarter.
 *
 * @param plan what the shifts are set against: the plan in hand, unless a better one turned up first
 * @param isPlanInHand whether it selects the same projects as the plan in hand
 */
@API(status = API.Status.INTERNAL)
public record Firmness(Plan plan, boolean isPlanInHand, List<Shift> shifts) {
    private static final List<BigDecimal> FACTORS = List.of(new BigDecimal("0.75"), new BigDecimal("1.25"));

    /** Enough to settle a tie, and too little to matter otherwise. */
    private static final BigDecimal TIE = new BigDecimal("1e-6");

    /**
     * The effect of moving one weight.
     *
     * @param proven whether both plans are proven best; otherwise a change too small to tell from the search's own slack is left out
     */
    public record Shift(
            Criterion criterion, boolean raised, List<String> added, List<String> dropped, boolean proven) {}

    /** How many shifts there are to try: none if the weights cannot change the score. */
    public static int shiftsOf(Scoring scoring) {
        long weighted = scoring.criteria().stream()
                .filter(criterion -> criterion.weight().signum() > 0)
                .count();
        return weighted < 2 ? 0 : FACTORS.size() * (int) weighted;
    }

    /** The portfolio must have a score, and the plan must keep every rule. Reports after each shift; a stopped one is dropped. */
    public static Firmness of(Portfolio portfolio, Plan inHand, Inquiry inquiry, Consumer<Firmness> onProgress) {
        Scoring scoring = requireNonNull(portfolio.scoring());
        int count = shiftsOf(scoring);
        Baseline baseline = Baseline.of(portfolio, inHand, inquiry.part(2.0 / (count + 2)));
        boolean same = baseline.plan().starts().keySet().equals(inHand.starts().keySet());
        List<Shift> shifts = new ArrayList<>();
        for (int index = 0; index < scoring.criteria().size() && count > 0; index++) {
            Criterion criterion = scoring.criteria().get(index);
            for (BigDecimal factor : criterion.weight().signum() > 0 ? FACTORS : List.<BigDecimal>of()) {
                Portfolio moved = portfolio.toBuilder()
                        .scoring(scoring.withCriterion(
                                index, criterion.withWeight(criterion.weight().multiply(factor))))
                        .build();
                Outcome outcome =
                        inquiry.solve(baseline.favouredIn(moved), baseline.plan(), 1.0 / (count - shifts.size()));
                if (inquiry.isStopped()) {
                    return new Firmness(baseline.plan(), same, List.copyOf(shifts));
                }
                PlanChange change = baseline.realChange(moved, requireNonNullElse(outcome.plan(), baseline.plan()));
                shifts.add(new Shift(
                        criterion,
                        factor.compareTo(BigDecimal.ONE) > 0,
                        change.added(),
                        change.dropped(),
                        baseline.proven() && outcome.status() == Status.OPTIMAL));
                onProgress.accept(new Firmness(baseline.plan(), same, List.copyOf(shifts)));
            }
        }
        return new Firmness(baseline.plan(), same, List.copyOf(shifts));
    }

    /** The selected projects that no shift drops. */
    public int steady() {
        return plan.starts().size()
                - (int) shifts.stream()
                        .flatMap(shift -> shift.dropped().stream())
                        .distinct()
                        .count();
    }

    /** The plan to compare with. Its slack is the most that a longer search could add with no weight moved at all. */
    private record Baseline(Portfolio portfolio, Plan plan, BigDecimal value, BigDecimal slack, boolean proven) {
        static Baseline of(Portfolio portfolio, Plan inHand, Inquiry inquiry) {
            Outcome outcome = inquiry.solve(portfolio, inHand, 1);
            Plan found = requireNonNullElse(outcome.plan(), inHand);
            Plan plan = gain(portfolio, inHand, found).signum() > 0 ? found : inHand;
            BigDecimal value = new PlanTotals(portfolio, plan).value();
            boolean proven = outcome.status() == Status.OPTIMAL;
            return new Baseline(
                    portfolio,
                    plan,
                    value,
                    proven
                            ? BigDecimal.ZERO
                            : requireNonNullElse(outcome.bound(), value)
                                    .subtract(value)
                                    .max(BigDecimal.ZERO),
                    proven);
        }

        /** With a bonus the size of the slack for each selected project, so that none is swapped for its equal. */
        Portfolio favouredIn(Portfolio moved) {
            BigDecimal bonus = value.signum() == 0
                    ? TIE
                    : slack.divide(value.abs(), MathContext.DECIMAL32).max(TIE);
            Options options = new Options(moved);
            Uncertainty ranges = moved.uncertainty();
            Portfolio stated = moved.toBuilder()
                    .scoring(null)
                    .uncertainty(new Uncertainty(
                            ranges.costRange(),
                            ranges.benefitRange(),
                            ranges.correlation(),
                            ranges.confidence(),
                            false))
                    .build();
            return Variants.withProjects(
                    stated,
                    project -> Variants.valuedAt(project, way -> {
                        BigDecimal worth = options.at(way, moved.firstYear()).value();
                        BigDecimal extra =
                                plan.selects(project.id()) ? worth.abs().multiply(bonus) : BigDecimal.ZERO;
                        return worth.add(extra, MathContext.DECIMAL64);
                    }));
        }

        /** A change is the weight's doing only if the weight adds more to its gain than the search alone could have found. */
        PlanChange realChange(Portfolio moved, Plan other) {
            BigDecimal anyway = gain(portfolio, plan, other).max(BigDecimal.ZERO);
            return gain(moved, plan, other).subtract(anyway).compareTo(slack) > 0
                    ? PlanChange.between(plan, other)
                    : PlanChange.NONE;
        }

        /** Equal plans can differ in their last digits. */
        private static BigDecimal gain(Portfolio portfolio, Plan from, Plan to) {
            return new PlanTotals(portfolio, to)
                    .value()
                    .subtract(new PlanTotals(portfolio, from).value())
                    .setScale(12, RoundingMode.HALF_EVEN);
        }
    }
}
