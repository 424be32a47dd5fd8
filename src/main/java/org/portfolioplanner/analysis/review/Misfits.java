package org.portfolioplanner.analysis.review;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.analysis.review.Note.Cause;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.Options;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Timeline;
import org.portfolioplanner.model.When;
import org.portfolioplanner.rules.Limit;
import org.portfolioplanner.rules.LimitKind;
import org.portfolioplanner.rules.LimitList;
import org.portfolioplanner.rules.PlanTotals;

/** The projects left out of a plan that have no start even with every budget and resource to themselves, or none after their predecessors, by cause. */
final class Misfits {
    private final PlanTotals plan;
    private final Portfolio portfolio;
    private final Options options;
    private final Predecessors predecessors;
    private final Supply budgets;
    private final Map<String, Supply> capacities = new LinkedHashMap<>();

    Misfits(PlanTotals plan) {
        this.plan = plan;
        portfolio = plan.portfolio();
        List<Limit> limits = LimitList.of(portfolio);
        options = new Options(portfolio);
        predecessors = new Predecessors(portfolio);
        budgets = new Supply(limits, LimitKind.ANNUAL_BUDGET, "");
        portfolio
                .resources()
                .forEach(resource ->
                        capacities.put(resource.name(), new Supply(limits, LimitKind.CAPACITY, resource.name())));
    }

    List<Note> notes() {
        Map<Cause, List<Project>> byCause = new EnumMap<>(Cause.class);
        for (Project project : portfolio.projects()) {
            Cause cause = project.decision() == Decision.EXCLUDE || plan.plan().selects(project.id())
                    ? null
                    : obstacleTo(project);
            if (cause != null) {
                byCause.computeIfAbsent(cause, each -> new ArrayList<>()).add(project);
            }
        }
        return byCause.entrySet().stream()
                .map(entry -> note(entry.getKey(), entry.getValue()))
                .toList();
    }

    /** Null if it fits. */
    private @Nullable Cause obstacleTo(Project project) {
        List<Option> allowed = options.of(project);
        if (allowed.isEmpty()) {
            return timeFor(project);
        }
        BigDecimal total = portfolio.totalBudget();
        if (total != null
                && allowed.stream().allMatch(option -> option.costs().total().compareTo(total) > 0)) {
            return Cause.TOTAL_BUDGET;
        }
        Predicate<Option> staffed = option -> capacities.values().stream().allMatch(each -> each.covers(option));
        if (allowed.stream().noneMatch(budgets::covers)) {
            return Cause.ANNUAL_BUDGETS;
        }
        if (capacities.isEmpty() || allowed.stream().filter(budgets::covers).anyMatch(staffed)) {
            return waitFor(project);
        }
        return allowed.stream().noneMatch(staffed) ? Cause.CAPACITY : Cause.BUDGETS_AND_CAPACITY;
    }

    private @Nullable Cause waitFor(Project project) {
        Project waiting = predecessors.waiting(project);
        return options.count(waiting) > 0
                ? null
                : switch (timeFor(waiting)) {
                    case DATES, DEADLINE -> Cause.WAIT_PAST_ITS_DATES;
                    default -> Cause.WAIT_PAST_THE_END;
                };
    }

    private Cause timeFor(Project project) {
        Timeline timeline = options.timeline();
        int first = options.firstStart(project);
        When latest = project.window().latestStart();
        When due = project.window().latestFinish();
        Integer lastStart = portfolio.lastStartYear();
        if (latest != null && timeline.lastPeriodOf(latest) < first) {
            return Cause.DATES;
        }
        if (due != null && timeline.lastPeriodOf(due) < options.soonestFinish(project)) {
            return Cause.DEADLINE;
        }
        return lastStart != null && timeline.yearOf(first) > lastStart ? Cause.LAST_START : Cause.HORIZON;
    }

    private Note note(Cause cause, List<Project> projects) {
        Note note = Note.of(cause, projects);
        return switch (cause) {
            case HORIZON, WAIT_PAST_THE_END ->
                note.withYear(projects.stream()
                        .map(predecessors::waiting)
                        .mapToInt(project -> options.timeline().yearOf(options.soonestFinish(project)))
                        .max()
                        .orElseThrow());
            case TOTAL_BUDGET -> note.withAmount(requireNonNull(portfolio.totalBudget()));
            case CAPACITY, BUDGETS_AND_CAPACITY -> note.withResources(resourcesShortFor(projects));
            default -> note;
        };
    }

    /** Those that rule out a start which the budgets allow. */
    private List<String> resourcesShortFor(List<Project> projects) {
        return capacities.entrySet().stream()
                .filter(resource -> projects.stream()
                        .anyMatch(project -> options.of(project).stream()
                                .anyMatch(option -> !resource.getValue().covers(option) && budgets.covers(option))))
                .map(Map.Entry::getKey)
                .toList();
    }
}
