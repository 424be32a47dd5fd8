package org.portfolioplanner.optimise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.rules.Finding;
import org.portfolioplanner.rules.RulesCheck;
import org.portfolioplanner.rules.Validator;
import org.portfolioplanner.solver.Problem;
import org.portfolioplanner.solver.Search;
import org.portfolioplanner.solver.prices.Prices;
import org.portfolioplanner.solver.prices.SharedPricing;
import org.portfolioplanner.testing.Enumeration;
import org.portfolioplanner.testing.TinyPortfolios;

class SolverPropertiesTest {
    private static final BigDecimal HAIR = new BigDecimal("1e-9");

    private static Outcome solve(Portfolio portfolio, Method method) {
        return new Optimiser(
                        portfolio,
                        Settings.DEFAULT
                                .withMethod(method)
                                .withTimeLimit(60)
                                .withGenerations(method == Method.AUTO ? null : 3))
                .run();
    }

    @Property(seed = "1", tries = 400)
    void exactAndAutoProveWhatEnumerationFinds(@ForAll long seed) {
        Portfolio portfolio = TinyPortfolios.of(seed);
        assertThat(Validator.validate(portfolio)).noneMatch(Finding::blocksSolving);
        Optional<BigDecimal> best = Enumeration.bestValue(portfolio);
        Statistics.collect(best.isPresent());
        Statistics.coverage(coverage -> Stream.of(true, false)
                .forEach(feasible -> coverage.check(feasible).count(count -> count > 50)));
        for (Method method : List.of(Method.EXACT, Method.AUTO)) {
            Outcome outcome = solve(portfolio, method);
            assertThat(outcome.notes()).isEmpty();
            assertThat(outcome.status())
                    .as("%s", method)
                    .isEqualTo(best.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
            best.ifPresent(value -> assertThat(outcome.value()).isCloseTo(value, within(HAIR)));
        }
    }

    @Property(seed = "11", tries = 300)
    void longAmountsLeadToNoFalseProof(@ForAll long seed) {
        Portfolio portfolio = TinyPortfolios.untidy(seed);
        Optional<BigDecimal> best = Enumeration.bestValue(portfolio);
        for (Method method : List.of(Method.EXACT, Method.AUTO)) {
            Outcome outcome = solve(portfolio, method);
            assertThat(outcome.notes()).isEmpty();
            assertThat(outcome.status())
                    .as("%s", method)
                    .isEqualTo(best.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
            best.ifPresent(value -> assertThat(Enumeration.isSameValue(value, outcome.value()))
                    .as("%s by %s", value, outcome)
                    .isTrue());
        }
    }

    @Property(seed = "12", tries = 150)
    void theCompiledLimitsAgreeWithTheRulesCheckToTheLastDigit(@ForAll long seed) {
        Portfolio portfolio = TinyPortfolios.untidy(seed);
        Problem problem = new Problem(portfolio);
        SplittableRandom random = new SplittableRandom(seed);
        for (int trial = 0; trial < 200; trial++) {
            int[] starts = IntStream.range(0, problem.projectCount())
                    .map(project -> problem.latest(project) < problem.earliest(project) || random.nextBoolean()
                            ? Problem.OUT
                            : random.nextInt(problem.earliest(project), problem.latest(project) + 1))
                    .toArray();
            assertThat(problem.isFeasible(starts))
                    .isEqualTo(RulesCheck.brokenRules(portfolio, problem.toPlan(starts))
                            .isEmpty());
        }
    }

    @Property(seed = "2", tries = 300)
    void theMemeticAlgorithmAloneFindsTheBestWithAValidBound(@ForAll long seed, @ForAll boolean thirds) {
        Portfolio portfolio =
                TinyPortfolios.of(seed, thirds ? TinyPortfolios.Amounts.THIRDS : TinyPortfolios.Amounts.TIDY);
        Outcome outcome = solve(portfolio, Method.GA);
        assertThat(outcome.notes()).isEmpty();
        Enumeration.bestValue(portfolio)
                .ifPresentOrElse(
                        best -> {
                            assertThat(outcome.value()).isCloseTo(best, within(HAIR));
                            assertThat(outcome.bound()).isGreaterThanOrEqualTo(best.subtract(HAIR));
                        },
                        () -> assertThat(outcome.status()).isIn(Status.INFEASIBLE, Status.UNKNOWN));
    }

    @Property(seed = "3", tries = 100)
    void thePapersAlgorithmNeverClaimsTooMuch(@ForAll long seed) {
        Portfolio portfolio = TinyPortfolios.of(seed);
        Outcome outcome = solve(portfolio, Method.PAPER);
        assertThat(outcome.notes()).noneMatch(note -> note.contains("withdrawn"));
        Enumeration.bestValue(portfolio)
                .ifPresentOrElse(
                        best -> {
                            assertThat(RulesCheck.brokenRules(portfolio, outcome.plan()))
                                    .isEmpty();
                            assertThat(outcome.value()).isLessThanOrEqualTo(best.add(HAIR));
                            assertThat(outcome.bound()).isGreaterThanOrEqualTo(best.subtract(HAIR));
                        },
                        () -> assertThat(outcome.status()).isIn(Status.INFEASIBLE, Status.UNKNOWN));
    }

    @Property(seed = "4", tries = 300)
    void presolveAndPricesNeverRuleOutAFeasiblePlan(@ForAll long seed) {
        Portfolio portfolio = TinyPortfolios.of(seed);
        Problem problem = new Problem(portfolio);
        Prices prices = new SharedPricing().compute(new Search(problem, null), (early, stage) -> {});
        for (Plan plan : Enumeration.feasiblePlans(portfolio)) {
            int[] starts = problem.toStarts(plan);
            assertThat(problem.isFeasible(starts)).isTrue();
            double reducedCost = IntStream.range(0, starts.length)
                    .mapToDouble(project -> prices.reducedCost(problem.option(project, starts[project])))
                    .sum();
            assertThat(problem.value(starts)).isLessThanOrEqualTo(prices.bound() - reducedCost + 1e-9);
        }
    }
}
