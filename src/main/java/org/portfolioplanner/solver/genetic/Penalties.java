package org.portfolioplanner.solver.genetic;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.solver.LimitTable;
import org.portfolioplanner.solver.Problem;
import org.portfolioplanner.solver.prices.Prices;

/**
 * What a local search charges for the state of each limit. Excess costs the limit's price plus a penalty weight, which rises
 * while the limit is broken. Room earns back part of the price, which smooths the way between tightly packed plans.
 */
final class Penalties {
    private static final double RISE = 1.1;
    private static final double FALL_WHEN_FEASIBLE = 0.9;
    private static final double FALL_OTHERWISE = 0.994;

    /** The least penalty weight, as a share of the first. */
    private static final double FLOOR = 0.05;

    /** In typical draws. No penalty weight could make so slight an excess felt, as when thirds add up to 4.000000000000002. */
    private static final double HAIR = 1e-4;

    private final int[] limits;
    private final double[] typicalDraw;

    /** The limits whose units are fine enough for an excess to be a hair. */
    private final int[] fine;

    private final double[] price;
    private final double[] floor;
    private final double[] penaltyWeights;
    private final double slackReward;

    Penalties(Prices prices, double @Nullable [] inherited, double slackReward) {
        Problem problem = prices.domains().problem();
        LimitTable table = problem.limits();
        limits = IntStream.range(0, table.count())
                .filter(limit -> Double.isFinite(table.capacity(limit)))
                .toArray();
        this.slackReward = slackReward;
        price = new double[table.count()];
        floor = new double[price.length];
        typicalDraw = new double[price.length];
        Arrays.setAll(typicalDraw, table::typicalDraw);
        fine = Arrays.stream(limits)
                .filter(limit -> HAIR * table.typicalDraw(limit) > 1)
                .toArray();
        double drawsEach = Math.max(1, table.drawsAnOption());
        for (int limit = 0; limit < price.length; limit++) {
            // A limit with no price still needs a penalty weight, so a tenth of an average price is added to each.
            price[limit] = prices.ofLimit(limit);
            floor[limit] =
                    FLOOR * (price[limit] + 0.1 * problem.typicalValue() / (drawsEach * table.typicalDraw(limit)));
        }
        penaltyWeights = inherited != null
                ? inherited.clone()
                : Arrays.stream(floor).map(least -> least / FLOOR).toArray();
    }

    /** The limits that have a capacity. */
    int[] limits() {
        return limits;
    }

    double[] penaltyWeights() {
        return penaltyWeights;
    }

    /** How much steeper the charge is for excess than for room. */
    double bend(int limit) {
        return (1 - slackReward) * price[limit] + penaltyWeights[limit];
    }

    double roomSlope(int limit) {
        return slackReward * price[limit];
    }

    /** A limit that is broken by a hair is charged as if by a whole draw, since one must go to mend it. */
    double of(Walk walk) {
        double sum = 0;
        double[] excess = walk.excess;
        for (int limit : limits) {
            sum += excess[limit] * roomSlope(limit) + (excess[limit] + Math.abs(excess[limit])) / 2 * bend(limit);
        }
        for (int limit : fine) {
            if (Math.abs(excess[limit]) < HAIR * typicalDraw[limit] && walk.breaks(limit)) {
                sum += typicalDraw[limit] * bend(limit);
            }
        }
        return sum;
    }

    /** Keeps the search swinging across the edge of feasibility, where the best plans are. */
    void adapt(Walk walk) {
        double easing = walk.isWithinLimits() ? FALL_WHEN_FEASIBLE : FALL_OTHERWISE;
        for (int limit : limits) {
            penaltyWeights[limit] = walk.breaks(limit)
                    ? Math.min(1e6 * floor[limit], penaltyWeights[limit] * RISE)
                    : Math.max(floor[limit], penaltyWeights[limit] * easing);
        }
    }
}
