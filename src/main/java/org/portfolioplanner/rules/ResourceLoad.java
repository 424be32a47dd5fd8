package org.portfolioplanner.rules;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * What a plan uses of one resource in each period, beside its capacity: one row of a heat map.
 *
 * @param capacity null for a period with no limit
 */
@API(status = API.Status.INTERNAL)
public record ResourceLoad(String name, List<BigDecimal> use, List<@Nullable BigDecimal> capacity) {
    /** In the portfolio's order. */
    public static List<ResourceLoad> of(PlanTotals plan) {
        return plan.portfolio().resources().stream()
                .map(resource -> new ResourceLoad(
                        resource.name(),
                        IntStream.range(0, plan.timeline().periods())
                                .mapToObj(period -> plan.useInPeriod(period, resource.name()))
                                .toList(),
                        resource.capacity()))
                .toList();
    }

    public boolean isOver(int period) {
        BigDecimal most = capacity.get(period);
        return most != null && use.get(period).compareTo(most) > 0;
    }

    public boolean isEverOver() {
        return periods().anyMatch(this::isOver);
    }

    /** The share of the capacity that is used: infinite for any use of none, and zero where there is no limit. */
    public double utilisation(int period) {
        BigDecimal most = capacity.get(period);
        return most == null || use.get(period).signum() == 0
                ? 0
                : use.get(period).doubleValue() / most.doubleValue();
    }

    /** Over all the periods that have a limit; null if they have no capacity between them. */
    public @Nullable BigDecimal meanUtilisation() {
        BigDecimal most = capacity.stream().filter(Objects::nonNull).reduce(BigDecimal.ZERO, BigDecimal::add);
        return most.signum() == 0
                ? null
                : periods()
                        .filter(period -> capacity.get(period) != null)
                        .mapToObj(use::get)
                        .reduce(BigDecimal.ZERO, BigDecimal::add)
                        .divide(most, MathContext.DECIMAL32);
    }

    /** The first period of the highest utilisation or, with no limit, of the greatest use. */
    public int peak() {
        return periods()
                .boxed()
                .max(Comparator.comparing(this::isOver)
                        .thenComparingDouble(this::utilisation)
                        .thenComparing(use::get))
                .orElseThrow();
    }

    private IntStream periods() {
        return IntStream.range(0, use.size());
    }
}
