package org.portfolioplanner.solver;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Chooses among plans of equal value, by single and paired moves that lose nothing. A project is best left as the
 * starting plan had it; failing that, the earlier it starts the better.
 */
public final class Tidying {
    /** Counted rather than timed, so that seeded runs repeat. It takes a few hundredths of a second. */
    private static final int MOST_TRIES = 600_000;

    private static final int MOST_PASSES = 20;
    private static final int COST_OF_A_CHANGE = 1000;

    private final Problem problem;
    private final LimitTable limits;
    private final int @Nullable [] previous;
    private final int[] starts;
    private final double[] use;
    private final EdgeCheck edge;
    private int limitsBroken;
    private int tries;
    private int held = -1;

    private Tidying(Problem problem, int[] plan, int @Nullable [] previous) {
        this.problem = problem;
        this.previous = previous;
        limits = problem.limits();
        starts = plan.clone();
        use = limits.use(starts);
        edge = new EdgeCheck(limits, starts);
    }

    /** The plan must be feasible. The result is too, and is worth no less. */
    public static int[] tidy(Search search, int[] plan) {
        return tidy(search.problem(), plan, search.startingPlan(), -1);
    }

    /** As {@link #tidy(Search, int[])}, but the held project stays selected, or stays out. */
    @API(status = API.Status.INTERNAL)
    public static int[] tidy(Problem problem, int[] plan, int @Nullable [] previous, int held) {
        Tidying tidying = new Tidying(problem, plan, previous);
        tidying.held = held;
        // With discounting, ties that take two moves to reach are too rare to look for.
        boolean pairs = problem.portfolio().discountRate().signum() == 0;
        int passes = 0;
        while (passes < MOST_PASSES && (tidying.pass(false) || (pairs && tidying.pass(true)))) {
            passes++;
        }
        return tidying.starts;
    }

    private boolean pass(boolean pairs) {
        boolean changed = false;
        for (int project = 0; project < starts.length && (!pairs || tries < MOST_TRIES); project++) {
            for (int start = Problem.OUT; start <= problem.latest(project); start = problem.nextStart(project, start)) {
                changed |= tryMove(project, start, pairs);
            }
        }
        return changed;
    }

    private boolean tryMove(int project, int start, boolean pairs) {
        int from = starts[project];
        int saving = cost(project, from) - cost(project, start);
        double gain = problem.value(project, start) - problem.value(project, from);
        if (saving <= 0 || !isAllowed(project, start) || (gain < 0 && !pairs)) {
            return false;
        }
        set(project, start);
        if ((gain >= 0 && holds(project)) || (pairs && findPartner(project, saving, gain))) {
            return true;
        }
        set(project, from);
        return false;
    }

    private boolean findPartner(int first, int saving, double gain) {
        for (int project = 0; project < starts.length; project++) {
            int from = starts[project];
            for (int start = Problem.OUT;
                    project != first && start <= problem.latest(project);
                    start = problem.nextStart(project, start)) {
                tries++;
                if (start != from
                        && cost(project, start) - cost(project, from) < saving
                        && isAllowed(project, start)
                        && gain + problem.value(project, start) - problem.value(project, from) >= 0) {
                    set(project, start);
                    if (holds(first) && holds(project)) {
                        return true;
                    }
                    set(project, from);
                }
            }
        }
        return false;
    }

    /** Being selected costs one too, so that a project worth nothing is dropped unless it is needed. */
    private int cost(int project, int start) {
        return previous == null ? start + 1 : start == previous[project] ? 0 : COST_OF_A_CHANGE + start + 1;
    }

    private boolean isAllowed(int project, int start) {
        return project == held
                ? (start == Problem.OUT) == (starts[project] == Problem.OUT)
                : start != Problem.OUT || !problem.isMandatory(project);
    }

    private boolean holds(int project) {
        return limitsBroken == 0 && problem.links().holdFor(project, starts) && (limits.isExact() || edge.allows(use));
    }

    private void set(int project, int start) {
        draw(project, starts[project], -1);
        draw(project, start, 1);
        starts[project] = start;
    }

    private void draw(int project, int start, int sign) {
        for (int entry = limits.firstEntry(project);
                start != Problem.OUT && entry < limits.firstEntry(project + 1);
                entry++) {
            int limit = limits.limit(project, entry, start);
            limitsBroken -= use[limit] > limits.capacity(limit) ? 1 : 0;
            use[limit] += sign * limits.amount(entry);
            limitsBroken += use[limit] > limits.capacity(limit) ? 1 : 0;
        }
    }
}
