package org.portfolioplanner.solver.exact;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.portfolioplanner.solver.DaemonThreads;

/** Interrupts a native solve from outside. It keeps at it, since a stop sent before the solve begins is lost. */
final class Watchdog implements AutoCloseable {
    private static final long PERIOD_MILLIS = 10;
    private static final ScheduledExecutorService TIMER =
            Executors.newSingleThreadScheduledExecutor(DaemonThreads.named("solver-watchdog"));

    private final ScheduledFuture<?> checks;
    private boolean closed;

    private Watchdog(BooleanSupplier shouldStop, Runnable interrupt) {
        checks = TIMER.scheduleWithFixedDelay(
                () -> check(shouldStop, interrupt), PERIOD_MILLIS, PERIOD_MILLIS, TimeUnit.MILLISECONDS);
    }

    static <T> T guard(Supplier<T> solve, BooleanSupplier shouldStop, Runnable interrupt) {
        Watchdog watchdog = new Watchdog(shouldStop, interrupt);
        try (watchdog) {
            return solve.get();
        }
    }

    // Synchronised with close, because interrupting a solver that has been freed would crash the process.
    private synchronized void check(BooleanSupplier shouldStop, Runnable interrupt) {
        if (!closed && shouldStop.getAsBoolean()) {
            interrupt.run();
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        checks.cancel(false);
    }
}
