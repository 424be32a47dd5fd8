package org.portfolioplanner.solver.prices;

import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.solver.Domains;
import org.portfolioplanner.solver.Presolve;
import org.portfolioplanner.solver.Search;

/** Prices a search's problem once, for every method that needs it, and reports the bounds on the way. */
public final class SharedPricing {
    /** By this stage the prices are good enough to look for a first plan. */
    private static final int ROUGH_STAGE = 2;

    private final CompletableFuture<@Nullable Prices> finished = new CompletableFuture<>();

    /**
     * Does the work, on the calling thread. Returns null if it proves that there is no plan.
     *
     * @param onRough is given early prices, long before the last
     */
    public @Nullable Prices compute(Search search, Consumer<Prices> onRough) {
        Prices prices = null;
        try {
            prices = price(search, onRough);
            return prices;
        } finally {
            finished.complete(prices);
        }
    }

    private static @Nullable Prices price(Search search, Consumer<Prices> onRough) {
        Domains domains = Presolve.narrow(search.problem());
        if (domains == null) {
            search.offerBound(Double.NEGATIVE_INFINITY);
            return null;
        }
        Relaxation relaxation = new Relaxation(domains);
        for (int stage = 1; ; stage++) {
            Prices prices = relaxation.sharpen(search::isOver);
            search.offerBound(prices.bound());
            if (prices.bound() == Double.NEGATIVE_INFINITY) {
                return null;
            }
            if (stage == ROUGH_STAGE) {
                onRough.accept(prices);
            }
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
