package org.portfolioplanner.solver;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Category;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Resource;
import org.portfolioplanner.model.ShareBase;
import org.portfolioplanner.model.SpendLimit;

/** Writes every rule but the links as linear limits. A new rule of that kind needs a line here and no solver change. */
final class LimitCompiler {
    private final Portfolio portfolio;
    private final BigDecimal[] cost;
    private final List<Integer> everyone = new ArrayList<>();
    private final Map<String, List<Integer>> membersByCategory = new HashMap<>();
    private final Consumer<DecimalLimit> sink;

    /** Limits go to the sink one at a time, since all of them in decimal could fill the heap. */
    LimitCompiler(Portfolio portfolio, Consumer<DecimalLimit> sink) {
        this.portfolio = portfolio;
        this.sink = sink;
        cost = new BigDecimal[portfolio.projects().size()];
        for (int index = 0; index < cost.length; index++) {
            Project project = project(index);
            cost[index] = project.totalCost();
            if (project.decision() != Decision.EXCLUDE
                    && portfolio.firstStart(project) <= portfolio.lastStart(project)) {
                everyone.add(index);
                membersByCategory
                        .computeIfAbsent(project.category(), name -> new ArrayList<>())
                        .add(index);
            }
        }
    }

    void compile() {
        BigDecimal total = portfolio.totalBudget();
        if (total != null) {
            overall("total budget", total, everyone, index -> cost[index]);
        }
        riskCap("high risk", portfolio.maxHighRiskShare(), everyone);
        for (Category category : portfolio.categories()) {
            band("minimum " + category.name(), category, category.min(), BigDecimal.ONE.negate());
            band("maximum " + category.name(), category, category.max(), BigDecimal.ONE);
            riskCap("high risk " + category.name(), category.maxHighRiskShare(), members(category));
        }
        if (portfolio.carryOver()) {
            yearly("budget to", runningBudgets(), this::runningCosts);
        } else {
            yearly(
                    "budget",
                    portfolio.annualBudgets(),
                    project -> IntStream.range(0, project.duration())
                            .mapToObj(project::cost)
                            .toList());
        }
        for (Resource resource : portfolio.resources()) {
            yearly("capacity " + resource.name(), resource.capacity(), project -> project.use(resource.name()));
        }
    }

    /** A minimum is a maximum with both sides negated. */
    private void band(String name, Category category, @Nullable SpendLimit limit, BigDecimal sign) {
        if (limit == null) {
            return;
        }
        if (limit.isShare() && portfolio.sharesOf() == ShareBase.SPEND) {
            overall(
                    name,
                    BigDecimal.ZERO,
                    everyone,
                    index -> excessOverShare(index, project(index).category().equals(category.name()), limit.value())
                            .multiply(sign));
        } else {
            BigDecimal amount =
                    limit.isShare() ? limit.amountOf(requireNonNull(portfolio.overallBudget())) : limit.value();
            overall(name, amount.multiply(sign), members(category), index -> cost[index].multiply(sign));
        }
    }

    private void riskCap(String name, @Nullable BigDecimal cap, List<Integer> projects) {
        if (cap != null) {
            overall(
                    name,
                    BigDecimal.ZERO,
                    projects,
                    index -> excessOverShare(index, portfolio.isHighRisk(project(index)), cap));
        }
    }

    /** "part is at most share times whole" is linear as "part minus share times whole is at most zero". */
    private BigDecimal excessOverShare(int index, boolean inPart, BigDecimal share) {
        return cost[index].multiply(inPart ? BigDecimal.ONE.subtract(share) : share.negate());
    }

    /** With carry-over, spend up to each year is limited by the budgets up to that year. */
    private List<@Nullable BigDecimal> runningBudgets() {
        List<@Nullable BigDecimal> running = new ArrayList<>();
        BigDecimal sum = BigDecimal.ZERO;
        for (BigDecimal budget : portfolio.annualBudgets()) {
            sum = sum == null || budget == null ? null : sum.add(budget);
            running.add(sum);
        }
        return running;
    }

    private List<BigDecimal> runningCosts(Project project) {
        List<BigDecimal> running = new ArrayList<>();
        BigDecimal sum = BigDecimal.ZERO;
        for (int year = 0; year < yearsLeft(project); year++) {
            sum = year < project.duration() ? sum.add(project.cost(year)) : sum;
            running.add(sum);
        }
        return running;
    }

    private void overall(String name, BigDecimal capacity, List<Integer> projects, IntFunction<BigDecimal> draw) {
        Map<Integer, List<BigDecimal>> draws = new LinkedHashMap<>();
        projects.forEach(index -> draws.put(index, List.of(draw.apply(index))));
        sink.accept(new DecimalLimit(name, false, List.of(capacity), draws));
    }

    private void yearly(
            String name, List<@Nullable BigDecimal> capacities, Function<Project, List<BigDecimal>> profile) {
        if (capacities.stream().allMatch(Objects::isNull)) {
            return;
        }
        Map<Integer, List<BigDecimal>> draws = new LinkedHashMap<>();
        for (int index : everyone) {
            List<BigDecimal> amounts = profile.apply(project(index));
            draws.put(index, amounts.subList(0, Math.min(amounts.size(), yearsLeft(project(index)))));
        }
        sink.accept(new DecimalLimit(name, true, capacities, draws));
    }

    private int yearsLeft(Project project) {
        return portfolio.lastYear() - portfolio.firstStart(project) + 1;
    }

    private List<Integer> members(Category category) {
        return membersByCategory.getOrDefault(category.name(), List.of());
    }

    private Project project(int index) {
        return portfolio.projects().get(index);
    }
}
