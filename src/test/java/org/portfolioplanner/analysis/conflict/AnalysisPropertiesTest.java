package org.portfolioplanner.analysis.conflict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.portfolioplanner.testing.Fixtures.number;
import static org.portfolioplanner.testing.Fixtures.numbers;
import static org.portfolioplanner.testing.Fixtures.portfolio;
import static org.portfolioplanner.testing.Fixtures.project;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.portfolioplanner.analysis.Bottleneck;
import org.portfolioplanner.analysis.Diagnosis;
import org.portfolioplanner.analysis.Explanation;
import org.portfolioplanner.analysis.Frontier;
import org.portfolioplanner.analysis.Inquiry;
import org.portfolioplanner.analysis.Repair;
import org.portfolioplanner.analysis.Replan;
import org.portfolioplanner.analysis.UsualPractice;
import org.portfolioplanner.analysis.Variants;
import org.portfolioplanner.analysis.WhyNot;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.optimise.Outcome;
import org.portfolioplanner.optimise.Settings;
import org.portfolioplanner.optimise.Status;
import org.portfolioplanner.rules.Finding;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.Validator;
import org.portfolioplanner.testing.Enumeration;
import org.portfolioplanner.testing.TinyPortfolios;

class AnalysisPropertiesTest {
    private static final BigDecimal HAIR = new BigDecimal("1e-8");

    private static Inquiry unhurried() {
        return new Inquiry(Settings.DEFAULT.withTimeLimit(600), () -> false);
    }

    @Property(seed = "7", tries = 120)
    void whyNotAgreesWithEnumeration(@ForAll long seed) {
        Portfolio portfolio = TinyPortfolios.of(seed);
        Outcome best = unhurried().solve(portfolio, null, 1);
        Assume.that(best.plan() != null);
        List<Plan> all = Enumeration.feasiblePlans(portfolio);
        for (Explanation answer :
                new WhyNot(portfolio, best.plan(), true).explainAll(portfolio.projects(), unhurried(), told -> {})) {
            Project project = answer.project();
            assertThat(answer.tooClose()).isFalse();
            assertThat(answer.obstacles().isEmpty()).isEqualTo(!answer.isImpossible());
            Optional<BigDecimal> reversed = all.stream()
                    .filter(plan -> plan.selects(project.id()) != best.plan().selects(project.id()))
                    .map(plan -> new PlanTotals(portfolio, plan).value())
                    .max(Comparator.naturalOrder());
            assertThat(answer.proven()).isTrue();
            assertThat(answer.isImpossible()).isEqualTo(reversed.isEmpty());
            reversed.ifPresent(
                    value -> assertThat(answer.valueChange()).isCloseTo(value.subtract(best.value()), within(HAIR)));
            if (answer.entryNpv() != null) {
                Portfolio atEntry = Variants.withProject(
                        portfolio,
                        project.id(),
                        changed -> changed.npv(answer.entryNpv()).decision(Decision.INCLUDE));
                assertThat(Enumeration.bestValue(atEntry).orElseThrow()).isCloseTo(best.value(), within(HAIR));
            }
        }
    }

    @Property(seed = "8", tries = 160, maxDiscardRatio = 10)
    void aConflictIsInfeasibleByItselfAndMinimalAndEachRepairWorks(@ForAll long seed, @ForAll boolean tidy) {
        Portfolio portfolio = tidy ? TinyPortfolios.of(seed) : TinyPortfolios.untidy(seed);
        Assume.that(Enumeration.bestValue(portfolio).isEmpty());
        Conflict conflict = Conflict.in(portfolio, unhurried());
        assertThat(conflict.sentences()).isNotEmpty();
        assertThat(Enumeration.bestValue(conflict.alone())).isEmpty();
        assertThat(conflict.wasCutShort()).isFalse();
        for (Rule spared : conflict.isJustASum() ? List.<Rule>of() : conflict.rules()) {
            List<Rule> lifted = conflict.allRules().stream()
                    .filter(rule -> rule.equals(spared) || !conflict.rules().contains(rule))
                    .toList();
            assertThat(Enumeration.bestValue(Rule.lifted(Variants.withSharesAsAmounts(portfolio), lifted)))
                    .isPresent();
        }
        assertThat(Repairs.of(portfolio, conflict, unhurried())).isNotEmpty().allSatisfy(repair -> {
            assertThat(Validator.validate(repair.repaired())).noneMatch(Finding::blocksSolving);
            assertThat(Enumeration.bestValue(repair.repaired())).isPresent();
        });
    }

