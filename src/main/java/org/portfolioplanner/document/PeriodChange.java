package org.portfolioplanner.document;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Benefits;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.OwnLimit;
import org.portfolioplanner.model.Placement;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Resource;
import org.portfolioplanner.model.SpendLimit;
import org.portfolioplanner.model.TimeWindow;
import org.portfolioplanner.model.Timeline;
import org.portfolioplanner.model.Variant;
import org.portfolioplanner.model.When;

/**
 * Restates work in years, quarters or months. Costs are sums, which are split or added exactly. Uses and capacities are levels,
 * which repeat or are averaged. A scenario is a record, and so follows only where that loses nothing.
 */
@API(status = API.Status.INTERNAL)
public final class PeriodChange {
    private static final int AVERAGE_DECIMALS = 3;

    private final Timeline from;
    private final Timeline to;
    private final boolean isFiner;
    /** How many of the shorter periods make one of the longer. */
    private final int ratio;

    private PeriodChange(Portfolio portfolio, int periodsPerYear) {
        from = portfolio.timeline();
        to = new Timeline(
                portfolio.firstYear(),
                portfolio.horizon(),
                portfolio.calendar().withPeriodsPerYear(periodsPerYear),
                portfolio.discountRate());
        isFiner = periodsPerYear > from.periodsPerYear();
        ratio = isFiner ? periodsPerYear / from.periodsPerYear() : from.periodsPerYear() / periodsPerYear;
    }

    /** With its plan and pins. Throws {@link RefusedEditException} if the result would pass a stated limit. */
    public static Document apply(Document document, int periodsPerYear) {
        if (periodsPerYear == document.portfolio().calendar().periodsPerYear()) {
            return document;
        }
        Scenario current = restated(Scenario.current(document), periodsPerYear);
        List<Scenario> scenarios = document.scenarios().stream()
                .map(scenario -> following(scenario, periodsPerYear))
                .toList();
        int approved = document.approved() == null ? -1 : document.scenarios().indexOf(document.approved());
        return document.withPortfolio(current.portfolio())
                .withPlan(current.plan())
                .withScenarios(scenarios)
                .withApproved(approved < 0 ? null : scenarios.get(approved));
    }

    private static Scenario restated(Scenario old, int periodsPerYear) {
        PeriodChange change = new PeriodChange(old.portfolio(), periodsPerYear);
        Plan plan = old.plan();
        return new Scenario(old.name(), change.portfolio(old.portfolio()), plan == null ? null : change.plan(plan));
    }

    private static Scenario following(Scenario old, int periodsPerYear) {
        int own = old.portfolio().calendar().periodsPerYear();
        try {
            Scenario changed = own == periodsPerYear ? old : restated(old, periodsPerYear);
            return own <= periodsPerYear || restated(changed, own).equals(old) ? changed : old;
        } catch (RefusedEditException tooLarge) {
            return old;
        }
    }

    private Portfolio portfolio(Portfolio old) {
        SizeLimits.requirePeriods(old.horizon(), to.calendar());
        Portfolio changed = old.toBuilder()
                .calendar(to.calendar())
                .resources(old.resources().stream()
                        .map(resource -> new Resource(resource.name(), capacity(resource.capacity())))
                        .toList())
                .projects(old.projects().stream().map(this::project).toList())
                .links(old.links().stream()
                        .map(link -> new Link(link.kind(), link.projects(), lag(link.lag())))
                        .toList())
                .limits(old.limits().stream().flatMap(this::limits).toList())
                .build();
        if (isFiner) {
            SizeLimits.requireOptions(changed);
        }
        return changed;
    }

    private Plan plan(Plan old) {
        Map<String, Placement> placements = new LinkedHashMap<>(old.placements());
        placements.replaceAll((id, placement) -> placement.startingIn(to.when(to.startOf(placement))));
        return Plan.placing(placements);
    }

    private Project project(Project old) {
        TimeWindow window = old.window();
        When start = window.earliestStart();
        // Where the start is settled, each cost can stay in the year in which it falls.
        int lead =
                !isFiner && start != null && window.fixesStart() ? Math.floorMod(from.firstPeriodOf(start), ratio) : 0;
        return old.toBuilder()
                .costs(costs(old.costs(), lead))
                .uses(uses(old.uses(), lead))
                .window(
                        Ongoing.is(old, from)
                                ? TimeWindow.OPEN.startingIn(to.when(0)).withLatestFinish(end(window.latestFinish()))
                                : new TimeWindow(
                                        beginning(start), end(window.latestStart()), end(window.latestFinish())))
                .npvByStart(npvByStart(old.npvByStart()))
                .benefits(benefits(old.benefits()))
                .ways(old.ways()
                        .withVariants(old.ways().variants().stream()
                                .map(variant -> variant(variant, lead))
                                .toList()))
                .build();
    }

