package org.portfolioplanner.solver.genetic;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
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

    /** What the rest of the first generation may cost, in later ones. */
    private static final double FIRST_EFFORT = 3;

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

    private final class Run {
        private final Search search;
        private final Brood brood;
        private final Population population;
        private final int broodSize;
        private final SplittableRandom random = new SplittableRandom(seed);
        private final List<Operator> operators = Stream.of(Operator.values())
                .filter(operator -> parts.contains(operator.part))
                .toList();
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
            Prices prices = pricing.compute(search, this::seekFirstPlans);
            population.admit(brood.collect(), null);
            if (prices == null) {
                return;
            }

            // The current plan and a greedy one join them, and each operator improves two random roundings of the
            // relaxation.
            Immigration immigration = new Immigration(prices);
            anneal(immigration, prices);
            int[] current = search.startingPlan();
            if (current != null) {
                conceive(prices, breeder -> breeder.nearestTo(current));
            }
            conceive(prices, breeder -> breeder.greedy(brood::offerEarly));
            Map<Operator, List<Birth>> trials = new EnumMap<>(Operator.class);
            operators.forEach(operator -> trials.put(operator, conceiveFirst(prices, operator, 2)));
            population.admit(brood.collect(), null);

            // The operator that did best fills the first generation, as far as that is quick.
            Operator leader = leader(trials);
            double effortEach = Birth.effort(requireNonNull(trials.get(leader))) / 2;
            conceiveFirst(prices, leader, (int) Math.min(broodSize - 2, FIRST_EFFORT * broodSize / effortEach));
            survive(brood.collect());

            OperatorSelection selection = new OperatorSelection(operators);
            selection.credit(leader, broodSize, 1);
            for (int generation = 1; generation < generations && !search.isOver(); generation++) {
                // A long run of annealing goes on across the generations, and now and then brings a fresh individual.
                anneal(immigration, prices);

                // Parents win a tournament. Their children come from crossover, mutation and local search.
                List<Mating> matings = Stream.generate(() -> mate(prices, selection.next(random)))
                        .limit(broodSize)
                        .toList();
                List<Individual> children = brood.collect();

                // An operator gains a point for each member that a feasible child overtakes, and is chosen the more
                // often.
                for (Mating mating : matings) {
                    selection.credit(
                            mating.operator,
                            population.overtaken(mating.birth.child(), mating.parent),
                            mating.birth.effort());
                }

                // The fittest survive, kept apart from each other. The best plan joins them if another method found it.
                survive(children);
            }
        }

        private void seekFirstPlans(Prices none, int stage) {
            if (stage > 0) {
                return;
            }
            Problem problem = search.problem();
            conceive(none, Breeder::listed);
            if (drawsOfAllOptions(problem) > DRAWS_TOO_MANY_TO_WAIT_FOR
                    || problem.limits().count() > LIMITS_TOO_MANY_TO_WAIT_FOR
                    || problem.limits().drawsAnOption() > DRAWS_AN_OPTION_TOO_MANY_TO_WAIT_FOR) {
                conceive(none, breeder -> breeder.greedy(brood::offerEarly));
            }
            conceive(none, breeder -> breeder.balanced(SWEEPS_WITH_NO_PRICES, brood::offerEarly));
            brood.awaitAPlan();
        }

        /** It may spend as much as the others last did. */
        private void anneal(Immigration immigration, Prices prices) {
            if (parts.contains(Part.ANNEALING) && !population.members().isEmpty()) {
                double effort = brood.lastEffort() * parameters.effortOfAChild();
                conceive(
                        prices,
                        breeder -> immigration.advance(
                                breeder, population.members().get(0), effort, brood::offerEarly, search::isOver));
            }
        }

        private List<Birth> conceiveFirst(Prices prices, Operator operator, int count) {
            return IntStream.range(0, count)
                    .mapToObj(number -> conceive(prices, breeder -> breeder.first(operator, number)))
                    .toList();
        }

        private Operator leader(Map<Operator, List<Birth>> trials) {
            return trials.keySet().stream()
                    .max(Comparator.comparingDouble(operator -> Birth.bestValue(requireNonNull(trials.get(operator)))))
                    .orElseThrow();
        }

        /** With no population, as where the links are hard to satisfy, there is no parent, and the child starts from nothing. */
        private Mating mate(Prices prices, Operator operator) {
            Individual parent = population.members().isEmpty() ? null : population.select(random);
            return new Mating(
                    operator,
                    parent,
                    conceive(
                            prices,
                            breeder -> parent == null
                                    ? breeder.first(operator, 0)
                                    : breeder.child(operator, parent, population)));
        }

        private void survive(List<Individual> children) {
            population.admit(children, search.best());
            elite = population.plans();
            search.reportPopulationMean(population.meanValue());
        }

        private Birth conceive(Prices prices, Function<Breeder, @Nullable Individual> making) {
            followers = followers == null ? new Followers(prices.domains(), parts.contains(Part.FOLLOWERS)) : followers;
            return brood.conceive(
                    new Breeder(prices, followers, parameters, parts, random.split(), search::isOver), making);
        }
    }

    private record Mating(Operator operator, @Nullable Individual parent, Birth birth) {}

    private int broodSize(Problem problem) {
        double pace = Math.min(1, DRAWS_FOR_A_FULL_BROOD / drawsOfAllOptions(problem));
        return (int) Math.max(Math.min(LEAST_BROOD, parameters.populationSize()), pace * parameters.populationSize());
    }

    private static double drawsOfAllOptions(Problem problem) {
        return problem.optionCount() * problem.limits().drawsAnOption();
    }
}
