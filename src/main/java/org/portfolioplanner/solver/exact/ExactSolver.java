package org.portfolioplanner.solver.exact;

import java.util.function.BooleanSupplier;
import org.portfolioplanner.solver.Domains;
import org.portfolioplanner.solver.Search;
import org.portfolioplanner.solver.Solver;

/** Solves the whole 0-1 model, to a proof if time allows. {@link NativeLibrary} must be available. */
public final class ExactSolver implements Solver {
    /** CP-SAT needs about this many workers to run its full mix of strategies, even on fewer cores. */
    private static final int FEWEST_WORKERS = 8;

    private final long seed;

    public ExactSolver(long seed) {
        this.seed = seed;
    }

    @Override
    public void solve(Search search) {
        int workers = Math.max(FEWEST_WORKERS, Runtime.getRuntime().availableProcessors());
        prove(search, Domains.all(search.problem()), workers, search::isOver);
    }

    /** The domains must hold every plan that is better than the search's best: what is proven for them then holds for all. */
    void prove(Search search, Domains domains, int workers, BooleanSupplier shouldStop) {
        ZeroOneModel model = new ZeroOneModel(domains);
        while (!shouldStop.getAsBoolean()) {
            CpSatModel.Result result = new CpSatModel(model, search.best(), workers, seed)
                    .solve(shouldStop, search::offer, bound -> search.offerBound(Math.max(bound, search.bestValue())));
            int[] plan = result.plan;
            if (!result.complete) {
                return;
            }
            if (plan == null || search.accepts(plan)) {
                search.offerBound(search.bestValue());
                return;
            }
            // Limits with too many digits were rounded in the plan's favour, and this plan used that.
            model.forbid(plan);
        }
    }
}
