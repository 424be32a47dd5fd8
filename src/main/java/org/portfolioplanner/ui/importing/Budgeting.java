package org.portfolioplanner.ui.importing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.rules.Demand;
import org.portfolioplanner.rules.PlanTotals;

/**
 * What a list asks for in each year, and the budgets that a sum of money makes of it.
 *
 * @param committed what work under way needs, which any budget must cover
 * @param open what the candidates ask for; spread evenly if the list has no dates
 */
record Budgeting(List<BigDecimal> committed, List<BigDecimal> open) {
    private static final MathContext ROUND_FIGURE = new MathContext(3, RoundingMode.DOWN);

    /** That of the projects which must be done and pass the test. */
    static PlanTotals mandatoryDemand(Portfolio portfolio, Predicate<Project> counts) {
        return Demand.of(portfolio.toBuilder()
                .projects(portfolio.projects().stream()
                        .filter(project -> project.decision() == Decision.INCLUDE)
                        .filter(counts)
                        .toList())
                .build());
    }

    static Budgeting of(Portfolio portfolio, boolean isDated) {
        PlanTotals must = mandatoryDemand(portfolio, any -> true);
        PlanTotals all = Demand.of(portfolio);
        List<BigDecimal> committed = IntStream.range(0, portfolio.horizon())
                .mapToObj(must::spendIn)
                .map(BigDecimal.ZERO::max)
                .toList();
        List<BigDecimal> open = IntStream.range(0, portfolio.horizon())
                .mapToObj(year -> all.spendIn(year).subtract(must.spendIn(year)).max(BigDecimal.ZERO))
                .toList();
        BigDecimal even = all.spend()
                .total()
                .subtract(must.spend().total())
                .max(BigDecimal.ZERO)
                .divide(BigDecimal.valueOf(open.size()), MathContext.DECIMAL64);
        return new Budgeting(committed, isDated ? open : Collections.nCopies(open.size(), even));
    }

    static BigDecimal sum(List<BigDecimal> amounts) {
        return amounts.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    BigDecimal demand(int year) {
        return committed.get(year).add(open.get(year));
    }

    /** A round sum that covers the work under way and about this share of the rest. */
    BigDecimal sumFor(double share) {
        return sum(committed)
                .add(sum(open).multiply(BigDecimal.valueOf(share)))
                .round(MathContext.DECIMAL32)
                .round(new MathContext(3, RoundingMode.UP))
                .max(sum(committed));
    }

    double shareOf(BigDecimal money) {
        return sum(open).signum() == 0
                ? 1
                : money.subtract(sum(committed)).doubleValue() / sum(open).doubleValue();
    }

    /** They add up to the money exactly: round figures, with the rest in the year of most demand. It must cover the work under way. */
    List<BigDecimal> budgets(BigDecimal money) {
        BigDecimal spare = money.subtract(sum(committed));
        BigDecimal asked = sum(open).signum() == 0 ? BigDecimal.ONE : sum(open);
        List<BigDecimal> budgets = new ArrayList<>();
        for (int year = 0; year < open.size(); year++) {
            budgets.add(committed
                    .get(year)
                    .add(open.get(year).multiply(spare).divide(asked, MathContext.DECIMAL64))
                    .round(ROUND_FIGURE)
                    .max(committed.get(year)));
        }
        int largest = open.indexOf(Collections.max(open));
        budgets.set(largest, budgets.get(largest).add(money.subtract(sum(budgets))));
        return budgets;
    }
}
