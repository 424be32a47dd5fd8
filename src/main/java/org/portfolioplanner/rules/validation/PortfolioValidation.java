package org.portfolioplanner.rules.validation;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Category;
import org.portfolioplanner.model.OwnLimit;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Resource;
import org.portfolioplanner.model.ShareBase;
import org.portfolioplanner.model.SpendLimit;
import org.portfolioplanner.rules.Finding;
import org.portfolioplanner.rules.Limits;
import org.portfolioplanner.rules.Place;
import org.portfolioplanner.rules.Place.Section;
import org.portfolioplanner.rules.Wording;

/** Checks the settings, budgets, categories and resources, and calls the checks of the rest. */
@API(status = API.Status.INTERNAL)
public final class PortfolioValidation {
    private final Portfolio portfolio;
    private final Findings findings = new Findings();

    private PortfolioValidation(Portfolio portfolio) {
        this.portfolio = portfolio;
    }

    public static List<Finding> validate(Portfolio portfolio) {
        PortfolioValidation validator = new PortfolioValidation(portfolio);
        validator.checkSettings();
        validator.checkBudgets();
        validator.checkCategories();
        validator.checkResources();
        new ProjectValidation(portfolio, validator.findings).check();
        new LinkValidation(portfolio, validator.findings).check();
        new OwnLimitValidation(portfolio, validator.findings).check();
        new ValueValidation(portfolio, validator.findings).check();
        return validator.findings.all();
    }

    private void checkSettings() {
        BigDecimal rate = portfolio.discountRate();
        Place ratePlace = Place.setting("discountRate");
        if (rate.compareTo(new BigDecimal("-0.9")) < 0) {
            findings.error(
                    ratePlace,
                    "The discount rate is " + Wording.percent(rate)
                            + ". Enter a rate of -90% or more, such as 0.08 for 8%.");
        } else if (rate.compareTo(BigDecimal.ONE) >= 0) {
            findings.warning(
                    ratePlace, "The discount rate is " + Wording.percent(rate) + " a year. For 8%, enter 0.08.");
        }
        checkAmountOfSpend(Place.setting("totalBudget"), "The total budget", portfolio.totalBudget());
        findings.requireNotNegative(
                Place.setting("highRiskThreshold"), "The high-risk threshold", portfolio.highRiskThreshold());
        findings.requireShare(
                Place.setting("maxHighRiskShare"), "The cap on high-risk spend", portfolio.maxHighRiskShare());
    }

    private void checkBudgets() {
        if (portfolio.horizon() == 0) {
            findings.error(
                    Place.whole(Section.BUDGETS), "There are no annual budgets. Give one for each year to plan.");
        } else if (portfolio.horizon() > Limits.YEARS) {
            findings.error(
                    Place.whole(Section.BUDGETS),
                    "The horizon of " + Wording.count(portfolio.horizon()) + " years is past the limit of "
                            + Limits.YEARS + " years. Shorten it.");
            return;
        }
        for (int year = 0; year < portfolio.horizon(); year++) {
            findings.requireNotNegative(
                    new Place(Section.BUDGETS, year, ""),
                    "The budget of " + (portfolio.firstYear() + year),
                    portfolio.annualBudgets().get(year));
        }
    }

    private void checkCategories() {
        Set<String> names = new HashSet<>();
        for (int index = 0; index < portfolio.categories().size(); index++) {
            Category category = portfolio.categories().get(index);
            Place place = new Place(Section.CATEGORIES, index, "name");
            findings.requireNewName(place, "category", "name", category.name(), names);
            checkSpendLimit(place.at("min"), "The minimum of " + category.name(), category.min());
            checkSpendLimit(place.at("max"), "The maximum of " + category.name(), category.max());
            findings.requireShare(
                    place.at("maxHighRiskShare"),
                    "The high-risk cap of " + category.name(),
                    category.maxHighRiskShare());
            SpendLimit min = category.min();
            SpendLimit max = category.max();
            if (min != null && max != null && isAbove(min, max)) {
                findings.error(
                        place.at("min"),
                        "The minimum of " + category.name() + " (" + min.text() + ") is above its maximum ("
                                + max.text() + "). Lower the minimum or raise the maximum.");
            }
        }
    }

    /** A negative amount is a real limit where projects bring money back. */
    private void checkAmountOfSpend(Place place, String what, @Nullable BigDecimal amount) {
        if (amount != null
                && amount.signum() < 0
                && portfolio.projects().stream()
                        .allMatch(project -> project.totalCost().signum() >= 0)) {
            findings.requireNotNegative(place, what, amount);
        }
    }

    private void checkSpendLimit(Place place, String what, @Nullable SpendLimit limit) {
        if (limit == null) {
            return;
        }
        if (!limit.isShare()) {
            checkAmountOfSpend(place, what, limit.value());
            return;
        }
        findings.requireShare(place, what, limit.value());
        if (portfolio.sharesOf() == ShareBase.BUDGET && portfolio.overallBudget() == null) {
            findings.error(
                    place,
                    what + " is a share of the budget, but a year has no budget and there is no total."
                            + " Set a total budget, give an amount, or make shares count against the plan's spend.");
        }
    }

    private boolean isAbove(SpendLimit min, SpendLimit max) {
        if (min.isShare() == max.isShare()) {
            return min.value().compareTo(max.value()) > 0;
        }
        BigDecimal base = portfolio.sharesOf() == ShareBase.BUDGET ? portfolio.overallBudget() : null;
        return base != null && min.amountOf(base).compareTo(max.amountOf(base)) > 0;
    }

    private void checkResources() {
        Set<String> names = new HashSet<>();
        for (int index = 0; index < portfolio.resources().size(); index++) {
            Resource resource = portfolio.resources().get(index);
            Place place = new Place(Section.RESOURCES, index, "capacity");
            findings.requireNewName(place.at("name"), "resource", "name", resource.name(), names);
            if (resource.capacity().size() != portfolio.horizon()) {
                findings.error(
                        place,
                        resource.name() + " has a capacity for "
                                + Wording.count(resource.capacity().size(), "year") + ", but the horizon is "
                                + portfolio.horizon() + ". Give one for each year (null for no limit).");
                continue;
            }
            boolean isGivenBack = portfolio.projects().stream()
                    .flatMap(project -> project.use(resource.name()).stream())
                    .anyMatch(use -> use.signum() < 0);
            for (int year = 0; year < portfolio.horizon() && !isGivenBack; year++) {
                findings.requireNotNegative(
                        place,
                        "The capacity of " + resource.name() + " in " + (portfolio.firstYear() + year),
                        resource.capacity().get(year));
            }
        }
    }

    /** What is amiss in one limit, were it this portfolio's only one. */
    @API(status = API.Status.INTERNAL)
    public static List<Finding> validate(OwnLimit limit, Portfolio portfolio) {
        Findings findings = new Findings();
        new OwnLimitValidation(portfolio.toBuilder().limits(List.of(limit)).build(), findings).check();
        return findings.all();
    }
}
