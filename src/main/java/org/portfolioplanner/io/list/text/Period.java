package org.portfolioplanner.io.list.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.rules.Limits;

/** The years that a cost column covers: calendar years such as 2027 to 2030, or a project's own years such as 2 to 5. */
@API(status = API.Status.INTERNAL)
public record Period(int first, int last) {
    private static final int FIRST_CALENDAR_YEAR = 1000;
    private static final Pattern TEXT = Pattern.compile("(\\d{1,4})(?:\\s*[-–]\\s*(\\d{1,4}))?");

    public static Period of(int year) {
        return new Period(year, year);
    }

    /** Null for anything but a year or a run of them, as {@link #toString} writes it. */
    public static @Nullable Period parse(String text) {
        Matcher years = TEXT.matcher(text.strip());
        if (!years.matches()) {
            return null;
        }
        int first = Integer.parseInt(years.group(1));
        return between(first, years.group(2) == null ? first : Integer.parseInt(years.group(2)));
    }

    /** Null if these cannot be the ends of one period. */
    static @Nullable Period between(int first, int last) {
        return last >= first && last - first < Limits.YEARS ? new Period(first, last) : null;
    }

    public boolean isCalendar() {
        return first >= FIRST_CALENDAR_YEAR;
    }

    /** Null unless it is one calendar year. */
    public @Nullable Integer calendarYear() {
        return isCalendar() && length() == 1 ? first : null;
    }

    public int length() {
        return last - first + 1;
    }

    public boolean overlaps(Period other) {
        return first <= other.last && other.first <= last;
    }

    @Override
    public String toString() {
        return first == last ? String.valueOf(first) : first + "-" + last;
    }
}
