package org.portfolioplanner.analysis.conflict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.portfolioplanner.testing.Fixtures.number;
import static org.portfolioplanner.testing.Fixtures.numbers;
import static org.portfolioplanner.testing.Fixtures.portfolio;
import static org.portfolioplanner.testing.Fixtures.project;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.portfolioplanner.analysis.Bottleneck;
import org.portfolioplanner.analysis.Comparison;
import org.portfolioplanner.analysis.Diagnosis;
import org.portfolioplanner.analysis.Explanation;
import org.portfolioplanner.analysis.FundingOrder;
import org.portfolioplanner.analysis.Inquiry;
import org.portfolioplanner.analysis.Repair;
import org.portfolioplanner.analysis.Replan;
import org.portfolioplanner.analysis.UsualPractice;
import org.portfolioplanner.analysis.Variants;
import org.portfolioplanner.analysis.WhyNot;
import org.portfolioplanner.analysis.reasons.OtherWay;
import org.portfolioplanner.model.Benefits;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Placement;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.PlanCalendar;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Resource;
import org.portfolioplanner.model.TimeWindow;
import org.portfolioplanner.model.Variant;
import org.portfolioplanner.model.Ways;
import org.portfolioplanner.model.When;
import org.portfolioplanner.optimise.Outcome;
import org.portfolioplanner.optimise.Settings;
import org.portfolioplanner.optimise.Status;
import org.portfolioplanner.rules.Finding;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.RulesCheck;
import org.portfolioplanner.rules.Validator;
import org.portfolioplanner.testing.Enumeration;
import org.portfolioplanner.testing.TinyPortfolios;

/** Reasons, conflicts, repairs and bottlenecks where projects have periods, deadlines and ways. */
class OptionAnalysesTest {
    private static Inquiry unhurried() {
        return new Inquiry(Settings.DEFAULT.withTimeLimit(600), () -> false);
    }

    private static void assertAgrees(Explanation answer, Outcome best, Stream<Plan> allowed, Portfolio portfolio) {
        Optional<BigDecimal> value =
                allowed.map(plan -> new PlanTotals(portfolio, plan).value()).max(Comparator.naturalOrder());
        assertThat(answer.proven()).isTrue();
        assertThat(answer.isImpossible()).isEqualTo(value.isEmpty());
        value.ifPresent(
                most -> assertThat(best.value().add(answer.valueChange())).isCloseTo(most, within(number("1e-6"))));
    }

    @Property(seed = "33", tries = 90, shrinking = ShrinkingMode.OFF)
    void everyWhyNotAgreesWithEnumeration(@ForAll long seed) {
        Portfolio portfolio = TinyPortfolios.withOptions(seed);
        Outcome best = unhurried().solve(portfolio, null, 1);
        Assume.that(best.plan() != null);
        PlanTotals totals = new PlanTotals(portfolio, best.plan());
        List<Plan> all = Enumeration.feasiblePlans(portfolio);
        for (Explanation answer :
                new WhyNot(portfolio, best.plan(), true).explainAll(portfolio.projects(), unhurried(), told -> {})) {
            String id = answer.project().id();
            assertAgrees(
                    answer,
                    best,
                    all.stream().filter(plan -> plan.selects(id) != best.plan().selects(id)),
                    portfolio);
            if (answer.entryNpv() != null) {
                Portfolio atEntry = Variants.withProject(
                        portfolio, id, changed -> changed.npv(answer.entryNpv()).decision(Decision.INCLUDE));
                assertThat(Enumeration.bestValue(atEntry).orElseThrow())
                        .isCloseTo(best.value(), within(number("1e-6")));
            }
            for (OtherWay.Answer other :
                    OtherWay.explainAll(OtherWay.of(answer.project(), best.plan()), totals, true, unhurried())) {
                OtherWay way = other.way();
                assertAgrees(
                        other.explanation(),
                        best,
                        all.stream()
                                .filter(plan -> plan.selects(id)
                                        && plan.placementOf(id).variant().equals(way.variant())
                                        && !(way.isWhole()
                                                && plan.placementOf(id).isPart())),
                        portfolio);
                assertThat(other.inWords(totals)).endsWith(".");
            }
        }
    }

