package org.portfolioplanner.io.list.cost;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.io.list.text.Period;
import org.portfolioplanner.io.list.when.Schedule;

/** Adds up one project's amounts by year and by fund. */
final class CostSheet {
    private final NavigableMap<Integer, BigDecimal> byYear = new TreeMap<>();
    private final NavigableSet<Integer> unknown = new TreeSet<>();
    private final Map<String, Map<Integer, BigDecimal>> byFund = new LinkedHashMap<>();

    /** A null amount is not known; the fund may be empty. */
    void add(@Nullable BigDecimal amount, Schedule schedule, String fund) {
        List<BigDecimal> shares = schedule.shares(requireNonNullElse(amount, BigDecimal.ZERO));
        for (int year = schedule.first(); year < schedule.first() + shares.size(); year++) {
            BigDecimal share = shares.get(year - schedule.first());
            byYear.merge(year, share, BigDecimal::add);
            if (amount == null) {
                unknown.add(year);
            } else if (!fund.isEmpty() && share.signum() != 0) {
                byFund.computeIfAbsent(fund, each -> new HashMap<>()).merge(year, share, BigDecimal::add);
            }
        }
    }

    boolean isEmpty() {
        return byYear.isEmpty();
    }

    /** From the first to the last year with spend, which an unknown amount counts as; null if there is none. */
    @Nullable
    Period spendingYears() {
        IntSummaryStatistics years = byYear.entrySet().stream()
                .filter(entry -> entry.getValue().signum() != 0 || unknown.contains(entry.getKey()))
                .mapToInt(Map.Entry::getKey)
                .summaryStatistics();
        return years.getCount() == 0 ? null : new Period(years.getMin(), years.getMax());
    }

    Costs toCosts(Period years, @Nullable Integer firstYear, boolean isUnderWay) {
        List<@Nullable BigDecimal> amounts = new ArrayList<>();
        IntStream.rangeClosed(years.first(), years.last())
                .forEach(year ->
                        amounts.add(unknown.contains(year) ? null : byYear.getOrDefault(year, BigDecimal.ZERO)));
        Map<String, List<BigDecimal>> funds = new LinkedHashMap<>();
        byFund.forEach((fund, shares) -> funds.put(
                fund,
                IntStream.rangeClosed(years.first(), years.last())
                        .mapToObj(year -> shares.getOrDefault(year, BigDecimal.ZERO))
                        .toList()));
        return new Costs(amounts, firstYear, funds, isUnderWay);
    }
}
