package org.portfolioplanner.io.list.text;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.io.sheet.GridCell;

/** Finds the day that a cell names. */
@API(status = API.Status.INTERNAL)
public final class Days {

    private static final Pattern QUARTER = Pattern.compile("(?i).*(?<!\\p{L})[QT]([1-4])(?!\\d).*");
    private static final Pattern TWO_NUMBERS = Pattern.compile("(\\d{1,2})[./-](\\d{1,2})[./-]\\d.*");
    private static final Pattern YEAR_FIRST = Pattern.compile("\\d{4}\\D(\\d{1,2})(?!\\d)(?:\\D(\\d{1,2}))?.*");
    private static final Pattern MONTH_AND_YEAR = Pattern.compile("(\\d{1,2})[./-]\\d{4}");

    private static final Pattern DAY_BY_MONTH_NAME =
            Pattern.compile("(?<!\\d)\\d{1,2}(?=(?:\\p{L}{2})?[ ./-]+\\p{L}{3,}\\D+\\d\\d|(?:\\p{L}{2})?,? \\d{4})");

    private Days() {}

    /** Whether more of these dates can only have the month first than the day, or else they have slashes. */
    public static boolean haveMonthFirst(Stream<String> texts) {
        return texts.map(TWO_NUMBERS::matcher)
                        .filter(Matcher::matches)
                        .mapToInt(date -> Integer.parseInt(date.group(1)) > 12
                                ? -1000
                                : Integer.parseInt(date.group(2)) > 12
                                        ? 1000
                                        : date.group().contains("/") ? 1 : 0)
                        .sum()
                > 0;
    }

    /** Null if it has no year. A year, a quarter or a month stands for its first day, or with {@code last} its last. */
    public static @Nullable LocalDate in(GridCell cell, boolean last, boolean monthFirst, boolean from1904) {
        String text = cell.text();
        if (Years.SERIAL_DATE.matcher(text).matches()) {
            return DateUtil.getLocalDateTime(Integer.parseInt(text.substring(0, 5)), from1904)
                    .toLocalDate();
        }
        Integer year = Years.inCell(cell);
        if (year == null) {
            return null;
        }
        Matcher numbers = TWO_NUMBERS.matcher(text);
        Matcher iso = YEAR_FIRST.matcher(text);
        Matcher quarter = QUARTER.matcher(text);
        Matcher month = MONTH_AND_YEAR.matcher(text);
        if (numbers.matches()) {
            return of(
                    year, Integer.parseInt(numbers.group(monthFirst ? 1 : 2)), numbers.group(monthFirst ? 2 : 1), last);
        }
        if (iso.matches() || month.matches()) {
            return iso.matches()
                    ? of(year, Integer.parseInt(iso.group(1)), iso.group(2), last)
                    : of(year, Integer.parseInt(month.group(1)), null, last);
        }
        if (quarter.matches()) {
            return of(year, 3 * Integer.parseInt(quarter.group(1)) - (last ? 0 : 2), null, last);
        }
        Matcher day = DAY_BY_MONTH_NAME.matcher(text);
        return of(year, Years.monthIn(text), day.find() ? day.group() : null, last);
    }

    private static LocalDate of(int year, int month, @Nullable String day, boolean last) {
        YearMonth named = YearMonth.of(year, month >= 1 && month <= 12 ? month : last ? 12 : 1);
        return named.atDay(
                Math.max(1, Math.min(named.lengthOfMonth(), day != null ? Integer.parseInt(day) : last ? 31 : 1)));
    }
}
