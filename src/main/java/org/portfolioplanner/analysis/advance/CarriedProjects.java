package org.portfolioplanner.analysis.advance;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.portfolioplanner.analysis.advance.NextYearWording.Fate;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.LinkKind;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.rules.PlanTotals;

/** The projects and links of next year. What a link still asks once one end has started becomes a decision or a window. */
final class CarriedProjects {
    private final PlanTotals past;
    private final Portfolio old;
    private final Plan plan;
    private final int year;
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
        before = old.projectsById();
        old.projects().stream()
                .filter(project -> !isFinished(project.id()))
                .forEach(project -> projects.put(
                        project.id(), hasStarted(project.id()) ? ongoing(past.optionOf(project)) : waiting(project)));
        old.links().forEach(this::carry);
    }

    boolean hasStarted(String id) {
        return plan.selects(id) && plan.startOf(id) < year;
    }

    private boolean isFinished(String id) {
        return hasStarted(id) && past.optionOf(requireNonNull(before.get(id))).finishYear() < year;
    }

    Plan restOfPlan() {
        Map<String, Integer> starts = new LinkedHashMap<>();
        projects.keySet().stream()
                .filter(plan::selects)
                .forEach(id -> starts.put(id, Math.max(year, plan.startOf(id))));
        return new Plan(starts);
    }

    /** With the years that are left, but their budgets and limits still as they were. */
    Portfolio portfolio() {
        Portfolio next = old.toBuilder()
                .firstYear(year)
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
        tell(Fate.TOO_LATE, project -> {
            Project now = projects.get(project.id());
            return now != null
                    && now.decision() != Decision.EXCLUDE
                    && old.firstStart(project) <= old.lastStart(project)
                    && next.firstStart(now) > next.lastStart(now);
        });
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

    private Project ongoing(Option option) {
        Project project = option.project();
        int now = option.timeline().firstPeriodOf(year);
        Map<String, List<BigDecimal>> uses = new LinkedHashMap<>();
        project.uses()
                .keySet()
                .forEach(resource -> uses.put(resource, option.use(resource).from(now)));
        BigDecimal valueAtStart = project.npvByStart().get(option.startYear());
        return project.toBuilder()
                .costs(option.costs().from(now))
                .uses(uses)
                .npvByStart(valueAtStart == null ? Map.of() : Map.of(year, valueAtStart))
                .decision(Decision.INCLUDE)
                .earliestStart(year)
                .latestStart(year)
                .build();
    }

    private Project waiting(Project project) {
        Integer earliest = project.earliestStart();
        return project.toBuilder()
                .earliestStart(earliest != null && earliest < year ? null : earliest)
                .npvByStart(new TreeMap<>(project.npvByStart()).tailMap(year))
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
        int wait = requireNonNull(before.get(link.other())).duration() + link.lag();
        if (!hasStarted(link.project())) {
            int earliest = year - 1 + wait;
            if (earliest > Math.max(year, old.firstStart(requireNonNull(projects.get(link.project()))))) {
                bind(link.project(), Fate.NOT_BEFORE, project -> project.earliestStart(earliest));
            }
        } else if (!hasStarted(link.other())) {
            // A negative lag let the project begin before the one that it follows.
            int latest = year - 1 - wait;
            include(link.other());
            if (latest
                    < requireNonNullElse(
                            requireNonNull(projects.get(link.other())).latestStart(), Integer.MAX_VALUE)) {
                bind(link.other(), Fate.NOT_AFTER, project -> project.latestStart(latest));
            }
        }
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
