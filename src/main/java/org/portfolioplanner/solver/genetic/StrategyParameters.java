package org.portfolioplanner.solver.genetic;

import java.util.SplittableRandom;

/**
 * How a local search goes about its work. Children inherit it with some drift (self-adaptation, as in evolution
 * strategies), so the population finds what suits the
 * portfolio: small cores for plain packing, large ones where links abound.
 *
 * @param coreFactor multiplies the usual core size
 * @param slackReward the share of a limit's price that unused room earns back
 */
record StrategyParameters(double coreFactor, double slackReward) {
    private static final double WIDEST_FACTOR = 3;
    private static final double DRIFT = 0.4;
    private static final double LEAST_SLACK_REWARD = 0.2;
    private static final double MOST_SLACK_REWARD = 0.9;

    static StrategyParameters random(SplittableRandom random) {
        return new StrategyParameters(
                Math.pow(2, random.nextDouble(-1, 1)), random.nextDouble(LEAST_SLACK_REWARD, MOST_SLACK_REWARD));
    }

    /** A parent that is not feasible may lack the moves that it needs, so its child's core only grows. */
    StrategyParameters drifted(boolean parentIsFeasible, SplittableRandom random) {
        double factor = coreFactor * Math.exp(DRIFT * random.nextDouble(parentIsFeasible ? -1 : 0, 1));
        return new StrategyParameters(
                Math.max(1 / WIDEST_FACTOR, Math.min(WIDEST_FACTOR, factor)),
                Math.max(
                        LEAST_SLACK_REWARD,
                        Math.min(MOST_SLACK_REWARD, slackReward + DRIFT / 2 * random.nextDouble(-1, 1))));
    }
}
