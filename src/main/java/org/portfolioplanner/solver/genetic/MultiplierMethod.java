package org.portfolioplanner.solver.genetic;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.solver.LimitTable;
import org.portfolioplanner.solver.Problem;
import org.portfolioplanner.solver.prices.Prices;

/**
 * Brings a plan within the limits by the method of multipliers (Hestenes, 1969). Each project in turn takes its best option
 * under the augmented Lagrangian, and then the prices follow the excess. It mends rough prices as it goes, and its square
 * penalty keeps hundreds of limits nearly full at once, where annealing always has some broken.
 */
final class MultiplierMethod {
    /** At first, one draw of excess raises a price by this share. */
    private static final double FIRST_STIFFNESS = 0.05;
    /** In typical values for a draw. It gives a limit with no price some stiffness. */
    private static final double TOKEN_PRICE = 0.02;
    /** A broken limit stiffens, and faster for each sweep that it stays broken. One that merely flickers must not freeze the plan. */
    private static final double STIFFENING = 1.03;

    private static final double STIFFENING_FOR_STAYING = 0.02;
    private static final int LONGEST_STAY_COUNTED = 10;
    /** The power of a parent's stiffening that a child begins with. */
    private static final double INHERITED = 0.75;
    /** Room lowers a price less than excess raises it, and ever less as the plan settles, so that it ends inside the limits. */
    private static final double FIRST_FALL = 0.6;

    private static final double SWEEPS_TO_SETTLE = 40;
    /** In draws, so that a slight excess is felt. */
    private static final double LEAST_PUSH = 0.03;
    /** An option sits out one sweep for each such share of its project's value that it would lose. */
    private static final double LOSS_FOR_A_REST = 0.02;

    private static final int LONGEST_REST = 10;
    private static final int MOVES_ALL_CONSIDERED = 100;
    private static final int FEWEST_SWEEPS = 50;
    private static final int MOST_SWEEPS = 300;

    private final Prices prices;
    private final Problem problem;
    private final LimitTable limits;
    private final Walk walk;
    private final SplittableRandom random;
    private final double[] price;
    private final double[] stiffness;
    private final int[] brokenFor;
    /** The excess, plus the excess whose penalty would be as steep as the price. Only its positive part is charged. */
    private final double[] level;
    /** By option, the sweep in which it is next tried. */
    private final int[] due;

    private final double[] lossForARest;
    private int sweep;

    MultiplierMethod(Prices prices, Walk walk, double @Nullable [] inherited, SplittableRandom random) {
        this.prices = prices;
        this.walk = walk;
        this.random = random;
        problem = prices.domains().problem();
        limits = problem.limits();
        price = new double[limits.count()];
        stiffness = new double[price.length];
        brokenFor = new int[price.length];
        level = new double[price.length];
        due = new int[problem.optionCount()];
        lossForARest = new double[problem.projectCount()];
        for (int limit = 0; limit < price.length; limit++) {
            price[limit] = prices.ofLimit(limit);
            double draw = limits.weightyDraw(limit);
            double first = FIRST_STIFFNESS * (price[limit] + TOKEN_PRICE * problem.typicalValue() / draw) / draw;
            stiffness[limit] = inherited == null ? first : first * StrictMath.pow(inherited[limit] / first, INHERITED);
        }
        for (int project = 0; project < lossForARest.length; project++) {
            scheduleByReducedCost(project);
        }
    }

    private void scheduleByReducedCost(int project) {
        lossForARest[project] = LOSS_FOR_A_REST
                * (0.1 * problem.typicalValue()
                        + Math.abs(problem.value(project, prices.domains().firstOpen(project))));
        for (int pick = Problem.OUT; pick <= problem.lastPick(project); pick = problem.nextPick(project, pick)) {
            int option = problem.option(project, pick);
            due[option] = prices.domains().allows(project, pick)
                    ? rest(project, prices.reducedCost(option))
                    : Integer.MAX_VALUE;
        }
    }

    private int rest(int project, double loss) {
        return (int) (Math.min(LONGEST_REST, loss / lossForARest[project]) * (0.5 + random.nextDouble()));
    }

    double[] stiffness() {
        return stiffness;
    }

    /** What holding each limit took beyond its price, for a later annealing to charge. */
    double[] penaltyWeights() {
        double[] penaltyWeights = new double[price.length];
        Arrays.setAll(
                penaltyWeights,
                limit -> 0.3 * stiffness[limit] * limits.weightyDraw(limit)
                        + Math.max(0, price[limit] - prices.ofLimit(limit)));
        return penaltyWeights;
    }

