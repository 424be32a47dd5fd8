package org.portfolioplanner.testing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.portfolioplanner.model.Benefits;
import org.portfolioplanner.model.FieldValue;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.Options;
import org.portfolioplanner.model.OwnLimit;
import org.portfolioplanner.model.PartFunding;
import org.portfolioplanner.model.PlanCalendar;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Resource;
import org.portfolioplanner.model.TimeWindow;
import org.portfolioplanner.model.Timeline;
import org.portfolioplanner.model.Variant;
import org.portfolioplanner.model.Ways;
import org.portfolioplanner.model.When;

/** Gives a tiny portfolio periods, deadlines, benefits, inflation, variants and shares, and keeps its plans few enough to enumerate. */
final class TinyOptions {
    private static final int MOST_PLANS = 1500;

    private final TinyPortfolios dice;
    private final int perYear;

    TinyOptions(TinyPortfolios dice) {
        this.dice = dice;
        perYear = PlanCalendar.PERIODS_PER_YEAR.get(dice.between(0, 2));
    }

    Portfolio addTo(Portfolio yearly) {
        int periods = yearly.horizon() * perYear;
        Portfolio portfolio = yearly.toBuilder()
                .calendar(new PlanCalendar(perYear, dice.chance(0.3) ? dice.between(-9, 6) : 0))
                .lastStartYear(dice.chance(0.2) ? dice.between(2027, yearly.lastYear()) : null)
                .inflation(dice.chance(0.5) ? dice.share(-3, 25) : BigDecimal.ZERO)
                .resources(List.of(new Resource(
                        "Staff",
                        Stream.generate(() -> dice.chance(0.1) ? null : dice.limit(3, 7))
                                .limit(periods)
                                .toList())))
                .build();
        Timeline timeline = portfolio.timeline();
        return narrowed(portfolio.toBuilder()
                .projects(yearly.projects().stream()
                        .map(project -> project(project, timeline))
                        .toList())
                .limits(yearly.limits().stream()
                        .map(limit -> limit(limit, timeline))
                        .toList())
                .build());
    }

    private Project project(Project project, Timeline timeline) {
        // Starts gather round a new year, where budgets and prices change.
        int first = Math.max(0, dice.between(0, timeline.periods() / perYear - 1) * perYear - dice.between(0, 3));
        TimeWindow window = perYear == 1 || dice.chance(0.3)
                ? project.window()
                : TimeWindow.OPEN.withEarliestStart(timeline.when(first));
        Map<When, BigDecimal> byStart = new TreeMap<>(project.npvByStart());
        if (dice.chance(0.1)) {
            byStart.put(timeline.when(first), dice.amount(-2, 15));
        }
        Project.Builder changed = project.toBuilder()
                .window(
                        dice.chance(0.25)
                                ? window.withLatestFinish(time(first + dice.between(1, 5), timeline))
                                : window)
                .npvByStart(byStart)
                .pricedFor(dice.chance(0.2) ? dice.between(2025, 2028) : null)
                .ways(new Ways(
                        IntStream.range(0, dice.chance(0.3) ? dice.between(1, 2) : 0)
                                .mapToObj(index -> variant("Way " + (index + 1), project, timeline))
                                .toList(),
                        dice.chance(0.25) ? new PartFunding(dice.share(30, 80), dice.share(25, 60)) : null,
                        null,
                        null));
        return (dice.chance(0.35) ? changed.npv(null).benefits(benefits(timeline)) : changed).build();
    }

    private Variant variant(String name, Project project, Timeline timeline) {
        int value = dice.between(0, 2);
        return new Variant(
                name,
                dice.chance(0.8) ? amounts(1, 3, -1, 8) : null,
                dice.chance(0.3) ? (dice.chance(0.3) ? Map.of() : Map.of("Staff", amounts(1, 3, 0, 4))) : null,
                value == 1 ? dice.amount(-2, 15) : null,
                value == 2 ? benefits(timeline) : null,
                project.fields().isEmpty() || dice.chance(0.5)
                        ? Map.of()
                        : dice.chance(0.5)
                                ? Map.of("Ward", FieldValue.of(dice.chance(0.5) ? "North" : "South"))
                                : Map.of("Jobs", FieldValue.of(dice.amount(-1, 9))));
    }

    private Benefits benefits(Timeline timeline) {
        return new Benefits(
                amounts(1, 4, -1, 12),
                dice.chance(0.3) ? Benefits.From.START : Benefits.From.FINISH,
                dice.chance(0.3) ? time(dice.between(0, timeline.periods() + 3 * perYear), timeline) : null);
    }

    private OwnLimit limit(OwnLimit limit, Timeline timeline) {
        if (dice.chance(0.4)) {
            return limit;
        }
        int from = dice.between(0, timeline.periods() - 1);
        // A minimum in every period would rule out nearly every plan.
        OwnLimit.Repeat repeat = List.of(OwnLimit.Repeat.values()).get(dice.between(0, limit.min() == null ? 2 : 1));
        return limit.withTime(
                dice.chance(0.5) ? time(from, timeline) : null,
                dice.chance(0.5) ? time(dice.between(from, timeline.periods()), timeline) : null,
                repeat);
    }

    private When time(int period, Timeline timeline) {
        return dice.chance(0.25) ? When.of(timeline.yearOf(period)) : timeline.when(period);
    }

    private List<BigDecimal> amounts(int shortest, int longest, int least, int most) {
        return Stream.generate(() -> dice.amount(least, most))
                .limit(dice.between(shortest, longest))
                .toList();
    }

    /** Takes starts, and at last ways, from whichever project has the most options. */
    private static Portfolio narrowed(Portfolio portfolio) {
        Options options = new Options(portfolio);
        List<Project> projects = new ArrayList<>(portfolio.projects());
        while (projects.stream()
                        .mapToDouble(project -> options.count(project) + 1)
                        .reduce(1, (a, b) -> a * b)
                > MOST_PLANS) {
            Project widest = Collections.max(projects, Comparator.comparingLong(options::count));
            List<Option> all = options.of(widest);
            int last = all.get(all.size() - 1).start();
            projects.set(
                    projects.indexOf(widest),
                    (last > all.get(0).start()
                                    ? widest.toBuilder()
                                            .window(widest.window()
                                                    .withLatestStart(
                                                            options.timeline().when(last - 1)))
                                    : widest.toBuilder().ways(Ways.ONE))
                            .build());
        }
        return portfolio.toBuilder().projects(projects).build();
    }
}
