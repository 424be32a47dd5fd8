package org.portfolioplanner.rules;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;

/** The rules check's own sums, straight from the projects, so that a fault in the options cannot hide itself. Years count from 0. */
final class Ledger {
    final BigDecimal[] spendByYear;
    final Map<String, BigDecimal[]> useByResource = new HashMap<>();
    final Map<String, Spend> spendByCategory = new HashMap<>();

    Ledger(Portfolio portfolio, Plan plan, List<Project> selected) {
        spendByYear = zeros(portfolio.horizon());
        portfolio.resources().forEach(resource -> useByResource.put(resource.name(), zeros(portfolio.horizon())));
        for (Project project : selected) {
            int start = plan.startOf(project.id()) - portfolio.firstYear();
            add(spendByYear, start, project.duration(), project::cost);
            useByResource.forEach((resource, totals) ->
                    add(totals, start, project.use(resource).size(), project.use(resource)::get));
            BigDecimal cost = project.totalCost();
            spendByCategory.merge(
                    project.category(),
                    new Spend(cost, portfolio.isHighRisk(project) ? cost : BigDecimal.ZERO),
                    Spend::plus);
        }
    }

    static BigDecimal[] zeros(int length) {
        BigDecimal[] zeros = new BigDecimal[length];
        Arrays.fill(zeros, BigDecimal.ZERO);
        return zeros;
    }

    private static void add(BigDecimal[] totals, int start, int length, IntFunction<BigDecimal> amounts) {
        for (int year = Math.max(0, start); year < Math.min(totals.length, start + length); year++) {
            totals[year] = totals[year].add(amounts.apply(year - start));
        }
    }
}
