package org.portfolioplanner.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.portfolioplanner.testing.Fixtures.number;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.Options;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.rules.LimitList;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.RulesCheck;
import org.portfolioplanner.solver.exact.ExactSolver;
import org.portfolioplanner.solver.exact.NativeLibrary;
import org.portfolioplanner.solver.exact.Proof;
import org.portfolioplanner.solver.genetic.GeneticParameters;
import org.portfolioplanner.solver.genetic.MemeticAlgorithm;
import org.portfolioplanner.solver.prices.Prices;
import org.portfolioplanner.solver.prices.SharedPricing;
import org.portfolioplanner.testing.TinyPortfolios;

/** The solvers on options that no portfolio offers yet: gaps between starts, and several with one start but other costs and lengths. */
class UnevenOptionsTest {
    private static Problem uneven(Portfolio portfolio, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Options options = new Options(portfolio);
        return new Problem(
                portfolio,
                project -> Stream.of(project, variantOf(project, random))
                        .flatMap(way -> options.of(way).stream())
                        .filter(option -> random.nextInt(3) > 0)
                        .sorted(Comparator.comparingInt(Option::start))
                        .toList(),
                LimitList.of(portfolio),
                true,
                () -> false);
    }

    private static Project variantOf(Project project, SplittableRandom random) {
        return project.toBuilder()
                .npv(number(random.nextInt(15)))
                .costs(random.ints(random.nextInt(1, 4), -1, 7)
                        .mapToObj(BigDecimal::valueOf)
                        .toList())
                .build();
    }

    /** With each project replaced by the way in which the plan does it, the rules check can judge the plan. */
    private static PlanTotals totals(Problem problem, int[] picks) {
        List<Project> ways = IntStream.range(0, picks.length)
                .mapToObj(project -> picks[project] == Problem.OUT
                        ? problem.portfolio().projects().get(project)
                        : problem.options().get(project, picks[project]).project())
                .toList();
        return new PlanTotals(problem.portfolio().toBuilder().projects(ways).build(), problem.toPlan(picks));
    }

    private static List<int[]> allPlans(Problem problem) {
        List<int[]> plans = List.of(new int[problem.projectCount()]);
        for (int project = 0; project < problem.projectCount(); project++) {
            List<int[]> longer = new ArrayList<>();
            for (int pick = Problem.OUT; pick <= problem.lastPick(project); pick = problem.nextPick(project, pick)) {
                for (int[] plan : plans) {
                    longer.add(plan.clone());
                    longer.get(longer.size() - 1)[project] = pick;
                }
            }
            plans = longer;
        }
        return plans;
    }

    @Property(seed = "41", tries = 300)
    void everySolverAgreesWithEnumeration(@ForAll long seed) {
        Portfolio tiny = TinyPortfolios.of(seed);
        Problem problem = uneven(
                tiny.toBuilder()
                        .links(Stream.concat(tiny.links().stream(), Stream.of(Link.after("P2", "P1", (int) (seed % 2))))
                                .toList())
                        .build(),
                seed);
        List<int[]> plans = allPlans(problem);
        Assume.that(plans.size() <= 3000);
        Prices prices = new SharedPricing().compute(new Search(problem, null), (early, stage) -> {});
        double best = Double.NEGATIVE_INFINITY;
        for (int[] picks : plans) {
            PlanTotals totals = totals(problem, picks);
            boolean keepsTheRules = RulesCheck.violations(totals).isEmpty();
            assertThat(problem.isFeasible(picks)).isEqualTo(keepsTheRules);
            if (keepsTheRules) {
                double value = totals.value().doubleValue();
                double reducedCost = IntStream.range(0, picks.length)
                        .mapToDouble(project -> prices.reducedCost(problem.option(project, picks[project])))
                        .sum();
                assertThat(value).isLessThanOrEqualTo(prices.bound() - reducedCost + 1e-9);
                best = Math.max(best, value);
            }
        }
        Statistics.collect(Double.isFinite(best));
        Statistics.coverage(coverage -> coverage.check(true).count(count -> count > 80));
        Assume.that(Presolve.narrow(problem) != null);
        assertThat(NativeLibrary.isAvailable()).isTrue();
        for (Solver solver : List.<Solver>of(
                search -> new Proof(search, Domains.all(problem)).advance(search::isOver),
                new ExactSolver(seed),
                new MemeticAlgorithm(GeneticParameters.DEFAULT, seed, 2, new SharedPricing()))) {
            Search search = new Search(problem, null);
            solver.solve(search);
            assertThat(search.notes()).isEmpty();
            assertThat(search.bestValue()).isCloseTo(best, within(1e-9));
        }
    }

    @Property(seed = "42", tries = 50)
    void theReleasedViewOfTheEntriesGivesTheSameDraws(@ForAll long seed) {
        Problem problem = new Problem(TinyPortfolios.of(seed));
        LimitTable limits = problem.limits();
        for (int project = 0; project < problem.projectCount(); project++) {
            for (int start = problem.earliest(project); start <= problem.latest(project); start++) {
                double[] drawn = new double[limits.count()];
                limits.draw(project, start, -1, drawn);
                for (int entry = limits.firstEntry(project); entry < limits.firstEntry(project + 1); entry++) {
                    drawn[limits.limit(project, entry, start)] += limits.amount(entry);
                }
                assertThat(Arrays.stream(drawn, 0, drawn.length - 1).filter(left -> left != 0))
                        .isEmpty();
                assertThat(problem.options().start(project, start)).isEqualTo(start);
            }
        }
    }
}
