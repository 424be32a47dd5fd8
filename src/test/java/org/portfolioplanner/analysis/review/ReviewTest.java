package org.portfolioplanner.analysis.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.portfolioplanner.testing.Fixtures.THIS_YEAR;
import static org.portfolioplanner.testing.Fixtures.number;
import static org.portfolioplanner.testing.Fixtures.numbers;
import static org.portfolioplanner.testing.Fixtures.portfolio;
import static org.portfolioplanner.testing.Fixtures.project;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.portfolioplanner.analysis.review.Note.Cause;
import org.portfolioplanner.model.Category;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.LinkKind;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Range;
import org.portfolioplanner.model.Resource;
import org.portfolioplanner.model.SpendLimit;
import org.portfolioplanner.model.Uncertainty;
import org.portfolioplanner.model.When;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.RulesCheck;
import org.portfolioplanner.testing.Enumeration;
import org.portfolioplanner.testing.TinyPortfolios;

class ReviewTest {
    private static Review review(Portfolio.Builder inputs, Map<String, Integer> starts) {
        Portfolio portfolio = inputs.build();
        assertThat(RulesCheck.brokenRules(portfolio, new Plan(starts))).isEmpty();
        return Review.of(new PlanTotals(portfolio, new Plan(starts)), true, THIS_YEAR);
    }

    private static List<Cause> causes(Portfolio.Builder inputs, Map<String, Integer> starts) {
        return review(inputs, starts).notes().stream().map(Note::cause).toList();
    }

    private static List<String> texts(Portfolio.Builder inputs, Map<String, Integer> starts) {
        return review(inputs, starts).notes().stream()
                .map(new ReviewWording(inputs.build())::text)
                .toList();
    }

    private static Portfolio.Builder twoProjects(Object... budgets) {
        return portfolio(numbers(budgets), project("A", 9, 10), project("B", 5, 10));
    }

    @Test
    void nothingBindsWithNoBudgetOrWithRoomForAll() {
        Map<String, Integer> both = Map.of("A", 2027, "B", 2027);
        assertThat(causes(twoProjects(null, null), both)).containsExactly(Cause.NO_BUDGET);
        assertThat(causes(twoProjects(20, 0), both)).containsExactly(Cause.AMPLE_BUDGETS);
        assertThat(causes(twoProjects(20, 20), Map.of("A", 2027, "B", 2028))).containsExactly(Cause.AMPLE_BUDGETS);
    }

    @Test
    void aBudgetThatDropsOrOnlyDelaysAProjectBinds() {
        assertThat(causes(twoProjects(19), Map.of("A", 2027))).isEmpty();
        assertThat(causes(twoProjects(10, 10), Map.of("A", 2027, "B", 2028))).isEmpty();
        assertThat(causes(twoProjects(null, null).totalBudget(number(10)), Map.of("A", 2027)))
                .isEmpty();
    }

    @Test
    void whatIsNotWorthDoingOrExcludedIsNotHeldBack() {
        Portfolio.Builder inputs = portfolio(
                numbers(10),
                project("A", 9, 10),
                project("Loss", -1, 5),
                project("Out", 9, 50).decision(Decision.EXCLUDE));
        assertThat(causes(inputs, Map.of("A", 2027))).containsExactly(Cause.AMPLE_BUDGETS);
        assertThat(causes(portfolio(numbers(10), project("A", 0, 10)), Map.of()))
                .containsExactly(Cause.NO_VALUE);
    }

    @Test
    void aMinimumThatForcesInALossBinds() {
        Portfolio.Builder inputs = portfolio(
                        numbers(99), project("A", 9, 10), project("Loss", -1, 5).category("Care"))
                .categories(List.of(new Category("Care", new SpendLimit(number(5), false), null, null)));
        assertThat(causes(inputs, Map.of("A", 2027, "Loss", 2027))).isEmpty();
    }

    @Test
    void theBestStartNeedNotBeTheFirst() {
        Portfolio.Builder inputs = portfolio(
                        numbers(0, 20),
                        project("Later", 5, 10).npvByStart(Map.of(When.of(2028), number(8))),
                        project("Duty", -5, 10).decision(Decision.INCLUDE))
                .discountRate(number("0.1"));
        assertThat(causes(inputs, Map.of("Later", 2028, "Duty", 2028))).containsExactly(Cause.AMPLE_BUDGETS);
    }

