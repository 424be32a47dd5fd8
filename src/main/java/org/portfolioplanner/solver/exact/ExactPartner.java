package org.portfolioplanner.solver.exact;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.portfolioplanner.solver.Domains;
import org.portfolioplanner.solver.Prover;
import org.portfolioplanner.solver.Search;
import org.portfolioplanner.solver.Solver;
import org.portfolioplanner.solver.prices.Prices;
import org.portfolioplanner.solver.prices.SharedPricing;

/**
 * Works for a proof beside the genetic algorithm, over the options that could still be in a better plan. Branch and cut goes first, and
 * hands over to CP-SAT what it does badly: many tight rows, schedules, amounts with many digits, and having no plan at all.
 */
public final class ExactPartner implements Solver {
    /** Beyond these, CP-SAT on one core seldom gets anywhere. */
    private static final int MOST_OPTIONS_FOR_CP_SAT = 2500;

    private static final int MOST_TASKS_FOR_CP_SAT = 150;
    private static final int MOST_OPTIONS_WITH_LONG_AMOUNTS = 200;
    private static final double OPTIONS_A_SECOND_OF_PATIENCE = 15_000;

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
        if (search.startingPlan() != null || !Proof.isLikely(prices.domains())) {
            long began = System.nanoTime();
            double patience = 1 + search.problem().optionCount() / OPTIONS_A_SECOND_OF_PATIENCE;
            Branchers.waitUntil(
                    () -> search.isOver() || !elite.get().isEmpty() || Branchers.secondsSince(began) > patience);
        }
        // The options that look promising are chosen by the prices, so a proof rests on both.
        while (!search.isOver() && search.trusts(Prover.RELAXATION)) {
            Promising promising = new Promising(search, prices);
            Branchers branchers = Branchers.start(search, promising.first());
            // A tree that is at work uses each better plan as it comes. Otherwise, one that leaves far less to do is a
            // fresh start.
            BooleanSupplier isOutdated = () -> search.isOver() || (!branchers.isWorking() && promising.hasShrunk());
            BooleanSupplier suitsCpSat = () -> !branchers.isOnTrial() && suitsCpSat(search, branchers, promising);
            while (!isOutdated.getAsBoolean()) {
                Branchers.waitUntil(() -> isOutdated.getAsBoolean() || suitsCpSat.getAsBoolean());
                handOver(search, promising.now(), () -> isOutdated.getAsBoolean() || !suitsCpSat.getAsBoolean());
            }
            branchers.join();
        }
    }

    private static boolean suitsCpSat(Search search, Branchers branchers, Promising promising) {
        if (search.best() == null) {
            return ExactSolver.canHold(promising.first());
        }
        if (search.problem().projectCount() <= MOST_TASKS_FOR_CP_SAT
                && promising.taskCount() <= MOST_TASKS_FOR_CP_SAT) {
            return true;
        }
        return branchers.isWorking()
                ? !search.problem().limits().isExact() && promising.count() <= MOST_OPTIONS_WITH_LONG_AMOUNTS
                : promising.count() <= MOST_OPTIONS_FOR_CP_SAT;
    }

    /** Returns only when it is told to stop. CP-SAT cannot be paused, so it has one core. */
    private void handOver(Search search, Domains domains, BooleanSupplier shouldStop) {
        if (!shouldStop.getAsBoolean() && search.trusts(Prover.EXACT_SOLVER) && search.trusts(Prover.RELAXATION)) {
            if (search.onACore(NativeLibrary::isAvailable)) {
                search.runOnACore(() -> exact.prove(search, domains, 1, shouldStop));
            } else if (!search.notes().contains(NativeLibrary.MISSING)) {
                search.note(NativeLibrary.MISSING);
            }
        }
        Branchers.waitUntil(shouldStop);
    }
}
