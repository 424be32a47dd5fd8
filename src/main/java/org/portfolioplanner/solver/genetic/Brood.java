package org.portfolioplanner.solver.genetic;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.solver.DaemonThreads;
import org.portfolioplanner.solver.Search;

/**
 * The individuals that are being made side by side. Each has its own random source, and they are collected in a fixed order, so
 * that a run of a set number of generations repeats exactly on any number of cores.
 */
final class Brood implements AutoCloseable {
    private static final long NANOS_FOR_A_FIRST_PLAN = 600_000_000;

    private final ExecutorService workers =
            Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors(), DaemonThreads.named("breeder"));
    private final List<Birth> unborn = new ArrayList<>();
    private final Search search;
    private final boolean mustRepeat;
    private double lastEffort;

    Brood(Search search, boolean mustRepeat) {
        this.search = search;
        this.mustRepeat = mustRepeat;
    }

    /** Nothing comes of it if the search is over by its turn. */
    Birth conceive(Breeder breeder, Function<Breeder, @Nullable Individual> making) {
        CompletableFuture<@Nullable Individual> future = CompletableFuture.supplyAsync(
                () -> {
                    Individual child = search.onACore(() -> search.isOver() ? null : making.apply(breeder));
                    if (child != null) {
                        if (child.isFeasible()) {
                            search.reportIndividual(child.value);
                        }
                        offerEarly(child.picks);
                    }
                    return child;
                },
                workers);
        Birth birth = new Birth(breeder, future);
        unborn.add(birth);
        return birth;
    }

    /** In a run that must repeat, offering at once would let timing decide between plans of equal value. */
    void offerEarly(int[] plan) {
        if (!mustRepeat || search.isOver()) {
            search.offer(plan);
        }
    }

    /** Leaves the cores to the brood until there is a plan, or for a moment at most. */
    void awaitAPlan() {
        long began = System.nanoTime();
        while (!mustRepeat
                && search.best() == null
                && !search.isOver()
                && System.nanoTime() - began < NANOS_FOR_A_FIRST_PLAN
                && !unborn.stream().allMatch(birth -> birth.future().isDone())) {
            LockSupport.parkNanos(1_000_000);
        }
    }

    /** Of those last collected, in usual children. */
    double lastEffort() {
        return lastEffort;
    }

    /** Waits for all that were conceived, and offers their plans. */
    List<Individual> collect() {
        List<Individual> children = unborn.stream()
                .flatMap(birth -> Stream.ofNullable(birth.child()))
                .toList();
        lastEffort = Birth.effort(unborn);
        unborn.clear();
        children.forEach(child -> search.offer(child.picks));
        return children;
    }

    @Override
    public void close() {
        workers.shutdown();
    }
}
