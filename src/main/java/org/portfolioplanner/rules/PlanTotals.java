package org.portfolioplanner.rules;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.ShareBase;
import org.portfolioplanner.model.SpendLimit;

/** A plan's value, spend and resource use, added up in decimal. Years are counted from 0, the first of the horizon. */
public final class PlanTotals {

    private final Portfolio portfolio;
    private final Plan plan;
    private final Values values;
    private final List<Project> selected;
    private final BigDecimal[] spendByYear;
    private final Map<String, BigDecimal[]> spendByCategoryAndYear = new HashMap<>();
    private final Map<String, BigDecimal[]> useByResourceAndYear = new HashMap<>();
    private final Map<String, Spend> spendByCategory = new HashMap<>();

    public PlanTotals(Portfolio portfolio, Plan plan) {
        this.portfolio = portfolio;
        this.plan = plan;
        values = new Values(portfolio);
        int horizon = portfolio.horizon();
        selected = portfolio.projects().stream()
                .filter(project -> plan.selects(project.id()))
                .toList();
        spendByYear = zeros(horizon);
        for (Project project : selected) {
            int start = plan.startOf(project.id()) - portfolio.firstYear();
            BigDecimal[] categoryYears =
                    spendByCategoryAndYear.computeIfAbsent(project.category(), name -> zeros(horizon));
            addYears(spendByYear, start, project.duration(), project::cost);
            addYears(categoryYears, start, project.duration(), project::cost);
            project.uses()
                    .forEach((resource, use) -> addYears(
                            useByResourceAndYear.computeIfAbsent(resource, name -> zeros(horizon)),
                            start,
                            use.size(),
                            use::get));
            BigDecimal cost = project.totalCost();
            spendByCategory.merge(
                    project.category(),
                    new Spend(cost, portfolio.isHighRisk(project) ? cost : BigDecimal.ZERO),
                    Spend::plus);
        }
    }

    private static BigDecimal[] zeros(int length) {
        BigDecimal[] zeros = new BigDecimal[length];
        Arrays.fill(zeros, BigDecimal.ZERO);
        return zeros;
    }

    private static void addYears(BigDecimal[] totals, int start, int length, IntFunction<BigDecimal> amounts) {
        for (int year = Math.max(0, start); year < Math.min(totals.length, start + length); year++) {
            totals[year] = totals[year].add(amounts.apply(year - start));
        }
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
                        .thenComparingInt(project -> plan.startOf(project.id())))
                .toList();
    }

    /** The total NPV or score, discounted to the first year; exact where nothing is divided, else to 34 digits. */
    public BigDecimal value() {
        // One division for each start, not for each project.
        Map<Integer, BigDecimal> worthByStart = new TreeMap<>();
        BigDecimal sum = BigDecimal.ZERO;
        for (Project project : selected) {
            if (values.isPlain(project)) {
                worthByStart.merge(
                        plan.startOf(project.id()),
                        requireNonNullElse(values.worth(project), BigDecimal.ZERO),
                        BigDecimal::add);
            } else {
                sum = sum.add(valueOf(project));
            }
        }
        return worthByStart.entrySet().stream()
                .map(entry -> values.discounted(entry.getValue(), entry.getKey()))
                .reduce(sum, BigDecimal::add);
    }

    /** What a selected project is worth at its planned start. */
    public BigDecimal valueOf(Project project) {
        return values.at(project, plan.startOf(project.id()));
    }

    public Spend spend() {
        return spendByCategory.values().stream().reduce(Spend.NONE, Spend::plus);
    }

    public Spend spend(String category) {
        return spendByCategory.getOrDefault(category, Spend.NONE);
    }

    public BigDecimal spendIn(int year) {
        return spendByYear[year];
    }

    public BigDecimal spendIn(int year, String category) {
        BigDecimal[] years = spendByCategoryAndYear.get(category);
        return years == null ? BigDecimal.ZERO : years[year];
    }

    public BigDecimal useIn(int year, String resource) {
        BigDecimal[] years = useByResourceAndYear.get(resource);
        return years == null ? BigDecimal.ZERO : years[year];
    }

    /** What may be spent in a year: its budget plus anything carried over. Null means no limit. */
    public @Nullable BigDecimal availableIn(int year) {
        BigDecimal available = BigDecimal.ZERO;
        for (int earlier = portfolio.carryOver() ? 0 : year; earlier <= year; earlier++) {
            BigDecimal budget = portfolio.annualBudgets().get(earlier);
            if (budget == null) {
                return null;
            }
            available = available.add(earlier < year ? budget.subtract(spendByYear[earlier]) : budget);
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
