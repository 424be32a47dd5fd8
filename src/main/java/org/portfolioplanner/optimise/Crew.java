package org.portfolioplanner.optimise;

import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.solver.DaemonThreads;
import org.portfolioplanner.solver.Search;
import org.portfolioplanner.solver.Solver;

/** The threads that run a search's methods side by side. */
final class Crew {
    private final CountDownLatch running;
    private volatile @Nullable Throwable failure;

    Crew(Search search, List<Solver> solvers) {
        running = new CountDownLatch(solvers.size());
        for (Solver solver : solvers) {
            DaemonThreads.named("search").newThread(() -> work(solver, search)).start();
        }
    }

    private void work(Solver solver, Search search) {
        try {
            solver.solve(search);
        } catch (RuntimeException | Error thrown) {
            failure = thrown;
        } finally {
            running.countDown();
        }
    }

    /** Whether every method has returned, or the waiting thread was interrupted. Rethrows a method's failure. */
    boolean awaitDone(long millis) {
        boolean done;
        try {
            done = running.await(millis, TimeUnit.MILLISECONDS);
        } catch (InterruptedException interruption) {
            Thread.currentThread().interrupt();
            done = true;
        }
        Throwable thrown = failure;
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
        if (thrown instanceof Error error) {
            throw error;
        }
        return done;
    }
}
