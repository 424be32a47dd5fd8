package org.portfolioplanner.solver.exact;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.solver.Domains;
import org.portfolioplanner.solver.Draws;
import org.portfolioplanner.solver.LimitTable;
import org.portfolioplanner.solver.Problem;

/**
 * The open options, gathered into tasks that slide in time. A series of limits, one for each period, is a <em>resource</em> if nothing
 * gives back to it. The options of one task use the resources alike from their start, draw the same from every other limit, and
 * have values that change in step with the start.
 */
final class Tasks {
    /** Demands on one resource add up to no more, for the reason given in {@link SatRows}. */
    private static final double LARGEST_DRAW = 1e5;

    private static final int OPTIONS_A_TASK = 4;

    /** An amount of a resource, from some periods after the start. */
    record Demand(int resource, int offset, int length, long amount) {}

    /** What the options of a task have in common. */
    record Needs(int duration, List<Demand> demands, Map<Integer, Double> otherDraws) {}

    /** At a start it is worth so many of the problem's value steps: the intercept, plus the slope for each period. */
    static final class Task {
        final int project;
        final Needs needs;
        final Map<Integer, Integer> pickByStart = new LinkedHashMap<>();
        long intercept;
        long slope;

        Task(int project, Needs needs) {
            this.project = project;
            this.needs = needs;
        }

        /** Says whether the option's value lies on the line of the others. */
        private boolean add(int pick, int start, long value) {
            if (pickByStart.containsKey(start)) {
                return false;
            }
            if (pickByStart.size() == 1) {
                int first = pickByStart.keySet().iterator().next();
                if ((value - intercept) % (start - first) != 0) {
                    return false;
                }
                slope = (value - intercept) / (start - first);
                intercept -= slope * first;
            }
            intercept = pickByStart.isEmpty() ? value : intercept;
            return intercept + slope * start == value && pickByStart.put(start, pick) == null;
        }
    }

    final Domains domains;
    final List<Task> all = new ArrayList<>();

    private final Problem problem;
    private final LimitTable limits;
    /** By the first limit of a series. */
    private final boolean[] isRefused;

    private Tasks(Domains domains) {
        this.domains = domains;
        problem = domains.problem();
        limits = problem.limits();
        isRefused = new boolean[limits.count()];
    }

    /** Null unless the figures are whole, and the tasks are far fewer than the options: the problem is then mainly one of timing. */
    static @Nullable Tasks of(Domains domains) {
        return of(domains, domains.freeOptionCount() / OPTIONS_A_TASK);
    }

    /** The tasks of projects that are already decided do not count. */
    static @Nullable Tasks of(Domains domains, int most) {
        Problem problem = domains.problem();
        if (!problem.limits().isExact() || problem.valueStep() == 0) {
            return null;
        }
        Tasks tasks = new Tasks(domains);
        IntStream.range(0, problem.projectCount()).forEach(tasks::refuseUnfitResources);

        int sliding = 0;
        for (int project = 0; project < problem.projectCount() && sliding <= most; project++) {
            int before = tasks.all.size();
            tasks.gather(project);
            sliding += domains.picks(project).length > 1 ? tasks.all.size() - before : 0;
        }
        return sliding <= most ? tasks : null;
    }

    private void refuseUnfitResources(int project) {
        for (int pick : domains.picks(project)) {
            Draws draws = limits.of(project, pick);
            for (int entry = 0; entry < draws.size(); entry++) {
                int series = limits.seriesOf(draws.limit(entry));
                if (series != LimitTable.NO_SERIES && (draws.amount(entry) < 0 || draws.amount(entry) > LARGEST_DRAW)) {
                    isRefused[series] = true;
                }
            }
        }
    }

    boolean isOfAResource(int limit) {
        return limits.seriesOf(limit) != LimitTable.NO_SERIES && !isRefused[limits.seriesOf(limit)];
    }

    private void gather(int project) {
        Map<Needs, Task> latest = new HashMap<>();
        for (int pick : domains.picks(project)) {
            if (pick != Problem.OUT) {
                Needs needs = needsOf(project, pick);
                int start = problem.options().start(project, pick);
                long value = Math.round(problem.value(project, pick) / problem.valueStep());
                Task task = latest.get(needs);
                if (task == null || !task.add(pick, start, value)) {
                    task = new Task(project, needs);
                    task.add(pick, start, value);
                    latest.put(needs, task);
                    all.add(task);
                }
            }
        }
    }

    private Needs needsOf(int project, int pick) {
        int start = problem.options().start(project, pick);
        List<Demand> demands = new ArrayList<>();
        Map<Integer, Double> others = new TreeMap<>();
        Draws draws = limits.of(project, pick);
        for (int entry = 0; entry < draws.size(); entry++) {
            int limit = draws.limit(entry);
            if (isOfAResource(limit)) {
                int resource = limits.seriesOf(limit);
                extend(demands, new Demand(resource, limit - resource - start, 1, (long) draws.amount(entry)));
            } else if (Double.isFinite(limits.capacity(limit))) {
                others.put(limit, draws.amount(entry));
            }
        }
        return new Needs(problem.options().end(project, pick) - start, demands, others);
    }

    /** Adds one period's demand, as part of the last if it goes on from that. */
    static void extend(List<Demand> demands, Demand next) {
        Demand last = demands.isEmpty() ? null : demands.get(demands.size() - 1);
        if (last != null
                && last.resource == next.resource
                && last.amount == next.amount
                && last.offset + last.length == next.offset) {
            demands.set(demands.size() - 1, new Demand(last.resource, last.offset, last.length + 1, last.amount));
        } else {
            demands.add(next);
        }
    }
}
