package org.portfolioplanner.analysis.advance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.portfolioplanner.testing.Fixtures.number;
import static org.portfolioplanner.testing.Fixtures.numbers;
import static org.portfolioplanner.testing.Fixtures.portfolio;
import static org.portfolioplanner.testing.Fixtures.project;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.document.Scenario;
import org.portfolioplanner.model.Benefits;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.LinkKind;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.OwnLimit;
import org.portfolioplanner.model.PartFunding;
import org.portfolioplanner.model.Placement;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.PlanCalendar;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Resource;
import org.portfolioplanner.model.Scope;
import org.portfolioplanner.model.SpendLimit;
import org.portfolioplanner.model.Variant;
import org.portfolioplanner.model.Ways;
import org.portfolioplanner.model.When;
import org.portfolioplanner.optimise.Optimiser;
import org.portfolioplanner.optimise.Settings;
import org.portfolioplanner.rules.Finding;
import org.portfolioplanner.rules.LimitList;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.RulesCheck;
import org.portfolioplanner.rules.Validator;
import org.portfolioplanner.rules.Violation;
import org.portfolioplanner.testing.Enumeration;
import org.portfolioplanner.testing.TinyPortfolios;

class NextYearTest {
    private static List<Plan> somePlans(Portfolio portfolio, long seed) {
        List<Plan> plans = new ArrayList<>(
                portfolio.horizon() == 1
                                || Validator.validate(portfolio).stream().anyMatch(Finding::blocksSolving)
                        ? List.of()
                        : Enumeration.feasiblePlans(portfolio));
        Collections.shuffle(plans, new Random(seed));
        return plans.subList(0, Math.min(4, plans.size()));
    }

    @Test
    void whatIsLeftOfTheApprovedPlanStaysApprovedYearAfterYear() {
        Portfolio inputs = portfolio(numbers(9, 9, 9), project("A", 5, 4), project("B", 5, 4))
                .build();
        Scenario approved = new Scenario("Board", inputs, new Plan(Map.of("A", 2027, "B", 2029)));
        Document old = Document.of(inputs)
                .withPlan(new Plan(Map.of("A", 2027, "B", 2028)))
                .withScenario(approved);
        assertThat(NextYear.of(old).document().approved()).isNull();

        NextYear next = NextYear.of(old.withApproved(approved));
        assertThat(next.document().plan().starts()).isEqualTo(Map.of("B", 2028));
        assertThat(next.document().approved())
                .isEqualTo(new Scenario("Board from 2028", next.document().portfolio(), new Plan(Map.of("B", 2029))));
        assertThat(next.summary()).anyMatch(line -> line.endsWith("differs from the plan that goes on in 1 project."));
        assertThat(NextYear.of(next.document()).document().approved().name()).isEqualTo("Board from 2029");

        Scenario broken = new Scenario("Board", inputs, new Plan(Map.of("A", 2035)));
        assertThat(NextYear.of(old.withScenario(broken).withApproved(broken))
                        .document()
                        .approved())
                .isNull();
    }

    /** Where only the first year was being decided, the next one now is. */
    private static boolean isLetInByTheNewYear(Violation violation, Portfolio old) {
        return violation instanceof Violation.OfProject project
                && project.fault() == Violation.Fault.AFTER_LAST_START
                && old.lastStartYear() == old.firstYear();
    }

    private static boolean isShareOfSpend(Violation violation, Portfolio portfolio) {
        return isShare(violation, portfolio, own -> own.of() == OwnLimit.Quantity.SPEND);
    }

    private static boolean isShare(Violation violation, Portfolio portfolio, Predicate<OwnLimit> counts) {
        Portfolio only = portfolio.toBuilder()
                .limits(portfolio.limits().stream().filter(counts).toList())
                .build();
        return violation instanceof Violation.OfLimit broken
                && LimitList.of(only).stream().anyMatch(limit -> limit.id().equals(broken.limit()) && limit.isShare());
    }

