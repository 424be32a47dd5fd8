package org.portfolioplanner.risk;

import java.util.List;
import java.util.stream.IntStream;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Range;
import org.portfolioplanner.rules.PlanTotals;

/** What is uncertain about one selected project. */
final class Exposure {
    final Project project;
    /** Its place in the portfolio, which seeds its draws, so that two plans meet the same luck. */
    final int position;
    /** By the years of the plan. */
    final double[] costs;

    final Multiple cost;
    final Multiple benefit;
    final double success;
    /** The part of its value that the cost multiple scales, as a cost; zero for a score. */
    final double presentCost;
    /** The part that must be earned: the rest. */
    final double presentBenefit;

    private Exposure(Portfolio portfolio, int position, Option option) {
        this.position = position;
        project = option.project();
        costs = IntStream.rangeClosed(portfolio.firstYear(), portfolio.lastYear())
                .mapToObj(option::costInYear)
                .mapToDouble(amount -> amount == null ? 0 : amount.doubleValue())
                .toArray();
        boolean isMoney = portfolio.scoring() == null;
        cost = new Multiple(portfolio.uncertainty().costRangeOf(project));
        benefit = new Multiple(isMoney ? portfolio.uncertainty().benefitRangeOf(project) : Range.CERTAIN);
        success = project.outlook().success().doubleValue();
        presentCost = isMoney ? option.presentCost().doubleValue() : 0;
        presentBenefit = option.statedValue().doubleValue() + presentCost;
    }

    static List<Exposure> of(PlanTotals plan) {
        Portfolio portfolio = plan.portfolio();

        return IntStream.range(0, portfolio.projects().size())
                .filter(index ->
                        plan.plan().selects(portfolio.projects().get(index).id()))
                .mapToObj(index -> new Exposure(
                        portfolio, index, plan.optionOf(portfolio.projects().get(index))))
                .toList();
    }

    double benefitVariance() {
        double mean = benefit.mean();
        return presentBenefit * presentBenefit * success * (benefit.variance() + mean * mean * (1 - success));
    }
}
