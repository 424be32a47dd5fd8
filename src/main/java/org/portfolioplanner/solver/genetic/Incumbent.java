package org.portfolioplanner.solver.genetic;

import org.jspecify.annotations.Nullable;
import org.portfolioplanner.solver.Problem;

/** The best feasible plan that a walk has passed through. One worth the same as the parent adds nothing, and is passed over. */
final class Incumbent {

    private final Problem problem;
    private final double parentValue;
    private int @Nullable [] plan;
    private boolean hasSeenAPlan;
    private double value = Double.NEGATIVE_INFINITY;

    Incumbent(Problem problem, @Nullable Individual parent) {
        this.problem = problem;
        parentValue = parent != null && parent.isFeasible() ? parent.value : Double.NEGATIVE_INFINITY;
    }

    int @Nullable [] plan() {
        return plan;
    }

    /** Whether the walk has been within the limits at all, if only on a plan that was passed over. */
    boolean hasSeenAPlan() {
        return hasSeenAPlan;
    }

    void consider(Walk walk) {
        if (walk.value() > value + problem.valueNoise() && walk.isWithinLimits()) {
            hasSeenAPlan = true;
            if (!isWorthTheParent(walk)) {
                value = walk.value();
                plan = walk.picks.clone();
            }
        }
    }

    /** A walk's running value gathers rounding errors, so a near tie is settled by adding up afresh. */
    private boolean isWorthTheParent(Walk walk) {
        return Math.abs(walk.value() - parentValue) <= 1000 * problem.valueNoise()
                && Math.abs(problem.value(walk.picks) - parentValue) <= problem.valueNoise();
    }
}
