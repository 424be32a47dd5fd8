package org.portfolioplanner.optimise;

import org.jspecify.annotations.Nullable;
import org.portfolioplanner.solver.genetic.GeneticParameters;
import org.portfolioplanner.solver.paper.PaperParameters;

/**
 * How to run a search.
 *
 * @param timeLimit in seconds; may be infinite
 * @param generations how many the genetic algorithm breeds, or null for the method's own rule
 */
public record Settings(
        Method method,
        double timeLimit,
        long seed,
        @Nullable Integer generations,
        PaperParameters paper,
        GeneticParameters genetic) {
    public static final Settings DEFAULT =
            new Settings(Method.AUTO, 10, 1, null, PaperParameters.DEFAULT, GeneticParameters.DEFAULT);

    public Settings withMethod(Method other) {
        return new Settings(other, timeLimit, seed, generations, paper, genetic);
    }

    public Settings withTimeLimit(double seconds) {
        return new Settings(method, seconds, seed, generations, paper, genetic);
    }

    public Settings withSeed(long other) {
        return new Settings(method, timeLimit, other, generations, paper, genetic);
    }

    public Settings withGenerations(@Nullable Integer count) {
        return new Settings(method, timeLimit, seed, count, paper, genetic);
    }

    public Settings withParameters(PaperParameters forPaper, GeneticParameters forGenetic) {
        return new Settings(method, timeLimit, seed, generations, forPaper, forGenetic);
    }
}
