package org.portfolioplanner.solver.genetic;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.portfolioplanner.solver.LimitTable;
import org.portfolioplanner.solver.OptionTable;
import org.portfolioplanner.solver.Problem;
import org.portfolioplanner.solver.prices.Prices;

/**
 * Breeds the order in which projects get the scarce resources (Hartmann, 1998). Each step crosses the order with a mate's or mutates it, decodes it
 * into a {@link SerialSchedule}, and justifies that to the right and back (Valls, Ballestín and Quintanilla, 2005). It keeps the result if that is no worse.
 */
final class OrderSearch {
    /** Of trying one option, in the terms of {@link GeneticParameters#effortOfAChild}. */
    private static final double EFFORT_OF_A_TRY = 2;

    private static final long TRIES_TO_SORT_A_PROJECT = 30;
    private static final int MOST_SHIFTS = 4;

    private final Problem problem;
    private final OptionTable options;
    private final GeneticParameters parameters;
    private final SplittableRandom random;
    private final SerialSchedule schedule;
    /** See {@link SerialSchedule#generate}. A project that is left out is tried in its usual way. */
    private final int[] ways;

    private final int[] usualWays;
    private final long[] keys;
    private final int[] order;
    private final int[] mateOrder;
    private final int[] crossed;
    private final boolean[] taken;
    private int[] best;
    private double bestValue = Double.NEGATIVE_INFINITY;
    private double leastViolation = Double.POSITIVE_INFINITY;

    OrderSearch(Prices prices, int[] parent, GeneticParameters parameters, SplittableRandom random) {

        this.parameters = parameters;
        this.random = random;
        problem = prices.domains().problem();
        options = problem.options();
        schedule = new SerialSchedule(prices.domains(), parent);
        best = parent;
        ways = new int[parent.length];
        usualWays = new int[parent.length];
        Arrays.setAll(usualWays, project -> usualWay(prices, project));
        keys = new long[parent.length];
        order = new int[parent.length];
        mateOrder = new int[parent.length];
        crossed = new int[parent.length];
        taken = new boolean[parent.length];
    }

    int[] run(Supplier<int[]> mates, boolean justifies, BooleanSupplier shouldStop) {
        double effort = parameters.effortOfAChild() / EFFORT_OF_A_TRY;
        for (long sorted = 0;
                order.length > 0 && schedule.work() + sorted < effort && !shouldStop.getAsBoolean();
                sorted += TRIES_TO_SORT_A_PROJECT * order.length) {
            System.arraycopy(best, 0, ways, 0, ways.length);
            sortByStart(best, order);
            boolean crosses = random.nextDouble() < parameters.crossoverRate();
            if (crosses) {
                cross(mates.get());
            }
            if (!crosses || random.nextDouble() < parameters.mutationRate()) {
                mutate();
            }
            if (generate() && justifies) {
                justify();
                generate();
            }
        }
        return best;
    }

    /** Decodes the order in which mandatory projects come first, and the rest by their value for the share of the limits that they take. */
    int[] byValueForMoney() {
        LimitTable limits = problem.limits();
        double[] scarcity = new double[limits.count()];
        Arrays.setAll(scarcity, limit -> limits.capacity(limit) > 0 ? 1 / limits.capacity(limit) : 0);
        for (int project = 0; project < keys.length; project++) {
            float ratio = best[project] != Problem.OUT
                    ? Float.MAX_VALUE
                    : (float) (problem.value(project, usualWays[project])
                            / Math.max(1e-9, limits.cost(project, usualWays[project], scarcity)));
            // The bits of floats that are not negative sort as they do.
            keys[project] = key(-Float.floatToIntBits(ratio), project);
        }
        sort(order);
        System.arraycopy(best, 0, ways, 0, ways.length);
        generate();
        return best;
    }

    /** Says whether the order gave a plan that keeps the links. */
    private boolean generate() {
        for (int project = 0; project < ways.length; project++) {
            if (ways[project] == Problem.OUT) {
                ways[project] = usualWays[project];
            }
        }
        if (!schedule.generate(order, order.length, ways)) {
            return false;
        }
        double violation = schedule.violation();
        if (violation < leastViolation
                || (violation == leastViolation && schedule.value() >= bestValue - problem.valueNoise())) {
            best = schedule.picks.clone();
            bestValue = schedule.value();
            leastViolation = violation;
        }
        return true;
    }

    /** Of the picks that are worth something, the one with the least reduced cost. */
    private static int usualWay(Prices prices, int project) {
        Problem problem = prices.domains().problem();
        int best = Problem.OUT;
        double least = Double.POSITIVE_INFINITY;
        for (int pick = problem.firstPick(project); pick <= problem.lastPick(project); pick++) {
            double reducedCost = prices.reducedCost(problem.option(project, pick));
            if (reducedCost < least && problem.value(project, pick) > 0) {
                best = pick;
                least = reducedCost;
            }
        }
        return best;
    }

    /** Two-point crossover: the middle of the order goes to the projects that come next in the mate's. */
    private void cross(int[] mate) {
        sortByStart(mate, mateOrder);
        int one = random.nextInt(order.length + 1);
        int other = random.nextInt(order.length + 1);
        Arrays.fill(taken, false);
        int count = take(order, 0, Math.min(one, other));
        int end = take(mateOrder, count, Math.max(one, other));
        for (int index = count; index < end; index++) {
            ways[crossed[index]] = mate[crossed[index]];
        }
        take(order, end, order.length);
        System.arraycopy(crossed, 0, order, 0, order.length);
    }

    private int take(int[] source, int from, int to) {
        for (int index = 0, count = from; count < to; index++) {
            if (!taken[source[index]]) {
                taken[source[index]] = true;
                crossed[count++] = source[index];
            }
        }
        return to;
    }

    /** Shifts a few projects to other places in the order. */
    private void mutate() {
        for (int shifts = 1 + random.nextInt(MOST_SHIFTS); shifts > 0; shifts--) {
            int from = random.nextInt(order.length);
            int to = random.nextInt(order.length);
            int moved = order[from];
            if (from < to) {
                System.arraycopy(order, from + 1, order, from, to - from);
            } else {
                System.arraycopy(order, to, order, to + 1, from - to);
            }
            order[to] = moved;
        }
    }

    /** Moves each project as late as it fits, the last to end first, and orders them by their new starts. */
    private void justify() {
        int[] picks = schedule.picks;
        int lastEnd = 0;
        for (int project = 0; project < picks.length; project++) {
            int end = picks[project] == Problem.OUT ? 0 : options.end(project, picks[project]);
            lastEnd = Math.max(lastEnd, end);
            keys[project] = key(-end, project);
        }
        sort(order);
        for (int project : order) {
            if (picks[project] != Problem.OUT) {
                schedule.delay(project, lastEnd);
            }
        }
        sortByStart(picks, order);
    }

    /** Those left out come last. */
    private void sortByStart(int[] plan, int[] sorted) {
        for (int project = 0; project < plan.length; project++) {
            keys[project] = key(options.start(project, plan[project]), project);
        }
        sort(sorted);
    }

    /** Chance breaks ties. */
    private long key(int rank, int project) {
        return (long) rank << 32 | (random.nextInt(1 << 10) << 20) | project;
    }

    private void sort(int[] sorted) {
        Arrays.sort(keys);
        for (int index = 0; index < keys.length; index++) {
            sorted[index] = (int) (keys[index] & ((1 << 20) - 1));
        }
    }
}
