package org.portfolioplanner.solver.exact;

import java.util.function.BooleanSupplier;
import org.apiguardian.api.API;
import org.portfolioplanner.solver.Domains;
import org.portfolioplanner.solver.Search;
import org.portfolioplanner.solver.Solver;

/** Solves the whole problem on CP-SAT, as a schedule of intervals if it is mainly one of timing and else as a 0-1 model, to a proof if time allows. {@link NativeLibrary} must be available. */
public final class ExactSolver implements Solver {
    /** CP-SAT needs about this many workers to run its full mix of strategies, even on fewer cores. */
    private static final int FEWEST_WORKERS = 8;

    /** A model with more entries would fill the heap before the native solver had it. */
    private static final double MOST_ENTRIES = 5e6;

    private final long seed;

    public ExactSolver(long seed) {
        this.seed = seed;
    }

    /** Whether the model of these options fits the heap. */
    @API(status = API.Status.INTERNAL)
    public static boolean canHold(Domains domains) {
        return domains.freeOptionCount() * domains.problem().limits().drawsAnOption() <= MOST_ENTRIES;
    }

    @Override
    public void solve(Search search) {
        int workers = Math.max(FEWEST_WORKERS, Runtime.getRuntime().availableProcessors());
        prove(search, Domains.all(search.problem()), workers, search::isOver);
    }

    /** The domains must hold the search's best plan and every better one: what is proven for them then holds for all. */
    void prove(Search search, Domains domains, int workers, BooleanSupplier shouldStop) {
        Tasks tasks = Tasks.of(domains);
        SatModel model = tasks != null
                ? new IntervalSat(tasks, search.best())
                : new ZeroOneSat(new ZeroOneModel(domains), search.best());
        if (!shouldStop.getAsBoolean()) {
            CpSat.solve(model, search, workers, seed, shouldStop);
        }
    }
}
