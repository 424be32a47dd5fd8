package org.portfolioplanner.io.list.text;

import static java.util.Objects.requireNonNull;

import java.text.Normalizer;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.io.sheet.GridCell;

/** Finds years in titles and cells. */
@API(status = API.Status.INTERNAL)
public final class Years {
    private static final String YEAR = "(19[5-9]\\d|2[01]\\d\\d)";
    private static final Pattern FOUR_DIGITS =
            Pattern.compile("(?<![\\d.,])" + YEAR + "(?:\\s*[/\\-–_]\\s*(\\d{4}|\\d{2}))?(?![\\d]|[.,]\\d)");
    private static final Pattern FISCAL =
            Pattern.compile("(?i)(?<!\\p{L})(?:FY|GJ|HJ)\\s*'?(\\d{2})(?:\\s*[/\\-–]\\s*\\d{2})?(?!\\d)");
    private static final Pattern SHORT_PAIR = Pattern.compile("(?<![\\d/])(\\d{2})/(\\d{2})(?![\\d/])");

    /** Taiwan counts years from 1912. */
    private static final Pattern REPUBLIC = Pattern.compile("(?<!\\d)(1[0-4]\\d)\\s*年");

    private static final int REPUBLIC_EPOCH = 1911;

    /** Japan counts years from the start of each reign. */
    private static final Pattern REIGN = Pattern.compile("(令和|平成|^R|^H)\\s*(\\d{1,2})\\s*年");

    private static final int REIWA_EPOCH = 2018;
    private static final int HEISEI_EPOCH = 1988;
    private static final String TO = "\\s*(?:[-–—~〜]|to|through|thru|bis|à|a|al|t/m|tot)\\s*";
    private static final String SECOND_HALF = "(?:/\\d{2,4})?";
    private static final Pattern CALENDAR_SPAN = Pattern.compile("(?i)(?:(?<![\\d.,])" + YEAR + "|FY\\s*'?(\\d{2}))"
            + SECOND_HALF + TO + "(?:FY\\s*'?)?(\\d{4}|\\d{2})(?![\\d-])");
    private static final Pattern ORDINAL_SPAN =
            Pattern.compile("(?i)(?<!\\d)(\\d{1,2})" + TO + "\\p{L}{0,5} ?(\\d{1,2})(?!\\d)");
    static final Pattern MONTH_NUMBER =
            Pattern.compile("(?<![\\d-])" + YEAR + "[-/_.](0[1-9]|1[0-2])(?:[-/_.]\\d{2})?(?!\\d)");

    private static final Pattern IN_A_DATE = Pattern.compile("(?<!\\d)" + YEAR + "(?:[01]\\d[0-3]\\d)?(?!\\d)");
    private static final Pattern GROUPED_YEAR = Pattern.compile("^([12])[,.' \\u00A0](\\d{3})$");
    private static final Pattern SHORT_DATE =
            Pattern.compile("(?:\\d{1,2}[./\\-]\\d{1,2}|(?:\\d{1,2}[ \\-])?\\p{L}{3,9})[./\\- ](\\d{2})");
    private static final Pattern ORDINAL = Pattern.compile("(?<![\\d])(\\d{1,2})(?!\\d)");
    private static final Pattern CHINESE_ORDINAL = Pattern.compile("第([一二三四五六七八九十])年");

    /** A date that has lost its format is Excel's count of days; these run from 1982 to 2091. */
    static final Pattern SERIAL_DATE = Pattern.compile("[3-6]\\d{4}(?:[.,]\\d+)?");

    private static final LocalDate EXCEL_EPOCH = LocalDate.of(1899, 12, 30);
    private static final int CENTURY_PIVOT = 70;
    private static final int LONGEST_DATE = 40;
    private static final int FEWEST_PARTS = 3;

    private static final Map<String, Integer> MONTHS = new HashMap<>(Map.of("sept", 9, "okt", 10, "dez", 12));

