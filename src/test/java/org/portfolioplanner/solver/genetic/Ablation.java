package org.portfolioplanner.solver.genetic;

import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.solver.Problem;
import org.portfolioplanner.solver.Search;
import org.portfolioplanner.solver.prices.SharedPricing;

/** Runs the memetic algorithm with one of its parts switched off, for the benchmark. */
public final class Ablation {
    private Ablation() {}

    public static List<String> parts() {
        return Stream.of(Part.values()).map(Part::name).toList();
    }

    /** Negative infinity if it finds no plan. */
    public static double valueWithout(String part, Portfolio portfolio, long seed, double seconds) {
        AtomicReference<Search> search = new AtomicReference<>();
        CompletableFuture<Void> timer = CompletableFuture.runAsync(
                () -> search.get().end(),
                CompletableFuture.delayedExecutor((long) (1000 * seconds), TimeUnit.MILLISECONDS));
        search.set(new Search(new Problem(portfolio), null));
        new MemeticAlgorithm(
                        GeneticParameters.DEFAULT,
                        EnumSet.complementOf(EnumSet.of(Part.valueOf(part))),
                        seed,
                        MemeticAlgorithm.ENDLESS,
                        new SharedPricing())
                .solve(search.get());
        timer.cancel(false);
        return search.get().bestValue();
    }
}
