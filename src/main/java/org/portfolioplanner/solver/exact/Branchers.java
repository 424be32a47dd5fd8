package org.portfolioplanner.solver.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.solver.DaemonThreads;
import org.portfolioplanner.solver.Domains;
import org.portfolioplanner.solver.Search;

/**
 * The threads that explore one tree. They share the cores with the genetic algorithm by one rule: after a trial, the tree gets the share of the
 * cores' time that it has closed of its gap, between a tenth and nine tenths.
 */
final class Branchers {
    /** In seconds of one core. It is given half of the cores' time until that is used. */
    private static final double TRIAL = 1;

    private static final double LEAST_SHARE = 0.1;
    /** Better plans shorten a proof, too. */
    private static final double MOST_SHARE = 0.9;

    private static final long TURN_NANOS = 40_000_000;
    private static final long PAUSE_NANOS = 2_000_000;

    private final Search search;
    private final @Nullable Tree tree;
    private final int cores = Runtime.getRuntime().availableProcessors();
    private final long began = System.nanoTime();
    private final List<CompletableFuture<Void>> threads = new ArrayList<>();
    private final DoubleAdder secondsUsed = new DoubleAdder();

    private Branchers(Search search, @Nullable Tree tree) {
        this.search = search;
        this.tree = tree;
    }

    /** With too many options or tight rows there is no tree, and nothing is started. */
    static Branchers start(Search search, Domains domains) {
        Tree tree = Proof.isWithinReach(domains)
                ? search.onACore(() -> BranchAndCut.plant(search, domains, search::isOver))
                : null;
        Branchers branchers = new Branchers(search, tree);
        for (int core = 0; tree != null && core < branchers.cores; core++) {
            branchers.threads.add(CompletableFuture.runAsync(
                    () -> branchers.takeTurns(tree),
                    task -> DaemonThreads.named("brancher").newThread(task).start()));
        }
        return branchers;
    }

    boolean isOnTrial() {
        return isWorking() && secondsUsed.sum() < TRIAL;
    }

    boolean isWorking() {
        return tree != null && tree.isWorthExploring(search);
    }

    /** Waits for the threads, which end once it is no longer working, and rethrows a failure of theirs. */
    void join() {
        threads.forEach(CompletableFuture::join);
    }

    private void takeTurns(Tree explored) {
        BranchAndCut explorer = new BranchAndCut(search, explored);
        while (isWorking()) {
            double closed = search.best() == null ? 1 : explored.shareClosed(search.bestValue());
            double available = cores * secondsSince(began);
            double allowed = Math.min(
                    Math.min(TRIAL, available / 2) + Math.max(LEAST_SHARE, closed) * available, MOST_SHARE * available);
            if (secondsUsed.sum() > allowed || !search.onACore(() -> takeTurn(explorer))) {
                LockSupport.parkNanos(PAUSE_NANOS);
            }
        }
    }

    private boolean takeTurn(BranchAndCut explorer) {
        long turnBegan = System.nanoTime();
        boolean worked = explorer.explore(() -> search.isOver() || System.nanoTime() - turnBegan > TURN_NANOS);
        secondsUsed.add(secondsSince(turnBegan));
        return worked;
    }

    static double secondsSince(long nanos) {
        return (double) (System.nanoTime() - nanos) / 1e9;
    }

    static void waitUntil(BooleanSupplier condition) {
        while (!condition.getAsBoolean()) {
            LockSupport.parkNanos(PAUSE_NANOS);
        }
    }
}