    /** With dates lifted there are too many plans to enumerate, so the solver judges. */
    @Property(seed = "34", tries = 130, maxDiscardRatio = 10, shrinking = ShrinkingMode.OFF)
    void aConflictIsInfeasibleByItselfAndMinimalAndEachRepairWorks(@ForAll long seed) {
        Portfolio portfolio = TinyPortfolios.withOptions(seed);
        Assume.that(Enumeration.bestValue(portfolio).isEmpty());
        Conflict conflict = Conflict.in(portfolio, unhurried());
        assertThat(conflict.sentences()).isNotEmpty();
        assertThat(unhurried().findAnyPlan(conflict.alone(), 1).status()).isEqualTo(Status.INFEASIBLE);
        for (Rule spared : conflict.isJustASum() ? List.<Rule>of() : conflict.rules()) {
            List<Rule> lifted = conflict.allRules().stream()
                    .filter(rule -> rule.equals(spared) || !conflict.rules().contains(rule))
                    .toList();
            assertThat(unhurried()
                            .findAnyPlan(Rule.lifted(Variants.withSharesAsAmounts(portfolio), lifted), 1)
                            .plan())
                    .isNotNull();
        }
        assertThat(Repairs.of(portfolio, conflict, unhurried())).isNotEmpty().allSatisfy(repair -> {
            assertThat(Validator.validate(repair.repaired())).noneMatch(Finding::blocksSolving);
            assertThat(RulesCheck.brokenRules(repair.repaired(), repair.plan())).isEmpty();
        });
    }

    /** In months of a year that begins in July, with two testers. */
    private static Portfolio.Builder staffed(Project.Builder... projects) {
        return portfolio(numbers(1000), projects)
                .calendar(new PlanCalendar(12, -6))
                .resources(List.of(new Resource("Testers", Collections.nCopies(12, number(2)))));
    }

    private static Project.Builder work(String id, int npv, int months, Object testers, String earliest, String due) {
        return project(id, npv)
                .costs(Collections.nCopies(months, BigDecimal.ONE))
                .uses(Map.of("Testers", Collections.nCopies(months, number(testers))))
                .window(new TimeWindow(When.parse(earliest), null, When.parse(due)));
    }

    @Test
    void aMissedDeadlineNamesTheRoleAndIsRepairedWithTheFewestPeopleOrTheNearestDate() {
        Portfolio portfolio = staffed(
                        work("Audit", 1, 4, 2, "2027M01", "2027M04").decision(Decision.INCLUDE),
                        work("Portal", 1, 3, 1.5, "2027M01", "2027M05").decision(Decision.INCLUDE))
                .build();
        Diagnosis diagnosis = Diagnosis.of(portfolio, unhurried());
        assertThat(diagnosis.conflict())
                .containsExactly(
                        "From Jul 2026 to Nov 2026, the mandatory projects that must run then need 12.5 months of Testers, but there are 10.",
                        "The capacity of Testers is 2 from Jul 2026 to Nov 2026.",
                        "Audit must be in the plan. It takes 4 months, with up to 2 of Testers.",
                        "Portal must be in the plan. It takes 3 months, with up to 1.5 of Testers.",
                        "Audit must finish by Oct 2026.",
                        "Portal must finish by Nov 2026.");
        assertThat(diagnosis.repairs())
                .map(Repair::sentence)
                .startsWith(
                        "Add 1.5 to Testers from Sep 2026 to Oct 2026.",
                        "Move the latest finish of Audit from Oct 2026 to Jan 2027.",
                        "Move the latest finish of Portal from Nov 2026 to Jan 2027.");
    }

