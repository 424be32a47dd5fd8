package org.portfolioplanner.model;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A project as it is, or one variant of it: what its options of every start and share have in common, each worked out once. */
final class Way {
    private static final int LEAST_DECIMALS = 2;
    private static final int LEAST_DIGITS = 6;

    final Portfolio portfolio;
    final Timeline timeline;
    final Project project;
    final Project figures;

    // Made when first asked for. Two threads may each make one, to no harm.
    private volatile @Nullable BigDecimal worth;
    private volatile @Nullable Map<Integer, List<@Nullable BigDecimal>> costsByYearsLate;
    private volatile @Nullable Map<Integer, BigDecimal> presentCostByYearsLate;
    private volatile @Nullable Map<Integer, BigDecimal> presentBenefitByLength;

    /** A variant that the project does not have is taken for the project as it is. The rules check tells of that. */
    Way(Portfolio portfolio, Timeline timeline, Project project, String variant) {
        this.portfolio = portfolio;
        this.timeline = timeline;
        this.project = project;
        figures = project.as(variant);
    }

    /** See {@link Portfolio#worth}; zero if it is not known. */
    BigDecimal worth() {
        BigDecimal known = worth;
        if (known == null) {
            known = requireNonNullElse(portfolio.worth(figures), BigDecimal.ZERO);
            worth = known;
        }
        return known;
    }

    /** For how many years prices have risen by that start. */
    int yearsLate(int start) {
        return portfolio.inflation().signum() == 0
                ? 0
                : Math.max(0, timeline.yearOf(start) - requireNonNullElse(project.pricedFor(), portfolio.firstYear()));
    }

    List<@Nullable BigDecimal> costs(int yearsLate) {
        if (yearsLate == 0) {
            return figures.costs();
        }
        Map<Integer, List<@Nullable BigDecimal>> known = orNew(costsByYearsLate);
        costsByYearsLate = known;
        return known.computeIfAbsent(yearsLate, years -> {
            BigDecimal rise = BigDecimal.ONE.add(portfolio.inflation()).pow(years);
            List<@Nullable BigDecimal> risen = new ArrayList<>();
            figures.costs().forEach(cost -> risen.add(cost == null ? null : rounded(cost.multiply(rise))));
            return risen;
        });
    }

    private static BigDecimal rounded(BigDecimal cost) {
        int decimals = Math.max(LEAST_DECIMALS, LEAST_DIGITS - (cost.precision() - cost.scale()));
        return cost.signum() == 0 ? BigDecimal.ZERO : Decimals.canonical(cost.setScale(decimals, RoundingMode.HALF_UP));
    }

    /** At the project's own start. */
    BigDecimal presentCost(int yearsLate) {
        Map<Integer, BigDecimal> known = orNew(presentCostByYearsLate);
        presentCostByYearsLate = known;
        return known.computeIfAbsent(
                yearsLate, years -> timeline.present(new Profile(0, costs(years), BigDecimal.ONE)));
    }

    /** Those that count, with that start. */
    Profile benefits(int start, BigDecimal share) {
        Benefits benefits = figures.benefits();
        if (benefits == null) {
            return Profile.NONE;
        }
        int perYear = timeline.periodsPerYear();
        int first = firstBenefit(benefits, start);
        int length = benefitLength(benefits, start);
        List<BigDecimal> flows = new ArrayList<>(length);
        for (int year = 0; flows.size() < length; year++) {
            BigDecimal yearly = benefits.amounts().get(year);
            flows.addAll(Collections.nCopies(
                    Math.min(perYear, length - flows.size()),
                    perYear == 1 ? yearly : yearly.divide(BigDecimal.valueOf(perYear), Timeline.PRECISION)));
        }
        return new Profile(first, flows, share);
    }

    private int firstBenefit(Benefits benefits, int start) {
        return start + (benefits.from() == Benefits.From.FINISH ? figures.duration() : 0);
    }

    /** How many periods of them count. */
    private int benefitLength(Benefits benefits, int start) {
        When until = benefits.until();
        int all = benefits.amounts().size() * timeline.periodsPerYear();
        return until == null
                ? all
                : Math.max(0, Math.min(all, timeline.lastPeriodOf(until) + 1 - firstBenefit(benefits, start)));
    }

    /** Its benefits less its costs, at its own start. It must have benefits. */
    BigDecimal netBenefit(int start, int yearsLate) {
        Benefits benefits = requireNonNull(figures.benefits());
        Map<Integer, BigDecimal> known = orNew(presentBenefitByLength);
        presentBenefitByLength = known;
        return known.computeIfAbsent(
                        benefitLength(benefits, start),
                        length -> timeline.discounted(presentBenefit(benefits, length), firstBenefit(benefits, 0)))
                .subtract(presentCost(yearsLate), Timeline.PRECISION);
    }

    /** When they begin. A year's periods are alike, so each year takes one step. */
    private BigDecimal presentBenefit(Benefits benefits, int length) {
        int perYear = timeline.periodsPerYear();
        BigDecimal sum = BigDecimal.ZERO;
        for (int year = (length - 1 + perYear) / perYear - 1; year >= 0; year--) {
            BigDecimal share = timeline.presentShareOfAYear(Math.min(perYear, length - year * perYear));
            sum = benefits.amounts().get(year).multiply(share).add(timeline.discounted(sum, perYear));
        }
        return sum;
    }

    private static <V> Map<Integer, V> orNew(@Nullable Map<Integer, V> map) {
        return map != null ? map : new ConcurrentHashMap<>(2);
    }
}
