package org.portfolioplanner.solver.genetic;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.solver.Problem;
import org.portfolioplanner.solver.Search;

/**
 * Improves one child. Each step makes a random move from the core, follows it with the best moves that make up for it,
 * and keeps the chain as simulated annealing would. It may cross infeasible ground, and remembers the best feasible plan.
 */
final class LocalSearch {
    private static final int STEPS_BETWEEN_ADAPTATIONS = 5;

    /** The share of worsening chains that is kept falls from the first of these to the second. */
    private static final double FIRST_ACCEPTANCE = 0.05;

    private static final double LAST_ACCEPTANCE = 0.01;
    private static final double STEERING = 0.05;

    private final int longestChain;
    private final Search search;
    private final Problem problem;
    private final Walk walk;
    private final MoveTable moves;
    private final Penalties penalties;
    private final SplittableRandom random;
    private int @Nullable [] best;
    private double bestValue = Double.NEGATIVE_INFINITY;
    private double temperature;
    private double energy;

    LocalSearch(
            Search search, Walk walk, MoveTable moves, Penalties penalties, int longestChain, SplittableRandom random) {
        this.search = search;
        problem = search.problem();
        this.walk = walk;
        this.moves = moves;
        this.penalties = penalties;
        this.longestChain = longestChain;
        this.random = random;
    }

    boolean hasFeasiblePlan() {
        return best != null;
    }

    /** The best feasible plan that was seen, or else where the search ended. */
    int[] result() {
        return best != null ? best : walk.starts;
    }

    /** Returns the temperature that it ended on. */
    double run(int steps, double firstTemperature, BooleanSupplier shouldStop) {
        temperature = firstTemperature;
        remember();
        double acceptance = FIRST_ACCEPTANCE;
        double cooling = Math.pow(LAST_ACCEPTANCE / FIRST_ACCEPTANCE, 1.0 / steps);
        for (int step = 0; step < steps && moves.size() > 0; step++) {
            if (step % STEPS_BETWEEN_ADAPTATIONS == 0) {
                if (shouldStop.getAsBoolean()) {
                    break;
                }
                penalties.adapt(walk.excess);
                energy = currentEnergy();
            }
            if (moves.make(random.nextInt(moves.size()))) {
                judge(compensate(), acceptance);
            }
            acceptance *= cooling;
        }
        return temperature;
    }

    /** Extends the chain while the table has an improving move, and returns the energy it ends on. */
    private double compensate() {
        double lowest = currentEnergy();
        int barred = 0;
        remember();
        for (int length = 1; length < longestChain; length++) {
            for (; barred < walk.changes(); barred++) {
                moves.bar(walk.changedProject(barred), true);
            }
            int move = moves.bestMove();
            if (move == MoveTable.NO_MOVE || !moves.make(move)) {
                break;
            }
            remember();
            double reached = currentEnergy();
            if (reached >= lowest) {
                // The move's entry was stale: a linked project has moved in this chain.
                walk.undo(barred);
                break;
            }
            lowest = reached;
        }
        for (int change = 0; change < barred; change++) {
            moves.bar(walk.changedProject(change), false);
        }
        return lowest;
    }

    /** The temperature steers itself so that the given share of worsening chains is kept, on any scale of values. */
    private void judge(double reached, double acceptance) {
        double rise = reached - energy;
        boolean worse = rise > 1e-9 * problem.typicalValue();
        boolean kept = !worse || rise < -temperature * Math.log(random.nextDouble());
        if (worse) {
            temperature *= 1 + STEERING * (acceptance - (kept ? 1 : 0));
        }
        if (kept) {
            energy = reached;
            moves.refresh();
            walk.forgetChanges();
        } else {
            walk.undo(0);
        }
    }

    private double currentEnergy() {
        return penalties.of(walk.excess) - walk.value();
    }

    private void remember() {
        if (walk.value() > bestValue + problem.valueNoise()
                && penalties.isFeasible(walk.excess)
                && survivesRounding()) {
            bestValue = walk.value();
            best = walk.starts.clone();
        }
    }

    /** Rounded limits hide less than one unit for each project, so only a plan that close needs the slow check. */
    private boolean survivesRounding() {
        return problem.limits().isExact()
                || Arrays.stream(walk.excess).allMatch(excess -> excess < -problem.projectCount())
                || search.accepts(walk.starts);
    }
}