    @Test
    void aLinkIsNoLimit() {
        List<Link> either = List.of(Link.group(LinkKind.AT_MOST_ONE, List.of("A", "B")));
        assertThat(causes(twoProjects(null, null).links(either), Map.of("A", 2027)))
                .containsExactly(Cause.NO_BUDGET);
        assertThat(causes(twoProjects(99, 99).links(either), Map.of("A", 2027))).containsExactly(Cause.AMPLE_BUDGETS);
        // Both would fit in 2027, but the link puts B in a year that has too little.
        assertThat(causes(twoProjects(99, 5).links(List.of(Link.after("B", "A", 0))), Map.of("A", 2027)))
                .isEmpty();
    }

    @Test
    void aConfidenceMayHoldBackWhatFitsAtTheStatedCosts() {
        Uncertainty cautious =
                new Uncertainty(new Range(number(1), number(2)), Range.CERTAIN, BigDecimal.ZERO, number("0.9"), false);
        assertThat(causes(twoProjects(20).uncertainty(cautious), Map.of("A", 2027)))
                .isEmpty();
    }

    @Test
    void whatCannotFitIsListedByCause() {
        Portfolio.Builder inputs = portfolio(
                        numbers(10, 20),
                        project("Fits", 1, 20),
                        project("Long", 1, 1, 1, 1),
                        project("Late", 1, 1, 1).earliestStart(2029),
                        project("Gone", 1, 1).latestStart(2025),
                        project("Vast", 1, 10, 20),
                        project("Dear", 1, 21),
                        project("Busy", 1, 1).uses(Map.of("Staff", numbers(6), "Vans", numbers(1))),
                        project("Torn", 1, 15).uses(Map.of("Staff", numbers(4))))
                .totalBudget(number(25))
                .currency("kEUR")
                .resources(List.of(new Resource("Staff", numbers(5, 3)), new Resource("Vans", numbers(1, 1))));
        assertThat(texts(inputs, Map.of("Fits", 2028)))
                .containsExactly(
                        "2 projects cannot finish by 2028, when the plan ends: Long and Late.",
                        "1 project has a latest start before it can begin: Gone.",
                        "1 project cannot fit, even alone, in the total budget of 25 kEUR: Vast.",
                        "1 project cannot fit, even alone, in the annual budgets: Dear.",
                        "1 project cannot fit, even alone, in the capacity of Staff: Busy.",
                        "1 project cannot fit, even alone, in both the annual budgets and the capacity of Staff: Torn.");
        assertThat(review(inputs, Map.of()).notes().get(0).year()).isEqualTo(2030);
    }

    @Test
    void carryOverLetsAProjectSaveUpButNotBorrow() {
        Portfolio.Builder inputs = portfolio(
                        numbers(10, 10),
                        project("Saves", 1, 20),
                        project("Borrows", 1, 11, 1),
                        project("Sums", 1, 10, "10.01"))
                .carryOver(true);
        assertThat(texts(inputs, Map.of()))
                .containsExactly(
                        "2 projects cannot fit, even alone, in the annual budgets with carry-over: Borrows and Sums.");
    }

    @Test
    void aNegativeCostThatPaysForOthersIsFreeMoney() {
        Portfolio.Builder inputs = portfolio(
                numbers(10),
                project("A", 9, 40),
                project("B", 1, 10),
                project("Grant", 0, -30),
                project("Sale", -9, -5));
        assertThat(texts(inputs, Map.of("A", 2027, "Grant", 2027)))
                .containsExactly("1 project of negative cost brings in 30, which pays for others: Grant.");
        assertThat(causes(inputs, Map.of("Grant", 2027))).doesNotContain(Cause.NEGATIVE_COST);
    }

    @Test
    void onlyStartsBeforeThisYearArePast() {
        assertThat(texts(twoProjects(10, 10).firstYear(2025), Map.of("A", 2025, "B", 2026)))
                .containsExactly("1 project starts in the past, before 2026: A.");
    }

