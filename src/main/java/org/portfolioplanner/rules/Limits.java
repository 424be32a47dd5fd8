package org.portfolioplanner.rules;

import java.math.BigDecimal;
import java.util.List;
import org.apiguardian.api.API;
import org.portfolioplanner.model.OwnLimit;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Timeline;

/** The largest input the program accepts. */
public final class Limits {
    public static final int PROJECTS = 20_000;
    public static final int YEARS = 100;

    @API(status = API.Status.INTERNAL)
    public static final int PERIODS = 600;

    /** A project's starts, times its variants, times its shares. */
    public static final int START_OPTIONS = 500_000;

    @API(status = API.Status.INTERNAL)
    public static final int OWN_COLUMNS = 200;

    /** Each year or period of one that repeats counts. */
    @API(status = API.Status.INTERNAL)
    public static final int OWN_LIMITS = 2_000;

    @API(status = API.Status.INTERNAL)
    public static final int TRIALS = 1_000_000;

    /** Room for the largest allowed portfolio within a 1 GB heap. */
    public static final long CELLS = 8_000_000;

    public static final long FILE_BYTES = 50L << 20;
    public static final long UNPACKED_BYTES = 500L << 20;

    /** Years and lags stay far inside an int, so that sums of them cannot overflow. */
    private static final BigDecimal LARGEST_YEAR = BigDecimal.valueOf(9999);

    private static final int WHOLE_DIGITS = 24;
    private static final int DECIMAL_PLACES = 40;

    private Limits() {}

    /** Whether exact arithmetic can afford this number: 1e999999999 would take gigabytes. */
    public static boolean allows(BigDecimal number) {
        return number.scale() <= DECIMAL_PLACES && (long) number.precision() - number.scale() <= WHOLE_DIGITS;
    }

    /** What to say of a number that {@link #allows} refuses. */
    public static String numberRefusal() {
        return "This number is past the limit of " + WHOLE_DIGITS + " digits before the decimal point and "
                + DECIMAL_PLACES + " after it. Round it, or use a larger unit.";
    }

    /** What to say of more own columns than {@link #OWN_COLUMNS}. */
    @API(status = API.Status.INTERNAL)
    public static String ownColumnsRefusal() {
        return "There are more own columns than the limit of " + OWN_COLUMNS + ". Remove those that you do not need.";
    }

    /** Whether the number can be a year or a count of years. */
    public static boolean isYears(BigDecimal number) {
        return number.abs().compareTo(LARGEST_YEAR) <= 0
                && number.stripTrailingZeros().scale() <= 0;
    }

    /** Whether the portfolio is too large even to show. */
    public static boolean areExceededBy(Portfolio portfolio) {
        return portfolio.projects().size() > PROJECTS
                || portfolio.horizon() > YEARS
                || portfolio.timeline().periods() > PERIODS
                || portfolio.ownColumns().size() > OWN_COLUMNS
                || portfolio.limits().size() > OWN_LIMITS;
    }

    /** How many these are, against {@link #OWN_LIMITS}. */
    @API(status = API.Status.INTERNAL)
    public static long countOf(List<OwnLimit> limits, Portfolio portfolio) {
        Timeline timeline = portfolio.timeline();
        return limits.stream()
                .mapToLong(limit -> Math.max(
                        1, (limit.lastPeriod(timeline) - limit.firstPeriod(timeline)) / limit.spanLength(timeline) + 1))
                .sum();
    }
}