    @Property(seed = "18", tries = 2500)
    void theRestOfThePlanKeepsEveryRuleButSharesOfSpendWhichAreNamed(@ForAll long seed, @ForAll boolean hasOptions) {
        Portfolio old = hasOptions ? TinyPortfolios.withOptions(seed) : TinyPortfolios.of(seed);
        for (Plan plan : somePlans(old, seed)) {
            NextYear next = NextYear.of(Document.of(old).withPlan(plan));
            Portfolio portfolio = next.document().portfolio();
            PlanTotals rest = new PlanTotals(portfolio, next.document().plan());
            assertThat(Validator.validate(portfolio))
                    .noneMatch(finding -> finding.severity() == Finding.Severity.ERROR);
            assertThat(RulesCheck.violations(rest)).allMatch(violation -> isShareOfSpend(violation, portfolio));
            RulesCheck.brokenRules(portfolio, rest.plan())
                    .forEach(rule -> assertThat(next.summary()).anyMatch(line -> line.contains(rule)));
            PlanTotals whole = new PlanTotals(old, plan);
            for (int year = 0; year < portfolio.horizon(); year++) {
                assertThat(rest.spendIn(year)).isEqualByComparingTo(whole.spendIn(year + 1));
            }
        }
    }

    /** The other direction: dropping every rule would pass the test above. */
    @Property(seed = "19", tries = 700)
    void nextYearAllowsNothingThatTheOldRulesForbade(@ForAll long seed, @ForAll boolean hasOptions) {
        Portfolio old = hasOptions ? TinyPortfolios.withOptions(seed) : TinyPortfolios.of(seed);
        for (Plan plan : somePlans(old, seed)) {
            Portfolio next =
                    NextYear.of(Document.of(old).withPlan(plan)).document().portfolio();
            for (Plan continuation : Enumeration.feasiblePlans(next)) {
                Map<String, Placement> placements = new HashMap<>(continuation.placements());
                plan.placements()
                        .forEach((id, placement) -> placements.compute(
                                id, (key, later) -> placement.year() == old.firstYear() ? placement : later));
                assertThat(RulesCheck.violations(new PlanTotals(old, Plan.placing(placements))))
                        .allMatch(violation ->
                                isShare(violation, old, own -> true) || isLetInByTheNewYear(violation, old));
            }
        }
    }

    @Test
    void nothingIsInflatedTwiceAndOngoingWorkKeepsItsWayItsShareAndItsBenefits() {
        Variant fast = new Variant(
                "Fast",
                numbers(40, 60),
                null,
                null,
                new Benefits(numbers(80, 120), Benefits.From.START, null),
                Map.of());
        Portfolio old = portfolio(
                        numbers(500, 500, 500),
                        project("Begun", 1, 9)
                                .pricedFor(2026)
                                .ways(new Ways(
                                        List.of(fast), new PartFunding(number("0.5"), number("0.5")), null, null)),
                        project("Waiting", 1, 100))
                .calendar(new PlanCalendar(4, 0))
                .inflation(number("0.1"))
                .lastStartYear(2028)
                .build();
        Plan plan = Plan.placing(Map.of(
                "Begun",
                new Placement(When.parse("2027Q4"), "Fast", number("0.5")),
                "Waiting",
                new Placement(When.parse("2028Q2"))));
        Document next = NextYear.of(Document.of(old).withPlan(plan)).document();
        List<Option> rest = new PlanTotals(next.portfolio(), next.plan()).options();
        assertThat(rest).map(option -> option.costs().total().intValueExact()).containsExactly(33, 110);
        // Half of the 200, less the quarter of the first year's 80 that has come.
        assertThat(rest.get(0).benefits().total()).isEqualByComparingTo("90");
        assertThat(rest.get(0).benefits().length()).isEqualTo(7);
    }

