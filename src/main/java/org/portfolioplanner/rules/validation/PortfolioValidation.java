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
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Resource;
import org.portfolioplanner.model.ShareBase;
import org.portfolioplanner.model.SpendLimit;
import org.portfolioplanner.model.Timeline;
import org.portfolioplanner.rules.Finding;
import org.portfolioplanner.rules.Limits;
import org.portfolioplanner.rules.Place;
import org.portfolioplanner.rules.Place.Section;
import org.portfolioplanner.rules.TimeWording;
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
        BigDecimal inflation = portfolio.inflation();
        if (inflation.compareTo(new BigDecimal("-0.9")) < 0 || inflation.compareTo(BigDecimal.TEN) > 0) {
            findings.error(
                    Place.setting("inflation"),
                    "Inflation is " + Wording.percent(inflation)
                            + ". Enter a rate from -90% to 1,000%, such as 0.03 for 3%.");
        } else if (inflation.compareTo(BigDecimal.ONE) >= 0) {
            findings.warning(
                    Place.setting("inflation"),
                    "Inflation is " + Wording.percent(inflation) + " a year. For 3%, enter 0.03.");
        }
        Integer lastStart = portfolio.lastStartYear();
        if (lastStart != null && lastStart < portfolio.firstYear()) {
            findings.warning(
                    Place.setting("lastStart"),
                    "The last year for a start is " + lastStart + ", before the plan begins in " + portfolio.firstYear()
                            + ", so nothing can start. Enter a later year, or none.");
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
        } else if (portfolio.timeline().periods() > Limits.PERIODS) {
            findings.error(
                    Place.whole(Section.BUDGETS),
                    "The horizon of " + TimeWording.length(portfolio.timeline().periods(), portfolio.calendar())
                            + " is past the limit of " + Limits.PERIODS
                            + " periods. Shorten it, or plan in quarters or years.");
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
                        .flatMap(Project::inEachWay)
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
        Timeline timeline = portfolio.timeline();
        Set<String> names = new HashSet<>();
        for (int index = 0; index < portfolio.resources().size(); index++) {
            Resource resource = portfolio.resources().get(index);
            Place place = new Place(Section.RESOURCES, index, "capacity");
            findings.requireNewName(place.at("name"), "resource", "name", resource.name(), names);
            if (resource.capacity().size() != timeline.periods()) {
                findings.error(
                        place,
                        resource.name() + " has a capacity for "
                                + TimeWording.length(resource.capacity().size(), portfolio.calendar())
                                + ", but the horizon is " + timeline.periods() + ". Give one for each "
                                + TimeWording.unit(portfolio.calendar()) + " (null for no limit).");
                continue;
            }
            if (resource.capacity().stream().noneMatch(level -> level != null && level.signum() < 0)
                    || isGivenBack(resource)) {
                continue;
            }
            for (int period = 0; period < timeline.periods(); period++) {
                findings.requireNotNegative(
                        place,
                        "The capacity of " + resource.name() + " in " + TimeWording.label(period, timeline),
                        resource.capacity().get(period));
            }
        }
    }

    private boolean isGivenBack(Resource resource) {
        return portfolio.projects().stream()
                .flatMap(Project::inEachWay)
                .flatMap(project -> project.use(resource.name()).stream())
                .anyMatch(use -> use.signum() < 0);
    }

    /** What is amiss in one limit, were it this portfolio's only one. */
    @API(status = API.Status.INTERNAL)
    public static List<Finding> validate(OwnLimit limit, Portfolio portfolio) {
        Findings findings = new Findings();
        new OwnLimitValidation(portfolio.toBuilder().limits(List.of(limit)).build(), findings).check();
        return findings.all();
    }
}
