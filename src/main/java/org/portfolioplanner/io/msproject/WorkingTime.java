package org.portfolioplanner.io.msproject;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import javax.xml.stream.XMLStreamException;
import org.portfolioplanner.model.Timeline;

/** A plan's periods in Project's standard calendar: eight hours a day from Monday to Friday, with no holidays. */
record WorkingTime(Timeline timeline) {
    static final int CALENDAR_UID = 1;
    static final int MINUTES_A_DAY = 480;
    static final int DAYS_A_WEEK = 5;

    /** The years that Project has. */
    static final int FIRST_YEAR = 1984;

    static final int LAST_YEAR = 2149;

    private static final LocalDate A_MONDAY = LocalDate.of(2001, 1, 1);
    private static final LocalTime MORNING = LocalTime.of(8, 0);
    private static final LocalTime EVENING = LocalTime.of(17, 0);

    YearMonth firstMonthOf(int period) {
        return timeline.calendar().firstMonthOf(timeline.when(period));
    }

    LocalDateTime start(int period) {
        return start(firstMonthOf(period));
    }

    LocalDateTime finish(int period) {
        return finishBefore(firstMonthOf(period + 1));
    }

    /** The morning of its first working day. */
    static LocalDateTime start(YearMonth month) {
        return nearestWorkingDay(month.atDay(1), 1).atTime(MORNING);
    }

    /** The evening of the last working day before it. */
    static LocalDateTime finishBefore(YearMonth month) {
        return nearestWorkingDay(month.atDay(1).minusDays(1), -1).atTime(EVENING);
    }

    private static LocalDate nearestWorkingDay(LocalDate day, int step) {
        return isWorking(day.getDayOfWeek()) ? day : nearestWorkingDay(day.plusDays(step), step);
    }

    private static boolean isWorking(DayOfWeek day) {
        return day.getValue() <= DAYS_A_WEEK;
    }

    /** From the beginning of one period to that of another; negative if that is earlier. */
    Duration between(int from, int to) {
        return between(firstMonthOf(from), firstMonthOf(to));
    }

    static Duration between(YearMonth from, YearMonth to) {
        return Duration.ofMinutes(MINUTES_A_DAY * (workingDaysBefore(to) - workingDaysBefore(from)));
    }

    private static long workingDaysBefore(YearMonth month) {
        long days = ChronoUnit.DAYS.between(A_MONDAY, month.atDay(1));
        return Math.floorDiv(days, 7) * DAYS_A_WEEK + Math.min(DAYS_A_WEEK, Math.floorMod(days, 7));
    }

    boolean isInProjectsYears(int period) {
        return start(period).getYear() >= FIRST_YEAR && finish(period).getYear() <= LAST_YEAR;
    }

    static void writeCalendar(Elements xml) throws XMLStreamException {
        xml.open("Calendars")
                .open("Calendar")
                .number("UID", CALENDAR_UID)
                .text("Name", "Standard")
                .number("IsBaseCalendar", 1)
                .number("BaseCalendarUID", -1)
                .open("WeekDays");
        // Project counts the days from Sunday.
        for (int type = 1; type <= 7; type++) {
            boolean isWorking = isWorking(DayOfWeek.SATURDAY.plus(type));
            xml.open("WeekDay").number("DayType", type).number("DayWorking", isWorking ? 1 : 0);
            if (isWorking) {
                xml.open("WorkingTimes");
                xml.open("WorkingTime")
                        .text("FromTime", "08:00:00")
                        .text("ToTime", "12:00:00")
                        .close();
                xml.open("WorkingTime")
                        .text("FromTime", "13:00:00")
                        .text("ToTime", "17:00:00")
                        .close();
                xml.close();
            }
            xml.close();
        }
        xml.close().close().close();
    }
}
