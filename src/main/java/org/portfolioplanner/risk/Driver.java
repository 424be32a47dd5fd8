package org.portfolioplanner.risk;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.rules.PlanTotals;

/**
 * A project's part in the spread of a plan: its covariance with the whole, as a share of the whole's variance. The shares add up to 1.
 */
@API(status = API.Status.INTERNAL)
public record Driver(Project project, double shareOfCost, double shareOfValue) {

    /** Those with any part, the largest in cost or in value first. They are worked out, not sampled, so their order has no noise. */
    public static List<Driver> of(PlanTotals plan) {
        List<Exposure> exposures = Exposure.of(plan);
        List<CostMoments> moments =
                plan.selected().stream().map(CostMoments.in(plan.portfolio())).toList();
        double[] cost = shares(
                exposures, moments, exposure -> Arrays.stream(exposure.costs).sum(), exposure -> 0);
        double[] value = shares(exposures, moments, exposure -> exposure.presentCost, Exposure::benefitVariance);
        return IntStream.range(0, cost.length)
                .filter(index -> cost[index] != 0 || value[index] != 0)
                .mapToObj(index -> new Driver(exposures.get(index).project, cost[index], value[index]))
                .sorted(Comparator.comparingDouble(driver -> -Math.max(driver.shareOfCost, driver.shareOfValue)))
                .toList();
    }

    private static double[] shares(
            List<Exposure> exposures,
            List<CostMoments> moments,
            ToDoubleFunction<Exposure> cost,
            ToDoubleFunction<Exposure> furtherVariance) {
        double[] costs = exposures.stream().mapToDouble(cost).toArray();
        double loading = IntStream.range(0, costs.length)
                .mapToDouble(index -> moments.get(index).loading() * costs[index])
                .sum();
        double[] covariances = IntStream.range(0, costs.length)
                .mapToDouble(index -> costs[index]
                                * (moments.get(index).loading() * loading
                                        + moments.get(index).ownVariance() * costs[index])
                        + furtherVariance.applyAsDouble(exposures.get(index)))
                .toArray();
        double variance = Arrays.stream(covariances).sum();
        return Arrays.stream(covariances)
                .map(covariance -> variance > 0 ? covariance / variance : 0)
                .toArray();
    }
}
