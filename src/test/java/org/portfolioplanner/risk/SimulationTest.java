package org.portfolioplanner.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.portfolioplanner.testing.Fixtures.number;
import static org.portfolioplanner.testing.Fixtures.numbers;
import static org.portfolioplanner.testing.Fixtures.portfolio;
import static org.portfolioplanner.testing.Fixtures.project;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.portfolioplanner.model.Outlook;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Range;
import org.portfolioplanner.model.Uncertainty;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.testing.TinyPortfolios;

/** Cases whose answers have a closed form. */
class SimulationTest {
    private static final Range WIDE = new Range(number("0.5"), number(2));
    private static final Range EVEN = new Range(number("0.5"), number("1.5"));

    private static Uncertainty costs(Range range, Object correlation) {
        return new Uncertainty(range, Range.CERTAIN, number(correlation), null, false);
    }

    private static PlanTotals allAtOnce(Portfolio.Builder builder) {
        Portfolio portfolio = builder.build();
        return new PlanTotals(
                portfolio,
                new Plan(portfolio.projects().stream().collect(Collectors.toMap(Project::id, portfolio::firstStart))));
    }

    private static RiskProfile simulate(Portfolio.Builder portfolio) {
        return new Simulation(allAtOnce(portfolio)).run();
    }

    @Test
    void oneProjectFollowsItsTriangle() {
        RiskProfile risk =
                simulate(portfolio(numbers(150), project("A", 40, 100)).uncertainty(costs(WIDE, 0)));
        BudgetRisk year = risk.years().get(0);
        assertThat(year.chance()).isCloseTo(1 - 0.5 * 0.5 / 1.5, within(0.01));
        assertThat(year.spend().mean()).isCloseTo(350.0 / 3, within(1.0));
        assertThat(year.spend().contingency(0.8)).isCloseTo(100 - 100 * Math.sqrt(0.2 * 1.5), within(1.5));
        assertThat(risk.chanceOfLoss()).isCloseTo(0.6 * 0.6 / 1.5, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"0,0.25", "0.5,0.3333", "1,0.5"})
    void twoYearsHoldTogetherBySheppardsFormula(String correlation, double both) {
        RiskProfile risk = simulate(portfolio(
                        numbers(100, 100),
                        project("A", 1, 100),
                        project("B", 1, 100).earliestStart(2028))
                .uncertainty(costs(EVEN, correlation)));
        assertThat(risk.chanceAllHold()).isCloseTo(both, within(0.01));
    }

    @Test
    void carriedMoneyCoversALaterOverrunButNotAnEarlierOne() {
        RiskProfile risk = simulate(portfolio(numbers(100, 200), project("A", 1, 100, 100))
                .carryOver(true)
                .totalBudget(number(250))
                .uncertainty(costs(EVEN, 0)));
        assertThat(risk.years().get(0).chance()).isCloseTo(0.5, within(0.01));
        assertThat(risk.years().get(1).chance()).isEqualTo(1);
        assertThat(risk.years().get(1).spend().mean()).isCloseTo(100, within(1.0));
        assertThat(risk.total().chance()).isCloseTo(0.875, within(0.01));
    }

    @Test
    void certainCostsExactlyOnTheBudgetAlwaysHoldIt() {
        RiskProfile risk = simulate(portfolio(numbers("0.3"), project("A", 1, "0.1"), project("B", 1, "0.2")));
        assertThat(risk.chanceAllHold()).isEqualTo(1);
        assertThat(risk.chanceOfLoss()).isZero();
    }

    @Test
    void aFailureStillPaysItsDiscountedCost() {
        RiskProfile risk = simulate(portfolio(
                        numbers(null, null),
                        project("A", 55, 110).earliestStart(2028).outlook(new Outlook(null, WIDE, number("0.6"))))
                .discountRate(number("0.1")));
        assertThat(risk.value().percentile(0.1)).isCloseTo(-100, within(1e-9));
        assertThat(risk.value().mean()).isCloseTo(0.6 * 3.5 / 3 * 150 - 100, within(2.0));
    }

    @Test
    void theMeanOutcomeIsWhatAnExpectedValuePlanMaximises() {
        for (long seed = 0; seed < 150; seed++) {
            Portfolio tiny = TinyPortfolios.of(seed);
            if (tiny.uncertainty().expectedValue()) {
                PlanTotals plan = allAtOnce(tiny.toBuilder());
                Spread value = new Simulation(plan).run().value();
                assertThat(value.mean())
                        .isCloseTo(
                                plan.value().doubleValue(),
                                within(1e-6 + 0.01 * (value.percentile(1) - value.percentile(0))));
            }
        }
    }

    @Test
    void aSeedRepeatsAndStopKeepsTheTrialsSoFar() {
        PlanTotals plan =
                allAtOnce(portfolio(numbers(150), project("A", 40, 100)).uncertainty(costs(WIDE, "0.3")));
        double mean = new Simulation(plan).seed(5).run().value().mean();
        assertThat(new Simulation(plan).seed(5).run().value().mean()).isEqualTo(mean);
        assertThat(new Simulation(plan).seed(6).run().value().mean()).isNotEqualTo(mean);
        assertThat(new Simulation(plan).stoppingWhen(() -> true).run().trials()).isBetween(1, 1000);
    }

    @ParameterizedTest
    @CsvSource({"0,0.8", "1,0.6667"})
    void aDriversShareIsItsCovarianceWithTheWhole(String correlation, double larger) {
        List<Driver> drivers = Driver.of(allAtOnce(portfolio(
                        numbers(500),
                        project("Small", 1, 100),
                        project("Large", 1, 200),
                        project("Fixed", 1, 90).outlook(new Outlook(Range.CERTAIN, null, BigDecimal.ONE)))
                .uncertainty(costs(EVEN, correlation))));
        assertThat(drivers).extracting(driver -> driver.project().id()).containsExactly("Large", "Small");
        assertThat(drivers.get(0).shareOfCost()).isCloseTo(larger, within(0.005));
    }
}