    static {
        for (Month month : Month.values()) {
            MONTHS.put(Vocabulary.normal(month.getDisplayName(TextStyle.SHORT, Locale.ENGLISH)), month.getValue());
            Stream.of("en", "de", "fr", "es", "pt", "it", "nl")
                    .forEach(language -> MONTHS.put(
                            Vocabulary.normal(month.getDisplayName(TextStyle.FULL, Locale.forLanguageTag(language))),
                            month.getValue()));
        }
    }

    private Years() {}

    /** The one calendar or fiscal year that a title names: "2027/28" and "FY27" are 2027. A span such as "2024-2033" names none. */
    public static @Nullable Integer inTitle(String title) {
        Matcher month = MONTH_NUMBER.matcher(title);
        if (month.find()) {
            return Integer.valueOf(month.group(1));
        }
        Matcher full = FOUR_DIGITS.matcher(title);
        if (full.find()) {
            int year = Integer.parseInt(full.group(1));
            String second = full.group(2);
            boolean single = second == null || Integer.parseInt(second) % 100 == (year + 1) % 100;
            return single && !full.find() ? year : null;
        }
        Matcher fiscal = FISCAL.matcher(title);
        if (fiscal.find()) {
            return fullYear(fiscal.group(1));
        }
        Matcher pair = SHORT_PAIR.matcher(title);
        if (pair.find() && Integer.parseInt(pair.group(1)) + 1 == Integer.parseInt(pair.group(2))) {
            return fullYear(pair.group(1));
        }
        Matcher reign = REIGN.matcher(Normalizer.normalize(title, Normalizer.Form.NFKC));
        if (reign.find()) {
            return (reign.group(1).matches("令和|R") ? REIWA_EPOCH : HEISEI_EPOCH) + Integer.parseInt(reign.group(2));
        }
        if (title.length() <= LONGEST_DATE && isPartOfYear(title)) {
            Matcher date = SHORT_DATE.matcher(title);
            if (date.matches()) {
                return fullYear(date.group(1));
            }
        }
        Matcher republic = REPUBLIC.matcher(title);
        return republic.find() ? REPUBLIC_EPOCH + Integer.parseInt(republic.group(1)) : null;
    }

    /** The project year that a title names, as in "Cost year 2", "Y2" or "第2年". */
    public static @Nullable Integer ordinalInTitle(String title) {
        Matcher chinese = CHINESE_ORDINAL.matcher(title);
        if (chinese.find()) {
            return "一二三四五六七八九十".indexOf(chinese.group(1)) + 1;
        }
        String text = withoutPartOfYear(title);
        Matcher number = ORDINAL.matcher(text);
        // "5 year total" is a sum, and "Total year 5" a year.
        if (!number.find()
                || (Vocabulary.mentions("total", text)
                        && !Vocabulary.mentions(
                                "period", text.substring(0, number.start()).strip()))) {
            return null;
        }
        boolean counted = Vocabulary.mentions("period", text)
                || (number.end() == text.length()
                        && (Vocabulary.mentions("cost", text) || Vocabulary.mentions("inflow", text)));
        return counted ? Integer.valueOf(number.group(1)) : null;
    }

    /** The years that each column's titles name. */
    public static List<@Nullable Period> periodsOf(List<List<String>> titles) {
        List<@Nullable Period> periods = new ArrayList<>();
        titles.forEach(parts -> periods.add(periodIn(parts)));
        // Months or quarters with no year are a project's own.
        List<Integer> bare = IntStream.range(0, titles.size())
                .filter(column -> periods.get(column) == null && isPartOfYear(String.join(" ", titles.get(column))))
                .boxed()
                .toList();
        for (int column : bare.size() < FEWEST_PARTS ? List.<Integer>of() : bare) {
            periods.set(
                    column,
                    Period.of(1
                            + requireNonNull(PartOfYear.in(String.join(" ", titles.get(column))))
                                            .month()
                                    / 12));
        }
        Set<@Nullable Period> named = new HashSet<>(periods);
        for (int column = 1; column < periods.size(); column++) {
            Period period = periods.get(column);
            if (period != null && !period.isCalendar()) {
                periods.set(column, amongOthers(period, periods.get(column - 1), named));
            }
        }
        return periods;
    }

