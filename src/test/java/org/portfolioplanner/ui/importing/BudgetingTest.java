package org.portfolioplanner.ui.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.testing.Fixtures;

class BudgetingTest {
    @Test
    void budgetsAddUpToTheMoneyAndCoverTheWorkUnderWay() {
        Random random = new Random(7);
        for (int trial = 0; trial < 500; trial++) {
            int years = 1 + random.nextInt(8);
            Budgeting budgeting = new Budgeting(amounts(random, years), amounts(random, years));
            BigDecimal money = budgeting.sumFor(random.nextInt(101) / 100.0);
            List<BigDecimal> budgets = budgeting.budgets(money);
            assertThat(Budgeting.sum(budgets)).as("%s", budgeting).isEqualByComparingTo(money);
            for (int year = 0; year < years; year++) {
                assertThat(budgets.get(year))
                        .as("%s", budgeting)
                        .isGreaterThanOrEqualTo(budgeting.committed().get(year));
            }
        }
    }

    /** Of 15 digits, as formulas give them, and often nothing. */
    private static List<BigDecimal> amounts(Random random, int years) {
        return Stream.generate(() -> random.nextInt(3) == 0
                        ? BigDecimal.ZERO
                        : BigDecimal.valueOf(random.nextLong(1_000_000_000_000_000L), 8))
                .limit(years)
                .toList();
    }

    @Test
    void workWithNoDatesIsAskedForEvenly() {
        Portfolio portfolio = Fixtures.portfolio(
                        Fixtures.numbers(null, null),
                        Fixtures.project("A", 1, 10).decision(Decision.INCLUDE),
                        Fixtures.project("B", 1, 30),
                        Fixtures.project("C", 1, 99).decision(Decision.EXCLUDE))
                .build();
        assertThat(Budgeting.of(portfolio, false).budgets(Fixtures.number(30)))
                .map(BigDecimal::intValueExact)
                .containsExactly(20, 10);
        assertThat(Budgeting.of(portfolio, true).budgets(Fixtures.number(30)))
                .map(BigDecimal::intValueExact)
                .containsExactly(30, 0);
    }
}
