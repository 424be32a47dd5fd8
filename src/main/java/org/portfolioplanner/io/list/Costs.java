package org.portfolioplanner.io.list;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A project's costs as a list gave them.
 *
 * @param firstYear the calendar year of the first; null if the list has no dates
 */
record Costs(List<@Nullable BigDecimal> amounts, @Nullable Integer firstYear) {
    static final Costs UNKNOWN = new Costs(Collections.singletonList(null), null);

    /** From the first to the last year with spend. A null amount is not known, and counts as spend. */
    static Costs ofCalendar(NavigableMap<Integer, @Nullable BigDecimal> byYear) {
        List<Integer> spending = byYear.entrySet().stream()
                .filter(entry -> entry.getValue() == null || entry.getValue().signum() != 0)
                .map(Map.Entry::getKey)
                .toList();
        if (spending.isEmpty()) {
            return new Costs(List.of(BigDecimal.ZERO), null);
        }
        List<@Nullable BigDecimal> amounts = new ArrayList<>();
        IntStream.rangeClosed(spending.get(0), spending.get(spending.size() - 1))
                .forEach(year -> amounts.add(byYear.containsKey(year) ? byYear.get(year) : BigDecimal.ZERO));
        return new Costs(amounts, spending.get(0));
    }

    /** Even shares, with the remainder in the last year so that the sum is exact. */
    static Costs spread(@Nullable BigDecimal total, int years, @Nullable Integer firstYear) {
        if (total == null) {
            return new Costs(UNKNOWN.amounts(), firstYear);
        }
        BigDecimal share = total.divide(BigDecimal.valueOf(years), Math.max(2, total.scale()), RoundingMode.DOWN);
        List<@Nullable BigDecimal> amounts = new ArrayList<>(Collections.nCopies(years - 1, share));
        amounts.add(total.subtract(share.multiply(BigDecimal.valueOf(years - 1L))));
        return new Costs(amounts, firstYear);
    }

    /** Null if any is not known. */
    @Nullable
    BigDecimal presentValue(BigDecimal rate) {
        BigDecimal sum = BigDecimal.ZERO;
        for (int year = 0; year < amounts.size(); year++) {
            BigDecimal amount = amounts.get(year);
            if (amount == null) {
                return null;
            }
            sum = sum.add(discounted(amount, rate, year));
        }
        return sum;
    }

    static BigDecimal discounted(BigDecimal amount, BigDecimal rate, int years) {
        return rate.signum() == 0
                ? amount
                : amount.divide(BigDecimal.ONE.add(rate).pow(years, MathContext.DECIMAL128), MathContext.DECIMAL128);
    }
}
