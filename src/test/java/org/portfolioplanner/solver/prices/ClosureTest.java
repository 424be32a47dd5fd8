package org.portfolioplanner.solver.prices;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.portfolioplanner.solver.Domains;
import org.portfolioplanner.solver.Enablers;
import org.portfolioplanner.solver.Problem;
import org.portfolioplanner.solver.Search;

class ClosureTest {
    private static Prices price(Problem problem) {
        return new SharedPricing().compute(new Search(problem, null), (early, stage) -> {});
    }

    private static List<int[]> linkedPlans(Problem problem) {
        return IntStream.range(0, 1 << problem.projectCount())
                .mapToObj(set -> IntStream.range(0, problem.projectCount())
                        .map(project -> (set >> project & 1) - 1)
                        .toArray())
                .filter(problem.links()::hold)
                .toList();
    }

    /** With one limit, the linear optimum is a mixture of two plans that keep the links. */
    @Property(seed = "61", tries = 40)
    void theBoundIsThatOfTheLinearRelaxation(@ForAll long seed) {
        Problem problem = new Problem(Enablers.of(5, 7, seed));
        List<double[]> points = linkedPlans(problem).stream()
                .map(plan -> new double[] {
                    problem.limits().use(plan)[0] - problem.limits().capacity(0), problem.value(plan)
                })
                .toList();
        double linear = 0;
        for (double[] within : points.stream().filter(point -> point[0] <= 0).toList()) {
            for (double[] other : points) {
                double share = other[0] > 0 ? -within[0] / (other[0] - within[0]) : 0;
                linear = Math.max(linear, within[1] + share * (other[1] - within[1]));
            }
        }

        assertThat(price(problem).bound()).isLessThan(linear + 0.01 * problem.typicalValue());
    }

    @Property(seed = "62", tries = 150)
    void fixingKeepsEveryBetterPlan(@ForAll long seed) {
        Problem problem = new Problem(Enablers.of(6, 6, seed));
        Prices prices = price(problem);
        List<int[]> plans = linkedPlans(problem).stream()
                .filter(problem::isFeasible)
                .sorted(Comparator.comparingDouble(plan -> -problem.value(plan)))
                .toList();
        int[] known = plans.get(Math.min(plans.size() - 1, Math.floorMod(seed, 6)));

        Domains promising = prices.promising(known);

        Statistics.collect(promising.freeOptionCount() < prices.domains().freeOptionCount());
        Statistics.coverage(coverage -> coverage.check(true).percentage(share -> share > 30));
        assertThat(prices.bound()).isGreaterThanOrEqualTo(problem.value(plans.get(0)));
        assertThat(plans.stream().filter(plan -> problem.value(plan) > problem.value(known)))
                .allMatch(plan ->
                        IntStream.range(0, plan.length).allMatch(project -> promising.allows(project, plan[project])));
    }
}
