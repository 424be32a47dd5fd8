package org.portfolioplanner.solver.exact;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.portfolioplanner.solver.DaemonThreads;
import org.portfolioplanner.solver.Domains;
import org.portfolioplanner.solver.Prover;
import org.portfolioplanner.solver.Search;
import org.portfolioplanner.solver.Solver;
import org.portfolioplanner.solver.prices.Prices;
import org.portfolioplanner.solver.prices.SharedPricing;

/**
 * Works for a proof beside the genetic algorithm, by branch and cut over the options that could still be in a better plan. The
 * native solver is only loaded for what that does badly: having no plan at all, and amounts with many digits.
 */
public final class ExactPartner implements Solver {

    private static final double SECONDS_BETWEEN_LOOKS = 0.1;
    /** A tree that has closed less of its gap after a trial is far from a proof, and gives way to the genetic algorithm. */
    private static final double LEAST_SHARE_CLOSED = 0.2;

    private static final double SECONDS_OF_TRIAL = 1;
    private static final int MOST_OPTIONS_FOR_THE_NATIVE_SOLVER = 200;
    private static final double SHORTEST_TURN_SECONDS = 0.004;
    private static final double LONGEST_TURN_SECONDS = 0.05;
    private static final long PAUSE_NANOS = 2_000_000;

    private final SharedPricing pricing;
    private final Supplier<List<int[]>> elite;
    private final ExactSolver exact;

    public ExactPartner(SharedPricing pricing, Supplier<List<int[]>> elite, long seed) {
        this.pricing = pricing;
        this.elite = elite;
        exact = new ExactSolver(seed);
    }

    @Override
    public void solve(Search search) {
        Prices prices = pricing.await();
        if (prices == null) {
            return;
        }
        Proof.tryAtOnce(search);
        // A good plan closes most options of a larger problem, and the first generation brings one.
        // After an edit, too, the user waits for a plan and not for a proof.
        boolean waits = search.startingPlan() != null || !Proof.isLikely(prices.domains());
        rest(search, waits ? 1 : 0, () -> !elite.get().isEmpty());
        // The options that look promising are chosen by the prices, so a proof rests on both.
        while (!search.isOver() && search.trusts(Prover.RELAXATION)) {
            double toBeat = search.bestValue();
            Domains promising = prices.promising(search.best());
            CompletableFuture<Void> branching =
                    Proof.isWithinReach(promising) ? inBackground(() -> branch(search, promising)) : null;
            // Loading the native solver takes a core for half a second, which the first plan should not have to wait
            // for.
            rest(search, 0.5 + search.problem().optionCount() / 15_000.0, () -> search.best() != null);
            proveNatively(search, promising, () -> search.isOver() || search.best() != null);
            if (branching != null) {
                // Rounded figures have no common unit for the cuts to use, but the native solver gets them as whole
                // numbers.
                if (!search.problem().limits().isExact()) {
                    rest(search, SECONDS_OF_TRIAL, branching::isDone);
                    Domains left = prices.promising(search.best());
                    proveNatively(
                            search,
                            left,
                            () -> search.isOver() || left.freeOptionCount() > MOST_OPTIONS_FOR_THE_NATIVE_SOLVER);
                }
                branching.join();
                proveNatively(search, prices.promising(search.best()), search::isOver);
                return;
            }
            rest(search, SECONDS_BETWEEN_LOOKS, () -> false);
            rest(search, Double.POSITIVE_INFINITY, () -> search.bestValue() > toBeat);
        }
    }

    /** Returns once the search is over, or the tree is best left to the native solver. */
    private static void branch(Search search, Domains domains) {
        long began = System.nanoTime();
        Tree tree = search.onACore(() -> BranchAndCut.plant(search, domains, search::isOver));
        boolean isLikely = Proof.isLikely(domains);
        IntStream.range(0, isLikely ? Runtime.getRuntime().availableProcessors() : 1)
                .mapToObj(core -> inBackground(() -> takeTurns(search, tree, began, isLikely)))
                .toList()
                .forEach(CompletableFuture::join);
    }

    private static CompletableFuture<Void> inBackground(Runnable work) {
        return CompletableFuture.runAsync(
                work, task -> DaemonThreads.named("brancher").newThread(task).start());
    }

    /** Cores are handed out in turn, so the length of a turn sets the proof's share. It grows while no better plan turns up. */
    private static void takeTurns(Search search, Tree tree, long began, boolean isLikely) {
        BranchAndCut explorer = new BranchAndCut(search, tree);
        double value = search.bestValue();
        long lastGain = began;
        while (tree.isWorthExploring(search)) {
            if (search.bestValue() > value) {
                value = search.bestValue();
                lastGain = System.nanoTime();
            }
            boolean isGaining = secondsSince(began) < SECONDS_OF_TRIAL
                    || search.best() == null
                    || tree.shareClosed(value) > LEAST_SHARE_CLOSED;
            double turn = isLikely && isGaining
                    ? Math.min(LONGEST_TURN_SECONDS, 4 * SHORTEST_TURN_SECONDS + secondsSince(lastGain) / 30)
                    : SHORTEST_TURN_SECONDS;
            if (!search.onACore(() -> explorer.explore(within(search, turn))) || !isGaining) {
                LockSupport.parkNanos(isGaining ? PAUSE_NANOS : 10 * PAUSE_NANOS);
            }
        }
    }

    private void proveNatively(Search search, Domains domains, BooleanSupplier shouldStop) {
        if (shouldStop.getAsBoolean() || !search.trusts(Prover.EXACT_SOLVER) || !ExactSolver.canHold(domains)) {
            return;
        }
        if (search.onACore(NativeLibrary::isAvailable)) {
            search.runOnACore(() -> exact.prove(search, domains, 1, shouldStop));
        } else {
            search.note(NativeLibrary.MISSING);
        }
    }

    private static BooleanSupplier within(Search search, double seconds) {
        long began = System.nanoTime();
        return () -> search.isOver() || secondsSince(began) >= seconds;
    }

    private static double secondsSince(long nanos) {
        return (double) (System.nanoTime() - nanos) / 1e9;
    }

    private static void rest(Search search, double seconds, BooleanSupplier wake) {
        BooleanSupplier over = within(search, seconds);
        while (!over.getAsBoolean() && !wake.getAsBoolean()) {
            LockSupport.parkNanos(PAUSE_NANOS);
        }
    }
}
