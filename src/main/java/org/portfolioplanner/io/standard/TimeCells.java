package org.portfolioplanner.io.standard;

import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.io.sheet.Look;
import org.portfolioplanner.io.sheet.SheetWriter;
import org.portfolioplanner.model.PlanCalendar;
import org.portfolioplanner.model.When;
import org.portfolioplanner.rules.TimeWording;

/** Years, quarters and months in cells, as people write them and as Excel rewrites them. */
final class TimeCells {
    private static final Pattern QUARTER_FIRST = Pattern.compile("(?i)(Q\\d)[ /-]*(\\d{4})");
    private static final Pattern YEAR_FIRST = Pattern.compile("(?i)(-?\\d{1,4})[ /-]*([QM]\\d{1,2})");
    private static final List<DateTimeFormatter> MONTHS = Stream.of(
                    "MMM uuuu", "MMMM uuuu", "MMM-uuuu", "uuuu-MM", "uuuu-MM-dd", "M/uuuu")
            .map(pattern -> new DateTimeFormatterBuilder()
                    .parseCaseInsensitive()
                    .appendPattern(pattern)
                    .toFormatter(Locale.US))
            .toList();

    private TimeCells() {}

    /** Null for anything but a quarter or a month of a plan year, such as Q2 2027 or 2027M04. */
    static @Nullable When period(String text) {
        Matcher quarter = QUARTER_FIRST.matcher(text);
        Matcher year = YEAR_FIRST.matcher(text);
        return quarter.matches()
                ? When.parse(quarter.group(2) + quarter.group(1))
                : year.matches() ? When.parse(year.group(1) + year.group(2)) : null;
    }

    /** Null for anything but a calendar month or a date. One whose day could be its month is neither. */
    static @Nullable YearMonth month(String text) {
        return MONTHS.stream()
                .flatMap(format -> Stream.ofNullable(month(text, format)))
                .findFirst()
                .orElse(null);
    }

    private static @Nullable YearMonth month(String text, DateTimeFormatter format) {
        try {
            return YearMonth.parse(text, format);
        } catch (DateTimeParseException otherFormat) {
            return null;
        }
    }

    static String text(YearMonth month) {
        return MONTHS.get(0).format(month);
    }

    /** By its label, unless that would read back as another time. */
    static SheetWriter write(SheetWriter sheet, @Nullable When when, PlanCalendar calendar) {
        if (when == null || when.isYear()) {
            return sheet.whole(when == null ? null : when.year());
        }
        String label = TimeWording.label(when, calendar);
        YearMonth month = month(label);
        When read = month == null ? period(label) : calendar.periodOf(month);
        return sheet.text(when.equals(read) ? label : when.toString(), Look.BODY.right());
    }
}
