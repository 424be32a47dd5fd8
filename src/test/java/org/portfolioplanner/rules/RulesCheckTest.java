package org.portfolioplanner.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.portfolioplanner.testing.Fixtures.number;
import static org.portfolioplanner.testing.Fixtures.numbers;
import static org.portfolioplanner.testing.Fixtures.portfolio;
import static org.portfolioplanner.testing.Fixtures.project;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.portfolioplanner.model.Category;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.LinkKind;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Resource;
import org.portfolioplanner.model.ShareBase;
import org.portfolioplanner.model.SpendLimit;

class RulesCheckTest {
    private static List<String> broken(Portfolio.Builder portfolio, Map<String, Integer> starts) {
        return RulesCheck.brokenRules(portfolio.build(), new Plan(starts));
    }

    private static Portfolio.Builder twoProjects() {
        return portfolio(
                numbers(null, null, null, null),
                project("A", 1, 30, 30).name("Kiln").category("Plant").risk(number("0.8")),
                project("B", 1, 40).category("IT").risk(number("0.7")));
    }

    @Test
    void saysByHowMuchAYearIsOverBudget() {
        assertThat(broken(portfolio(numbers(900, 900), project("A", 1, 900, 1040)), Map.of("A", 2027)))
                .containsExactly("2028 is 140 over its budget of 900");
    }

    @Test
    void oneCentOverBillionsIsBrokenAndExactlyOnIsNot() {
        assertThat(broken(portfolio(numbers("9000000000"), project("A", 1, "9000000000.01")), Map.of("A", 2027)))
                .containsExactly("2027 is 0.01 over its budget of 9,000,000,000");
        assertThat(broken(
                        portfolio(numbers("0.3"), project("A", 1, "0.1"), project("B", 1, "0.2")),
                        Map.of("A", 2027, "B", 2027)))
                .isEmpty();
    }

    @Test
    void carryOverPassesMoneyForwardButNeverBack() {
        Portfolio.Builder portfolio =
                portfolio(numbers(10, 10), project("A", 1, 15)).carryOver(true);
        assertThat(broken(portfolio, Map.of("A", 2028))).isEmpty();
        assertThat(broken(portfolio, Map.of("A", 2027))).containsExactly("2027 is 5 over its budget of 10");
        assertThat(broken(portfolio.annualBudgets(numbers(null, 0)), Map.of("A", 2028)))
                .isEmpty();
    }

    @Test
    void sharesCountAgainstTheBudgetOrThePlansSpend() {
        Portfolio.Builder portfolio = twoProjects()
                .totalBudget(number(400))
                .categories(List.of(
                        new Category("IT", SpendLimit.share(number("0.2")), null, null),
                        new Category("Plant", null, SpendLimit.share(number("0.5")), null)));
        Map<String, Integer> both = Map.of("A", 2027, "B", 2027);
        assertThat(broken(portfolio, both)).containsExactly("IT is 40 under its minimum of 80");
        assertThat(broken(portfolio.sharesOf(ShareBase.SPEND), both))
                .containsExactly("Plant is 10 over its maximum of 50");
    }

    @Test
    void riskAtTheThresholdIsNotHigh() {
        assertThat(broken(
                        twoProjects()
                                .maxHighRiskShare(number("0.5"))
                                .categories(List.of(new Category("IT", null, null, BigDecimal.ZERO))),
                        Map.of("A", 2027, "B", 2027)))
                .containsExactly("High-risk spend is 10 over its 50% cap of 50");
    }

    @Test
    void precedenceCountsDurationAndLag() {
        assertThat(broken(twoProjects().links(List.of(Link.after("B", "A", 1))), Map.of("A", 2027, "B", 2029)))
                .containsExactly("B starts in 2029, but must wait for Kiln (A) until 2030");
        assertThat(broken(twoProjects().links(List.of(Link.after("B", "A", -1))), Map.of("A", 2027, "B", 2028)))
                .isEmpty();
        assertThat(broken(twoProjects().links(List.of(Link.requires("B", "A"))), Map.of("B", 2027)))
                .containsExactly("B needs Kiln (A), which is not in the plan");
    }

    @ParameterizedTest
    @CsvSource({
        "AT_MOST_ONE,0,true",
        "AT_MOST_ONE,1,true",
        "AT_MOST_ONE,2,false",
        "EXACTLY_ONE,0,false",
        "EXACTLY_ONE,1,true",
        "EXACTLY_ONE,2,false",
        "ALL_OR_NONE,0,true",
        "ALL_OR_NONE,1,false",
        "ALL_OR_NONE,2,true"
    })
    void groupsCountTheirMembers(LinkKind kind, int chosen, boolean holds) {
        Map<String, Integer> starts = Stream.of("A", "B").limit(chosen).collect(Collectors.toMap(id -> id, id -> 2027));
        assertThat(broken(twoProjects().links(List.of(Link.group(kind, List.of("A", "B")))), starts))
                .hasSize(holds ? 0 : 1);
    }

    @Test
    void checksDecisionsWindowsHorizonResourcesAndTheTotal() {
        Portfolio.Builder portfolio = portfolio(
                        numbers(null, null),
                        project("A", 1, 1).decision(Decision.INCLUDE),
                        project("B", 1, 1).decision(Decision.EXCLUDE),
                        project("C", 1, 1, 1),
                        project("D", 1, 1).earliestStart(2028).uses(Map.of("Staff", numbers(3))),
                        project("E", 1, 1).latestStart(2027))
                .resources(List.of(new Resource("Staff", numbers(2, null))))
                .totalBudget(number(4));
        assertThat(broken(portfolio, Map.of("B", 2027, "C", 2028, "D", 2027, "E", 2028, "Z", 2027)))
                .containsExactly(
                        "Z is in the plan but is not a project",
                        "A is mandatory but is not in the plan",
                        "B is excluded but is in the plan",
                        "C runs from 2028 to 2029, outside the horizon of 2027 to 2028",
                        "D starts in 2027, before its earliest start of 2028",
                        "E starts in 2028, after its latest start of 2027",
                        "The use of Staff in 2027 is 1 over its capacity of 2",
                        "The plan is 1 over the total budget of 4");
    }

    @Test
    void aDelayIsDiscounted() {
        assertThat(new PlanTotals(
                                portfolio(numbers(9, 9, 9), project("A", 121, 1))
                                        .discountRate(number("0.1"))
                                        .build(),
                                new Plan(Map.of("A", 2029)))
                        .value())
                .isEqualByComparingTo("100");
    }
}
