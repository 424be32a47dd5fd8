package org.portfolioplanner.rules;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.Options;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.ShareBase;
import org.portfolioplanner.model.SpendLimit;
import org.portfolioplanner.model.Timeline;

/** A plan's value, spend and resource use, added up in decimal. Years are counted from 0, the first of the horizon. */
public final class PlanTotals {

    private final Portfolio portfolio;
    private final Plan plan;
    private final Options all;
    private final List<Option> options;
    private final List<Project> selected;

    /** Made when first asked for, since many plans are only valued and checked. */
    private volatile @Nullable Tables tables;

    private final class Tables {
        final BigDecimal[] spendByPeriod = zeros();
        final Map<String, BigDecimal[]> spendByCategoryAndPeriod = new HashMap<>();
        final Map<String, BigDecimal[]> useByResourceAndPeriod = new HashMap<>();
        final Map<String, Spend> spendByCategory = new HashMap<>();

        Tables() {
            for (Option option : options) {
                Project project = option.project();
                option.costs().addTo(spendByPeriod);
                option.costs().addTo(spendByCategoryAndPeriod.computeIfAbsent(project.category(), name -> zeros()));
                for (String resource : option.figures().uses().keySet()) {
                    option.use(resource).addTo(useByResourceAndPeriod.computeIfAbsent(resource, name -> zeros()));
                }
                BigDecimal cost = option.costs().total();
                spendByCategory.merge(
                        project.category(),
                        new Spend(cost, portfolio.isHighRisk(project) ? cost : BigDecimal.ZERO),
                        Spend::plus);
            }
        }

        private BigDecimal[] zeros() {
            return Ledger.zeros(timeline().periods());
        }
    }

    public PlanTotals(Portfolio portfolio, Plan plan) {
        this.portfolio = portfolio;
        this.plan = plan;
        all = new Options(portfolio);
        options = all.in(plan);
        selected = options.stream().map(Option::project).toList();
    }

    private Tables tables() {
        Tables made = tables;
        if (made == null) {
            made = new Tables();
            tables = made;
        }
        return made;
    }

    @API(status = API.Status.INTERNAL)
    public Timeline timeline() {
        return all.timeline();
    }

    /** The chosen options, in the portfolio's order. */
    @API(status = API.Status.INTERNAL)
    public List<Option> options() {
        return options;
    }

    /** That of a selected project. */
    @API(status = API.Status.INTERNAL)
    public Option optionOf(Project project) {
        return all.at(project, plan.placementOf(project.id()));
    }

    public Portfolio portfolio() {
        return portfolio;
    }

    public Plan plan() {
        return plan;
    }

    /** The selected projects, in the portfolio's order. */
    public List<Project> selected() {
        return selected;
    }

    /** The selected projects in the order of a Gantt chart: by category, then by start. */
    public List<Project> schedule() {
        Map<String, Integer> rank = new HashMap<>();
        portfolio.categoryNames().forEach(name -> rank.put(name, rank.size()));
        return selected.stream()
                .sorted(Comparator.comparingInt((Project project) -> rank.getOrDefault(project.category(), 0))
                        .thenComparingInt(project -> timeline().startOf(plan.placementOf(project.id()))))
                .toList();
    }

    /** The total NPV or score, discounted to the first year; exact where nothing is divided, else to 34 digits. */
    public BigDecimal value() {
        return all.value(options);
    }

    /** What a selected project is worth at its planned start. */
    public BigDecimal valueOf(Project project) {
        return optionOf(project).value();
    }

    public Spend spend() {
        return tables().spendByCategory.values().stream().reduce(Spend.NONE, Spend::plus);
    }

    public Spend spend(String category) {
        return tables().spendByCategory.getOrDefault(category, Spend.NONE);
    }

    public BigDecimal spendIn(int year) {
        return inYear(tables().spendByPeriod, year);
    }

    public BigDecimal spendIn(int year, String category) {
        return inYear(tables().spendByCategoryAndPeriod.get(category), year);
    }

    /** Periods count from 0. */
    @API(status = API.Status.INTERNAL)
    public BigDecimal spendInPeriod(int period) {
        return tables().spendByPeriod[period];
    }

    @API(status = API.Status.INTERNAL)
    public BigDecimal useInPeriod(int period, String resource) {
        BigDecimal[] byPeriod = tables().useByResourceAndPeriod.get(resource);
        return byPeriod == null ? BigDecimal.ZERO : byPeriod[period];
    }

    /** The sum over the year's periods. */
    public BigDecimal useIn(int year, String resource) {
        return inYear(tables().useByResourceAndPeriod.get(resource), year);
    }

    private BigDecimal inYear(BigDecimal @Nullable [] byPeriod, int index) {
        int year = portfolio.firstYear() + index;
        return byPeriod == null
                ? BigDecimal.ZERO
                : Arrays.stream(
                                byPeriod,
                                timeline().firstPeriodOf(year),
                                timeline().lastPeriodOf(year) + 1)
                        .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** What may be spent in a year: its budget plus anything carried over. Null means no limit. */
    public @Nullable BigDecimal availableIn(int year) {
        BigDecimal available = BigDecimal.ZERO;
        for (int earlier = portfolio.carryOver() ? 0 : year; earlier <= year; earlier++) {
            BigDecimal budget = portfolio.annualBudgets().get(earlier);
            if (budget == null) {
                return null;
            }
            available = available.add(earlier < year ? budget.subtract(spendIn(earlier)) : budget);
        }
        return available;
    }

    /** A category limit in money, for this plan; null where there is no limit. */
    public @Nullable BigDecimal amountOf(@Nullable SpendLimit limit) {
        if (limit == null) {
            return null;
        }
        if (!limit.isShare()) {
            return limit.value();
        }
        BigDecimal base = portfolio.sharesOf() == ShareBase.SPEND ? spend().total() : portfolio.overallBudget();
        return base == null ? null : limit.amountOf(base);
    }
}