    @Test
    void tooMuchWorkForARoleIsShownByASum() {
        Portfolio portfolio = staffed(IntStream.range(0, 9)
                        .mapToObj(number -> work("P" + number, 1, 2, 1, "2027M03", number < 8 ? "2027M08" : "2027")
                                .decision(Decision.INCLUDE))
                        .toArray(Project.Builder[]::new))
                .build();
        Diagnosis diagnosis = Diagnosis.of(portfolio, unhurried());
        assertThat(diagnosis.conflict())
                .startsWith(
                        "From Sep 2026 to Feb 2027, the mandatory projects that must run then need 16 months of Testers, but there are 12.",
                        "The capacity of Testers is 2 from Sep 2026 to Feb 2027.");
        assertThat(diagnosis.repairs().get(0).sentence()).isEqualTo("Add 1 to Testers from Nov 2026 to Feb 2027.");
    }

    @Test
    void aComparisonShowsAHireAsOneLine() {
        Portfolio before = staffed(work("Audit", 1, 4, 2, "2027", "2027")).build();
        Portfolio after = before.toBuilder()
                .resources(List.of(new Resource("Testers", numbers(2, 2, 2, 3, 3, 3, 3, 3, 3, 3, 3, 3))))
                .build();
        assertThat(Comparison.inputChanges(before, after))
                .containsExactly(new Comparison.Line("Input", "Testers capacity", "2", "2, 3 from Oct 2026"));
    }

    @Test
    void aBetterWayIsSaidToBeKeptOutByTheFixedOne() {
        Ways ways = new Ways(List.of(new Variant("Fast", null, null, number(9), null, Map.of())), null, "", null);
        PlanTotals plan = new PlanTotals(
                portfolio(numbers(5), project("Kiln", 4, 1).ways(ways)).build(), new Plan(Map.of("Kiln", 2027)));
        assertThat(OtherWay.explainAll(OtherWay.in(plan), plan, true, unhurried()))
                .map(answer -> answer.inWords(plan))
                .containsExactly("It is fixed to be done as proposed. Doing it as \"Fast\" gives a better plan, by 5.");
    }

    @Test
    void bottlenecksAnswerTheHiringQuestion() {
        Portfolio portfolio = staffed(
                        work("Billing", 500, 12, 2, "2027", "2027"), work("Portal", 310, 4, 1, "2027M09", "2027"))
                .build();
        List<Bottleneck> found = new ArrayList<>();
        Bottleneck.findAll(
                portfolio,
                unhurried().solve(portfolio, null, 1).plan(),
                true,
                Settings.DEFAULT,
                () -> false,
                (each, done) -> found.add(each));
        assertThat(found)
                .map(Bottleneck::answer)
                .containsExactly(
                        "One more tester from Mar 2027 adds 310 and lets in Portal.",
                        "Raising the 2027 budget by 100 adds nothing.");
    }

    @Test
    void replanningHoldsWhatHasStartedByAMonthAndStartsNothingBeforeIt() {
        Portfolio portfolio = staffed(work("Begun", 1, 2, 2, "2027", "2027"), work("New", 50, 2, 2, "2027", "2027"))
                .discountRate(number("0.1"))
                .build();
        Plan approved = Plan.placing(Map.of("Begun", new Placement(When.parse("2027M03"))));
        assertThat(Replan.of(portfolio, approved, When.parse("2027M03"), BigDecimal.ZERO, unhurried())
                        .plan()
                        .placements())
                .isEqualTo(Map.of(
                        "Begun", new Placement(When.parse("2027M03")), "New", new Placement(When.parse("2027M05"))));
    }

    @Test
    void eachRankingFundsItsOwnFavourite() {
        Portfolio portfolio = portfolio(
                        numbers(100),
                        project("Long", null, 100).benefits(Benefits.level(number(30), 20)),
                        project("Rich", null, 100).benefits(new Benefits(numbers(0, 400), Benefits.From.FINISH, null)),
                        project("Quick", null, 100).benefits(Benefits.level(number(120), 1)))
                .build();
        assertThat(FundingOrder.in(portfolio))
                .flatMap(order -> UsualPractice.plan(portfolio, order).starts().keySet())
                .containsExactly("Long", "Rich", "Quick");
    }
}
