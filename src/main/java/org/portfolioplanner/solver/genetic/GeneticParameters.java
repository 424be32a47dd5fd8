package org.portfolioplanner.solver.genetic;

/**
 * The five main settings of the memetic algorithm.
 *
 * @param crossoverRate the share of children with two parents
 * @param mutationRate the share of children that have some genes drawn afresh
 * @param searchSteps the length of each child's local search
 * @param coreSize about how many moves that search chooses from
 */
public record GeneticParameters(
        int populationSize, double crossoverRate, double mutationRate, int searchSteps, int coreSize) {
    public static final GeneticParameters DEFAULT = new GeneticParameters(16, 0.6, 0.1, 1500, 300);

    /** A step scores its whole core, and its other work comes to about this many moves. */
    private static final double STEP_OVERHEAD = 150;

    public GeneticParameters {
        if (populationSize < 2 || populationSize > 1000 || searchSteps < 1 || coreSize < 2 || coreSize > 100_000) {
            throw new IllegalArgumentException(
                    "Give a population from 2 to 1,000, at least one search step, and a core of 2 to 100,000 moves.");
        }
        if (!(crossoverRate >= 0 && crossoverRate <= 1 && mutationRate >= 0 && mutationRate <= 1)) {
            throw new IllegalArgumentException("Give crossover and mutation rates from 0 to 1.");
        }
    }

    static double effortOfAStep(double moves) {
        return moves + STEP_OVERHEAD;
    }

    /** In moves scored, a measure of work that is the same on every machine. */
    public double effortOfAChild() {
        return searchSteps * effortOfAStep(coreSize);
    }
}
