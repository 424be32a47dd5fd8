package org.portfolioplanner.solver.genetic;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An individual on its way. Ask only once its {@link Brood} has been collected. */
record Birth(Breeder breeder, CompletableFuture<@Nullable Individual> future) {
    @Nullable
    Individual child() {
        return future.join();
    }

    /** In usual children. */
    double effort() {
        return breeder.effort();
    }

    static double effort(List<Birth> births) {
        return births.stream().mapToDouble(Birth::effort).sum();
    }

    /** Negative infinity if none is feasible. */
    static double bestValue(List<Birth> births) {
        return births.stream()
                .flatMap(birth -> Stream.ofNullable(birth.child()))
                .filter(Individual::isFeasible)
                .mapToDouble(child -> child.value)
                .max()
                .orElse(Double.NEGATIVE_INFINITY);
    }
}
