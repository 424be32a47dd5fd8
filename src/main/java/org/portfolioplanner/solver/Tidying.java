package org.portfolioplanner.solver;

import java.util.function.BooleanSupplier;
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
    private static final int PROJECTS_BETWEEN_LOOKS = 64;
    private static final int COST_OF_A_CHANGE = 1000;

    private final Problem problem;
    private final LimitTable limits;
    private final int @Nullable [] previous;
    private final int[] picks;
    private final double[] use;
    private final EdgeCheck edge;
    private int limitsBroken;
    private int tries;
    private int held = -1;
    private BooleanSupplier shouldStop = () -> false;

    private Tidying(Problem problem, int[] plan, int @Nullable [] previous) {
        this.problem = problem;
        this.previous = previous;
        limits = problem.limits();
        picks = plan.clone();
        use = limits.use(picks);
        edge = new EdgeCheck(limits, picks);
    }

    /** The plan must be feasible. The result is too, and is worth no less. */
    public static int[] tidy(Search search, int[] plan) {
        return tidy(search.problem(), plan, search.startingPlan(), -1, () -> false);
    }

    /** As {@link #tidy(Search, int[])}, but the held project stays selected, or stays out. It goes only as far as time allows. */
    @API(status = API.Status.INTERNAL)
    public static int[] tidy(
            Problem problem, int[] plan, int @Nullable [] previous, int held, BooleanSupplier shouldStop) {
        Tidying tidying = new Tidying(problem, plan, previous);
        tidying.held = held;
        tidying.shouldStop = shouldStop;
        // With discounting, ties that take two moves to reach are too rare to look for.
        boolean pairs = problem.portfolio().discountRate().signum() == 0;
        int passes = 0;
        while (passes < MOST_PASSES && (tidying.pass(false) || (pairs && tidying.pass(true)))) {
            passes++;
        }
        return tidying.picks;
    }

    private boolean pass(boolean pairs) {
        boolean changed = false;
        for (int project = 0; project < picks.length && !shouldStop.getAsBoolean(); project++) {
            for (int pick = Problem.OUT;
                    pick <= problem.lastPick(project) && (!pairs || tries < MOST_TRIES);
                    pick = problem.nextPick(project, pick)) {
                changed |= tryMove(project, pick, pairs);
            }
        }
        return changed;
    }

    private boolean tryMove(int project, int pick, boolean pairs) {
        int from = picks[project];
        int saving = cost(project, from) - cost(project, pick);
        double gain = problem.value(project, pick) - problem.value(project, from);
        if (saving <= 0 || !isAllowed(project, pick) || (gain < 0 && !pairs)) {
            return false;
        }
        set(project, pick);
        if ((gain >= 0 && holds(project)) || (pairs && findPartner(project, saving, gain))) {
            return true;
        }
        set(project, from);
        return false;
    }

    private boolean findPartner(int first, int saving, double gain) {
        for (int project = 0;
                project < picks.length && (project % PROJECTS_BETWEEN_LOOKS != 0 || !shouldStop.getAsBoolean());
                project++) {
            int from = picks[project];
            for (int pick = Problem.OUT;
                    project != first && pick <= problem.lastPick(project);
                    pick = problem.nextPick(project, pick)) {
                tries++;
                if (pick != from
                        && cost(project, pick) - cost(project, from) < saving
                        && isAllowed(project, pick)
                        && gain + problem.value(project, pick) - problem.value(project, from) >= 0) {
                    set(project, pick);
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
    private int cost(int project, int pick) {
        int lateness = pick == Problem.OUT ? 0 : problem.options().start(project, pick) + 1;
        return previous == null ? lateness : pick == previous[project] ? 0 : COST_OF_A_CHANGE + lateness;
    }

    private boolean isAllowed(int project, int pick) {
        return problem.isOpen(project, pick)
                && (project != held || (pick == Problem.OUT) == (picks[project] == Problem.OUT));
    }

    private boolean holds(int project) {
        return limitsBroken == 0 && problem.links().holdFor(project, picks) && (limits.isExact() || edge.allows(use));
    }

    private void set(int project, int pick) {
        draw(project, picks[project], -1);
        draw(project, pick, 1);
        picks[project] = pick;
    }

    private void draw(int project, int pick, int sign) {
        Draws draws = limits.of(project, pick);
        for (int entry = 0; entry < draws.size(); entry++) {
            int limit = draws.limit(entry);
            limitsBroken -= use[limit] > limits.capacity(limit) ? 1 : 0;
            use[limit] += sign * draws.amount(entry);
            limitsBroken += use[limit] > limits.capacity(limit) ? 1 : 0;
        }
    }
}
