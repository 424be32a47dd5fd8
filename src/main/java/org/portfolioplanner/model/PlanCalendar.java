package org.portfolioplanner.model;

import java.time.YearMonth;
import java.util.List;
import org.apiguardian.api.API;

/**
 * How a portfolio divides its years, and where they lie among real dates.
 *
 * @param monthsAfterJanuary when a plan year begins, from January of the year that names it: -6 if 2027 begins in July 2026
 */
@API(status = API.Status.INTERNAL)
public record PlanCalendar(int periodsPerYear, int monthsAfterJanuary) {
    public static final List<Integer> PERIODS_PER_YEAR = List.of(1, 4, 12);
    public static final PlanCalendar YEARS = new PlanCalendar(1, 0);

    private static final YearMonth YEAR_ZERO = YearMonth.of(0, 1);

    public PlanCalendar {
        if (!PERIODS_PER_YEAR.contains(periodsPerYear)) {
            throw new IllegalArgumentException("A year cannot have " + periodsPerYear + " periods");
        }
    }

    public boolean isYearly() {
        return periodsPerYear == 1;
    }

    public PlanCalendar withPeriodsPerYear(int periods) {
        return new PlanCalendar(periods, monthsAfterJanuary);
    }

    /** The calendar in which this plan year begins in this month. */
    public PlanCalendar beginning(int planYear, YearMonth month) {
        return new PlanCalendar(periodsPerYear, (month.getYear() - planYear) * 12 + month.getMonthValue() - 1);
    }

    /** Whether it is a whole year, or a period of this calendar's length. */
    public boolean has(When when) {
        return when.isYear() || when.parts() == periodsPerYear;
    }

    public YearMonth firstMonthOf(When when) {
        return YEAR_ZERO.plusMonths((long) when.firstMonth() + monthsAfterJanuary);
    }

    public YearMonth lastMonthOf(When when) {
        return firstMonthOf(when).plusMonths(when.months() - 1L);
    }

    /** The period that holds a calendar month. */
    public When periodOf(YearMonth month) {
        int months = month.getYear() * 12 + month.getMonthValue() - 1 - monthsAfterJanuary;
        return new When(Math.floorDiv(months, 12), Math.floorMod(months, 12) * periodsPerYear / 12, periodsPerYear);
    }
}