    /** Where a dash was lost, "Year_25" is years 2 to 5. They count on from a calendar year that stands for year 1. */
    private static Period amongOthers(Period own, @Nullable Period before, Set<@Nullable Period> named) {
        int year = own.first();
        boolean lostDash = own.length() == 1
                && year > 20
                && year % 10 > year / 10
                && !named.contains(Period.of(year - 1))
                && !named.contains(Period.of(year + 1));
        Period meant = lostDash ? new Period(year / 10, year % 10) : own;
        if (named.contains(Period.of(meant.first() - 1))) {
            return meant;
        }
        return meant.first() == 2 && meant.length() > 1 && before != null && before.calendarYear() != null
                ? new Period(before.first() + 1, before.first() + meant.length())
                : own;
    }

    /** The lowest of several rows of titles counts first. */
    private static @Nullable Period periodIn(List<String> parts) {
        for (int part = parts.size() - 1; part >= 0; part--) {
            Period named = calendarPeriod(parts.get(part));
            if (named != null) {
                return named;
            }
        }
        return parts.isEmpty() ? null : ownPeriod(String.join(" ", parts));
    }

    private static @Nullable Period calendarPeriod(String title) {
        Matcher span = CALENDAR_SPAN.matcher(title);
        if (span.find() && !MONTH_NUMBER.matcher(title).find()) {
            int first = span.group(1) != null ? Integer.parseInt(span.group(1)) : fullYear(span.group(2));
            int last = span.group(3).length() == 4
                    ? Integer.parseInt(span.group(3))
                    : first / 100 * 100 + Integer.parseInt(span.group(3));
            // "2027-28" is one fiscal year, and "FY27-FY28" two.
            if (last > first + 1 || (last > first && !span.group().matches("(?i)(FY)?[\\d\\s'–-]+"))) {
                return Period.between(first, last);
            }
        }
        Integer year = inTitle(title);
        return year == null ? null : Period.of(year);
    }

    private static @Nullable Period ownPeriod(String title) {
        Matcher span = ORDINAL_SPAN.matcher(title);
        if (span.find() && Vocabulary.mentions("period", Vocabulary.normal(title))) {
            return Period.between(Integer.parseInt(span.group(1)), Integer.parseInt(span.group(2)));
        }
        Integer year = ordinalInTitle(title);
        return year == null ? null : Period.of(year);
    }

    /** Whether a title names a quarter or a month. */
    public static boolean isPartOfYear(String title) {
        return PartOfYear.in(title) != null;
    }

    /** Normalised. */
    public static String withoutPartOfYear(String title) {
        return Stream.of(PartOfYear.COUNTED
                        .matcher(Vocabulary.normal(title))
                        .replaceAll("")
                        .split(" ", -1))
                .filter(word -> !word.isEmpty() && !MONTHS.containsKey(word))
                .collect(Collectors.joining(" "));
    }

    /** From 1 to 12; zero if the text names none. */
    static int monthIn(String text) {
        return Stream.of(Vocabulary.normal(text).split(" ", -1))
                .mapToInt(word -> MONTHS.getOrDefault(word, 0))
                .max()
                .orElse(0);
    }

    /** The year of a date or a year in a cell, however it is written. */
    public static @Nullable Integer inCell(GridCell cell) {
        String text = cell.text();
        if (text.length() > LONGEST_DATE) {
            return null;
        }
        Matcher full = IN_A_DATE.matcher(GROUPED_YEAR.matcher(text).replaceFirst("$1$2"));
        if (full.find()) {
            return Integer.valueOf(full.group(1));
        }
        if (SERIAL_DATE.matcher(text).matches()) {
            return EXCEL_EPOCH.plusDays(Integer.parseInt(text.substring(0, 5))).getYear();
        }
        Matcher date = SHORT_DATE.matcher(text);
        return date.matches() ? Integer.valueOf(fullYear(date.group(1))) : inTitle(text);
    }

    private static int fullYear(String twoDigits) {
        int year = Integer.parseInt(twoDigits);
        return year + (year < CENTURY_PIVOT ? 2000 : 1900);
    }
}
