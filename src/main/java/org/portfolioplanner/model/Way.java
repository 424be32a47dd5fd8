package org.portfolioplanner.model;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.AbstractList;
import java.util.ArrayList;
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
        int first = start + (benefits.from() == Benefits.From.FINISH ? figures.duration() : 0);
        When until = benefits.until();
        int all = benefits.amounts().size() * perYear;
        int length = until == null ? all : Math.max(0, Math.min(all, timeline.lastPeriodOf(until) + 1 - first));
        return new Profile(
                first,
                new AbstractList<BigDecimal>() {
                    @Override
                    public BigDecimal get(int period) {
                        BigDecimal yearly = benefits.amounts().get(period / perYear);
                        return perYear == 1 ? yearly : yearly.divide(BigDecimal.valueOf(perYear), Timeline.PRECISION);
                    }

                    @Override
                    public int size() {
                        return length;
                    }
                },
                share);
    }

    /** Its benefits less its costs, at its own start. */
    BigDecimal netBenefit(int start, int yearsLate) {
        Profile flows = benefits(start, BigDecimal.ONE);
        Map<Integer, BigDecimal> known = orNew(presentBenefitByLength);
        presentBenefitByLength = known;
        return known.computeIfAbsent(
                        flows.length(), length -> timeline.discounted(timeline.present(flows), flows.first() - start))
                .subtract(presentCost(yearsLate), Timeline.PRECISION);
    }

    private static <V> Map<Integer, V> orNew(@Nullable Map<Integer, V> map) {
        return map != null ? map : new ConcurrentHashMap<>(2);
    }
}
