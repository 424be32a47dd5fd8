package org.portfolioplanner.analysis.advance;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.analysis.advance.NextYearWording.Fate;
import org.portfolioplanner.model.Benefits;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.LinkKind;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.Options;
import org.portfolioplanner.model.Placement;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Profile;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.TimeWindow;
import org.portfolioplanner.model.Timeline;
import org.portfolioplanner.model.Ways;
import org.portfolioplanner.model.When;
import org.portfolioplanner.rules.PlanTotals;

/** The projects and links of next year. What a link still asks once one end has started becomes a decision or a window. */
final class CarriedProjects {
    private final PlanTotals past;
    private final Portfolio old;
    private final Plan plan;
    private final int year;
    private final Timeline timeline;

    /** The first period of the year, in the old timeline. */
    private final int now;

    private final NextYearWording summary;
    private final Map<String, Project> before;
    private final Map<String, Project> projects = new LinkedHashMap<>();
    private final List<Link> links = new ArrayList<>();

    /** The labels of the projects that links have changed, by what was done. */
    private final Map<Fate, Set<String>> bound = new LinkedHashMap<>();

    private int settledLinks;

    CarriedProjects(PlanTotals past, NextYearWording summary) {
        this.past = past;
        this.summary = summary;
        old = past.portfolio();
        plan = past.plan();
        year = old.firstYear() + 1;
        timeline = past.timeline();
        now = timeline.firstPeriodOf(year);
        before = old.projectsById();
        old.projects().stream()
                .filter(project -> !isFinished(project.id()))
                .forEach(project -> projects.put(
                        project.id(), hasStarted(project.id()) ? ongoing(past.optionOf(project)) : waiting(project)));
        old.links().forEach(this::carry);
    }

    boolean hasStarted(String id) {
        return plan.selects(id) && plan.placementOf(id).year() < year;
    }

    private boolean isFinished(String id) {
        return hasStarted(id) && optionOf(id).finish() < now;
    }

    private Option optionOf(String id) {
        return past.optionOf(requireNonNull(before.get(id)));
    }

    Plan restOfPlan() {
        Map<String, Placement> placements = new LinkedHashMap<>();
        projects.keySet().stream()
                .filter(plan::selects)
                .forEach(id -> placements.put(
                        id,
                        hasStarted(id)
                                ? new Placement(
                                        timeline.when(now),
                                        "",
                                        plan.placementOf(id).share())
                                : plan.placementOf(id)));
        return Plan.placing(placements);
    }

    /** With the years that are left, but their budgets and limits still as they were. */
    Portfolio portfolio() {
        Integer lastStart = old.lastStartYear();
        if (lastStart != null && lastStart < year) {
            summary.lastStartMoved();
            lastStart = year;
        }
        Portfolio next = old.toBuilder()
                .firstYear(year)
                .lastStartYear(lastStart)
                .annualBudgets(old.annualBudgets().subList(1, old.horizon()))
                .projects(List.copyOf(projects.values()))
                .links(links)
                .build();
        tell(Fate.FINISHED, project -> isFinished(project.id()));
        tell(Fate.ONGOING, project -> hasStarted(project.id()) && !isFinished(project.id()));
        if (settledLinks > 0) {
            summary.linksSettled(settledLinks);
        }
        bound.forEach(summary::projects);
        Options had = new Options(old);
        Options has = new Options(next);
        tell(Fate.TOO_LATE, project -> {
            Project carried = projects.get(project.id());
            return carried != null
                    && carried.decision() != Decision.EXCLUDE
                    && had.count(project) > 0
                    && has.count(carried) == 0;
        });
        if (old.inflation().signum() != 0) {
            summary.pricesKept();
        }
        if (old.discountRate().signum() != 0) {
            summary.discountedAnew();
        }
        return next;
    }

    private void tell(Fate fate, Predicate<Project> applies) {
        summary.projects(
                fate,
                old.projects().stream().filter(applies).map(Project::label).toList());
    }

    /** It is now its chosen variant, at the prices of its start. A share stays a share, so that its value does too. */
    private Project ongoing(Option option) {
        Project project = option.figures();
        Option whole = option.whole();
        Map<String, List<BigDecimal>> uses = new LinkedHashMap<>();
        project.uses()
                .keySet()
                .forEach(resource -> uses.put(resource, whole.use(resource).from(now)));
        BigDecimal valueAtStart = option.valueForItsStart();
        return project.toBuilder()
                .costs(whole.costs().from(now))
                .pricedFor(null)
                .uses(uses)
                .npvByStart(valueAtStart == null ? Map.of() : Map.of(When.of(year), valueAtStart))
                .benefits(benefitsLeft(whole))
                .ways(
                        option.placement().isPart()
                                ? Ways.ONE
                                        .withPartFunding(project.ways().partFunding())
                                        .fixing(null, option.share())
                                : Ways.ONE)
                .decision(Decision.INCLUDE)
                .window(project.window().startingIn(timeline.when(now)))
                .build();
    }

