package org.portfolioplanner.analysis;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.LinkKind;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.Options;
import org.portfolioplanner.model.Placement;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Timeline;
import org.portfolioplanner.rules.Demand;
import org.portfolioplanner.rules.Limit;
import org.portfolioplanner.rules.LimitKind;
import org.portfolioplanner.rules.LimitList;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.RulesCheck;
import org.portfolioplanner.solver.Choice;
import org.portfolioplanner.solver.Dependency;
import org.portfolioplanner.solver.Draws;
import org.portfolioplanner.solver.LimitTable;
import org.portfolioplanner.solver.Problem;

/**
 * The plan that ranking would give: mandatory work, then each category's minimum, then the rest in order of value per cost or another {@link FundingOrder},
 * each project as early as it fits and with whatever it depends on.
 */
public final class UsualPractice {
    /** Deeper chains of links are left out, which keeps the recursion within the stack. */
    private static final int DEEPEST_CHAIN = 200;

    private final Problem problem;
    private final LimitTable limits;
    private final int[] picks;
    private final double[] use;
    private final List<Integer> funded = new ArrayList<>();

    private UsualPractice(Portfolio portfolio) {
        // Minimums and shares of spend cannot hold while a plan is half made; the final check covers them.
        Portfolio capsOnly = portfolio;
        for (Limit limit : LimitList.of(portfolio)) {
            if (limit.isMinimum() || (limit.isShare() && limit.id().kind() != LimitKind.RISK_CAP)) {
                capsOnly = limit.withFigure(capsOnly, null);
            }
        }
        problem = Problem.toSearch(capsOnly, List.of(), new Plan(Map.of()), Double.POSITIVE_INFINITY, () -> false);
        limits = problem.limits();
        picks = new int[problem.projectCount()];
        Arrays.fill(picks, Problem.OUT);
        use = new double[limits.count()];
    }

    /** Null when that practice ends in a plan that breaks a rule, or a confidence is asked for, which ranking ignores. The portfolio must be solvable. */
    public static @Nullable Plan plan(Portfolio portfolio) {
        return plan(portfolio, FundingOrder.VALUE_PER_COST);
    }

