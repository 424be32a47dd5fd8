package org.portfolioplanner.io.report;

import java.util.List;
import org.apiguardian.api.API;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.PlanCalendar;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.When;
import org.portfolioplanner.rules.TimeWording;
import org.portfolioplanner.rules.Wording;

/** What a reader of the workbook or the slides must know to read a plan's figures. A sentence begins with a space, and is empty where it does not apply. */
@API(status = API.Status.INTERNAL)
public final class PlanNotes {
    public static final String DEADLINE_MARK = "◆";

    private PlanNotes() {}

    /** Such as "2027 to 2031". */
    public static String span(Portfolio portfolio) {
        return TimeWording.span(When.of(portfolio.firstYear()), When.of(portfolio.lastYear()), portfolio.calendar());
    }

    public static String discounting(Portfolio portfolio) {
        return portfolio.discountRate().signum() == 0
                ? ""
                : " Later starts are discounted at " + Wording.percent(portfolio.discountRate()) + " a year.";
    }

    public static String years(Portfolio portfolio) {
        PlanCalendar calendar = portfolio.calendar();
        return calendar.monthsAfterJanuary() == 0
                ? ""
                : " The year " + portfolio.firstYear() + " is "
                        + TimeWording.months(When.of(portfolio.firstYear()), calendar) + ".";
    }

    /** What stands above a year's periods. "Jul" under "2027" would mislead where that is July 2026. */
    public static String yearAbove(When period, PlanCalendar calendar) {
        return period.parts() == 12 && calendar.monthsAfterJanuary() != 0
                ? TimeWording.months(When.of(period.year()), calendar)
                : String.valueOf(period.year());
    }

    public static String inflation(Portfolio portfolio) {
        return portfolio.inflation().signum() == 0
                ? ""
                : " Costs include inflation of " + Wording.percent(portfolio.inflation()) + " a year.";
    }

    public static String deadlines(List<Project> projects) {
        return projects.stream().allMatch(project -> project.window().latestFinish() == null)
                ? ""
                : " " + DEADLINE_MARK + " marks a deadline.";
    }

    /** Whether the project is due in one of these periods. */
    public static boolean isDue(Option option, int from, int to) {
        When due = option.project().window().latestFinish();
        return due != null
                && option.timeline().lastPeriodOf(due) >= from
                && option.timeline().lastPeriodOf(due) <= to;
    }
}
