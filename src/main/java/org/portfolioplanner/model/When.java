package org.portfolioplanner.model;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A plan year, or one quarter or month of it. It holds under other inputs too; a {@link Timeline} turns it into periods.
 *
 * @param part which of the year's parts, from 0
 * @param parts 1 for the whole year, else 4 or 12
 */
@API(status = API.Status.INTERNAL)
public record When(int year, int part, int parts) implements Comparable<When> {
    private static final Pattern SPELLING =
            Pattern.compile("(-?\\d{1,4})(?:([QM])(\\d{1,2}))?", Pattern.CASE_INSENSITIVE);
    private static final int MONTHS = 12;

    public When {
        if (!PlanCalendar.PERIODS_PER_YEAR.contains(parts) || part < 0 || part >= parts) {
            throw new IllegalArgumentException("A year has no part " + (part + 1) + " of " + parts);
        }
    }

    public static When of(int year) {
        return new When(year, 0, 1);
    }

    public static @Nullable When ofNullable(@Nullable Integer year) {
        return year == null ? null : of(year);
    }

    /** Reads 2027, 2027Q2 or 2027M04; null for anything else. */
    public static @Nullable When parse(String text) {
        Matcher spelling = SPELLING.matcher(text.strip());
        if (!spelling.matches()) {
            return null;
        }
        int parts = spelling.group(2) == null ? 1 : spelling.group(2).equalsIgnoreCase("Q") ? 4 : MONTHS;
        int part = parts == 1 ? 0 : Integer.parseInt(spelling.group(3)) - 1;
        return part < 0 || part >= parts ? null : new When(Integer.parseInt(spelling.group(1)), part, parts);
    }

    public boolean isYear() {
        return parts == 1;
    }

    /** Months from the beginning of the plan year 0. */
    int firstMonth() {
        return year * MONTHS + part * months();
    }

    int months() {
        return MONTHS / parts;
    }

    /** As JSON has it: a number for a year, else text. */
    public Object json() {
        return isYear() ? Integer.valueOf(year) : toString();
    }

    /** By beginning, a year before its parts. */
    @Override
    public int compareTo(When other) {
        int order = Integer.compare(firstMonth(), other.firstMonth());
        return order != 0 ? order : Integer.compare(parts, other.parts);
    }

    // Written out, since the first call of a record's own would cost the first plan some hundredths of a second.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof When when && compareTo(when) == 0;
    }

    @Override
    public int hashCode() {
        return firstMonth() * 13 + parts;
    }

    /** As files spell it. */
    @Override
    public String toString() {
        return year + (isYear() ? "" : (parts == 4 ? "Q" : part < 9 ? "M0" : "M") + (part + 1));
    }
}
