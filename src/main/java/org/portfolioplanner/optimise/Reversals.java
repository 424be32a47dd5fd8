package org.portfolioplanner.optimise;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.solver.Domains;
import org.portfolioplanner.solver.Problem;
import org.portfolioplanner.solver.Rescaling;
import org.portfolioplanner.solver.Search;
import org.portfolioplanner.solver.Tidying;
import org.portfolioplanner.solver.exact.Proof;
import org.portfolioplanner.solver.genetic.Exchanges;
import org.portfolioplanner.solver.prices.Prices;
import org.portfolioplanner.solver.prices.SharedPricing;

/**
 * Reverses the fate of many projects of one plan, each by itself. The problem is compiled and priced once, and a plan found for one
 * project is tried for every other whose fate it reverses. It knows nothing of a confidence.
 */
@API(status = API.Status.INTERNAL)
public final class Reversals {
    /** In typical project values: about how far the results of seeds lie apart on large portfolios. */
    private static final double MOST_NOISE = 0.1;
    /** What a change must gain to be part of an exchange, as a share of the noise. */
    private static final double CHANGE_PENALTY = 0.2;
    /** In typical project values. */
    private static final double LEAST_CHANGE_PENALTY = 0.01;

    private static final int BATCH = 32;
    private static final int MOST_IDLE_ATTEMPTS = 24;
    /** Where a proof will follow, it only needs a fair start. */
    private static final int ATTEMPTS_BEFORE_A_PROOF = 3;

    private static final double FIRST_PROOF_SECONDS = 0.1;

    /** Is called on any thread, and again whenever more is known of a project. */
    @FunctionalInterface
    public interface Listener {
        /**
         * Takes the best that is known of one project.
         *
         * @param other has passed the exact rules check; null if it is proven that there is none
         * @param proven whether no plan with that fate is better
         */
        void found(Project project, @Nullable Plan other, boolean proven);
    }

    private final Portfolio portfolio;
    private final Plan plan;
    private final int[] base;
    private final Problem problem;
    private final Prices prices;
    private final Exchanges exchanges;
    private final double noise;
    private final long seed;
    private final Map<Integer, Reversal> cases = new LinkedHashMap<>();

    /** The plan must keep every rule. Projects are taken in the order given. */
    public Reversals(Portfolio portfolio, Plan plan, List<Project> projects, long seed, BooleanSupplier shouldStop) {
        this.portfolio = portfolio;
        this.plan = plan;
        this.seed = seed;
        problem =
                Rescaling.byRules(Problem.toSearch(portfolio, List.of(), plan, Double.POSITIVE_INFINITY, () -> false));
        base = problem.toPicks(plan);
        Search pricing = new Search(problem, null);
        prices = Optional.ofNullable(new SharedPricing().compute(pricing, (early, stage) -> {
                    if (shouldStop.getAsBoolean()) {
                        pricing.end();
                    }
                }))
                .orElseThrow(() -> new IllegalStateException("The prices rule out a plan that keeps every rule"));
        noise = Math.min(MOST_NOISE * problem.typicalValue(), Math.max(0, pricing.bound() - problem.value(base)));
        exchanges = new Exchanges(prices, base, changePenalty());
        Map<String, Integer> indexOf = new HashMap<>();
        portfolio.projects().forEach(project -> indexOf.put(project.id(), indexOf.size()));
        projects.stream()
                .map(project -> requireNonNull(indexOf.get(project.id())))
                .forEach(index -> cases.put(index, new Reversal(index, base)));
    }

    /** A difference in value that another search for the best plan could well make or undo. */
    public double noise() {
        return noise;
    }

    /** What each change must gain to be worth a mention. */
    public double changePenalty() {
        return Math.max(CHANGE_PENALTY * noise, LEAST_CHANGE_PENALTY * problem.typicalValue());
    }

    /** Gives each project one short search. */
    public void answer(BooleanSupplier shouldStop, Listener listener) {
        for (Reversal reversal : cases.values()) {
            if (problem.isWhole() && exchanges.reversals(reversal.project).length == 0) {
                reversal.proven = true;
                reversal.isNews = true;
            }
        }
        attemptEach(List.copyOf(cases.values()), 0, shouldStop, listener);
    }

