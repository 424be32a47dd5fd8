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

/** The days that a cell names: one, or all those of a month, a quarter or a year. */
@API(status = API.Status.INTERNAL)
public record Days(LocalDate first, LocalDate last) {

    private static final Pattern QUARTER = Pattern.compile("(?i).*(?<!\\p{L})[QT]([1-4])(?![\\d:]).*");
    private static final Pattern TWO_NUMBERS = Pattern.compile("(\\d{1,2})[./-](\\d{1,2})[./-]\\d.*");
    private static final Pattern YEAR_FIRST =
            Pattern.compile("\\d{4}(?:\\D?M|\\D)(\\d{1,2})(?!\\d)(?:\\D(\\d{1,2}))?.*");
    private static final Pattern MONTH_AND_YEAR = Pattern.compile("(\\d{1,2})[./-]\\d{4}");

    private static final Pattern DAY_BY_MONTH_NAME =
            Pattern.compile("(?<!\\d)\\d{1,2}(?=(?:\\p{L}{2})?[ ./-]+\\p{L}{3,}\\D+\\d\\d|(?:\\p{L}{2})?,? \\d{4})");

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

    /** Null if it has no year. */
    public static @Nullable Days in(GridCell cell, boolean monthFirst, boolean from1904) {
        String text = cell.text();
        if (Years.SERIAL_DATE.matcher(text).matches()) {
            LocalDate day = DateUtil.getLocalDateTime(Integer.parseInt(text.substring(0, 5)), from1904)
                    .toLocalDate();
            return new Days(day, day);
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
            return of(year, Integer.parseInt(numbers.group(monthFirst ? 1 : 2)), numbers.group(monthFirst ? 2 : 1));
        }
        if (quarter.matches()) {
            return months(year, 3 * Integer.parseInt(quarter.group(1)) - 2, 3);
        }
        if (iso.matches()) {
            return of(year, Integer.parseInt(iso.group(1)), iso.group(2));
        }
        if (month.matches()) {
            return of(year, Integer.parseInt(month.group(1)), null);
        }
        Matcher day = DAY_BY_MONTH_NAME.matcher(text);
        return of(year, Years.monthIn(text), day.find() ? day.group() : null);
    }

    private static Days of(int year, int month, @Nullable String day) {
        if (month < 1 || month > 12) {
            return months(year, 1, 12);
        }
        if (day == null) {
            return months(year, month, 1);
        }
        YearMonth named = YearMonth.of(year, month);
        LocalDate date = named.atDay(Math.max(1, Math.min(named.lengthOfMonth(), Integer.parseInt(day))));
        return new Days(date, date);
    }

    private static Days months(int year, int first, int count) {
        LocalDate start = LocalDate.of(year, first, 1);
        return new Days(start, start.plusMonths(count).minusDays(1));
    }
}
