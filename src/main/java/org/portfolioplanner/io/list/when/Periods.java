package org.portfolioplanner.io.list.when;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.apiguardian.api.API;
import org.portfolioplanner.io.list.Choices;
import org.portfolioplanner.io.list.Flag;
import org.portfolioplanner.io.list.Mapping;
import org.portfolioplanner.io.list.Role;
import org.portfolioplanner.io.list.layout.Table;
import org.portfolioplanner.io.list.text.Days;
import org.portfolioplanner.io.list.text.Period;
import org.portfolioplanner.io.list.text.Years;
import org.portfolioplanner.model.PlanCalendar;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.When;
import org.portfolioplanner.rules.TimeWording;

/**
 * The periods that a list is read into. They are numbered on from the year 0, so that in a yearly plan a period's number is its
 * year. A "plan day" is a day moved so that the plan's years begin in January.
 */
@API(status = API.Status.INTERNAL)
public record Periods(PlanCalendar calendar) {
    /** Longer work is shared evenly, since its spend is too uneven for the days of a part year to tell much. */
    private static final int LONGEST_BY_DAYS = 5;

    /** A multiple of the days in any month. */
    private static final long WHOLE = 28 * 29 * 30 * 31;

    private static final Pattern BY_FIRST_YEAR = Pattern.compile("\\d\\d[/–-]\\d\\d");

    /** A plan year is named for the calendar year that holds most of it, unless the list calls it "2027/28". */
    public static Periods of(Table table, Mapping mapping) {
        PlanCalendar calendar = new PlanCalendar(mapping.choices().periodsPerYear(), 0);
        String[] begins =
                requireNonNullElse(mapping.choices().get(Flag.YEAR_BEGINS), "1").split("[=-]", -1);
        int month = Integer.parseInt(begins[begins.length - 1]);
        boolean isByFirstYear = month < 7
                || table.columns(mapping.columns(Role::isCost)).stream()
                        .anyMatch(column -> column.year() != null
                                && !Years.isPartOfYear(column.title())
                                && BY_FIRST_YEAR.matcher(column.title()).find());
        return new Periods(
                begins.length > 1
                        ? calendar.beginning(
                                Integer.parseInt(begins[0]), YearMonth.of(Integer.parseInt(begins[1]), month))
                        : calendar.beginning(isByFirstYear ? 0 : 1, YearMonth.of(0, month)));
    }

    /** These options, in the periods that the portfolio has now. */
    public static Choices into(Portfolio portfolio, Choices options) {
        PlanCalendar calendar = portfolio.calendar();
        Choices choices = calendar.isYearly() && !options.has(Flag.PERIODS)
                ? options
                : options.with(Flag.PERIODS, TimeWording.unit(calendar));
        return calendar.monthsAfterJanuary() == 0
                ? choices.without(Flag.YEAR_BEGINS)
                : choices.with(
                        Flag.YEAR_BEGINS,
                        portfolio.firstYear() + "=" + calendar.firstMonthOf(When.of(portfolio.firstYear())));
    }

    public int perYear() {
        return calendar.periodsPerYear();
    }

    public int firstOf(int year) {
        return year * perYear();
    }

    public When when(int period) {
        return new When(Math.floorDiv(period, perYear()), Math.floorMod(period, perYear()), perYear());
    }

    public int of(LocalDate planDay) {
        return ofMonth(12 * planDay.getYear() + planDay.getMonthValue() - 1);
    }

    private int ofMonth(int month) {
        return month * perYear() / 12;
    }

    /** Years and quarters are the plan's own already. */
    Days inPlanDays(Days days) {
        int shift = days.first().getMonth() == days.last().getMonth() ? calendar.monthsAfterJanuary() : 0;
        return new Days(
                days.first().minusMonths(shift),
                days.last().plusDays(1).minusMonths(shift).minusDays(1));
    }

    public Schedule over(Period years) {
        return overMonths(12 * years.first(), 12 * years.length());
    }

    /** The first is counted from the beginning of the plan year 0. */
    public Schedule overMonths(int first, int count) {
        return Schedule.even(ofMonth(first), ofMonth(first + count - 1));
    }

    /** By the share of each year, or else of each month, that lies between two plan days. Whole ones count alike, however many days they have. */
    Schedule between(LocalDate start, LocalDate end) {
        if (calendar.isYearly() && end.getYear() - start.getYear() >= LONGEST_BY_DAYS) {
            return Schedule.even(of(start), of(end));
        }
        long[] weights = new long[of(end) - of(start) + 1];
        int months = calendar.isYearly() ? 12 : 1;
        for (LocalDate opens = calendar.isYearly() ? start.withDayOfYear(1) : start.withDayOfMonth(1);
                !opens.isAfter(end);
                opens = opens.plusMonths(months)) {
            long length = calendar.isYearly() ? 365 : opens.lengthOfMonth();
            long days = (end.isBefore(opens.plusMonths(months)) ? end.toEpochDay() + 1 - opens.toEpochDay() : length)
                    - Math.max(0, start.toEpochDay() - opens.toEpochDay());
            weights[of(opens) - of(start)] +=
                    Math.max(1, Math.min(length, days)) * (calendar.isYearly() ? 1 : WHOLE / length);
        }
        return new Schedule(of(start), LongStream.of(weights).boxed().toList());
    }
}
