package org.portfolioplanner.rules;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;
import org.portfolioplanner.model.OwnLimit;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;

/**
 * Limits that follow from the rules, and that show a solver more than the rules do. A cap on a share of a year's spend is also a
 * cap of that share of the year's budget, and only in that form does it rule out a project that is too large for it.
 */
@API(status = API.Status.INTERNAL)
public final class ImpliedLimits {
    private ImpliedLimits() {}

    /** Only those that a single project could fill more than half of. */
    public static List<Limit> of(Portfolio portfolio) {
        return portfolio.limits().stream()
                .filter(own -> own.of() == OwnLimit.Quantity.SPEND
                        && own.repeat() == OwnLimit.Repeat.EACH_YEAR
                        && !portfolio.carryOver())
                .flatMap(own -> capsOf(portfolio, own).stream())
                .toList();
    }

    private static List<Limit> capsOf(Portfolio portfolio, OwnLimit own) {
        List<Limit> caps = new ArrayList<>();
        BigDecimal largest = portfolio.projects().stream()
                .flatMap(Project::inEachWay)
                .filter(own.scope().matcher())
                .flatMap(Project::knownCosts)
                .reduce(BigDecimal.ZERO, BigDecimal::max);
        for (Limit limit : new OwnLimits(portfolio, own).list()) {
            boolean applies = limit.isShare()
                    && !limit.isMinimum()
                    && limit.span() == Limit.Span.SERIES
                    && limit.figure().signum() > 0;
            BigDecimal budget =
                    applies ? portfolio.annualBudgets().get(limit.id().from() - portfolio.firstYear()) : null;
            BigDecimal cap = budget == null ? null : budget.multiply(limit.figure());
            if (cap != null && largest.add(largest).compareTo(cap) > 0) {
                caps.add(new Limit(
                        limit.id(),
                        limit.sense(),
                        limit.span(),
                        limit.measure(),
                        Figure.amount(cap),
                        limit.base(),
                        null,
                        limit.edit()));
            }
        }
        return caps;
    }
}
