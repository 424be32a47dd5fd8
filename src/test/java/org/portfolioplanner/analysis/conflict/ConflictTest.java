package org.portfolioplanner.analysis.conflict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.portfolioplanner.testing.Fixtures.data;
import static org.portfolioplanner.testing.Fixtures.number;
import static org.portfolioplanner.testing.Fixtures.numbers;
import static org.portfolioplanner.testing.Fixtures.portfolio;
import static org.portfolioplanner.testing.Fixtures.project;

import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.portfolioplanner.analysis.Diagnosis;
import org.portfolioplanner.analysis.Explanation;
import org.portfolioplanner.analysis.Inquiry;
import org.portfolioplanner.analysis.Repair;
import org.portfolioplanner.analysis.Rule.Kind;
import org.portfolioplanner.analysis.WhyNot;
import org.portfolioplanner.io.PortfolioFiles;
import org.portfolioplanner.model.Category;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.SpendLimit;
import org.portfolioplanner.optimise.Settings;
import org.portfolioplanner.testing.Enumeration;

class ConflictTest {
    private static Inquiry unhurried() {
        return new Inquiry(Settings.DEFAULT.withTimeLimit(600), () -> false);
    }

    /** Five categories of ten projects that cost 10 each. */
    private static Portfolio.Builder needingAtLeast(SpendLimit minimum) {
        return portfolio(
                        numbers(100, 100),
                        IntStream.range(0, 50)
                                .mapToObj(index -> project("P" + index, 1, 10).category("C" + index % 5))
                                .toArray(Project.Builder[]::new))
                .categories(IntStream.range(0, 5)
                        .mapToObj(index -> new Category("C" + index, minimum, null, null))
                        .toList());
    }

    private static Portfolio open(String name) throws Exception {
        return PortfolioFiles.open(data("cases/proofs/" + name + ".portfolio"))
                .solvable()
                .portfolio();
    }

    @Test
    void minimumsOverTheBudgetsLeadWithTheSumAndAreCutInProportion() {
        Diagnosis diagnosis =
                Diagnosis.of(needingAtLeast(SpendLimit.amount(number(50))).build(), unhurried());
        assertThat(diagnosis.conflict())
                .hasSize(4)
                .startsWith("The category minimums total 250, but the budgets total 200.");
        Repair first = diagnosis.repairs().get(0);
        assertThat(first.sentence()).isEqualTo("Cut every category minimum by 20%.");
        assertThat(first.repaired().categories()).map(Category::min).containsOnly(SpendLimit.amount(number(40)));
    }

    @Test
    void sharesOfTheTotalBudgetCountAsAmounts() {
        Portfolio portfolio = needingAtLeast(SpendLimit.share(number("0.25")))
                .totalBudget(number(160))
                .build();
        assertThat(Conflict.in(portfolio, unhurried()).sentences())
                .startsWith("The category minimums total 200, but the total budget is 160.");
    }

    @Test
    void moneyComingBackMakesTheSumProveNothing() {
        Portfolio portfolio = portfolio(
                        numbers(10), project("A", 1, 30).decision(Decision.INCLUDE), project("Sale", 1, -5))
                .build();
        assertThat(Conflict.in(portfolio, unhurried()).shortfall()).isNull();
    }

    @Test
    void aConflictThatWasCutShortSaysSo() {
        Portfolio portfolio = portfolio(numbers(10, 90), project("A", 1, 30, 1).decision(Decision.INCLUDE))
                .build();
        assertThat(Conflict.in(portfolio, new Inquiry(Settings.DEFAULT, () -> true))
                        .sentences())
                .hasSize(4)
                .last()
                .asString()
                .contains("cut short");
        assertThat(Conflict.in(portfolio, unhurried()).sentences())
                .containsExactly("The 2027 budget is 10.", "A must be in the plan. It costs 30, then 1.");
    }

    @Test
    void anIdThatEndsAnotherDoesNotGarbleTheReason() {
        Portfolio portfolio = portfolio(
                        numbers(10, 90),
                        project("1", 5, 5, 1),
                        project("11", 5, 8, 1).decision(Decision.INCLUDE))
                .build();
        Explanation answer = new WhyNot(portfolio, new Plan(Map.of("11", 2027)), true)
                .explain(portfolio.projects().get(0), unhurried());
        assertThat(answer.obstacles())
                .containsExactly(
                        "The 2027 budget is 10.", "It costs 5, then 1.", "11 must be in the plan. It costs 8, then 1.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"conflict-a", "conflict-b", "needless-repair"})
    void conflictsAmongLongAmountsAreTrue(String name) throws Exception {
        Conflict conflict = Conflict.in(open(name), unhurried());
        assertThat(conflict.rules()).anyMatch(rule -> rule.kind() == Kind.MANDATORY);
        assertThat(Enumeration.bestValue(conflict.alone())).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "conflict-b|Raise the 2028 budget by 10 (to 3,800).",
                "needless-repair|Make P8 optional; make P9 optional."
            })
    void repairsAmongLongAmountsAskForNoMoreThanIsNeeded(String name, String repair) throws Exception {
        assertThat(Diagnosis.of(open(name), unhurried()).repairs())
                .map(Repair::sentence)
                .contains(repair);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "budgets-cut|The category minimums total 141,439, but the budgets total 124,467.",
                "minimums-over-budget|The category minimums total 211,821.48, but the total budget is 196,131."
            })
    void aLargePortfolioGetsItsSum(String name, String sum) throws Exception {
        assertThat(Conflict.in(open(name), unhurried()).sentences()).hasSize(3).startsWith(sum);
    }
}