    @Test
    void manyProjectsThatNeedNothingAreQueried() {
        Portfolio.Builder inputs = portfolio(
                        numbers(10),
                        project("A", 1, 0),
                        project("B", 1, 0),
                        project("C", 1, 0),
                        project("Work", 1, 0).uses(Map.of("Staff", numbers(1))),
                        project("D", 1, 10),
                        project("E", 1, 10))
                .resources(List.of(new Resource("Staff", numbers(1))));
        assertThat(texts(inputs, Map.of("A", 2027, "B", 2027, "C", 2027, "Work", 2027)))
                .containsExactly("3 projects in the plan cost nothing: A, B and C.");
        assertThat(causes(inputs, Map.of("A", 2027, "B", 2027))).isEmpty();
    }

    @Property(seed = "7", tries = 500)
    void whenNothingBindsLiftingEveryLimitGainsNothing(@ForAll long seed, @ForAll boolean hasOptions) {
        Portfolio portfolio = hasOptions ? TinyPortfolios.withOptions(seed) : TinyPortfolios.of(seed);
        Enumeration.feasiblePlans(portfolio).stream()
                .map(plan -> new PlanTotals(portfolio, plan))
                .max(Comparator.comparing(PlanTotals::value))
                .filter(best -> Review.of(best, true, THIS_YEAR).nothingBinds())
                .ifPresent(best -> {
                    Portfolio unlimited = withSupplyOnly(portfolio)
                            .links(portfolio.links())
                            .annualBudgets(Collections.nCopies(portfolio.horizon(), null))
                            .totalBudget(null)
                            .resources(List.of())
                            .build();
                    assertThat(Enumeration.isSameValue(
                                    Enumeration.bestValue(unlimited).orElseThrow(), best.value()))
                            .isTrue();
                });
    }

    @Property(seed = "7", tries = 500)
    void whatCannotFitIsWhatHasNoPlanOfItsOwn(@ForAll long seed, @ForAll boolean hasOptions) {
        Portfolio portfolio = hasOptions ? TinyPortfolios.withOptions(seed) : TinyPortfolios.of(seed);
        List<Project> unfit = portfolio.projects().stream()
                .filter(project -> project.decision() != Decision.EXCLUDE)
                .filter(project -> Enumeration.feasiblePlans(withSupplyOnly(portfolio)
                                .projects(List.of(project.toBuilder()
                                        .decision(Decision.INCLUDE)
                                        .build()))
                                .build())
                        .isEmpty())
                .toList();
        assertThat(Review.of(new PlanTotals(portfolio, new Plan(Map.of())), false, THIS_YEAR)
                        .notes())
                .filteredOn(note -> note.kind() == Note.Kind.CANNOT_FIT)
                .flatMap(Note::projects)
                .containsExactlyInAnyOrderElementsOf(unfit);
    }

    @Property(seed = "7", tries = 300)
    void whatWaitsTooLongIsInNoPlan(@ForAll long seed, @ForAll boolean hasOptions) {
        Portfolio portfolio = hasOptions ? TinyPortfolios.withOptions(seed) : TinyPortfolios.of(seed);
        Review.of(new PlanTotals(portfolio, new Plan(Map.of())), false, THIS_YEAR).notes().stream()
                .filter(note -> note.kind() == Note.Kind.WAITS_TOO_LONG)
                .forEach(note -> assertThat(Enumeration.feasiblePlans(portfolio))
                        .noneMatch(plan -> note.projectIds().stream().anyMatch(plan::selects)));
    }

    @Test
    void whatMustWaitForOthersIsToldApart() {
        Portfolio.Builder inputs = portfolio(
                        numbers(10, 10),
                        project("Design", 1, 1),
                        project("Road", 1, 1, 1),
                        project("Sign", 1, 1).latestStart(2027),
                        project("Fits", 1, 1))
                .links(List.of(
                        Link.after("Road", "Design", 0),
                        Link.after("Sign", "Design", 0),
                        Link.after("Fits", "Design", 0)));

        assertThat(texts(inputs, Map.of()))
                .contains(
                        "1 project must wait for others, and then cannot finish by 2028, when the plan ends: Road.",
                        "1 project must wait for others, and then cannot keep its own dates: Sign.");
        assertThat(review(inputs, Map.of()).notes())
                .filteredOn(note -> note.cause() == Cause.WAIT_PAST_THE_END)
                .map(Note::year)
                .containsExactly(2029);
    }

    private static Portfolio.Builder withSupplyOnly(Portfolio portfolio) {
        return portfolio.toBuilder()
                .categories(List.of())
                .maxHighRiskShare(null)
                .limits(List.of())
                .links(List.of());
    }
}
