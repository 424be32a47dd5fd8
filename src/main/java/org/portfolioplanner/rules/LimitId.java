package org.portfolioplanner.rules;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.OwnLimit;
import org.portfolioplanner.model.PlanCalendar;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Timeline;
import org.portfolioplanner.model.When;

/**
 * Which limit is meant. The list of limits and the rules check both use it.
 *
 * @param subject the name of the category or the resource; otherwise empty
 * @param own the own limit that it comes of, with no figures, and with no time if it repeats
 * @param first the first year or period that the limit is about
 * @param calendar that in which to name its periods
 */
@API(status = API.Status.INTERNAL)
public record LimitId(
        LimitKind kind, String subject, @Nullable OwnLimit own, When first, When last, PlanCalendar calendar) {
    public LimitId(LimitKind kind, String subject, int fromYear, int toYear) {
        this(kind, subject, null, When.of(fromYear), When.of(toYear), PlanCalendar.YEARS);
    }

    static LimitId inYear(LimitKind kind, String subject, int year) {
        return new LimitId(kind, subject, year, year);
    }

    static LimitId capacity(String resource, int period, Timeline timeline) {
        When when = timeline.when(period);
        return new LimitId(
                LimitKind.CAPACITY,
                resource,
                null,
                when,
                when,
                when.isYear() ? PlanCalendar.YEARS : timeline.calendar());
    }

    static LimitId overall(LimitKind kind, String subject, Portfolio portfolio) {
        return new LimitId(kind, subject, portfolio.firstYear(), portfolio.lastYear());
    }

    /** For the span that begins in this period. */
    static LimitId of(OwnLimit limit, boolean isMinimum, int from, Timeline timeline) {
        int to = from + limit.spanLength(timeline) - 1;
        boolean inYears = from == timeline.firstPeriodOf(timeline.yearOf(from))
                && to == timeline.lastPeriodOf(timeline.yearOf(to));
        return new LimitId(
                limit.repeats()
                        ? (isMinimum ? LimitKind.OWN_REPEATED_MINIMUM : LimitKind.OWN_REPEATED_MAXIMUM)
                        : isMinimum ? LimitKind.OWN_MINIMUM : LimitKind.OWN_MAXIMUM,
                "",
                (limit.repeats() ? limit.withTime(null, null, limit.repeat()) : limit).withFigures(null, null),
                inYears ? When.of(timeline.yearOf(from)) : timeline.when(from),
                inYears ? When.of(timeline.yearOf(to)) : timeline.when(to),
                timeline.calendar().isYearly() ? PlanCalendar.YEARS : timeline.calendar());
    }

    /** The plan year in which it begins. */
    public int from() {
        return first.year();
    }

    /** The plan year in which it ends. */
    public int to() {
        return last.year();
    }
}
