package org.portfolioplanner.io.list.when;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apiguardian.api.API;
import org.portfolioplanner.io.list.text.Period;

/**
 * The years over which an amount is shared out.
 *
 * @param weights each year's part, in any unit
 */
@API(status = API.Status.INTERNAL)
public record Schedule(int first, List<Long> weights) {
    /** Longer work is shared evenly, since its spend is too uneven for the days of a part year to tell much. */
    private static final int LONGEST_BY_DAYS = 5;

    public static Schedule even(Period years) {
        return new Schedule(years.first(), Collections.nCopies(years.length(), 1L));
    }

    /** By the days that fall in each calendar year. Whole years count alike, leap years too. */
    static Schedule between(LocalDate start, LocalDate end) {
        List<Long> days = new ArrayList<>();
        for (int year = start.getYear(); year <= end.getYear(); year++) {
            int last = year == end.getYear() ? end.getDayOfYear() : 365;
            days.add((long) Math.max(
                    1, Math.min(365, last - (year == start.getYear() ? start.getDayOfYear() - 1 : 0))));
        }
        return days.size() > LONGEST_BY_DAYS
                ? even(new Period(start.getYear(), end.getYear()))
                : new Schedule(start.getYear(), days);
    }

    public Period years() {
        return new Period(first, first + weights.size() - 1);
    }

    /** What is left from this year on, or that year alone if nothing is. */
    public Schedule from(int year) {
        return year <= first
                ? this
                : year > years().last()
                        ? even(Period.of(year))
                        : new Schedule(year, weights.subList(year - first, weights.size()));
    }

    /** The remainder falls in the last year, so that the sum is exact. */
    public List<BigDecimal> shares(BigDecimal amount) {
        if (weights.size() == 1) {
            return List.of(amount);
        }
        BigDecimal whole =
                BigDecimal.valueOf(weights.stream().mapToLong(Long::longValue).sum());
        List<BigDecimal> shares = new ArrayList<>();
        BigDecimal left = amount;
        for (long weight : weights.subList(0, weights.size() - 1)) {
            shares.add(amount.multiply(BigDecimal.valueOf(weight))
                    .divide(whole, Math.max(2, amount.scale()), RoundingMode.DOWN));
            left = left.subtract(shares.get(shares.size() - 1));
        }
        shares.add(left);
        return shares;
    }
}
