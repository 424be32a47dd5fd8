package org.portfolioplanner.io.slides;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.portfolioplanner.io.report.PlanNotes;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.Timeline;
import org.portfolioplanner.model.When;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.TimeWording;

/**
 * Time in few enough columns for a slide: periods or, where there are many, quarters, years or runs of years.
 *
 * @param periods how many are shown, from the plan's beginning
 * @param length the periods in a column
 */
record Periods(Timeline timeline, int periods, int length) {
    private static final int MOST_YEARS = 12;
    private static final int MOST_PARTS = 60;
    private static final double WIDTH_FOR_A_NAME = 21;

    /** For amounts, which need the room of a year's column. */
    static Periods inYears(PlanTotals plan) {
        return inYears(plan.timeline(), plan.portfolio().horizon());
    }

    private static Periods inYears(Timeline timeline, int years) {
        return new Periods(
                timeline,
                years * timeline.periodsPerYear(),
                (years + MOST_YEARS - 1) / MOST_YEARS * timeline.periodsPerYear());
    }

    /** As fine as fits. Quarters and months end with the last year in which the plan does anything. */
    static Periods finest(PlanTotals plan) {
        Timeline timeline = plan.timeline();
        int perYear = timeline.periodsPerYear();
        if (perYear == 1) {
            return inYears(plan);
        }
        int last = plan.options().stream().mapToInt(Periods::lastOfNote).reduce(0, Math::max);
        int years = Math.min(plan.portfolio().horizon(), last / perYear + 1);
        return IntStream.of(1, perYear / 4)
                .mapToObj(length -> new Periods(timeline, years * perYear, length))
                .filter(periods -> periods.count() <= MOST_PARTS)
                .findFirst()
                .orElse(inYears(timeline, years));
    }

    private static int lastOfNote(Option option) {
        When due = option.project().window().latestFinish();
        return option.figures().uses().keySet().stream()
                .mapToInt(resource -> option.use(resource).last())
                .reduce(
                        Math.max(
                                option.finish(),
                                due == null ? 0 : option.timeline().lastPeriodOf(due)),
                        Math::max);
    }

    int count() {
        return (periods + length - 1) / length;
    }

    int first(int column) {
        return column * length;
    }

    int last(int column) {
        return Math.min(periods, first(column + 1)) - 1;
    }

    boolean isWithinYears() {
        return length < timeline.periodsPerYear();
    }

    String note() {
        int perYear = timeline.periodsPerYear();
        return length == 1 || length == perYear
                ? ""
                : " Each column is " + (length < perYear ? "a quarter." : length / perYear + " years.");
    }

    /** The function takes a year, counted from 0. The columns must be of whole years. */
    BigDecimal sum(int column, IntFunction<BigDecimal> byYear) {
        return IntStream.rangeClosed(
                        first(column) / timeline.periodsPerYear(), last(column) / timeline.periodsPerYear())
                .mapToObj(byYear)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    List<SlideTable.Column> columns(double width) {
        return IntStream.range(0, count())
                .mapToObj(column -> column(first(column), width / count()))
                .toList();
    }

    /** A run of years goes by its first alone, and a narrow month by its initial, as no more fits. */
    private SlideTable.Column column(int period, double width) {
        int year = timeline.yearOf(period);
        int perYear = timeline.periodsPerYear();
        if (!isWithinYears()) {
            return SlideTable.Column.figure(year + (length == perYear ? "" : "+"), width);
        }
        When when = new When(year, period % perYear / length, perYear / length);
        String name = TimeWording.brief(when, timeline.calendar());
        return SlideTable.Column.part(
                PlanNotes.yearAbove(when, timeline.calendar()),
                width >= WIDTH_FOR_A_NAME ? name : when.parts() == 4 ? name.substring(1) : name.substring(0, 1),
                width);
    }
}
