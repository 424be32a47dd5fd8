package org.portfolioplanner.solver.genetic;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.solver.DaemonThreads;
import org.portfolioplanner.solver.Problem;
import org.portfolioplanner.solver.Search;
import org.portfolioplanner.solver.Solver;
import org.portfolioplanner.solver.prices.Prices;
import org.portfolioplanner.solver.prices.SharedPricing;

/**
 * The tuned genetic algorithm: a small, diverse population whose children are each improved by priced local search.
 *
 * <p>Every child has its own random source, and children join in a fixed order, so a run of a set number of generations
 * repeats exactly on any number of cores.
 */
public final class MemeticAlgorithm implements Solver {
    /** A run with no set length. */
    public static final int ENDLESS = Integer.MAX_VALUE;

    /** The stage of pricing that a search without {@link Part#SHARP_PRICES} goes by. */
    private static final int ROUGH_STAGE = 1;

    private static final int SWEEPS_WITH_NO_PRICES = 40;

    /** Children of a heavier problem take so long that they come in smaller broods, or selection would never begin. */
    private static final double DRAWS_FOR_A_FULL_BROOD = 400_000;

    private static final int LEAST_BROOD = 4;

    /** Past these, the scout takes seconds, and a greedy plan goes ahead of it. */
    private static final double DRAWS_TOO_MANY_TO_WAIT_FOR = 1_000_000;

    private static final int LIMITS_TOO_MANY_TO_WAIT_FOR = 1000;
    private static final int DRAWS_AN_OPTION_TOO_MANY_TO_WAIT_FOR = 40;

    private final GeneticParameters parameters;
    private final Set<Part> parts;
    private final long seed;
    private final int generations;
    private final SharedPricing pricing;
    private volatile List<int[]> elite = List.of();

    public MemeticAlgorithm(GeneticParameters parameters, long seed, int generations, SharedPricing pricing) {
        this(parameters, EnumSet.allOf(Part.class), seed, generations, pricing);
    }

    MemeticAlgorithm(GeneticParameters parameters, Set<Part> parts, long seed, int generations, SharedPricing pricing) {
        this.parameters = parameters;
        this.parts = parts;
        this.seed = seed;
        this.generations = generations;
        this.pricing = pricing;
    }

    /** The population's plans, fittest first, for other methods to recombine. They may exceed limits. */
    public List<int[]> elite() {
        return elite;
    }

    @Override
    public void solve(Search search) {
        ExecutorService workers = Executors.newFixedThreadPool(
                Runtime.getRuntime().availableProcessors(), DaemonThreads.named("breeder"));
        try {
            new Run(search, workers).run();
        } finally {
            workers.shutdown();
        }
    }

    private static double drawsOfAllOptions(Problem problem) {
        return problem.optionCount() * problem.limits().drawsAnOption();
    }

    private final class Run {
        private final Search search;
        private final Executor workers;
        private final SplittableRandom random = new SplittableRandom(seed);
        private final Population population;
        private final List<CompletableFuture<@Nullable Individual>> unborn = new ArrayList<>();
        private @Nullable Prices rough;
        private double bestSeen = Double.NEGATIVE_INFINITY;

        Run(Search search, Executor workers) {
            this.search = search;
            this.workers = workers;
            population = new Population(search.problem(), parameters.populationSize(), parts);
        }

        /** The whole search, in order. */
        void run() {
            // Lagrangian relaxation prices the limits and gives a bound. Meanwhile, a scout looks for a first plan.
            Prices sharp = pricing.compute(search, this::scout);
            gather();
            if (sharp == null) {
                return;
            }
            Prices prices = parts.contains(Part.SHARP_PRICES) || rough == null ? sharp : rough;
            seed(prices);
            for (int generation = 0; generation < generations && !search.isOver(); generation++) {
                // Randomised rounding founds the population. Later children come from selection, crossover and
                // mutation. Each is improved by ejection chains over a core of moves with low reduced cost.
                breed(prices);
                List<Individual> newcomers = gather();
                addFindOfOtherMethods(newcomers);
                // The fittest survive, kept apart from each other.
                population.admit(newcomers);
                elite = population.plans();
                search.reportPopulationMean(population.meanValue());
            }
        }

        /** Looks for any feasible plan on other threads, while this one sharpens the prices. */
        private void scout(Prices early, int stage) {
            if (stage == 0) {
                if (drawsOfAllOptions(search.problem()) > DRAWS_TOO_MANY_TO_WAIT_FOR
                        || search.problem().limits().count() > LIMITS_TOO_MANY_TO_WAIT_FOR
                        || search.problem().limits().drawsAnOption() > DRAWS_AN_OPTION_TOO_MANY_TO_WAIT_FOR) {
                    conceive(early, breeder -> breeder.greedy(this::offerEarly));
                }
                conceive(early, breeder -> breeder.scout(SWEEPS_WITH_NO_PRICES, this::offerEarly));
            } else if (stage == ROUGH_STAGE) {
                rough = early;
            }
        }

        private void seed(Prices prices) {
            conceive(prices, breeder -> breeder.greedy(this::offerEarly));
            int[] current = search.startingPlan();
            if (current != null) {
                conceive(prices, breeder -> breeder.nearestTo(current));
            }
        }

        private void breed(Prices prices) {
            double pace = Math.min(1, DRAWS_FOR_A_FULL_BROOD / drawsOfAllOptions(search.problem()));
            int brood = (int)
                    Math.max(Math.min(LEAST_BROOD, parameters.populationSize()), pace * parameters.populationSize());
            boolean founding = population.members().size() < brood;
            for (int child = 0; child < brood; child++) {
                boolean anneals = child % 2 == 0 || !parts.contains(Part.MULTIPLIERS);
                conceive(
                        prices,
                        breeder -> !founding
                                ? breeder.child(population)
                                : anneals ? breeder.founder() : breeder.scout(0, plan -> {}));
            }
        }

        private void addFindOfOtherMethods(List<Individual> newcomers) {
            int[] best = search.best();
            if (best != null && search.bestValue() > bestSeen + search.problem().valueNoise()) {
                bestSeen = search.problem().value(best);
                newcomers.add(new Individual(
                        search.problem(),
                        best,
                        population.members().isEmpty()
                                ? null
                                : population.members().get(0).experience));
            }
        }

        private void conceive(Prices prices, Function<Breeder, @Nullable Individual> birth) {
            Breeder breeder = new Breeder(prices, parameters, parts, random.split(), search::isOver);
            unborn.add(CompletableFuture.supplyAsync(
                    () -> {
                        Individual child = search.onACore(() -> search.isOver() ? null : birth.apply(breeder));
                        if (child != null) {
                            offerEarly(child.picks);
                        }
                        return child;
                    },
                    workers));
        }

        /** In a run that must repeat, offering at once would let timing decide between plans of equal value. */
        private void offerEarly(int[] plan) {
            if (generations == ENDLESS || search.isOver()) {
                search.offer(plan);
            }
        }

        private List<Individual> gather() {
            List<Individual> children = new ArrayList<>();
            for (CompletableFuture<@Nullable Individual> future : unborn) {
                Individual child = future.join();
                if (child != null) {
                    children.add(child);
                }
            }
            unborn.clear();
            for (Individual child : children) {
                search.offer(child.picks);
                bestSeen = child.isFeasible() ? Math.max(bestSeen, child.value) : bestSeen;
            }
            return children;
        }
    }
}
