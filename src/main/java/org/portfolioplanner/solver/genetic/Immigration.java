package org.portfolioplanner.solver.genetic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.solver.prices.Prices;

/**
 * Brings in fresh individuals from {@link Annealing}, each run three times as long as the last. A run is spread over the generations, and gets the more
 * of each, the nearer the last run came to the population's best. It is for one thread at a time.
 */
final class Immigration {
    private static final int FEWEST_SWEEPS = 300;
    private static final int FEWEST_VISITS = 100_000;
    private static final int GROWTH = 3;
    /** In the terms of {@link GeneticParameters#effortOfAChild}. */
    private static final double EFFORT_OF_A_VISIT = 20;

    /** Until a run has shown more, annealing is expected to end this share short of the bound. */
    private static final double USUAL_GAP = 0.02;

    private final Prices prices;
    private final int projects;
    private @Nullable Annealing run;
    private int sweeps;
    private double lastGap;
    private double visitsOwed;

    Immigration(Prices prices) {
        this.prices = prices;
        projects = Math.max(1, prices.domains().problem().projectCount());
        sweeps = Math.max(FEWEST_SWEEPS, FEWEST_VISITS / projects);
        lastGap = USUAL_GAP * Math.abs(prices.bound());
    }

    /**
     * Does one generation's part, and returns the fittest individual from the runs that end in it.
     *
     * @param effort what it may spend while it is as good as the population
     */
    @Nullable
    Individual advance(
            Breeder breeder, Individual fittest, double effort, Consumer<int[]> onPlan, BooleanSupplier shouldStop) {
        List<Individual> immigrants = new ArrayList<>();
        visitsOwed += effort / EFFORT_OF_A_VISIT;
        while (visitsOwed * share(fittest) >= projects && !shouldStop.getAsBoolean()) {
            visitsOwed -= projects / share(fittest);
            run = run == null ? breeder.annealing(sweeps) : run;
            if (run == null) {
                visitsOwed = 0;
            } else if (!run.sweep()) {
                Individual immigrant = run.result();
                immigrants.add(immigrant);
                lastGap = immigrant.isFeasible() ? gap(immigrant) : 2 * lastGap;
                sweeps = Math.min(Integer.MAX_VALUE / (2 * GROWTH), sweeps) * GROWTH;
                run = null;
                onPlan.accept(immigrant.picks);
            }
        }
        return immigrants.stream().min(Individual.FITTEST_FIRST).orElse(null);
    }

    private double share(Individual fittest) {
        double nearness = !fittest.isFeasible() ? 0.5 : gap(fittest) >= lastGap ? 1 : gap(fittest) / lastGap;
        return nearness * nearness * nearness;
    }

    private double gap(Individual individual) {
        return Math.max(0, prices.bound() - individual.value);
    }
}
