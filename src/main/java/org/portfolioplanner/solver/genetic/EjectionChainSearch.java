package org.portfolioplanner.solver.genetic;

import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import org.portfolioplanner.solver.Problem;

/**
 * Improves one child by ejection chains (Glover, 1996). Each step makes a random move from the core, follows it with the best moves that make up for it,
 * and keeps the chain as simulated annealing would. It may cross infeasible ground.
 */
final class EjectionChainSearch {
    private static final int STEPS_BETWEEN_ADAPTATIONS = 10;
    private static final int LONGEST_CHAIN = 10;

    /** Each move of a chain gains less than the last, so a chain is given up once it needs this many more such gains. */
    private static final double HOPELESS = 3;

    /** The share of worsening chains that is kept falls from the first of these to the second. */
    private static final double FIRST_ACCEPTANCE = 0.05;

    private static final double LAST_ACCEPTANCE = 0.005;
    private static final double STEERING = 0.05;

    /** An opening move is drawn as annealing this many times hotter would accept its last chain. */
    private static final double OPENING_HEAT = 7;

    private static final int MOST_REDRAWS = 8;

    private final Problem problem;
    private final Walk walk;
    private final MoveTable moves;
    private final MoveScores scores;
    private final Penalties penalties;
    private final Incumbent best;
    private final SplittableRandom random;
    private final int longestChain;
    private final double hopeless;
    private final int mostRedraws;
    private final double[] lastRise;
    private final IntConsumer onDescribed;
    private double temperature;
    private double energy;

    EjectionChainSearch(
            Problem problem,
            Walk walk,
            int[][] core,
            Penalties penalties,
            Incumbent best,
            Set<Part> parts,
            SplittableRandom random) {
        this.problem = problem;
        this.walk = walk;
        this.penalties = penalties;
        this.best = best;
        this.random = random;
        moves = new MoveTable(problem, walk, penalties, core);
        scores = new MoveScores(problem, moves, walk, penalties);
        longestChain = parts.contains(Part.COMPENSATING_MOVES) ? LONGEST_CHAIN : 1;
        boolean prunes = parts.contains(Part.CHAIN_PRUNING);
        hopeless = prunes ? HOPELESS : Double.POSITIVE_INFINITY;
        mostRedraws = prunes ? MOST_REDRAWS : 0;
        lastRise = new double[core.length];
        onDescribed = move -> {
            scores.score(move);
            lastRise[move] = 0;
        };
    }

    /** Returns the temperature that it ended on. */
    double run(int steps, double firstTemperature, BooleanSupplier shouldStop) {
        temperature = firstTemperature;
        best.consider(walk);
        double acceptance = FIRST_ACCEPTANCE;
        double cooling = Math.pow(LAST_ACCEPTANCE / FIRST_ACCEPTANCE, 1.0 / steps);
        for (int step = 0; step < steps && moves.size() > 0; step++) {
            if (step % STEPS_BETWEEN_ADAPTATIONS == 0) {
                if (shouldStop.getAsBoolean()) {
                    break;
                }
                penalties.adapt(walk);
                scores.scoreAll();
                energy = currentEnergy();
            }
            step(acceptance);
            acceptance *= cooling;
        }
        return temperature;
    }

    /** The temperature steers itself so that the given share of worsening chains is kept, on any scale of values. */
    private void step(double acceptance) {
        int opening = drawOpening();
        if (!moves.make(opening)) {
            return;
        }
        double negligible = 1e-9 * problem.typicalValue();
        double ceiling = energy + drawTolerance() + negligible;
        double reached = compensate(ceiling);
        boolean kept = reached <= ceiling;
        lastRise[opening] = reached - energy;
        if (reached - energy > negligible) {
            temperature *= 1 + STEERING * (acceptance - (kept ? 1 : 0));
        }
        if (kept) {
            energy = reached;
            scores.keepChain();
            moves.refresh(onDescribed);
            walk.forgetChanges();
        } else {
            walk.undo(0);
        }
    }

    private int drawOpening() {
        int opening = random.nextInt(moves.size());
        for (int redraws = 0; redraws < mostRedraws && lastRise[opening] > OPENING_HEAT * drawTolerance(); redraws++) {
            opening = random.nextInt(moves.size());
        }
        return opening;
    }

    /** The rise in energy that annealing allows this time. */
    private double drawTolerance() {
        return -temperature * Math.log(1 - random.nextDouble());
    }

    /** Extends the chain while a move improves it and it may yet get below the ceiling. Returns the energy it ends on. */
    private double compensate(double ceiling) {
        double lowest = currentEnergy();
        int barred = 0;
        best.consider(walk);
        scores.beginChain();
        for (int length = 1; length < longestChain; length++) {
            for (; barred < walk.changes(); barred++) {
                scores.bar(walk.changedProject(barred));
            }
            int move = scores.bestMove();
            if (move == MoveScores.NO_MOVE || !moves.make(move)) {
                break;
            }
            best.consider(walk);
            double reached = currentEnergy();
            if (reached >= lowest) {
                // The move's entry was stale: a linked project has moved in this chain.
                walk.undo(barred);
                break;
            }
            double gain = lowest - reached;
            lowest = reached;
            if (reached - ceiling > hopeless * gain) {
                break;
            }
        }
        return lowest;
    }

    private double currentEnergy() {
        return penalties.of(walk) - walk.value();
    }
}
