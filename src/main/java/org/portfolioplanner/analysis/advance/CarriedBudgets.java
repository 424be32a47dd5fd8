package org.portfolioplanner.analysis.advance;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Category;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Resource;
import org.portfolioplanner.model.ShareBase;
import org.portfolioplanner.model.SpendLimit;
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
        boolean moneyComesBack =
                next.projects().stream().anyMatch(project -> project.totalCost().signum() < 0);
        return next.toBuilder()
                .annualBudgets(annualBudgets())
                .totalBudget(totalBudget())
                .resources(old.resources().stream()
                        .map(resource -> carry(resource, finished))
                        .toList())
                .categories(categories(moneyComesBack))
                .build();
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

    /** Negative where the year overspent it, counting on money that comes back later. */
    private @Nullable BigDecimal totalBudget() {
        BigDecimal total = old.totalBudget();
        if (total == null) {
            return null;
        }
        BigDecimal left = total.subtract(past.spendIn(0));
        summary.totalBudget(left, past.spendIn(0));
        return left;
    }

    /** A project may go on using a resource after its last cost. */
    private Resource carry(Resource resource, PlanTotals finished) {
        List<@Nullable BigDecimal> capacity = new ArrayList<>();
        for (int year = 1; year < old.horizon(); year++) {
            BigDecimal stated = resource.capacity().get(year);
            capacity.add(stated == null ? null : stated.subtract(finished.useIn(year, resource.name())));
        }
        Resource carried = new Resource(resource.name(), capacity);
        if (!carried.capacity().equals(resource.capacity().subList(1, old.horizon()))) {
            summary.capacityLowered(resource);
        }
        return carried;
    }

    private List<Category> categories(boolean moneyComesBack) {
        List<Category> categories = new ArrayList<>();
        for (Category category : old.categories()) {
            SpendLimit min = left(category.min(), category);
            boolean isMet = min != null && !min.isShare() && min.value().signum() <= 0 && !moneyComesBack;
            Category carried = new Category(
                    category.name(), isMet ? null : min, left(category.max(), category), category.maxHighRiskShare());
            categories.add(carried);
            if (!carried.equals(category)) {
                summary.category(category, carried, past.spendIn(0, category.name()));
            }
        }
        return categories;
    }

    /** A share of the budget becomes an amount, because the budget that it was a share of has shrunk. */
    private @Nullable SpendLimit left(@Nullable SpendLimit limit, Category category) {
        return limit == null || (limit.isShare() && old.sharesOf() == ShareBase.SPEND)
                ? limit
                : SpendLimit.amount(requireNonNull(past.amountOf(limit)).subtract(past.spendIn(0, category.name())));
    }
}
