package org.portfolioplanner.rules;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Resource;

/** One limit beside what a plan uses of it. A null minimum or maximum does not apply. */
public record Usage(
        String name,
        BigDecimal used,
        @Nullable BigDecimal min,
        @Nullable BigDecimal max) {
    public boolean isKept() {
        return (min == null || used.compareTo(min) >= 0) && (max == null || used.compareTo(max) <= 0);
    }

    /** @deprecated {@link UsageGroup} has this and every like limit. */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public static Usage ofTotal(PlanTotals totals) {
        return new Usage(
                RuleWording.TOTAL_BUDGET,
                totals.spend().total(),
                null,
                totals.portfolio().totalBudget());
    }

    /** With carry-over, a year's maximum includes what earlier years left. */
    public static List<Usage> ofYears(PlanTotals totals) {
        return limits(totals, LimitKind.ANNUAL_BUDGET)
                .map(limit -> {
                    int year = limit.id().from() - totals.portfolio().firstYear();
                    return new Usage(
                            String.valueOf(limit.id().from()),
                            totals.spendIn(year),
                            null,
                            limit.carryOver() == null ? limit.allowedIn(totals) : totals.availableIn(year));
                })
                .toList();
    }

    /** @deprecated {@link UsageGroup} has this and every like limit. */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public static List<Usage> ofResource(PlanTotals totals, Resource resource) {
        return IntStream.range(0, totals.timeline().periods())
                .mapToObj(period -> new Usage(
                        resource.name() + " " + TimeWording.label(period, totals.timeline()),
                        totals.useInPeriod(period, resource.name()),
                        null,
                        resource.capacity().get(period)))
                .toList();
    }

    /** Those of one built-in kind on the list of limits, blank ones too. */
    static Stream<Limit> limits(PlanTotals totals, LimitKind kind) {
        return LimitList.builtIn(totals.portfolio()).stream()
                .filter(limit -> limit.id().kind() == kind);
    }

    private static Map<String, BigDecimal> allowed(PlanTotals totals, LimitKind kind) {
        Map<String, BigDecimal> bySubject = new HashMap<>();
        limits(totals, kind)
                .forEach(limit -> Optional.ofNullable(limit.allowedIn(totals))
                        .ifPresent(amount -> bySubject.put(limit.id().subject(), amount)));
        return bySubject;
    }

    /** One for each of {@link Portfolio#categoryNames}, under that name. */
    public static List<Usage> ofCategories(PlanTotals totals) {
        Map<String, BigDecimal> minimums = allowed(totals, LimitKind.CATEGORY_MINIMUM);
        Map<String, BigDecimal> maximums = allowed(totals, LimitKind.CATEGORY_MAXIMUM);
        return totals.portfolio().categoryNames().stream()
                .map(name -> new Usage(name, totals.spend(name).total(), minimums.get(name), maximums.get(name)))
                .toList();
    }
}
