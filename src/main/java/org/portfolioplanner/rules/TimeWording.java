package org.portfolioplanner.rules;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Placement;
import org.portfolioplanner.model.PlanCalendar;
import org.portfolioplanner.model.Timeline;
import org.portfolioplanner.model.When;

/** Periods and placements as a manager names them. */
@API(status = API.Status.INTERNAL)
public final class TimeWording {
    public static final String NO_LIMIT = "no limit";

    private TimeWording() {}

    /** "year", "quarter" or "month". */
    public static String unit(PlanCalendar calendar) {
        return unit(calendar.periodsPerYear());
    }

    public static String unit(int periodsPerYear) {
        return periodsPerYear == 1 ? "year" : periodsPerYear == 4 ? "quarter" : "month";
    }

    /** Such as "3 months". */
    public static String length(long periods, PlanCalendar calendar) {
        return Wording.count(periods, unit(calendar));
    }

    /** "2027", "Q2 2027" or "Apr 2027". A quarter is that of the plan year, and a month that of the calendar. */
    public static String label(When when, PlanCalendar calendar) {
        return when.isYear()
                ? String.valueOf(when.year())
                : brief(when, calendar) + " "
                        + (when.parts() == 4
                                ? when.year()
                                : calendar.firstMonthOf(when).getYear());
    }

    public static String label(int period, Timeline timeline) {
        return label(timeline.when(period), timeline.calendar());
    }

    /** "2027", "Q2" or "Apr", for where the year stands above it. */
    public static String brief(When when, PlanCalendar calendar) {
        return when.isYear()
                ? String.valueOf(when.year())
                : when.parts() == 4 ? "Q" + (when.part() + 1) : month(calendar.firstMonthOf(when));
    }

    /** Its months by the calendar, such as "Oct 2026 to Dec 2026". */
    public static String months(When when, PlanCalendar calendar) {
        YearMonth first = calendar.firstMonthOf(when);
        YearMonth last = calendar.lastMonthOf(when);
        return month(first) + " " + first.getYear()
                + (first.equals(last) ? "" : " to " + month(last) + " " + last.getYear());
    }

    private static String month(YearMonth month) {
        return month.getMonth().getDisplayName(TextStyle.SHORT, Locale.US);
    }

    /** "2027", or "Mar 2027 to Jun 2027". */
    public static String span(When first, When last, PlanCalendar calendar) {
        return label(first, calendar) + (first.equals(last) ? "" : " to " + label(last, calendar));
    }

    /** The variant and the share, such as "Bought in, 75%"; empty for the whole project as it is. */
    public static String way(Placement placement) {
        String share = placement.isPart() ? Wording.percent(placement.share()) : "";
        return placement.variant() + (placement.variant().isEmpty() || share.isEmpty() ? "" : ", ") + share;
    }

    /** "2027", or "Q2 2027 (Bought in, 75%)". */
    public static String placement(Placement placement, PlanCalendar calendar) {
        String way = way(placement);
        return label(placement.start(), calendar) + (way.isEmpty() ? "" : " (" + way + ")");
    }

    /** What follows "done": such as "as proposed", "as "Bought in"" or "at 75%". Null leaves either unsaid. */
    public static String manner(@Nullable String variant, @Nullable BigDecimal share) {
        String way = variant == null ? "" : variant.isEmpty() ? "as proposed" : "as \"" + variant + '"';
        String part =
                share == null ? "" : share.compareTo(BigDecimal.ONE) == 0 ? "in full" : "at " + Wording.percent(share);
        return (way + " " + part).strip();
    }

    /** A figure for each period as one line: "4, 6 from Jul 2027". Empty where there is never a limit. */
    public static String steps(List<@Nullable BigDecimal> levels, Timeline timeline) {
        List<String> steps = new ArrayList<>();
        for (int period = 0; period < levels.size(); period++) {
            BigDecimal level = levels.get(period);
            if (period == 0
                    || Comparator.nullsFirst(BigDecimal::compareTo).compare(level, levels.get(period - 1)) != 0) {
                steps.add((level == null ? NO_LIMIT : Wording.notation().plain(level))
                        + (period == 0 ? "" : " from " + label(period, timeline)));
            }
        }
        return steps.equals(List.of(NO_LIMIT)) ? "" : String.join(", ", steps);
    }
}