    /** Searches again, for as long as that finds better or shorter exchanges. */
    public void improve(BooleanSupplier shouldStop, Listener listener) {
        List<Reversal> open = List.copyOf(cases.values());
        for (int attempt = 1; !open.isEmpty() && !shouldStop.getAsBoolean(); attempt++) {
            attemptEach(open, attempt, shouldStop, listener);
            if (attempt == ATTEMPTS_BEFORE_A_PROOF) {
                open.forEach(this::beginProofIfLikely);
            }
            open = open.stream()
                    .filter(reversal ->
                            !reversal.proven && reversal.idle < MOST_IDLE_ATTEMPTS && reversal.proof == null)
                    .toList();
        }
    }

    private void attemptEach(List<Reversal> open, int attempt, BooleanSupplier shouldStop, Listener listener) {
        for (int from = 0; from < open.size() && !shouldStop.getAsBoolean(); from += BATCH) {
            List<Reversal> batch = open.subList(from, Math.min(open.size(), from + BATCH));
            batch.parallelStream()
                    .filter(reversal -> !reversal.proven && !shouldStop.getAsBoolean())
                    .flatMap(reversal -> {
                        reversal.idle++;
                        SplittableRandom random =
                                new SplittableRandom((seed * 100_003 + reversal.project) * 100_003 + attempt);
                        return Stream.ofNullable(
                                exchanges.attempt(reversal.project, attempt, reversal.picks(), random, shouldStop));
                    })
                    .toList()
                    .forEach(this::share);
            tell(listener);
        }
    }

    private void share(int[] picks) {
        for (int project = 0; project < picks.length; project++) {
            Reversal reversal =
                    (picks[project] == Problem.OUT) == (base[project] == Problem.OUT) ? null : cases.get(project);
            double merit =
                    reversal == null || reversal.proven ? Double.NEGATIVE_INFINITY : exchanges.merit(project, picks);
            if (reversal != null && merit > reversal.merit() + problem.valueNoise()) {
                reversal.take(picks, merit);
            }
        }
    }

    private void beginProofIfLikely(Reversal reversal) {
        int[] picks = reversal.picks();
        Domains promising = prices.forcing(problem, reversal.project, base[reversal.project] == Problem.OUT)
                .promising(picks);
        if (problem.isWhole() && Proof.isLikely(promising)) {
            reversal.search = new Search(problem, picks);
            reversal.proof = new Proof(reversal.search, promising);
        }
    }

    /** Works on the proofs that {@link #improve} found to be within reach, in ever longer turns so that a hard one holds up no other. */
    public void prove(BooleanSupplier shouldStop, Listener listener) {
        List<Reversal> open = cases.values().stream()
                .filter(reversal -> reversal.proof != null)
                .toList();
        for (double seconds = FIRST_PROOF_SECONDS; !open.isEmpty() && !shouldStop.getAsBoolean(); seconds *= 2) {
            long nanos = (long) (seconds * 1e9);
            open.parallelStream().filter(reversal -> !shouldStop.getAsBoolean()).forEach(reversal -> {
                long began = System.nanoTime();
                advance(reversal, () -> shouldStop.getAsBoolean() || System.nanoTime() - began > nanos);
                tell(reversal, listener);
            });
            open = open.stream().filter(reversal -> reversal.proof != null).toList();
        }
    }

    private void advance(Reversal reversal, BooleanSupplier shouldPause) {
        Search search = requireNonNull(reversal.search);
        boolean goesOn = requireNonNull(reversal.proof).advance(shouldPause);
        int[] known = reversal.picks();
        int[] best = search.best();
        if (best != null && (known == null || problem.value(best) > problem.value(known) + problem.valueNoise())) {
            int[] shortest = Tidying.tidy(problem, best, base, reversal.project, () -> false);
            reversal.take(shortest, exchanges.merit(reversal.project, shortest));
        }
        reversal.proven = search.isProven();
        reversal.isNews |= reversal.proven;
        reversal.proof = goesOn ? reversal.proof : null;
    }

    private void tell(Listener listener) {
        cases.values().stream().filter(reversal -> reversal.isNews).toList().parallelStream()
                .forEach(reversal -> tell(reversal, listener));
    }

    private void tell(Reversal reversal, Listener listener) {
        if (reversal.isNews) {
            reversal.isNews = false;
            Plan other = reversal.plan(problem, plan);
            listener.found(
                    portfolio.projects().get(reversal.project),
                    other == null ? null : Optimiser.checked(portfolio, other),
                    reversal.proven);
        }
    }
}
