package org.portfolioplanner.solver.genetic;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.solver.DaemonThreads;
import org.portfolioplanner.solver.Search;

/**
 * The individuals that are being made side by side. Each has its own random source, and they are collected in a fixed order, so
 * that a run of a set number of generations repeats exactly on any number of cores.
 */
final class Brood implements AutoCloseable {
    private final ExecutorService workers =
            Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors(), DaemonThreads.named("breeder"));
    private final List<CompletableFuture<@Nullable Individual>> unborn = new ArrayList<>();
    private final Search search;
    private final boolean mustRepeat;

    Brood(Search search, boolean mustRepeat) {
        this.search = search;
        this.mustRepeat = mustRepeat;
    }

    /** Nothing comes of it if the search is over by its turn. */
    CompletableFuture<@Nullable Individual> conceive(Supplier<@Nullable Individual> making) {
        CompletableFuture<@Nullable Individual> birth = CompletableFuture.supplyAsync(
                () -> {
                    Individual child = search.onACore(() -> search.isOver() ? null : making.get());
                    if (child != null) {
                        offerEarly(child.picks);
                    }
                    return child;
                },
                workers);
        unborn.add(birth);
        return birth;
    }

    /** In a run that must repeat, offering at once would let timing decide between plans of equal value. */
    void offerEarly(int[] plan) {
        if (!mustRepeat || search.isOver()) {
            search.offer(plan);
        }
    }

    /** Waits for all that were conceived, and offers their plans. */
    List<Individual> collect() {
        List<Individual> children = unborn.stream()
                .flatMap(birth -> Stream.ofNullable(birth.join()))
                .toList();
        unborn.clear();
        children.forEach(child -> search.offer(child.picks));
        return children;
    }

    @Override
    public void close() {
        workers.shutdown();
    }
}
