package org.portfolioplanner.rules;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Category;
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
        return byYear(
                totals,
                year -> new Usage(
                        String.valueOf(totals.portfolio().firstYear() + year),
                        totals.spendIn(year),
                        null,
                        totals.availableIn(year)));
    }

    /** @deprecated {@link UsageGroup} has this and every like limit. */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public static List<Usage> ofResource(PlanTotals totals, Resource resource) {
        return byYear(
                totals,
                year -> new Usage(
                        resource.name() + " " + (totals.portfolio().firstYear() + year),
                        totals.useIn(year, resource.name()),
                        null,
                        resource.capacity().get(year)));
    }

    private static List<Usage> byYear(PlanTotals totals, IntFunction<Usage> usage) {
        return IntStream.range(0, totals.portfolio().horizon()).mapToObj(usage).toList();
    }

    /** One for each of {@link Portfolio#categoryNames}, under that name. */
    public static List<Usage> ofCategories(PlanTotals totals) {
        Map<String, Category> listed = new HashMap<>();
        totals.portfolio().categories().forEach(category -> listed.put(category.name(), category));
        return totals.portfolio().categoryNames().stream()
                .map(name -> listed.getOrDefault(name, new Category(name, null, null, null)))
                .map(category -> new Usage(
                        category.name(),
                        totals.spend(category.name()).total(),
                        totals.amountOf(category.min()),
                        totals.amountOf(category.max())))
                .toList();
    }
}
