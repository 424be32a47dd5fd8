package org.portfolioplanner.solver.paper;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.portfolioplanner.solver.Search;
import org.portfolioplanner.solver.Solver;
import org.portfolioplanner.solver.SolverWording;

/** The genetic algorithm of Tseng and Liu, section III. docs/paper.md lists the choices made where they are silent. */
public final class PaperAlgorithm implements Solver {
    /** Bounds the rejection sampling of the first generation, counted in genes so that large portfolios also give up soon. */
    private static final int MOST_RANDOM_GENES = 40_000_000;

    private static final int MOST_RANDOM_PLANS = 1_000_000;
    private static final int TRIES_FOR_A_CHILD = 20;

    private final PaperParameters parameters;
    private final long seed;

    public PaperAlgorithm(PaperParameters parameters, long seed) {
        this.parameters = parameters;
        this.seed = seed;
    }

    @Override
    public void solve(Search search) {
        new Run(search).evolve();
    }

    private static final class Chromosome {
        final int[] picks;
        final double fitness;

        Chromosome(int[] picks, double fitness) {
            this.picks = picks;
            this.fitness = fitness;
        }
    }

    private final class Run {
        private final Search search;
        private final SplittableRandom random = new SplittableRandom(seed);
        private final PaperOperators operators;
        private final int size = parameters.populationSize();

        Run(Search search) {
            this.search = search;
            this.operators = new PaperOperators(search.problem(), random);
        }

        void evolve() {
            List<Chromosome> population = firstGeneration();
            for (int generation = 0; !population.isEmpty(); generation++) {
                population.sort(Comparator.comparingDouble(chromosome -> -chromosome.fitness));
                population = population.subList(0, size);
                search.offer(population.get(0).picks);
                search.reportPopulationMean(population.stream()
                                .mapToDouble(chromosome -> chromosome.fitness)
                                .sum()
                        / size);
                if (generation == parameters.generations() || search.isOver()) {
                    return;
                }
                population = nextGeneration(population);
            }
        }

        private List<Chromosome> firstGeneration() {
            List<Chromosome> population = new ArrayList<>();
            int allowed = Math.min(
                    MOST_RANDOM_PLANS,
                    MOST_RANDOM_GENES / Math.max(1, search.problem().projectCount()));
            int attempts = 0;
            for (; attempts < allowed && population.size() < size && !search.isOver(); attempts++) {
                int[] picks = operators.randomChromosome();
                if (addIfFeasible(picks, population)) {
                    search.offer(picks);
                }
            }
            int found = population.size();
            if (found < size && !search.isOver()) {
                search.note(SolverWording.fewRandomPlans(found, attempts));
            }
            while (found > 0 && population.size() < size) {
                population.add(population.get(population.size() % found));
            }
            return population;
        }

        /** At least {@code size} chromosomes; the caller keeps the fittest. */
        private List<Chromosome> nextGeneration(List<Chromosome> sorted) {
            List<Chromosome> next = new ArrayList<>(sorted.subList(0, share(parameters.elitismRate())));
            if (operators.hasCrossoverPoint()) {
                breed(share(parameters.crossoverRate()), () -> crossOneFromEachHalf(sorted), next);
            }
            breed(
                    share(parameters.mutationRate()),
                    () -> operators.mutate(sorted.get(random.nextInt(size)).picks),
                    next);
            while (next.size() < size) {
                next.add(sorted.get(random.nextInt(size)));
            }
            return next;
        }

        private int[] crossOneFromEachHalf(List<Chromosome> sorted) {
            int[] fitter = sorted.get(random.nextInt(size / 2)).picks;
            int[] weaker = sorted.get(random.nextInt(size / 2, size)).picks;
            return random.nextBoolean() ? operators.crossover(fitter, weaker) : operators.crossover(weaker, fitter);
        }

        private void breed(int count, Supplier<int[]> operator, List<Chromosome> next) {
            for (int child = 0; child < count && !search.isOver(); child++) {
                int tries = 1;
                while (!addIfFeasible(operator.get(), next) && tries < TRIES_FOR_A_CHILD) {
                    tries++;
                }
            }
        }

        private boolean addIfFeasible(int[] picks, List<Chromosome> population) {
            return search.accepts(picks)
                    && population.add(new Chromosome(picks, search.problem().value(picks)));
        }

        private int share(double rate) {
            return (int) Math.round(rate * size);
        }
    }
}
