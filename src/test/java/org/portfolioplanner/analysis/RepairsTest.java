package org.portfolioplanner.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.portfolioplanner.testing.Fixtures.number;
import static org.portfolioplanner.testing.Fixtures.numbers;
import static org.portfolioplanner.testing.Fixtures.portfolio;
import static org.portfolioplanner.testing.Fixtures.project;

import java.util.List;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Range;
import org.portfolioplanner.model.Uncertainty;
import org.portfolioplanner.optimise.Optimiser;
import org.portfolioplanner.optimise.Settings;
import org.portfolioplanner.risk.Simulation;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.RulesCheck;
import org.portfolioplanner.testing.Enumeration;
import org.portfolioplanner.testing.TinyPortfolios;

class RepairsTest {
    private static final Settings UNHURRIED = Settings.DEFAULT.withTimeLimit(600);
    private static final Uncertainty EIGHTY =
            new Uncertainty(new Range(number("0.9"), number("1.5")), Range.CERTAIN, number(0), number("0.8"), false);

    private static List<Repair> repairs(Portfolio portfolio) {
        return Diagnosis.of(portfolio, new Inquiry(UNHURRIED, () -> false)).repairs();
    }

    @Property(seed = "23", tries = 150, maxDiscardRatio = 10, shrinking = ShrinkingMode.OFF)
    void everyRepairOnceMadeGivesAPlan(@ForAll long seed, @ForAll boolean isUncertain) {
        Portfolio stated = TinyPortfolios.of(seed);
        Assume.that(Enumeration.bestValue(stated).isEmpty());
        Portfolio portfolio =
                isUncertain ? stated.toBuilder().uncertainty(EIGHTY).build() : stated;
        assertThat(repairs(portfolio)).isNotEmpty().allSatisfy(repair -> {
            Portfolio repaired = repair.repaired();
            assertThat(repaired.uncertainty()).isEqualTo(portfolio.uncertainty());
            assertThat(RulesCheck.brokenRules(repaired, repair.plan())).isEmpty();
            if (isUncertain) {
                assertThat(new Simulation(new PlanTotals(repaired, repair.plan()))
                                .seed(99)
                                .run()
                                .lowestChance())
                        .isGreaterThan(0.79);
            }
            assertThat(new Optimiser(repaired, UNHURRIED).run().plan())
                    .as(repair.sentence())
                    .isNotNull();
        });
    }

    /** The 80% point of the cost is 200 x (1.5 - sqrt(0.2 x 0.6 x 0.5)) = 251. */
    @Test
    void aBudgetIsRaisedAsFarAsTheConfidenceNeedsAndOnlyWhereItMustBe() {
        List<Repair> repairs = repairs(
                portfolio(numbers(150), project("Mill", 5, 200).decision(Decision.INCLUDE), project("Pier", 9, 145))
                        .uncertainty(EIGHTY)
                        .build());
        assertThat(repairs).hasSize(2);
        assertThat(repairs.get(0).repaired().overallBudget()).isBetween(number(251), number(253));
        assertThat(repairs.get(0).sentence())
                .matches("Raise the 2027 budget by [\\d.]+ \\(to [\\d.]+\\)\\. That allows for 80% confidence\\.");
        assertThat(repairs.get(1).sentence()).isEqualTo("Make Mill optional.");
    }

    @Test
    void moneyThatIsCarriedOverIsAskedForOnce() {
        Portfolio portfolio = portfolio(
                        numbers(150, 0), project("Mill", 5, 200, 0).decision(Decision.INCLUDE))
                .carryOver(true)
                .uncertainty(EIGHTY)
                .build();
        assertThat(repairs(portfolio).get(0).repaired().overallBudget()).isBetween(number(251), number(253));
    }
}
