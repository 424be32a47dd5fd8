package org.portfolioplanner.solver.genetic;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.solver.EdgeCheck;
import org.portfolioplanner.solver.LimitTable;
import org.portfolioplanner.solver.Problem;

/** A plan that keeps every link, with what its local search learnt, for its children to inherit. */
final class Individual {
    static final Comparator<Individual> FITTEST_FIRST = Comparator.comparingDouble(
                    (Individual individual) -> individual.violation)
            .thenComparingDouble(individual -> -individual.value);

    /** The state in which a local search ended. */
    static final class Experience {

        final double @Nullable [] penaltyWeights;
        final double temperature;
        /** Null until the method of multipliers has been needed. */
        final double @Nullable [] stiffness;

        Experience(double @Nullable [] penaltyWeights, double temperature, double @Nullable [] stiffness) {
            this.stiffness = stiffness;

            this.penaltyWeights = penaltyWeights;
            this.temperature = temperature;
        }
    }

    final int[] picks;
    final double value;

    /** The excess over all limits, in typical draws; zero for a feasible plan. */
    final double violation;

    /** Null for a plan that another method found. */
    final @Nullable Experience experience;

    Individual(Problem problem, int[] picks, @Nullable Experience experience) {
        this.picks = picks;
        this.experience = experience;
        value = problem.value(picks);
        LimitTable limits = problem.limits();
        double[] use = limits.use(picks);
        EdgeCheck edge = new EdgeCheck(limits, picks);
        violation = IntStream.range(0, use.length)
                .mapToDouble(limit -> Math.max(0, edge.excess(limit, use[limit] - limits.capacity(limit)))
                        / limits.typicalDraw(limit))
                .sum();
    }

    boolean isFeasible() {
        return violation == 0;
    }
}