    /** Those that began with the project are counted in years from now. Each of those years keeps its sum. */
    private @Nullable Benefits benefitsLeft(Option whole) {
        Benefits benefits = whole.figures().benefits();
        if (benefits == null || benefits.from() == Benefits.From.FINISH) {
            return benefits;
        }
        Profile flows = whole.benefits();
        int perYear = timeline.periodsPerYear();
        List<BigDecimal> amounts = new ArrayList<>();
        for (int from = now; from <= flows.last(); from += perYear) {
            int counted = Math.min(perYear, flows.last() - from + 1);
            amounts.add(flows.sum(from, from + counted - 1)
                    .multiply(BigDecimal.valueOf(perYear))
                    .divide(BigDecimal.valueOf(counted), MathContext.DECIMAL64));
        }
        return new Benefits(
                amounts,
                Benefits.From.START,
                (flows.last() + 1) % perYear == 0 ? benefits.until() : timeline.when(flows.last()));
    }

    private Project waiting(Project project) {
        When earliest = project.window().earliestStart();
        boolean followsFirstYear =
                project.pricedFor() == null && old.inflation().signum() != 0;
        return project.toBuilder()
                .window(project.window()
                        .withEarliestStart(earliest != null && earliest.year() < year ? null : earliest))
                .pricedFor(followsFirstYear ? Integer.valueOf(old.firstYear()) : project.pricedFor())
                .npvByStart(new TreeMap<>(project.npvByStart()).tailMap(When.of(year)))
                .build();
    }

    private void carry(Link link) {
        boolean settled = link.projects().stream().anyMatch(this::isFinished)
                || (link.kind() == LinkKind.AFTER && hasStarted(link.project()));
        if (!settled) {
            links.add(link);
            return;
        }
        settledLinks++;
        List<String> waiting =
                link.projects().stream().filter(id -> !hasStarted(id)).toList();
        switch (link.kind()) {
            case AFTER -> settleOrder(link);
            case REQUIRES -> waiting.stream().filter(link.other()::equals).forEach(this::include);
            case ALL_OR_NONE -> waiting.forEach(this::include);
            case AT_MOST_ONE, EXACTLY_ONE ->
                waiting.forEach(id -> bind(id, Fate.EXCLUDED, project -> project.decision(Decision.EXCLUDE)));
            case REQUIRES_ANY -> {
                if (link.others().stream().noneMatch(this::hasStarted)) {
                    links.add(Link.group(LinkKind.AT_LEAST_ONE, link.others()));
                    summary.linkAdded(links.get(links.size() - 1));
                }
            }
            case AT_LEAST_ONE -> {}
        }
    }

    private void settleOrder(Link link) {
        if (!hasStarted(link.project())) {
            Project project = requireNonNull(projects.get(link.project()));
            int earliest = optionOf(link.other()).finish() + 1 + link.lag();
            if (earliest > Math.max(now, new Options(old).firstStart(project))) {
                bind(
                        link.project(),
                        Fate.NOT_BEFORE,
                        changed -> changed.window(project.window().withEarliestStart(timeline.when(earliest))));
            }
        } else if (!hasStarted(link.other())) {
            // A negative lag let the project begin before the one that it follows.
            include(link.other());
            Project other = requireNonNull(projects.get(link.other()));
            TimeWindow window = other.window();
            int finish = optionOf(link.project()).start() - 1 - link.lag();
            bind(
                    link.other(),
                    Fate.NOT_AFTER,
                    changed -> changed.window(
                            other.ways().variants().isEmpty()
                                    ? window.withLatestStart(
                                            sooner(window.latestStart(), finish + 1 - other.duration()))
                                    : window.withLatestFinish(sooner(window.latestFinish(), finish))));
        }
    }

    private When sooner(@Nullable When last, int period) {
        return last != null && timeline.lastPeriodOf(last) <= period ? last : timeline.when(period);
    }

    private void include(String id) {
        bind(id, Fate.MANDATORY, project -> project.decision(Decision.INCLUDE));
    }

    private void bind(String id, Fate what, UnaryOperator<Project.Builder> change) {
        Project project = requireNonNull(projects.get(id));
        Project changed = change.apply(project.toBuilder()).build();
        if (!changed.equals(project)) {
            projects.put(id, changed);
            bound.computeIfAbsent(what, key -> new LinkedHashSet<>()).add(project.label());
        }
    }
}
