package org.portfolioplanner.solver.exact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.portfolioplanner.solver.Domains;
import org.portfolioplanner.solver.Problem;
import org.portfolioplanner.solver.Prover;
import org.portfolioplanner.solver.Search;
import org.portfolioplanner.solver.Solver;
import org.portfolioplanner.solver.prices.Prices;
import org.portfolioplanner.solver.prices.SharedPricing;

/**
 * Works beside the genetic algorithm. It recombines that algorithm's plans exactly, by fixing what they agree on and
 * solving the rest, and it tries for a proof where one is within reach. It rests while neither pays.
 */
public final class ExactPartner implements Solver {
    /** Proofs on larger models take minutes or more. */
    private static final int MOST_OPTIONS_TO_PROVE = 400;

    private static final int MOST_OPTIONS_TO_PROVE_AT_ONCE = 200;
    private static final double SECONDS_OF_A_YOUNG_PROOF = 0.3;

    private static final double FIRST_PROOF_SECONDS = 1;
    private static final double RECOMBINATION_SECONDS = 0.3;
    private static final int FIRST_OPTIONS_FREED = 50;
    private static final double GROWTH = 1.2;
    private static final int RECOMBINATIONS_BETWEEN_PROOFS = 6;
    private static final double LONGEST_REST_SECONDS = 2;
    private static final double SHORTEST_REST_SECONDS = 0.05;

    private final SharedPricing pricing;
    private final Supplier<List<int[]>> elite;
    private final ExactSolver exact;
    private final SplittableRandom random;
    private double optionsFreed = FIRST_OPTIONS_FREED;

    public ExactPartner(SharedPricing pricing, Supplier<List<int[]>> elite, long seed) {
        this.pricing = pricing;
        this.elite = elite;
        exact = new ExactSolver(seed);
        random = new SplittableRandom(seed);
    }

    @Override
    public void solve(Search search) {
        Prices prices = pricing.await();
        if (prices == null) {
            return;
        }
        // Loading takes a core for half a second, which the first plan should not have to wait for.
        double patience = 0.05 + search.problem().optionCount() / 15_000.0;
        rest(search, patience, () -> search.best() != null || !elite.get().isEmpty());
        if (search.isOver()) {
            return;
        }
        if (!search.onACore(NativeLibrary::isAvailable)) {
            search.note(NativeLibrary.MISSING);
            return;
        }

        if (search.best() == null) {
            // Perhaps there is no plan, and only the whole model can show that.
            search.runOnACore(
                    () -> exact.prove(search, prices.domains(), 1, () -> search.isOver() || search.best() != null));
        }
        // A proof is much quicker from a good plan, and the first generation brings one.
        rest(search, 1 + patience, () -> !elite.get().isEmpty());
        alternate(search, prices);
    }

    private void alternate(Search search, Prices prices) {
        double proofSeconds = FIRST_PROOF_SECONDS;
        int failures = 0;
        int sinceProof = 0;
        // The options that look promising are chosen by the prices, so a proof rests on both.
        while (!search.isOver() && search.trusts(Prover.EXACT_SOLVER) && search.trusts(Prover.RELAXATION)) {
            Domains promising = promising(search, prices);
            int size = promising.freeOptionCount();
            if (size <= MOST_OPTIONS_TO_PROVE_AT_ONCE) {
                prove(search, promising, Double.POSITIVE_INFINITY);
            } else if (size <= MOST_OPTIONS_TO_PROVE && ++sinceProof > RECOMBINATIONS_BETWEEN_PROOFS) {
                prove(search, promising, proofSeconds);
                proofSeconds *= 3;
                sinceProof = 0;
            } else {
                long began = System.nanoTime();
                failures = search.onACore(() -> recombine(search, promising)) ? 0 : failures + 1;
                // Each failure in a row leaves the genetic algorithm a larger share of this core.
                double rest = failures * Math.max(SHORTEST_REST_SECONDS, secondsSince(began));
                rest(search, Math.min(LONGEST_REST_SECONDS, rest), () -> false);
            }
        }
    }

    /** A proof cannot be resumed, so it is only begun again for a better plan while it is still young. */
    private void prove(Search search, Domains promising, double seconds) {
        double toBeat = search.bestValue();
        BooleanSupplier timeIsUp = within(search, seconds);
        BooleanSupplier isOld = within(search, SECONDS_OF_A_YOUNG_PROOF);
        search.runOnACore(() -> exact.prove(
                search,
                promising,
                1,
                () -> timeIsUp.getAsBoolean() || (search.bestValue() > toBeat && !isOld.getAsBoolean())));
    }

    /** An option whose regret exceeds the gap to the bound is in no better plan. The best plan's own stay open. */
    private static Domains promising(Search search, Prices prices) {
        Problem problem = search.problem();
        double gap = prices.bound() - search.bestValue() + problem.valueNoise();
        Domains domains = prices.domains().copy();
        int[] best = search.best();
        for (int project = 0; best != null && project < best.length; project++) {
            for (int start : domains.starts(project)) {
                domains.set(
                        project, start, start == best[project] || prices.regret(problem.option(project, start)) <= gap);
            }
        }
        return domains;
    }

    /** Frees the options in which elite plans differ from the best. The number freed adapts to what can be solved in time. */
    private boolean recombine(Search search, Domains promising) {
        int[] best = search.best();
        if (best == null) {
            return false;
        }
        Domains domains = Domains.none(search.problem());
        IntStream.range(0, best.length).forEach(project -> domains.set(project, best[project], true));
        List<int[]> mates = new ArrayList<>(elite.get());
        Collections.shuffle(mates, new Random(random.nextLong()));
        int freed = 0;
        for (int[] mate : mates) {
            int offset = random.nextInt(best.length);
            for (int index = 0; index < best.length && freed < optionsFreed; index++) {
                int project = (offset + index) % best.length;
                if (!domains.allows(project, mate[project]) && promising.allows(project, mate[project])) {
                    domains.set(project, mate[project], true);
                    freed++;
                }
            }
        }
        double before = search.problem().value(best);
        CpSatModel.Result result = new CpSatModel(new ZeroOneModel(domains), best, 1, random.nextLong())
                .solve(within(search, RECOMBINATION_SECONDS), search::offer, bound -> {});
        optionsFreed =
                Math.max(10, result.complete ? Math.min(optionsFreed, freed + 1) * GROWTH : optionsFreed / GROWTH);
        return result.plan != null
                && search.problem().value(result.plan)
                        > before + search.problem().valueNoise();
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
            LockSupport.parkNanos(5_000_000);
        }
    }
}
