package org.portfolioplanner.risk;

import java.util.List;
import java.util.stream.IntStream;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Range;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.Values;

/** What is uncertain about one selected project. */
final class Exposure {
    final Project project;
    /** Its place in the portfolio, which seeds its draws, so that two plans meet the same luck. */
    final int position;
    /** From the first of the horizon. */
    final int start;

    final double[] costs;
    final Multiple cost;
    final Multiple benefit;
    final double success;
    /** The part of its value that the cost multiple scales, as a cost; zero for a score. */
    final double presentCost;
    /** The part that must be earned: the rest. */
    final double presentBenefit;

    private Exposure(Portfolio portfolio, Values values, int position, int year) {
        this.position = position;
        project = portfolio.projects().get(position);
        start = year - portfolio.firstYear();
        costs = IntStream.range(0, project.duration())
                .mapToDouble(age -> project.cost(age).doubleValue())
                .toArray();
        boolean isMoney = portfolio.scoring() == null;
        cost = new Multiple(portfolio.uncertainty().costRangeOf(project));
        benefit = new Multiple(isMoney ? portfolio.uncertainty().benefitRangeOf(project) : Range.CERTAIN);
        success = project.outlook().success().doubleValue();
        presentCost = isMoney ? values.presentCost(project, year).doubleValue() : 0;
        presentBenefit = values.statedAt(project, year).doubleValue() + presentCost;
    }

    static List<Exposure> of(PlanTotals plan) {
        Portfolio portfolio = plan.portfolio();
        Values values = new Values(portfolio);
        return IntStream.range(0, portfolio.projects().size())
                .filter(index ->
                        plan.plan().selects(portfolio.projects().get(index).id()))
                .mapToObj(index -> new Exposure(
                        portfolio,
                        values,
                        index,
                        plan.plan().startOf(portfolio.projects().get(index).id())))
                .toList();
    }

    double benefitVariance() {
        double mean = benefit.mean();
        return presentBenefit * presentBenefit * success * (benefit.variance() + mean * mean * (1 - success));
    }
}
