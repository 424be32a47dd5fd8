package org.portfolioplanner.ui.limits;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.portfolioplanner.model.OwnLimit;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.SpendLimit;
import org.portfolioplanner.rules.Demand;
import org.portfolioplanner.rules.Limits;
import org.portfolioplanner.rules.OwnLimitWording;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.ui.common.Figures;

/** Warns of minimums that plainly cannot be met, or only by a much smaller plan, before they are added. */
final class FloorDoubts {
    private FloorDoubts() {}

    /** The limits are one, or a series over separate projects. Empty if nothing is plainly wrong. */
    static String about(List<OwnLimit> limits, PlanTotals demand) {
        Portfolio portfolio = demand.portfolio();
        BigDecimal shares = BigDecimal.ZERO;
        BigDecimal spend = BigDecimal.ZERO;
        List<OwnLimit> tooSmall = new ArrayList<>();
        for (OwnLimit limit : limits) {
            SpendLimit min = limit.min();
            if (min == null) {
                continue;
            }
            if (min.isShare()) {
                shares = shares.add(min.value());
            } else if (limit.of() == OwnLimit.Quantity.SPEND) {
                spend = spend.add(min.value().multiply(years(limit, portfolio)));
            }
            if (asksTooLittle(limit, min, demand)) {
                tooSmall.add(limit);
            }
        }
        BigDecimal budget = portfolio.overallBudget();
        if (shares.compareTo(BigDecimal.ONE) > 0) {
            return "These minimums add up to " + Figures.percent(shares) + ", so only an empty plan could keep them.";
        }
        if (budget != null && spend.compareTo(budget) > 0) {
            return "That takes at least " + Figures.rounded(spend) + ", and the whole budget is "
                    + Figures.rounded(budget) + ".";
        }
        return tooSmall.isEmpty()
                ? ""
                : limits.size() == 1
                        ? "These projects ask for less than that minimum."
                        : tooSmall.size() + " of these would get more than they ask for, such as "
                                + OwnLimitWording.scope(tooSmall.get(0).scope())
                                + ". A part of what each asks for suits large and small alike.";
    }

    /** Projects can move, so what they ask for in any year counts. */
    private static boolean asksTooLittle(OwnLimit limit, SpendLimit min, PlanTotals demand) {
        Portfolio portfolio = demand.portfolio();
        OwnLimit always = limit.withTime(null, null, OwnLimit.Repeat.NEVER);
        BigDecimal asked = Demand.on(always, demand);
        if (!min.isShare()) {
            // One project can be counted as running in every year.
            return asked.compareTo(
                            limit.of() == OwnLimit.Quantity.COUNT
                                    ? min.value()
                                    : min.value().multiply(years(limit, portfolio)))
                    < 0;
        }
        BigDecimal budget = portfolio.overallBudget();
        return limit.of() == OwnLimit.Quantity.SPEND
                && limit.from() == null
                && limit.to() == null
                && asked.compareTo(min.amountOf(demand.spend()
                                .total()
                                .min(requireNonNullElse(budget, demand.spend().total()))))
                        < 0;
    }

    private static BigDecimal years(OwnLimit limit, Portfolio portfolio) {
        return BigDecimal.valueOf(Limits.countOf(List.of(limit), portfolio));
    }
}