    @Test
    void moneyLinksAndLimitsFollow() {
        Portfolio old = portfolio(
                        numbers(10, 10, 10),
                        project("Done", 5, 3),
                        project("Long", 9, 4, 6),
                        project("Next", 4, 2),
                        project("Rival", 1, 1))
                .name("Works 2027")
                .carryOver(true)
                .totalBudget(number(25))
                .links(List.of(
                        Link.after("Next", "Done", 1), Link.group(LinkKind.AT_MOST_ONE, List.of("Done", "Rival"))))
                .limits(List.of(OwnLimit.on(OwnLimit.Quantity.STARTS, Scope.ALL)
                        .withTime(null, null, OwnLimit.Repeat.EACH_YEAR)
                        .withFigures(null, SpendLimit.amount(number(2)))))
                .build();
        Plan plan = new Plan(Map.of("Done", 2027, "Long", 2027, "Next", 2029));
        NextYear next = NextYear.of(Document.of(old).withPlan(plan).withPins(Set.of("Done", "Next")));
        Portfolio portfolio = next.document().portfolio();

        assertThat(portfolio.name()).isEqualTo("Works 2028");
        assertThat(portfolio.annualBudgets()).isEqualTo(numbers(13, 10));
        assertThat(portfolio.totalBudget()).isEqualTo(number(18));
        assertThat(portfolio.projects())
                .containsExactly(
                        project("Long", 9, 6)
                                .decision(Decision.INCLUDE)
                                .earliestStart(2028)
                                .latestStart(2028)
                                .build(),
                        project("Next", 4, 2).earliestStart(2029).build(),
                        project("Rival", 1, 1).decision(Decision.EXCLUDE).build());
        assertThat(portfolio.limits())
                .extracting(limit -> limit.from() + " " + limit.max().text())
                .containsExactly("2028 3", "2029 2");
        assertThat(next.document().pins()).containsExactly("Next");
        assertThat(next.document().scenarios()).containsExactly(new Scenario("Plan of 2027", old, plan));
        assertThat(next.summary()).contains("Finished, and removed: Done.", "Now excluded, as a link asked: Rival.");
    }

    @Test
    void aRefundThatTheTotalCountedOnIsNotSpentAgain() {
        Portfolio next = after(
                portfolio(numbers(90, 90), project("Sale", 7, 80, -50), project("Shed", 2, 15), project("Gate", 1, 10))
                        .totalBudget(number(40))
                        .build(),
                Map.of("Sale", 2027));
        assertThat(next.totalBudget()).isEqualByComparingTo("-40");
        assertThat(new Optimiser(next, Settings.DEFAULT).run().plan().starts()).containsOnlyKeys("Sale", "Gate");
    }

    @Test
    void staffWhomFinishedWorkCountedOnAreNotUsedAgain() {
        Portfolio next = after(
                portfolio(
                                numbers(90, 90),
                                project("Done", 7, 1).uses(Map.of("Staff", numbers(0, 5))),
                                project("Robot", 1, 1, 1).uses(Map.of("Staff", numbers(0, -4))),
                                project("Shed", 3, 1).uses(Map.of("Staff", numbers(2))),
                                project("Gate", 2, 1).uses(Map.of("Staff", numbers(1))))
                        .resources(List.of(new Resource("Staff", numbers(0, 2))))
                        .build(),
                Map.of("Done", 2027, "Robot", 2027));
        assertThat(next.resources().get(0).capacity()).isEqualTo(numbers(-3));
        assertThat(new Optimiser(next, Settings.DEFAULT).run().plan().starts()).containsOnlyKeys("Robot", "Gate");
    }

    private static Portfolio after(Portfolio old, Map<String, Integer> starts) {
        Portfolio next = NextYear.of(Document.of(old).withPlan(new Plan(starts)))
                .document()
                .portfolio();
        assertThat(Validator.validate(next)).noneMatch(Finding::blocksSolving);
        return next;
    }
}