    @Property(seed = "9", tries = 20)
    void theFrontierMatchesEnumerationAtEveryScale(@ForAll long seed) {
        List<Frontier.Point> points = Frontier.trace(TinyPortfolios.of(seed), null, unhurried(), point -> {});
        assertThat(points)
                .map(point -> point.scale().doubleValue())
                .hasSize(11)
                .startsWith(0.5)
                .contains(1.0)
                .endsWith(1.5);
        points.forEach(point -> Enumeration.bestValue(point.portfolio())
                .ifPresentOrElse(
                        best -> assertThat(point.outcome().value()).isCloseTo(best, within(HAIR)),
                        () -> assertThat(point.outcome().status()).isEqualTo(Status.INFEASIBLE)));
    }

    @Test
    void repairsAreTheSmallestThatWork() {
        Portfolio portfolio = portfolio(
                        numbers(100, 900),
                        project("K", 5, 50, 1040).name("Kiln rebuild").decision(Decision.INCLUDE),
                        project("B", 9, 10))
                .build();
        Diagnosis diagnosis = Diagnosis.of(portfolio, unhurried());
        assertThat(diagnosis.conflict())
                .containsExactly(
                        "The mandatory projects cost 1,090, but the budgets total 1,000.",
                        "The 2028 budget is 900.",
                        "Kiln rebuild (K) must be in the plan. It costs 50, then 1,040.");
        assertThat(diagnosis.repairs())
                .map(Repair::sentence)
                .containsExactly("Raise the 2028 budget by 140 (to 1,040).", "Make Kiln rebuild (K) optional.");
        assertThat(Diagnosis.of(portfolio.toBuilder().carryOver(true).build(), unhurried())
                        .repairs())
                .map(Repair::sentence)
                .startsWith("Raise the 2027 budget by 90 (to 190).", "Raise the 2028 budget by 90 (to 990).");
    }

    @Test
    void aRepairOfSeveralBudgetsAsksForTheLeastMoneyInAll() {
        Portfolio portfolio = portfolio(
                        numbers(100, 200, 800),
                        project("A", 5, 130, 300, 1).decision(Decision.INCLUDE),
                        project("B", 9, 400).decision(Decision.INCLUDE),
                        project("C", 9, 150, 1).decision(Decision.INCLUDE),
                        project("D", 9, 110, 1, 1).decision(Decision.INCLUDE))
                .build();
        // Of the 1,100 there is, 2027 needs 140 more and 2028 needs 251; starting C sooner would need 392 in all.
        assertThat(Diagnosis.of(portfolio, unhurried()).repairs())
                .map(repair -> repair.repaired().overallBudget().intValueExact())
                .filteredOn(total -> total > 1100)
                .containsExactly(1491);
    }

    @Test
    void aBottleneckIsPricedBySolvingAgain() {
        Portfolio portfolio = portfolio(numbers(100, 100), project("A", 5, 60, 1), project("B", 3, 50, 1))
                .build();
        List<Bottleneck> found = new ArrayList<>();
        Bottleneck.findAll(
                portfolio,
                new Plan(Map.of("A", 2027)),
                true,
                Settings.DEFAULT,
                () -> false,
                (bottleneck, done) -> found.add(bottleneck));
        assertThat(found)
                .map(each -> each.limit() + " " + each.gain() + " " + each.proven())
                .containsExactly("2027 budget 3 true", "2028 budget 0 true");
    }

    @Test
    void replanningTradesValueForFewerChangesAndKeepsStartedWork() {
        Portfolio cut = portfolio(
                        numbers(10, 10),
                        project("Begun", 1, 10),
                        project("A", 50, 5),
                        project("B", 49, 5),
                        project("Big", 100, 10))
                .build();
        Plan approved = new Plan(Map.of("Begun", 2027, "A", 2028, "B", 2028));
        assertThat(Replan.of(cut, approved, 2027, number("0.02"), unhurried()).plan())
                .isEqualTo(approved);
        assertThat(Replan.of(cut, approved, 2027, number("0.005"), unhurried())
                        .plan()
                        .starts())
                .isEqualTo(Map.of("Begun", 2027, "Big", 2028));
    }

    @Test
    void theUsualPracticeRanksByNpvPerCostAndCanBeBeaten() {
        Portfolio portfolio = portfolio(numbers(10), project("A", 12, 6), project("B", 9, 5), project("C", 9, 5))
                .build();
        assertThat(UsualPractice.plan(portfolio).starts()).containsOnlyKeys("A");
        assertThat(unhurried().solve(portfolio, null, 1).plan().starts()).containsOnlyKeys("B", "C");
    }

    @Test
    void theUsualPracticeKeepsMandatoryWorkOutOfAYearWithNoBudget() {
        Portfolio portfolio = portfolio(numbers(0, 10), project("A", 12, 6).decision(Decision.INCLUDE))
                .build();
        assertThat(UsualPractice.plan(portfolio).starts()).isEqualTo(Map.of("A", 2028));
    }
}
