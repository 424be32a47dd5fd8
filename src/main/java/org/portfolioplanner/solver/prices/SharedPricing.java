package org.portfolioplanner.solver.prices;

import java.util.concurrent.CompletableFuture;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.solver.Domains;
import org.portfolioplanner.solver.Presolve;
import org.portfolioplanner.solver.Prover;
import org.portfolioplanner.solver.Search;

/** Prices a search's problem once, for every method that needs it, and reports the bounds on the way. */
public final class SharedPricing {

    private final CompletableFuture<@Nullable Prices> finished = new CompletableFuture<>();

    /**
     * Does the work, on the calling thread. Returns null if it proves that there is no plan.
     *
     * @param onStage is given the prices of each stage with its number, from 0 when nothing has a price yet
     */
    public @Nullable Prices compute(Search search, ObjIntConsumer<Prices> onStage) {
        Prices prices = null;
        try {
            prices = price(search, onStage);
            return prices;
        } finally {
            finished.complete(prices);
        }
    }

    private static @Nullable Prices price(Search search, ObjIntConsumer<Prices> onStage) {
        Domains domains = Presolve.narrow(Domains.all(search.problem()), search::isOver);
        if (domains == null) {
            search.offerBound(Prover.RELAXATION, Double.NEGATIVE_INFINITY);
            return null;
        }
        LagrangianRelaxation relaxation = new LagrangianRelaxation(domains);
        for (int stage = 0; ; stage++) {
            Prices prices = stage == 0 ? relaxation.prices() : relaxation.sharpen(search::isOver);
            search.offerBound(Prover.RELAXATION, prices.bound());
            if (prices.bound() == Double.NEGATIVE_INFINITY) {
                return null;
            }
            onStage.accept(prices, stage);
            if (relaxation.isFinished() || search.isOver()) {
                return prices;
            }
        }
    }

    /** Waits for another thread's {@link #compute}. */
    public @Nullable Prices await() {
        return finished.join();
    }
}
