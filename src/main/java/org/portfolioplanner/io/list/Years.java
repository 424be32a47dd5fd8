package org.portfolioplanner.io.list;

import java.time.LocalDate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.io.sheet.GridCell;

/** Finds years in titles and cells. */
final class Years {
    private static final String YEAR = "(19[5-9]\\d|2[01]\\d\\d)";
    private static final Pattern FOUR_DIGITS =
            Pattern.compile("(?<![\\d.,])" + YEAR + "(?:\\s*[/\\-–_]\\s*(\\d{4}|\\d{2}))?(?![\\d]|[.,]\\d)");
    private static final Pattern FISCAL =
            Pattern.compile("(?i)(?<!\\p{L})(?:FY|GJ|HJ)\\s*'?(\\d{2})(?:\\s*[/\\-–]\\s*\\d{2})?(?!\\d)");
    private static final Pattern SHORT_PAIR = Pattern.compile("(?<![\\d/])(\\d{2})/(\\d{2})(?![\\d/])");

    /** Taiwan counts years from 1912. */
    private static final Pattern REPUBLIC = Pattern.compile("(?<!\\d)(1[0-4]\\d)\\s*年");

    private static final int REPUBLIC_EPOCH = 1911;
    private static final Pattern IN_A_DATE = Pattern.compile("(?<!\\d)" + YEAR + "(?:[01]\\d[0-3]\\d)?(?!\\d)");
    private static final Pattern GROUPED_YEAR = Pattern.compile("^([12])[,.' \\u00A0](\\d{3})$");
    private static final Pattern SHORT_DATE =
            Pattern.compile("(?:\\d{1,2}[./\\-]\\d{1,2}|(?:\\d{1,2}[ \\-])?\\p{L}{3,9})[./\\- ](\\d{2})");
    private static final Pattern ORDINAL = Pattern.compile("(?<![\\d])(\\d{1,2})(?!\\d)");
    private static final Pattern CHINESE_ORDINAL = Pattern.compile("第([一二三四五六七八九十])年");

    /** A date that has lost its format is Excel's count of days; these run from 1982 to 2091. */
    private static final Pattern SERIAL_DATE = Pattern.compile("[3-6]\\d{4}(?:[.,]\\d+)?");

    private static final LocalDate EXCEL_EPOCH = LocalDate.of(1899, 12, 30);
    private static final int CENTURY_PIVOT = 70;
    private static final int LONGEST_DATE = 40;

    private Years() {}

    /** The one calendar or fiscal year that a title names: "2027/28" and "FY27" are 2027. A span such as "2024-2033" names none. */
    static @Nullable Integer inTitle(String title) {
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
        Matcher republic = REPUBLIC.matcher(title);
        return republic.find() ? REPUBLIC_EPOCH + Integer.parseInt(republic.group(1)) : null;
    }

    /** The project year that a title names, as in "Cost year 2", "Y2" or "第2年". */
    static @Nullable Integer ordinalInTitle(String title) {
        Matcher chinese = CHINESE_ORDINAL.matcher(title);
        if (chinese.find()) {
            return "一二三四五六七八九十".indexOf(chinese.group(1)) + 1;
        }
        String text = Vocabulary.normal(title);
        Matcher number = ORDINAL.matcher(text);
        if (!number.find() || Vocabulary.mentions("total", text)) {
            return null;
        }
        boolean counted = Vocabulary.mentions("period", text)
                || (number.end() == text.length()
                        && (Vocabulary.mentions("cost", text) || Vocabulary.mentions("inflow", text)));
        return counted ? Integer.valueOf(number.group(1)) : null;
    }

    /** The year of a date or a year in a cell, however it is written. */
    static @Nullable Integer inCell(GridCell cell) {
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
