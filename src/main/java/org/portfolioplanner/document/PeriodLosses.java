package org.portfolioplanner.document;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.portfolioplanner.model.Benefits;
import org.portfolioplanner.model.OwnLimit;
import org.portfolioplanner.model.PlanCalendar;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.TimeWindow;
import org.portfolioplanner.model.When;
import org.portfolioplanner.rules.TimeWording;
import org.portfolioplanner.rules.Wording;

/** What planning in longer periods cannot keep. */
final class PeriodLosses {
    private PeriodLosses() {}

    static List<String> of(Portfolio before, Portfolio after) {
        PlanCalendar old = before.calendar();
        String unit = TimeWording.unit(after.calendar());
        int ratio = old.periodsPerYear() / after.calendar().periodsPerYear();
        List<String> sentences = new ArrayList<>();
        if (!before.projects().isEmpty()) {
            sentences.add("Costs will be added up by " + unit + ". Their totals stay, but not how they fall by "
                    + TimeWording.unit(old) + ".");
        }
        if (!before.resources().isEmpty()) {
            sentences.add("Uses and capacities will be averaged over each " + unit + ", which hides the peaks.");
        }
        Consequences.addProjects(
                sentences,
                before,
                after,
                (was, now) -> was.inEachWay().anyMatch(way -> way.duration() % ratio != 0),
                "will be stretched to whole " + unit + "s");
        Consequences.addProjects(
                sentences,
                before,
                after,
                (was, now) ->
                        !Ongoing.is(was, before.timeline()) && !months(was, old).equals(months(now, old)),
                "will have dates rounded to the " + unit);
        long lags =
                before.links().stream().filter(link -> link.lag() % ratio != 0).count();
        if (lags > 0) {
            sentences.add(Wording.count(lags, "lag") + " will be rounded to whole " + unit + "s.");
        }
        long limits = before.limits().stream()
                .filter(limit -> limit.repeat() == OwnLimit.Repeat.EACH_PERIOD
                        || limit.firstPeriod(before.timeline()) % ratio != 0
                        || (limit.lastPeriod(before.timeline()) + 1) % ratio != 0)
                .count();
        if (limits > 0) {
            sentences.add(Wording.count(limits, "limit") + " will hold over whole " + unit
                    + "s, to be checked on the Limits page.");
        }
        return sentences;
    }

    /** What its dates come to, whichever periods name them. */
    private static List<Set<YearMonth>> months(Project project, PlanCalendar calendar) {
        TimeWindow window = project.window();
        Stream<When> ends = Stream.concat(
                        Stream.of(window.latestStart(), window.latestFinish()),
                        project.inEachWay()
                                .map(Project::benefits)
                                .filter(Objects::nonNull)
                                .map(Benefits::until))
                .filter(Objects::nonNull);
        Set<When> valued = project.npvByStart().keySet();
        return Stream.of(
                        Stream.ofNullable(window.earliestStart()).map(calendar::firstMonthOf),
                        ends.map(calendar::lastMonthOf),
                        valued.stream().map(calendar::firstMonthOf),
                        valued.stream().map(calendar::lastMonthOf))
                .map(months -> months.collect(Collectors.toSet()))
                .toList();
    }
}
