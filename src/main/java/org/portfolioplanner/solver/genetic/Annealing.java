package org.portfolioplanner.solver.genetic;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.portfolioplanner.solver.LimitTable;
import org.portfolioplanner.solver.Problem;
import org.portfolioplanner.solver.prices.Prices;

/**
 * One run of simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983) over a whole plan, one project at a time. Limits may be exceeded, at penalty
 * weights that follow the excess. Where each month of each team is a limit, a long run packs them far better than many short searches.
 */
final class Annealing {
    /** In typical values. */
    private static final double FIRST_TEMPERATURE = 0.06;

    private static final double LAST_TEMPERATURE = 0.002;
    /** The share of a limit's price that unused room earns back. */
    private static final double SLACK_REWARD = 0.7;
    /** In typical values for a draw. It gives a limit with no price some weight. */
    private static final double TOKEN_WEIGHT = 0.003;
    /** The logarithms of the factors by which a weight would grow in a whole run of being broken, and shrink in one of being kept. */
    private static final double RISE = 40;

    private static final double FALL = 2;
    /** From this share of the run on, weights only rise, and faster, so that it ends within the limits. */
    private static final double SETTLING = 0.85;

    private static final double HASTE = 4;
    private static final int PICKS_A_VISIT = 4;
    /** A move that drags linked projects along is slow to judge, so only this share of them is tried. */
    private static final double LINKED_SHARE = 0.2;

    private final Problem problem;
    private final LimitTable limits;
    private final Walk walk;
    private final SplittableRandom random;
    private final Proposals proposals;
    private final Incumbent best;
    /** By option, its value less the rewarded price of its draws. */
    private final double[] worth;

    private final double[] leastWeight;
    private final double[] weight;
    private final int sweeps;
    private int sweep;

    /** A sweep makes as many visits as there are projects. */
    Annealing(Prices prices, Walk walk, int sweeps, SplittableRandom random) {
        this.walk = walk;
        this.sweeps = sweeps;
        this.random = random;
        problem = prices.domains().problem();
        limits = problem.limits();
        proposals = new Proposals(prices, walk.followers, random);
        best = new Incumbent(problem, null);
        double[] reward = new double[limits.count()];
        Arrays.setAll(reward, limit -> SLACK_REWARD * prices.ofLimit(limit));
        leastWeight = new double[reward.length];
        Arrays.setAll(
                leastWeight,
                limit -> Double.isFinite(limits.capacity(limit))
                        ? prices.ofLimit(limit)
                                - reward[limit]
                                + TOKEN_WEIGHT * problem.typicalValue() / limits.typicalDraw(limit)
                        : 0);
        weight = leastWeight.clone();
        worth = new double[problem.optionCount()];
        for (int project = 0; project < problem.projectCount(); project++) {
            for (int pick : prices.domains().picks(project)) {
                worth[problem.option(project, pick)] =
                        problem.value(project, pick) - limits.cost(project, pick, reward);
            }
        }
    }

    /** Makes one sweep, and says whether another should follow. It goes on for longer if it has met no plan within the limits. */
    boolean sweep() {
        double done = (double) sweep++ / sweeps;
        double temperature =
                problem.typicalValue() * FIRST_TEMPERATURE * Math.pow(LAST_TEMPERATURE / FIRST_TEMPERATURE, done);
        for (int visit = 0; visit < walk.picks.length; visit++) {
            visit(proposals.project(random), -temperature * Math.log(1 - random.nextDouble()));
        }
        best.consider(walk);
        adaptWeights(done >= SETTLING);
        return sweep < (best.plan() == null ? 1.5 * sweeps : sweeps);
    }

    Individual result() {
        return new Individual(problem, requireNonNullElse(best.plan(), walk.picks), null);
    }

    private void adaptWeights(boolean isSettling) {
        double rise = Math.exp((isSettling ? HASTE * RISE : RISE) / sweeps);
        double fall = isSettling ? 1 : Math.exp(-FALL / sweeps);
        for (int limit = 0; limit < weight.length; limit++) {
            weight[limit] = walk.breaks(limit)
                    ? Math.min(1e6 * leastWeight[limit], weight[limit] * rise)
                    : Math.max(leastWeight[limit], weight[limit] * fall);
        }
    }

    /** Moves the project to the best of a few options, if that loses less than the tolerance. */
    private void visit(int project, double tolerance) {
        int from = walk.picks[project];
        walk.lift(project, from);
        double least = loss(project, from) + tolerance;
        int chosen = from;
        int entangled = from;
        for (int tried = 0; tried < PICKS_A_VISIT; tried++) {
            int pick = proposals.pick(project, random);
            if (pick == from || pick == chosen) {
                continue;
            }
            boolean hasFollowers = walk.followers.areLinkedTo(project) && (pick == Problem.OUT || from == Problem.OUT);
            double loss = hasFollowers ? Double.NEGATIVE_INFINITY : loss(project, pick);
            if (loss < least) {
                walk.picks[project] = pick;
                if (!hasFollowers && problem.links().holdFor(project, walk.picks)) {
                    chosen = pick;
                    least = loss;
                } else {
                    entangled = pick;
                }
            }
        }
        walk.picks[project] = chosen;
        walk.land(project, from, chosen);
        if (chosen == from && entangled != from && random.nextDouble() < LINKED_SHARE) {
            tryWithLinks(project, entangled, tolerance);
        }
    }

    private void tryWithLinks(int project, int pick, double tolerance) {
        walk.forgetChanges();
        if (walk.sketch(project, pick)) {
            double loss = 0;
            for (int change = 0; change < walk.changes(); change++) {
                int each = walk.changedProject(change);
                walk.lift(each, walk.changedFrom(change));
                loss += loss(each, walk.changedTo(change)) - loss(each, walk.changedFrom(change));
                walk.land(each, walk.changedFrom(change), walk.changedTo(change));
            }
            if (loss > tolerance) {
                walk.undo(0);
            }
        }
    }

    /** For a project that has been lifted out. */
    private double loss(int project, int pick) {
        return pick == Problem.OUT
                ? 0
                : limits.linearPenalty(project, pick, walk.excess, weight) - worth[problem.option(project, pick)];
    }
}
