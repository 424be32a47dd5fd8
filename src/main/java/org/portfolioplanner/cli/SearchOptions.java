package org.portfolioplanner.cli;

import static java.util.Objects.requireNonNullElse;

import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.optimise.Method;
import org.portfolioplanner.optimise.Settings;
import org.portfolioplanner.solver.paper.PaperParameters;
import picocli.CommandLine.Option;

/** The options that say how {@code solve} searches. */
final class SearchOptions {
    @Option(names = "--method", paramLabel = "METHOD", description = "auto (default), ga, exact or paper.")
    Method method = Settings.DEFAULT.method();

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            converter = Converters.Seconds.class,
            description =
                    "Counted from when the file has been read. Default: 10, or none for ga and paper with --generations.")
    @Nullable
    Double timeLimit;

    @Option(names = "--seed", paramLabel = "N", description = "Seeds the random choices. Default: 1.")
    long seed = Settings.DEFAULT.seed();

    @Option(
            names = "--generations",
            paramLabel = "N",
            converter = Converters.Count.class,
            description =
                    "Stop the genetic algorithm after N generations. With ga or paper, the run then repeats exactly for a seed.")
    @Nullable
    Integer generations;

    @Option(
            names = "--population",
            paramLabel = "N",
            converter = Converters.Count.class,
            description = "For paper: the population size.")
    @Nullable
    Integer population;

    @Option(names = "--elitism-rate", paramLabel = "RATE", description = "For paper: the share kept unchanged, 0 to 1.")
    @Nullable
    Double elitismRate;

    @Option(
            names = "--crossover-rate",
            paramLabel = "RATE",
            description = "For paper: the share bred by crossover, 0 to 1.")
    @Nullable
    Double crossoverRate;

    @Option(
            names = "--mutation-rate",
            paramLabel = "RATE",
            description = "For paper: the share bred by mutation, 0 to 1.")
    @Nullable
    Double mutationRate;

    /** Throws {@link IllegalArgumentException} for a value out of range. */
    Settings applyTo(Settings saved) {
        if (method != Method.PAPER
                && Stream.of(population, elitismRate, crossoverRate, mutationRate)
                        .anyMatch(Objects::nonNull)) {
            throw new IllegalArgumentException(
                    "--population and the rates are settings of the paper's algorithm. Add --method paper.");
        }
        PaperParameters paper = saved.paper();
        // A clock would make a run of fixed length depend on the machine.
        boolean repeatable = generations != null && method != Method.AUTO && method != Method.EXACT;
        return saved.withMethod(method)
                .withTimeLimit(
                        timeLimit != null ? timeLimit : repeatable ? Double.POSITIVE_INFINITY : saved.timeLimit())
                .withSeed(seed)
                .withGenerations(generations)
                .withParameters(
                        new PaperParameters(
                                requireNonNullElse(elitismRate, paper.elitismRate()),
                                requireNonNullElse(crossoverRate, paper.crossoverRate()),
                                requireNonNullElse(mutationRate, paper.mutationRate()),
                                requireNonNullElse(population, paper.populationSize()),
                                paper.generations()),
                        saved.genetic());
    }
}
