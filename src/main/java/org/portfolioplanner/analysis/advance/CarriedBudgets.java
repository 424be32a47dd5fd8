package org.portfolioplanner.analysis.advance;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Resource;
import org.portfolioplanner.model.When;
import org.portfolioplanner.rules.Figure;
import org.portfolioplanner.rules.Limit;
import org.portfolioplanner.rules.LimitList;
import org.portfolioplanner.rules.PlanTotals;

/** Next year's budgets, capacities and category limits: the old ones, less what the year that has gone took of them. */
final class CarriedBudgets {
    private final PlanTotals past;
    private final Portfolio old;
    private final NextYearWording summary;

    CarriedBudgets(PlanTotals past, NextYearWording summary) {
        this.past = past;
        this.summary = summary;
        old = past.portfolio();
    }

    Portfolio addTo(Portfolio next) {
        PlanTotals finished = new PlanTotals(
                old,
                Plan.of(past.options().stream()
                        .filter(option -> option.finishYear() == old.firstYear())
                        .toList()));
        Portfolio carried = next.toBuilder()
                .annualBudgets(annualBudgets())
                .resources(old.resources().stream()
                        .map(resource -> carry(resource, finished))
                        .toList())
                .build();
        boolean moneyComesBack = next.projects().stream()
                .flatMap(Project::inEachWay)
                .anyMatch(project -> project.totalCost().signum() < 0);
        for (Limit limit : LimitList.of(old)) {
            if (limit.span() == Limit.Span.SINGLE && !limit.id().kind().isOwn() && !limit.isShare()) {
                carried = carry(limit, carried, moneyComesBack);
            }
        }
        return carried;
    }

    /**
     * A limit over all years loses what the year took. That leaves it negative if the year counted on money that comes back later.
     * A share of the budget becomes an amount, because the budget that it was a share of has shrunk.
     */
    private Portfolio carry(Limit limit, Portfolio next, boolean moneyComesBack) {
        BigDecimal taken = limit.measure().of(past, When.of(old.firstYear()), When.of(old.firstYear()));
        BigDecimal rest = limit.figure().subtract(taken);
        BigDecimal left = limit.isMinimum() && rest.signum() <= 0 && !moneyComesBack ? null : rest;
        if (left == null || Figure.amount(left).compareTo(requireNonNull(limit.stated())) != 0) {
            summary.limit(limit, taken, left);
        }
        return limit.withFigure(next, left);
    }

    private List<@Nullable BigDecimal> annualBudgets() {
        List<@Nullable BigDecimal> budgets = new ArrayList<>(old.annualBudgets().subList(1, old.horizon()));
        BigDecimal had = past.availableIn(0);
        BigDecimal has = past.availableIn(1);
        BigDecimal unspent = had == null ? BigDecimal.ZERO : had.subtract(past.spendIn(0));
        if (old.carryOver() && has != null && unspent.signum() > 0) {
            summary.carriedOver(unspent, has);
        } else if (has == null && budgets.get(0) != null) {
            summary.budgetLifted();
        } else if (!old.carryOver() && unspent.signum() > 0) {
            summary.lapsed(unspent);
        }
        budgets.set(0, has);
        return budgets;
    }

    /** A project may go on using a resource after its last cost. */
    private Resource carry(Resource resource, PlanTotals finished) {
        List<@Nullable BigDecimal> capacity = new ArrayList<>();
        int now = past.timeline().periodsPerYear();
        for (int period = now; period < resource.capacity().size(); period++) {
            BigDecimal stated = resource.capacity().get(period);
            capacity.add(stated == null ? null : stated.subtract(finished.useInPeriod(period, resource.name())));
        }
        Resource carried = new Resource(resource.name(), capacity);
        if (!carried.capacity()
                .equals(resource.capacity().subList(now, resource.capacity().size()))) {
            summary.capacityLowered(resource);
        }
        return carried;
    }
}
