package org.portfolioplanner.document;

import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Options;
import org.portfolioplanner.model.PlanCalendar;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.rules.Limits;
import org.portfolioplanner.rules.TimeWording;
import org.portfolioplanner.rules.Wording;

/** Refuses an edit that would pass a stated limit, with a remedy. */
final class SizeLimits {
    private SizeLimits() {}

    static void requireRows(int count, int most, String rows) {
        if (count > most) {
            throw new RefusedEditException(
                    "That would pass the limit of " + Wording.count(most) + " " + rows + ". Add fewer.");
        }
    }

    static void requirePeriods(int years, PlanCalendar calendar) {
        int periods = years * calendar.periodsPerYear();
        if (periods > Limits.PERIODS) {
            throw new RefusedEditException(
                    Wording.count(years, "year") + " are " + TimeWording.length(periods, calendar)
                            + ", past the limit of " + Limits.PERIODS + " periods. Keep the horizon to "
                            + Limits.PERIODS / calendar.periodsPerYear() + " years, or plan in longer periods.");
        }
    }

    static void requireOptions(Portfolio portfolio) {
        Options options = new Options(portfolio);
        long count = portfolio.projects().stream()
                .filter(project -> project.decision() != Decision.EXCLUDE)
                .mapToLong(options::count)
                .sum();
        if (count > Limits.START_OPTIONS) {
            throw new RefusedEditException(
                    "In " + TimeWording.unit(portfolio.calendar()) + "s the projects could be placed in "
                            + Wording.count(count)
                            + " ways, past the limit of " + Wording.count(Limits.START_OPTIONS)
                            + " options. First shorten the horizon, narrow the start windows or exclude some projects, or else plan in longer periods.");
        }
    }
}
