package org.portfolioplanner.solver.genetic;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.portfolioplanner.solver.Problem;
import org.portfolioplanner.solver.Search;
import org.portfolioplanner.solver.prices.SharedPricing;

/** Runs the memetic algorithm with one of its parts switched off, for the benchmark. */
public final class Ablation {
    public static final String NOTHING = "NOTHING";
    private static final String CROSSOVER = "CROSSOVER";
    private static final String MUTATION = "MUTATION";

    private Ablation() {}

    public static List<String> parts() {
        return Stream.concat(
                        Stream.of(CROSSOVER, MUTATION), Stream.of(Part.values()).map(Part::name))
                .toList();
    }

    /** Negative infinity if it finds no plan. The seconds are the process's on all cores, so that other work on the machine matters little. */
    public static double valueWithout(String part, Problem problem, long seed, double seconds) {
        GeneticParameters usual = GeneticParameters.DEFAULT;
        GeneticParameters parameters = new GeneticParameters(
                usual.populationSize(),
                part.equals(CROSSOVER) ? 0 : usual.crossoverRate(),
                part.equals(MUTATION) ? 0 : usual.mutationRate(),
                usual.searchSteps(),
                usual.coreSize());
        Set<Part> parts = EnumSet.allOf(Part.class);
        parts.removeIf(each -> each.name().equals(part));
        Search search = new Search(problem, null);
        double end = processSeconds() + seconds;
        CompletableFuture<Void> run = CompletableFuture.runAsync(
                () -> new MemeticAlgorithm(parameters, parts, seed, MemeticAlgorithm.ENDLESS, new SharedPricing())
                        .solve(search));
        while (!run.isDone() && processSeconds() < end) {
            LockSupport.parkNanos(10_000_000);
        }
        search.end();
        run.join();
        return search.bestValue();
    }

    private static double processSeconds() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis() / 1e3;
    }
}
