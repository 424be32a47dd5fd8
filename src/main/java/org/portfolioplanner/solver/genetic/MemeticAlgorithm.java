package org.portfolioplanner.solver.genetic;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.solver.Problem;
import org.portfolioplanner.solver.Search;
import org.portfolioplanner.solver.Solver;
import org.portfolioplanner.solver.prices.Prices;
import org.portfolioplanner.solver.prices.SharedPricing;

/** The default genetic algorithm: a small, diverse population whose children are each improved by local search (Moscato, 1989). */
public final class MemeticAlgorithm implements Solver {
    /** A run with no set length. */
    public static final int ENDLESS = Integer.MAX_VALUE;

    private static final int SWEEPS_WITH_NO_PRICES = 40;

    /** Children of a heavier problem take so long that they come in smaller broods, or selection would never begin. */
    private static final double DRAWS_FOR_A_FULL_BROOD = 400_000;

    private static final int LEAST_BROOD = 4;

    /** Past these, the method of multipliers takes seconds, and a greedy plan goes ahead of it. */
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

        try (Brood brood = new Brood(search, generations != ENDLESS)) {
            new Run(search, brood).run();
        }
    }

    private record Mating(
            Operator operator, Individual parent, Breeder breeder, CompletableFuture<@Nullable Individual> child) {}

    private final class Run {
        private final Search search;
        private final Brood brood;
        private final Population population;
        private final int broodSize;
        private final SplittableRandom random = new SplittableRandom(seed);
        private final List<Operator> operators = Stream.of(Operator.values())
                .filter(operator ->
                        parts.contains(operator == Operator.ORDER ? Part.ORDER_BREEDING : Part.OPTION_BREEDING))
                .toList();
        private final OperatorSelection selection = new OperatorSelection(operators);
        private @Nullable Followers followers;

        Run(Search search, Brood brood) {
            this.search = search;
            this.brood = brood;
            population = new Population(search.problem(), parameters.populationSize(), parts);
            broodSize = broodSize(search.problem());
        }

        /** The whole search, in order. */
        void run() {
            // Lagrangian relaxation prices the limits and gives a bound. Meanwhile, other threads look for a first
            // plan.
            Prices prices = pricing.compute(search, (none, stage) -> {
                if (stage == 0) {
                    seekFirstPlan(none);
                }
            });
            brood.collect();
            if (prices == null) {
                return;
            }

            // Each operator improves a random rounding of the relaxation, and the one that does best makes the rest of
            // the first generation.
            Operator leader = tryOperators(prices);
            selection.credit(leader, broodSize, 1);
            do {
                conceiveFirst(
                        prices,
                        leader,
                        Math.max(1, broodSize - population.members().size()));
                survive(brood.collect());
            } while (population.members().isEmpty() && search.generations() < generations && !search.isOver());

            Immigration immigration = new Immigration(prices);
            for (int generation = 1;
                    generation < generations
                            && !search.isOver()
                            && !population.members().isEmpty();
                    generation++) {
                // A long run of annealing goes on across the generations, and now and then brings a fresh individual.
                if (parts.contains(Part.ANNEALING)) {
                    conceive(
                            prices,
                            breeder -> immigration.advance(
                                    breeder,
                                    population.members().get(0),
                                    broodSize * parameters.effortOfAChild(),
                                    search::isOver));
                }

                // Parents win a tournament. Their children come from crossover, mutation and local search.
                List<Mating> matings = Stream.generate(
                                () -> mate(prices, selection.next(random), population.select(random)))
                        .limit(broodSize)
                        .toList();
                List<Individual> children = brood.collect();

                // An operator gains a point for each member that a feasible child overtakes, and is chosen the more
                // often.
                for (Mating mating : matings) {
                    Individual child = mating.child.join();
                    selection.credit(
                            mating.operator,
                            child == null || !child.isFeasible() ? 0 : population.overtaken(child, mating.parent),
                            mating.breeder.effort());
                }

                // The fittest survive, kept apart from each other.
                survive(children);
            }
        }

        private void seekFirstPlan(Prices none) {
            Problem problem = search.problem();
            conceive(none, Breeder::listed);
            if (drawsOfAllOptions(problem) > DRAWS_TOO_MANY_TO_WAIT_FOR
                    || problem.limits().count() > LIMITS_TOO_MANY_TO_WAIT_FOR
                    || problem.limits().drawsAnOption() > DRAWS_AN_OPTION_TOO_MANY_TO_WAIT_FOR) {
                conceive(none, breeder -> breeder.greedy(brood::offerEarly));
            }
            conceive(none, breeder -> breeder.balanced(SWEEPS_WITH_NO_PRICES, brood::offerEarly));
        }

        /** The current plan and a greedy one join them. */
        private Operator tryOperators(Prices prices) {
            int[] current = search.startingPlan();
            if (current != null) {
                conceive(prices, breeder -> breeder.nearestTo(current));
            }
            conceive(prices, breeder -> breeder.greedy(brood::offerEarly));
            Map<Individual, Operator> makers = new IdentityHashMap<>();
            Map<Operator, List<CompletableFuture<@Nullable Individual>>> trials = new EnumMap<>(Operator.class);
            operators.forEach(operator -> trials.put(operator, conceiveFirst(prices, operator, 2)));
            population.admit(brood.collect(), null);
            trials.forEach((operator, births) -> births.forEach(birth -> makers.put(birth.join(), operator)));
            return population.members().stream()
                    .filter(Individual::isFeasible)
                    .map(makers::get)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(operators.get(0));
        }

        private List<CompletableFuture<@Nullable Individual>> conceiveFirst(
                Prices prices, Operator operator, int count) {
            return IntStream.range(0, count)
                    .mapToObj(number -> conceive(prices, breeder -> breeder.first(operator, number)))
                    .toList();
        }

        private Mating mate(Prices prices, Operator operator, Individual parent) {
            Breeder breeder = breeder(prices);
            return new Mating(
                    operator, parent, breeder, brood.conceive(() -> breeder.child(operator, parent, population)));
        }

        /** The best plan joins them if another method found it. */
        private void survive(List<Individual> children) {
            population.admit(children, search.best());
            elite = population.plans();
            search.reportPopulationMean(population.meanValue());
        }

        private CompletableFuture<@Nullable Individual> conceive(
                Prices prices, Function<Breeder, @Nullable Individual> making) {
            Breeder breeder = breeder(prices);
            return brood.conceive(() -> making.apply(breeder));
        }

        private Breeder breeder(Prices prices) {
            followers = followers == null ? new Followers(prices.domains(), parts.contains(Part.FOLLOWERS)) : followers;
            return new Breeder(prices, followers, parameters, parts, random.split(), search::isOver);
        }
    }

    private int broodSize(Problem problem) {
        double pace = Math.min(1, DRAWS_FOR_A_FULL_BROOD / drawsOfAllOptions(problem));
        return (int) Math.max(Math.min(LEAST_BROOD, parameters.populationSize()), pace * parameters.populationSize());
    }

    private static double drawsOfAllOptions(Problem problem) {
        return problem.optionCount() * problem.limits().drawsAnOption();
    }
}
