package org.portfolioplanner.tuning;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.portfolioplanner.optimise.Method;
import org.portfolioplanner.optimise.Settings;
import org.portfolioplanner.solver.genetic.GeneticParameters;
import org.portfolioplanner.solver.paper.PaperParameters;

/** Which algorithm an experiment tunes, and the three levels of each of its five factors. */
public record Design(Method method, List<Factor> factors) {
    /** A setting and its levels. */
    public record Factor(String name, List<Double> levels) {
        Factor(String name, double low, double middle, double high) {
            this(name, List.of(low, middle, high));
        }
    }

    /** The paper's Table 3. */
    public static final Design PAPER = new Design(
            Method.PAPER,
            List.of(
                    new Factor("Elitism rate", 0.2, 0.4, 0.6),
                    new Factor("Crossover rate", 0.2, 0.4, 0.6),
                    new Factor("Mutation rate", 0.2, 0.4, 0.6),
                    new Factor("Population size", 50, 100, 150),
                    new Factor("Generations", 50, 100, 150)));

    public static final Design MEMETIC = new Design(
            Method.GA,
            List.of(
                    new Factor("Population size", 4, 8, 16),
                    new Factor("Crossover rate", 0.1, 0.5, 0.9),
                    new Factor("Mutation rate", 0, 0.2, 0.5),
                    new Factor("Search steps", 500, 1500, 2500),
                    new Factor("Core size", 150, 300, 600)));

    /** What each memetic run may spend, in moves scored.  */
    private static final double EFFORT = 6e7;

    public Design {
        factors = List.copyOf(factors);
        if ((method != Method.PAPER && method != Method.GA)
                || factors.size() != OrthogonalArray.FACTORS
                || factors.stream().anyMatch(factor -> factor.levels().size() != OrthogonalArray.LEVELS)) {
            throw new IllegalArgumentException("Only paper and ga can be tuned, on five factors of three levels each.");
        }
    }

    /**
     * The settings for these levels, with no time limit so that runs repeat. Throws {@link IllegalArgumentException} for a
     * level out of range.
     */
    public Settings settings(List<Integer> levels, Settings base) {
        List<Double> values = IntStream.range(0, factors.size())
                .mapToObj(factor -> factors.get(factor).levels().get(levels.get(factor)))
                .toList();
        Settings endless = base.withMethod(method).withTimeLimit(Double.POSITIVE_INFINITY);
        if (method == Method.PAPER) {
            return endless.withGenerations(null).withParameters(paper(values), base.genetic());
        }
        GeneticParameters genetic = genetic(values);

        return endless.withParameters(base.paper(), genetic)
                .withGenerations((int) Math.max(1, Math.round(EFFORT / generationCost(genetic))));
    }

    /** From five values in the order of {@link #PAPER}'s factors. */
    public static PaperParameters paper(List<Double> values) {
        return new PaperParameters(
                values.get(0),
                values.get(1),
                values.get(2),
                values.get(3).intValue(),
                values.get(4).intValue());
    }

    /** From five values in the order of {@link #MEMETIC}'s factors. */
    public static GeneticParameters genetic(List<Double> values) {
        return new GeneticParameters(
                values.get(0).intValue(),
                values.get(1),
                values.get(2),
                values.get(3).intValue(),
                values.get(4).intValue());
    }

    public static List<Double> valuesOf(PaperParameters paper) {
        return DoubleStream.of(
                        paper.elitismRate(),
                        paper.crossoverRate(),
                        paper.mutationRate(),
                        paper.populationSize(),
                        paper.generations())
                .boxed()
                .toList();
    }

    public static List<Double> valuesOf(GeneticParameters genetic) {
        return DoubleStream.of(
                        genetic.populationSize(),
                        genetic.crossoverRate(),
                        genetic.mutationRate(),
                        genetic.searchSteps(),
                        genetic.coreSize())
                .boxed()
                .toList();
    }

    static double generationCost(GeneticParameters genetic) {
        return genetic.populationSize() * genetic.effortOfAChild();
    }
}