    /**
     * Sweeps until the plan has settled within the limits, or it is not going to. Returns how many it made.
     *
     * @param warmUp how many sweeps are spent on finding prices before the plan begins to settle
     * @param onPlan is given the best plan so far after each sweep
     */
    int run(int warmUp, Incumbent best, Consumer<int[]> onPlan, BooleanSupplier shouldStop) {
        best.consider(walk);
        for (;
                sweep < warmUp + (best.plan() == null ? MOST_SWEEPS : FEWEST_SWEEPS) && !shouldStop.getAsBoolean();
                sweep++) {
            sweep(best);
            Optional.ofNullable(best.plan()).ifPresent(onPlan);
            double age = 1 + Math.max(0, sweep - warmUp) / SWEEPS_TO_SETTLE;
            adapt(FIRST_FALL / (age * age * age));
        }
        return sweep;
    }

    private void sweep(Incumbent best) {
        for (int limit = 0; limit < level.length; limit++) {
            level[limit] = walk.excess[limit] + price[limit] / stiffness[limit];
        }
        int count = problem.projectCount();
        int offset = random.nextInt(Math.max(1, count));
        for (int index = 0, moves = 0; index < count; index++) {
            // Looking at a plan costs a pass over it, so with many moves only some are looked at.
            if (respond((offset + index) % count)
                    && (++moves < MOVES_ALL_CONSIDERED || moves % MOVES_ALL_CONSIDERED == 0)) {
                best.consider(walk);
            }
        }
        best.consider(walk);
    }

    private void adapt(double fall) {
        for (int limit = 0; limit < price.length; limit++) {
            if (walk.breaks(limit)) {
                price[limit] += stiffness[limit] * Math.max(walk.excess[limit], LEAST_PUSH * limits.weightyDraw(limit));
                stiffness[limit] *=
                        STIFFENING + STIFFENING_FOR_STAYING * Math.min(LONGEST_STAY_COUNTED, ++brokenFor[limit]);
            } else {
                price[limit] = Math.max(0, price[limit] + fall * stiffness[limit] * walk.excess[limit]);
                brokenFor[limit] = 0;
            }
        }
    }

    /** Moves the project to the best of the options that are due, and says whether that changed anything. */
    private boolean respond(int project) {
        int from = walk.picks[project];
        int best = from;
        double staying = Double.NaN;
        double least = -problem.valueNoise();
        int out = problem.option(project, Problem.OUT);
        int end = problem.option(project + 1, Problem.OUT);
        int toPick = problem.firstPick(project) - out - 1;
        for (int option = out; option < end; option++) {
            int pick = option == out ? Problem.OUT : option + toPick;
            if (due[option] <= sweep && pick != from && walk.followers.isOwnMove(project, from, pick)) {
                if (Double.isNaN(staying)) {
                    staying = -shift(project, from, -1);
                }
                double loss = lossOf(project, pick) - staying;
                due[option] = sweep + rest(project, Math.max(0, loss));
                if (loss < least) {
                    least = loss;
                    best = pick;
                }
            }
        }
        if (!Double.isNaN(staying)) {
            limits.draw(project, best, 1, level);
        }
        if (best != from) {
            walk.forgetChanges();
            walk.move(project, best);
            shiftFollowers(1);
        }
        return best != from;
    }

    /** With the project's own draws lifted out of the levels. */
    private double lossOf(int project, int pick) {
        walk.forgetChanges();
        if (!walk.sketch(project, pick)) {
            return Double.POSITIVE_INFINITY;
        }
        double loss = shiftFollowers(1) + charge(project, pick, 1);
        shiftFollowers(-1);
        walk.erase(0);
        return loss;
    }

    private double shiftFollowers(int sign) {
        double loss = 0;
        for (int change = 1; change < walk.changes(); change++) {
            loss += shift(walk.changedProject(change), walk.changedFrom(change), -sign)
                    + shift(walk.changedProject(change), walk.changedTo(change), sign);
        }
        return loss;
    }

    private double shift(int project, int pick, int sign) {
        double loss = charge(project, pick, sign);
        limits.draw(project, pick, sign, level);
        return loss;
    }

    /** What adding the option, or with sign -1 taking it away, adds to the penalty less the value. */
    private double charge(int project, int pick, int sign) {
        if (pick == Problem.OUT) {
            return 0;
        }
        return limits.squarePenalty(project, pick, sign, level, stiffness) / 8 - sign * problem.value(project, pick);
    }
}
