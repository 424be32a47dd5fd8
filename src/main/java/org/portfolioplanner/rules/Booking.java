package org.portfolioplanner.rules;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.portfolioplanner.model.Placement;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.When;

/**
 * A selected project as the rules check sees it. It is worked out straight from the inputs, so that a fault in the options cannot hide
 * itself. Periods count from 0.
 */
final class Booking {
    private static final BigDecimal SIX_DIGITS = BigDecimal.valueOf(100_000);

    /** With the chosen variant's figures. */
    final Project project;

    final int start;
    final int finish;
    final BigDecimal share;
    private final BigDecimal rise;

    Booking(Portfolio portfolio, Project given, Placement placement) {
        project = given.as(placement.variant());
        start = firstPeriod(portfolio, placement.start());
        finish = start + project.duration() - 1;
        share = placement.share();
        int late = placement.year() - requireNonNullElse(given.pricedFor(), portfolio.firstYear());
        rise = late <= 0 || portfolio.inflation().signum() == 0
                ? BigDecimal.ONE
                : BigDecimal.ONE.add(portfolio.inflation()).pow(late);
    }

    static List<Booking> of(PlanTotals plan) {
        return plan.selected().stream()
                .map(project ->
                        new Booking(plan.portfolio(), project, plan.plan().placementOf(project.id())))
                .toList();
    }

    static int firstPeriod(Portfolio portfolio, When when) {
        int perYear = portfolio.calendar().periodsPerYear();
        return (when.year() - portfolio.firstYear()) * perYear + when.part() * perYear / when.parts();
    }

    /** The time must be a year, or one of the portfolio's periods. */
    static int lastPeriod(Portfolio portfolio, When when) {
        return firstPeriod(portfolio, when)
                + (when.isYear() ? portfolio.calendar().periodsPerYear() - 1 : 0);
    }

    /** In the project's own period, from 0. */
    BigDecimal cost(int age) {
        BigDecimal cost = project.cost(age);
        return share.multiply(rise.compareTo(BigDecimal.ONE) == 0 ? cost : rounded(cost.multiply(rise)));
    }

    /** To two decimals or to six significant digits, whichever keeps more. */
    private static BigDecimal rounded(BigDecimal amount) {
        int decimals = 2;
        while (amount.signum() != 0 && amount.abs().movePointRight(decimals).compareTo(SIX_DIGITS) < 0) {
            decimals++;
        }
        return amount.setScale(decimals, RoundingMode.HALF_UP);
    }
}
