package org.portfolioplanner.solver.paper;

/** The five settings of the paper's genetic algorithm. Rates are fractions of the population. */
public record PaperParameters(
        double elitismRate, double crossoverRate, double mutationRate, int populationSize, int generations) {
    /** The levels that the paper's experiment found best for its largest case. */
    public static final PaperParameters DEFAULT = new PaperParameters(0.2, 0.4, 0.2, 150, 150);

    private static final int LARGEST_POPULATION = 2000;

    public PaperParameters {
        requireRate("elitism", elitismRate);
        requireRate("crossover", crossoverRate);
        requireRate("mutation", mutationRate);
        if (populationSize < 2 || populationSize > LARGEST_POPULATION) {
            throw new IllegalArgumentException(
                    "The population size is " + populationSize + ". Give a size from 2 to " + LARGEST_POPULATION + ".");
        }
        if (generations < 0) {
            throw new IllegalArgumentException("The number of generations is " + generations + ". Give zero or more.");
        }
    }

    private static void requireRate(String name, double rate) {
        if (!(rate >= 0 && rate <= 1)) {
            throw new IllegalArgumentException("The " + name + " rate is " + rate + ". Give a rate from 0 to 1.");
        }
    }

    public PaperParameters withGenerations(int count) {
        return new PaperParameters(elitismRate, crossoverRate, mutationRate, populationSize, count);
    }
}
