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
import org.portfolioplanner.io.list.when.Schedule;

/** Adds up one project's amounts by period and by fund. */
final class CostSheet {
    private final NavigableMap<Integer, BigDecimal> byPeriod = new TreeMap<>();
    private final NavigableSet<Integer> unknown = new TreeSet<>();
    private final Map<String, Map<Integer, BigDecimal>> byFund = new LinkedHashMap<>();

    /** A null amount is not known; the fund may be empty. */
    void add(@Nullable BigDecimal amount, Schedule schedule, String fund) {
        List<BigDecimal> shares = schedule.shares(requireNonNullElse(amount, BigDecimal.ZERO));
        for (int period = schedule.first(); period <= schedule.last(); period++) {
            BigDecimal share = shares.get(period - schedule.first());
            byPeriod.merge(period, share, BigDecimal::add);
            if (amount == null) {
                unknown.add(period);
            } else if (!fund.isEmpty() && share.signum() != 0) {
                byFund.computeIfAbsent(fund, each -> new HashMap<>()).merge(period, share, BigDecimal::add);
            }
        }
    }

    boolean isEmpty() {
        return byPeriod.isEmpty();
    }

    /** From the first to the last period with spend, which an unknown amount counts as; null if there is none. */
    @Nullable
    Schedule spending() {
        IntSummaryStatistics spending = byPeriod.entrySet().stream()
                .filter(entry -> entry.getValue().signum() != 0 || unknown.contains(entry.getKey()))
                .mapToInt(Map.Entry::getKey)
                .summaryStatistics();
        return spending.getCount() == 0 ? null : Schedule.even(spending.getMin(), spending.getMax());
    }

    Costs toCosts(Schedule span, @Nullable Integer first, boolean isUnderWay) {
        List<@Nullable BigDecimal> amounts = new ArrayList<>();
        IntStream.rangeClosed(span.first(), span.last())
                .forEach(period ->
                        amounts.add(unknown.contains(period) ? null : byPeriod.getOrDefault(period, BigDecimal.ZERO)));
        Map<String, List<BigDecimal>> funds = new LinkedHashMap<>();
        byFund.forEach((fund, shares) -> funds.put(
                fund,
                IntStream.rangeClosed(span.first(), span.last())
                        .mapToObj(period -> shares.getOrDefault(period, BigDecimal.ZERO))
                        .toList()));
        return new Costs(amounts, first, funds, isUnderWay);
    }
}
