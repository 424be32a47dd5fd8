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
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.rules.Finding;
import org.portfolioplanner.rules.Limit;
import org.portfolioplanner.rules.LimitList;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.RulesCheck;
import org.portfolioplanner.rules.Validator;
import org.portfolioplanner.rules.Violation;
import org.portfolioplanner.solver.Problem;
import org.portfolioplanner.testing.Enumeration;
import org.portfolioplanner.testing.TinyPortfolios;

/** Periods, deadlines, a last start, benefits, inflation, variants and shares, all drawn together with every older rule. */
class OptionPropertiesTest {
    private static Outcome solve(Portfolio portfolio, Method method) {
        return new Optimiser(
                        portfolio,
                        Settings.DEFAULT
                                .withMethod(method)
                                .withTimeLimit(60)
                                .withGenerations(method == Method.AUTO ? null : 3))
                .run();
    }

    @Property(seed = "31", tries = 250, shrinking = ShrinkingMode.OFF)
    void everyMethodAgreesWithEnumeration(@ForAll long seed) {
        Portfolio portfolio = TinyPortfolios.withOptions(seed);
        assertThat(Validator.validate(portfolio)).noneMatch(Finding::blocksSolving);
        Optional<BigDecimal> best = Enumeration.bestValue(portfolio);
        Statistics.collect(best.isPresent());
        Statistics.coverage(coverage -> Stream.of(true, false)
                .forEach(feasible -> coverage.check(feasible).count(count -> count > 40)));
        for (Method method : Method.values()) {
            Outcome outcome = solve(portfolio, method);
            assertThat(outcome.notes()).noneMatch(note -> note.contains("withdrawn"));
            if (method == Method.AUTO || method == Method.EXACT) {
                assertThat(outcome.status())
                        .as("%s", method)
                        .isEqualTo(best.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
            }
            if (best.isEmpty()) {
                assertThat(outcome.plan()).isNull();
            } else if (outcome.status() == Status.OPTIMAL) {
                assertThat(Enumeration.isSameValue(best.get(), outcome.value()))
                        .as("%s by %s", best, outcome)
                        .isTrue();
            } else {
                assertThat(outcome.status()).isNotEqualTo(Status.INFEASIBLE);
                assertThat(outcome.bound().max(best.get()))
                        .matches(most -> Enumeration.isSameValue(most, outcome.bound()));
            }
        }
    }

    @Property(seed = "32", tries = 300, shrinking = ShrinkingMode.OFF)
    void theCompiledProblemAndTheListOfLimitsAgreeWithTheRulesCheck(@ForAll long seed) {
        Portfolio portfolio = TinyPortfolios.withOptions(seed);
        Problem problem = new Problem(portfolio);
        List<Limit> limits = LimitList.of(portfolio);
        SplittableRandom random = new SplittableRandom(seed);
        for (int trial = 0; trial < 40; trial++) {
            int[] picks = IntStream.range(0, problem.projectCount())
                    .map(project -> problem.lastPick(project) < problem.firstPick(project) || random.nextBoolean()
                            ? Problem.OUT
                            : random.nextInt(problem.firstPick(project), problem.lastPick(project) + 1))
                    .toArray();
            PlanTotals plan = new PlanTotals(portfolio, problem.toPlan(picks));
            List<Violation> violations = RulesCheck.violations(plan);
            assertThat(problem.toPicks(plan.plan())).isEqualTo(picks);
            assertThat(problem.isFeasible(picks)).isEqualTo(violations.isEmpty());
            assertThat(RulesCheck.brokenRules(portfolio, plan.plan())).hasSameSizeAs(violations);
            assertThat(problem.value(picks))
                    .isCloseTo(plan.value().doubleValue(), within(1e-9 + 1e-12 * problem.typicalValue()));
            assertThat(limits.stream()
                            .filter(limit -> plan.options().stream()
                                            .map(limit::weight)
                                            .reduce(BigDecimal.ZERO, BigDecimal::add)
                                            .compareTo(limit.capacity())
                                    > 0)
                            .map(Limit::id))
                    .containsExactlyInAnyOrderElementsOf(violations.stream()
                            .filter(Violation.OfLimit.class::isInstance)
                            .map(violation -> ((Violation.OfLimit) violation).limit())
                            .toList());
        }
    }
}
