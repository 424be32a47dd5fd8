package org.portfolioplanner.solver.genetic;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.solver.Problem;
import org.portfolioplanner.solver.prices.Prices;

/** Finds what to change in a plan so that one project's fate is reversed. Each change pays a penalty, which keeps the exchange short. */
@API(status = API.Status.INTERNAL)
public final class Exchanges {
    private static final int FIRST_STEPS = 300;
    private static final double CHANGE_PENALTY_ON_VALUE = 0.015;
    /** Wider than usual, since few moves must fit the gap well. */
    private static final int CORE_SIZE = 500;

    private final Prices prices;
    private final int[] plan;
    private final Problem problem;
    private final double leastChangePenalty;

    public Exchanges(Prices prices, int[] plan, double leastChangePenalty) {
        this.prices = prices;
        this.plan = plan;
        this.leastChangePenalty = leastChangePenalty;
        problem = prices.domains().problem();
    }

    /** What each change must gain to be part of this project's exchange. Trifles do not explain a large project. */
    public double changePenalty(int project) {
        return Math.max(
                leastChangePenalty,
                CHANGE_PENALTY_ON_VALUE
                        * Math.abs(problem.value(project, prices.domains().firstOpen(project))));
    }

    /** Higher for a better or a shorter exchange. */
    public double merit(int project, int[] other) {
        return problem.favouring(plan, changePenalty(project)).value(other);
    }

    /** The options that would reverse the project's fate, least reduced cost first. With none, it is proven that nothing can. */
    public int[] reversals(int project) {
        return Arrays.stream(prices.domains().picks(project))
                .filter(pick -> (pick == Problem.OUT) != (plan[project] == Problem.OUT))
                .boxed()
                .sorted(Comparator.comparingDouble(pick -> prices.reducedCost(problem.option(project, pick))))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /**
     * One local search, which is longer in later attempts. Null if it found no plan.
     *
     * @param known an exchange to improve on; every other attempt begins afresh all the same
     */
    public int @Nullable [] attempt(
            int project, int attempt, int @Nullable [] known, SplittableRandom random, BooleanSupplier shouldStop) {
        GeneticParameters usual = GeneticParameters.DEFAULT;
        GeneticParameters effort = new GeneticParameters(
                usual.populationSize(), 0, 0, Math.min(usual.searchSteps(), FIRST_STEPS * (1 + attempt)), CORE_SIZE);
        Prices forced =
                prices.forcing(problem.favouring(plan, changePenalty(project)), project, plan[project] == Problem.OUT);
        Breeder breeder = new Breeder(
                forced, new Followers(forced.domains()), effort, EnumSet.allOf(Part.class), random, shouldStop);
        Individual found = null;
        if (known != null && attempt % 2 == 1) {
            found = breeder.afterMoving(known, project, known[project], List.of(plan));
        }
        int[] picks = reversals(project);
        int first = attempt == 0 ? 0 : (int) (picks.length * Math.pow(random.nextDouble(), 2));
        for (int index = 0; found == null && index < picks.length; index++) {
            found = breeder.afterMoving(plan, project, picks[(first + index) % picks.length], List.of(plan));
        }
        return found != null && found.isFeasible() ? found.picks : null;
    }
}