    /** Whatever the ranking, only projects of some value are funded of their own accord. */
    @API(status = API.Status.INTERNAL)
    public static @Nullable Plan plan(Portfolio portfolio, FundingOrder order) {
        if (portfolio.uncertainty().confidence() != null) {
            return null;
        }
        UsualPractice practice = new UsualPractice(portfolio);
        List<Project> projects = portfolio.projects();
        Options options = new Options(portfolio);
        List<Option> soonest = projects.stream()
                .map(project -> options.at(project, portfolio.firstYear()))
                .toList();
        double[] merit = soonest.stream().mapToDouble(order::merit).toArray();
        double[] yield =
                soonest.stream().mapToDouble(FundingOrder.VALUE_PER_COST::merit).toArray();
        List<Integer> ranking = IntStream.range(0, projects.size())
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(index -> -merit[index])
                        .thenComparingDouble(index -> -yield[index]))
                .toList();
        practice.fundWhatIsRequired(ranking, merit);
        LimitList.of(portfolio).stream()
                .filter(Limit::isMinimum)
                .forEach(limit -> practice.fundMinimum(portfolio, limit, ranking));
        // A second pass takes the high-risk projects that had to wait for safer spend.
        for (int pass = 0; pass < 2; pass++) {
            ranking.stream().filter(index -> yield[index] > 0).forEach(index -> practice.tryToFund(index, true));
        }
        Plan plan = practice.problem.toPlan(practice.picks);
        return RulesCheck.brokenRules(portfolio, plan).isEmpty() ? plan : null;
    }

    private void fundWhatIsRequired(List<Integer> ranking, double[] merit) {
        ranking.stream()
                .filter(problem::isMandatory)
                .sorted(Comparator.comparingInt(index -> problem.options().start(index, problem.lastPick(index))))
                .forEach(index -> tryToFund(index, false));
        for (Choice choice : problem.links().choices()) {
            Arrays.stream(choice.members())
                    .boxed()
                    .sorted(Comparator.comparingDouble(index -> -merit[index]))
                    .takeWhile(index -> !choice.holds(picks))
                    .forEach(index -> tryToFund(index, false));
        }
        List<Project> projects = problem.portfolio().projects();
        for (Link link : problem.portfolio().links()) {
            List<Integer> members = link.kind() != LinkKind.AT_LEAST_ONE
                    ? List.of()
                    : ranking.stream()
                            .filter(index ->
                                    link.projects().contains(projects.get(index).id()))
                            .toList();
            members.stream()
                    .takeWhile(next -> members.stream().allMatch(index -> picks[index] == Problem.OUT))
                    .forEach(index -> tryToFund(index, false));
        }
    }

    /** A share of the plan's spend is aimed at as that share of the budget. */
    private void fundMinimum(Portfolio portfolio, Limit minimum, List<Integer> ranking) {
        BigDecimal missing =
                minimum.isShare() ? minimum.figure().multiply(likelyWhole(portfolio, minimum)) : minimum.figure();
        Options options = new Options(portfolio);
        Timeline timeline = options.timeline();
        int counted = 0;
        for (int index : ranking) {
            for (; counted < funded.size(); counted++) {
                int each = funded.get(counted);
                missing = missing.subtract(minimum.measure()
                        .draw(
                                problem.options().get(each, picks[each]),
                                minimum.firstPeriod(timeline),
                                minimum.lastPeriod(timeline)));
            }
            if (missing.signum() > 0
                    && minimum.measure()
                                    .profile(options.earliest(
                                            portfolio.projects().get(index)))
                                    .length()
                            > 0) {
                tryToFund(index, true);
            }
        }
    }

    /** For an own limit, the whole that all proposals would give, scaled down to the money there is. */
    private static BigDecimal likelyWhole(Portfolio portfolio, Limit share) {
        BigDecimal budget = requireNonNullElse(portfolio.overallBudget(), BigDecimal.ZERO);
        if (share.id().kind() == LimitKind.CATEGORY_MINIMUM) {
            return budget;
        }
        PlanTotals demand = Demand.of(portfolio);
        BigDecimal asked = demand.spend().total();
        BigDecimal whole = requireNonNull(share.base().measure())
                .of(demand, share.id().first(), share.id().last());
        return asked.compareTo(budget) <= 0 ? whole : whole.multiply(budget).divide(asked, MathContext.DECIMAL64);
    }

    private void tryToFund(int project, boolean mindRisk) {
        int before = funded.size();
        if (!fund(project, mindRisk, 0)
                || !funded.subList(before, funded.size()).stream().allMatch(each -> keepsLinks(each))) {
            while (funded.size() > before) {
                int last = funded.remove(funded.size() - 1);
                limits.draw(last, picks[last], -1, use);
                picks[last] = Problem.OUT;
            }
        }
    }

    private boolean keepsLinks(int project) {
        return problem.links().holdFor(project, picks);
    }

    private boolean fund(int project, boolean mindRisk, int depth) {
        if (picks[project] != Problem.OUT || depth > DEEPEST_CHAIN) {
            return picks[project] != Problem.OUT;
        }
        int ready = 0;
        for (Dependency link : problem.links().needs(project)) {
            if (link.lag() != Dependency.ANY_TIME) {
                if (!fund(link.other(), mindRisk, depth + 1)) {
                    return false;
                }
                ready = Math.max(ready, problem.links().ready(link, picks[link.other()]));
            }
        }
        // A committee turns to another way, or to a part, only where the project does not fit as it was proposed.
        for (boolean asProposed : new boolean[] {true, false}) {
            for (int pick = problem.firstPick(project);
                    pick <= problem.lastPick(project) && picks[project] == Problem.OUT;
                    pick++) {
                Placement placement = problem.options().get(project, pick).placement();
                if (asProposed == (placement.variant().isEmpty() && !placement.isPart())
                        && problem.options().start(project, pick) >= ready
                        && fits(project, pick, mindRisk)) {
                    picks[project] = pick;
                    limits.draw(project, pick, 1, use);
                    funded.add(project);
                }
            }
        }
        return picks[project] != Problem.OUT
                && Stream.of(problem.links().needs(project)).allMatch(link -> fund(link.other(), mindRisk, depth + 1));
    }

    /** Risk caps are the only shares left; required work goes ahead of them. */
    private boolean fits(int project, int pick, boolean mindRisk) {
        Draws draws = limits.of(project, pick);
        for (int entry = 0; entry < draws.size(); entry++) {
            int limit = draws.limit(entry);
            if (draws.amount(entry) > 0
                    && use[limit] + draws.amount(entry) > limits.capacity(limit)
                    && (mindRisk || !limits.isShare(limit))) {
                return false;
            }
        }
        return true;
    }
}