    private Variant variant(Variant old, int lead) {
        List<@Nullable BigDecimal> costs = old.costs();
        Map<String, List<BigDecimal>> uses = old.uses();
        return new Variant(
                old.name(),
                costs == null ? null : costs(costs, lead),
                uses == null ? null : uses(uses, lead),
                old.npv(),
                benefits(old.benefits()),
                old.fields());
    }

    private @Nullable Benefits benefits(@Nullable Benefits old) {
        return old == null ? null : old.withUntil(end(old.until()));
    }

    private List<@Nullable BigDecimal> costs(List<@Nullable BigDecimal> old, int lead) {
        List<@Nullable BigDecimal> costs = new ArrayList<>();
        if (isFiner) {
            old.forEach(
                    cost -> costs.addAll(cost == null ? Collections.nCopies(ratio, null) : Spread.evenly(cost, ratio)));
            return costs;
        }
        return sums(old, lead);
    }

    private Map<String, List<BigDecimal>> uses(Map<String, List<BigDecimal>> old, int lead) {
        Map<String, List<BigDecimal>> uses = new LinkedHashMap<>(old);
        uses.replaceAll((resource, use) -> levels(new ArrayList<>(use), lead, RoundingMode.FLOOR).stream()
                .filter(Objects::nonNull)
                .toList());
        return uses;
    }

    private List<@Nullable BigDecimal> capacity(List<@Nullable BigDecimal> old) {
        return levels(old, 0, RoundingMode.CEILING);
    }

    /** An average is rounded in the plan's favour, so that three thirds still fit in one. */
    private List<@Nullable BigDecimal> levels(List<@Nullable BigDecimal> old, int lead, RoundingMode rounding) {
        List<@Nullable BigDecimal> levels = new ArrayList<>();
        if (isFiner) {
            old.forEach(level -> levels.addAll(Collections.nCopies(ratio, level)));
        } else {
            sums(old, lead)
                    .forEach(sum -> levels.add(
                            sum == null
                                    ? null
                                    : sum.divide(
                                            BigDecimal.valueOf(ratio),
                                            Math.max(AVERAGE_DECIMALS, sum.scale()),
                                            rounding)));
        }
        return levels;
    }

    /** For each longer period, after {@code lead} empty short ones. A gap makes its sum a gap. */
    private List<@Nullable BigDecimal> sums(List<@Nullable BigDecimal> figures, int lead) {
        List<@Nullable BigDecimal> sums = new ArrayList<>();
        for (int index = 0; index < figures.size(); index++) {
            int period = (index + lead) / ratio;
            BigDecimal figure = figures.get(index);
            if (period == sums.size()) {
                sums.add(figure);
            } else {
                BigDecimal sum = sums.get(period);
                sums.set(period, sum == null || figure == null ? null : sum.add(figure));
            }
        }
        return sums;
    }

    private int lag(int old) {
        return isFiner ? old * ratio : Math.round((float) old / ratio);
    }

    /** Where several starts become one, the year's value stands, or else the earliest. */
    private Map<When, BigDecimal> npvByStart(Map<When, BigDecimal> old) {
        Map<When, BigDecimal> values = new TreeMap<>();
        old.forEach((start, value) -> (start.isYear()
                        ? Stream.of(start)
                        : IntStream.rangeClosed(to.firstPeriodOf(start), to.lastPeriodOf(start))
                                .mapToObj(to::when))
                .forEach(each -> values.putIfAbsent(each, value)));
        return values;
    }

    private Stream<OwnLimit> limits(OwnLimit old) {
        OwnLimit moved = old.withTime(beginning(old.from()), end(old.to()), old.repeat());
        if (old.repeat() != OwnLimit.Repeat.EACH_PERIOD) {
            return Stream.of(moved);
        }
        if (from.calendar().isYearly() || to.calendar().isYearly()) {
            moved = moved.withTime(moved.from(), moved.to(), OwnLimit.Repeat.EACH_YEAR);
        }
        // A count of running projects is a level. The other quantities are sums.
        if (old.of() == OwnLimit.Quantity.COUNT || from.calendar().isYearly()) {
            return Stream.of(moved);
        }
        // One start in each quarter is not a third of a start in each month, so each quarter keeps its own limit.
        return isFiner
                ? old.spanStarts(from)
                        .mapToObj(from::when)
                        .map(quarter -> old.withTime(beginning(quarter), end(quarter), OwnLimit.Repeat.NEVER))
                : Stream.of(moved.withFigures(added(old.min()), added(old.max())));
    }

    private @Nullable SpendLimit added(@Nullable SpendLimit figure) {
        return figure == null || figure.isShare()
                ? figure
                : SpendLimit.amount(figure.value().multiply(BigDecimal.valueOf(ratio)));
    }

    private @Nullable When beginning(@Nullable When when) {
        return when == null || when.isYear() ? when : to.when(to.firstPeriodOf(when));
    }

    private @Nullable When end(@Nullable When when) {
        return when == null || when.isYear() ? when : to.when(to.lastPeriodOf(when));
    }
}
