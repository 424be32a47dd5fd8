package org.portfolioplanner.analysis;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.analysis.LimitRule.Topic;
import org.portfolioplanner.model.Category;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Resource;
import org.portfolioplanner.model.ShareBase;
import org.portfolioplanner.model.SpendLimit;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.Spend;

/** Lists a portfolio's budgets, capacities, category limits and risk caps. */
final class LimitRules {
    private final Portfolio portfolio;
    private final List<LimitRule> rules = new ArrayList<>();

    private LimitRules(Portfolio portfolio) {
        this.portfolio = portfolio;
    }

    static List<LimitRule> of(Portfolio portfolio) {
        LimitRules list = new LimitRules(portfolio);
        IntStream.range(0, portfolio.horizon()).forEach(list::addBudget);
        list.addAmount(
                Topic.TOTAL_BUDGET,
                "the total budget",
                portfolio.totalBudget(),
                plan -> plan.spend().total(),
                (draft, figure) -> draft.settings().totalBudget(figure));
        IntStream.range(0, portfolio.resources().size()).forEach(list::addCapacities);
        IntStream.range(0, portfolio.categories().size()).forEach(list::addCategory);
        list.addRiskCap(
                "the cap on high-risk spend",
                portfolio.maxHighRiskShare(),
                PlanTotals::spend,
                (draft, figure) -> draft.settings().maxHighRiskShare(figure));
        return list.rules;
    }

    private void addBudget(int year) {
        BigDecimal budget = portfolio.annualBudgets().get(year);
        int firstCounted = portfolio.carryOver() ? 0 : year;
        // With carry-over, a year with no limit takes the limit off all later ones.
        if (budget != null
                && !portfolio.annualBudgets().subList(firstCounted, year).contains(null)) {
            rules.add(new LimitRule(
                    Topic.ANNUAL_BUDGETS,
                    "the " + (portfolio.firstYear() + year) + " budget",
                    firstCounted < year ? ", plus anything carried over" : "",
                    budget,
                    false,
                    false,
                    plan -> neededIn(plan, year),
                    (draft, figure) -> draft.budgets().set(year, figure)));
        }
    }

    /** With carry-over, one budget up to the first year that is overspent can make good that year and all later ones. */
    private BigDecimal neededIn(PlanTotals plan, int year) {
        if (!portfolio.carryOver()) {
            return plan.spendIn(year);
        }
        BigDecimal own = requireNonNull(portfolio.annualBudgets().get(year));
        List<BigDecimal> deficits = new ArrayList<>();
        BigDecimal deficit = BigDecimal.ZERO;
        for (int each = 0;
                each < portfolio.horizon() && portfolio.annualBudgets().get(each) != null;
                each++) {
            deficit = deficit.add(plan.spendIn(each))
                    .subtract(portfolio.annualBudgets().get(each));
            deficits.add(deficit);
        }
        if (deficits.stream().limit(year).anyMatch(earlier -> earlier.signum() > 0)) {
            return own;
        }
        BigDecimal worst = Collections.max(deficits.subList(year, deficits.size()));
        return own.add(worst.signum() > 0 ? worst : deficits.get(year));
    }

    private void addCapacities(int index) {
        String name = portfolio.resources().get(index).name();
        IntStream.range(0, portfolio.horizon())
                .forEach(year -> addAmount(
                        Topic.CAPACITIES,
                        "the " + (portfolio.firstYear() + year) + " capacity of " + name,
                        portfolio.resources().get(index).capacity().get(year),
                        plan -> plan.useIn(year, name),
                        (draft, figure) -> {
                            List<@Nullable BigDecimal> capacity =
                                    new ArrayList<>(draft.resources().get(index).capacity());
                            capacity.set(year, figure);
                            draft.resources().set(index, new Resource(name, capacity));
                        }));
    }

    private void addCategory(int index) {
        Category category = portfolio.categories().get(index);
        addBand(index, category.min(), true);
        addBand(index, category.max(), false);
        addRiskCap(
                "the cap on high-risk spend in " + category.name(),
                category.maxHighRiskShare(),
                plan -> plan.spend(category.name()),
                (draft, figure) -> {
                    Category old = draft.categories().get(index);
                    draft.categories().set(index, new Category(old.name(), old.min(), old.max(), figure));
                });
    }

    /** A share of the budget counts as the amount that it now comes to. */
    private void addBand(int index, @Nullable SpendLimit limit, boolean minimum) {
        if (limit == null) {
            return;
        }
        String name = portfolio.categories().get(index).name();
        boolean share = limit.isShare() && portfolio.sharesOf() == ShareBase.SPEND;
        BigDecimal figure =
                share || !limit.isShare() ? limit.value() : limit.amountOf(requireNonNull(portfolio.overallBudget()));
        rules.add(new LimitRule(
                minimum ? Topic.MINIMUMS : Topic.MAXIMUMS,
                (minimum ? "the minimum for " : "the maximum for ") + name,
                "",
                figure,
                share,
                minimum,
                plan -> share
                        ? shareOf(plan.spend(name).total(), plan.spend().total(), figure, minimum)
                        : plan.spend(name).total(),
                (draft, eased) -> {
                    Category old = draft.categories().get(index);
                    SpendLimit changed = eased == null ? null : new SpendLimit(eased, share);
                    draft.categories()
                            .set(
                                    index,
                                    new Category(
                                            name,
                                            minimum ? changed : old.min(),
                                            minimum ? old.max() : changed,
                                            old.maxHighRiskShare()));
                }));
    }

    private void addRiskCap(
            String name, @Nullable BigDecimal cap, Function<PlanTotals, Spend> spend, LimitRule.Setter setter) {
        if (cap != null) {
            rules.add(new LimitRule(
                    Topic.RISK_CAPS,
                    name,
                    "",
                    cap,
                    true,
                    false,
                    plan -> shareOf(
                            spend.apply(plan).highRisk(), spend.apply(plan).total(), cap, false),
                    setter));
        }
    }

    private void addAmount(
            Topic topic,
            String name,
            @Nullable BigDecimal figure,
            Function<PlanTotals, BigDecimal> needed,
            LimitRule.Setter setter) {
        if (figure != null) {
            rules.add(new LimitRule(topic, name, "", figure, false, false, needed, setter));
        }
    }

    /** Rounded against the plan. With no spend to take a share of, the limit itself will do. */
    private static BigDecimal shareOf(BigDecimal part, BigDecimal whole, BigDecimal limit, boolean minimum) {
        return whole.signum() <= 0
                ? limit
                : part.divide(whole, 40, minimum ? RoundingMode.FLOOR : RoundingMode.CEILING);
    }
}
