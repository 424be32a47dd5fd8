package org.portfolioplanner.optimise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.portfolioplanner.testing.Fixtures.number;
import static org.portfolioplanner.testing.Fixtures.numbers;
import static org.portfolioplanner.testing.Fixtures.portfolio;
import static org.portfolioplanner.testing.Fixtures.project;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Outlook;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Range;
import org.portfolioplanner.model.Uncertainty;
import org.portfolioplanner.risk.Simulation;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.solver.genetic.GeneticParameters;
import org.portfolioplanner.solver.paper.PaperParameters;
import org.portfolioplanner.solver.paper.PaperRecipe;
import org.portfolioplanner.testing.Enumeration;
import org.portfolioplanner.testing.TinyPortfolios;

class ConfidenceTest {
    private static final Settings SHORT = Settings.DEFAULT.withMethod(Method.EXACT);
    private static final Uncertainty EIGHTY =
            new Uncertainty(new Range(number("0.5"), number(2)), Range.CERTAIN, number("0.3"), number("0.8"), false);
    private static final Outlook TENDERED =
            new Outlook(new Range(number("0.98"), number("1.02")), null, BigDecimal.ONE);

    private static double lowestChance(Portfolio portfolio, Plan plan) {
        return new Simulation(new PlanTotals(portfolio, plan))
                .trials(10_000)
                .seed(99)
                .withBenefitsAsStated()
                .run()
                .lowestChance();
    }

    @Test
    void aWellKnownCostBeatsAVagueOneThatAFlatReserveWouldKeep() {
        Outcome outcome = new Optimiser(
                        portfolio(
                                        numbers(100),
                                        project("Vague", 50, 80),
                                        project("Tendered", 45, 95).outlook(TENDERED))
                                .uncertainty(EIGHTY)
                                .build(),
                        SHORT)
                .run();
        assertThat(outcome.plan().starts()).containsOnlyKeys("Tendered");
        assertThat(outcome.status()).isEqualTo(Status.FEASIBLE);
        assertThat(outcome.bound()).isEqualByComparingTo("50");
    }

    @Test
    void aBestPlanThatIsAlreadySureEnoughIsProven() {
        Outcome outcome = new Optimiser(
                        portfolio(numbers(100), project("A", 50, 60), project("B", 45, 60))
                                .uncertainty(EIGHTY)
                                .build(),
                        SHORT)
                .run();
        assertThat(outcome.status()).isEqualTo(Status.OPTIMAL);
    }

    @Test
    void aConfidenceOutOfReachGivesNoPlanAndSaysHowNearItCame() {
        Portfolio portfolio = portfolio(numbers(100), project("A", 50, 100).decision(Decision.INCLUDE))
                .uncertainty(EIGHTY)
                .build();
        Outcome outcome = new Optimiser(portfolio, SHORT)
                .startingFrom(new Plan(Map.of("A", 2027)))
                .run();
        assertThat(outcome.status()).isEqualTo(Status.UNKNOWN);
        assertThat(outcome.notes()).singleElement().asString().contains("80% confidence", "chance of 33%");
    }

    @ParameterizedTest
    @CsvSource({"1e8, EXCLUDE", "1e14, EXCLUDE", "1e8, OPTIONAL", "1e11, OPTIONAL", "1e14, OPTIONAL"})
    void aHugeCostThatCannotBeChosenChangesNothing(BigDecimal cost, Decision decision) {
        Portfolio portfolio = portfolio(
                        numbers(100),
                        project("Mill", 50, 55),
                        project("Pier", 30, 40),
                        project("Shed", 5, 8),
                        project("Dam", 10, 1).costs(List.of(cost)).decision(decision))
                .uncertainty(EIGHTY)
                .build();
        for (Method method : List.of(Method.AUTO, Method.EXACT)) {
            assertThat(new Optimiser(portfolio, SHORT.withMethod(method))
                            .run()
                            .plan()
                            .starts())
                    .containsOnlyKeys("Mill", "Shed");
        }
    }

    @Test
    void aHugeCostInOneYearDoesNotBlurAnother() {
        Portfolio portfolio = portfolio(
                        List.of(number("1e10"), number(100)),
                        project("Dam", 10, 1).costs(List.of(number("1e9"))).latestStart(2027),
                        project("Mill", 50, 55).earliestStart(2028),
                        project("Pier", 30, 40).earliestStart(2028))
                .uncertainty(EIGHTY)
                .build();
        assertThat(new Optimiser(portfolio, SHORT).run().plan().starts()).containsOnlyKeys("Dam", "Mill");
    }

    @Test
    void aRunOfSoManyGenerationsRepeats() {
        Portfolio portfolio =
                PaperRecipe.generate(2, 6, 3).toBuilder().uncertainty(EIGHTY).build();
        Settings settings = Settings.DEFAULT
                .withMethod(Method.GA)
                .withTimeLimit(Double.POSITIVE_INFINITY)
                .withGenerations(1)
                .withParameters(PaperParameters.DEFAULT, new GeneticParameters(4, 0.6, 0.1, 100, 50));
        assertThat(new Optimiser(portfolio, settings).run().plan())
                .isNotNull()
                .isEqualTo(new Optimiser(portfolio, settings).run().plan());
    }

    /** A chance is known to 0.01, so the best value must lie between those for a little more and a little less confidence. */
    @Property(seed = "16", tries = 40)
    void agreesWithTryingEveryPlan(@ForAll long seed, @ForAll boolean hasOptions) {
        Portfolio portfolio = (hasOptions ? TinyPortfolios.withOptions(seed) : TinyPortfolios.of(seed))
                .toBuilder().uncertainty(EIGHTY).build();
        Outcome outcome = new Optimiser(portfolio, SHORT).run();
        Optional<BigDecimal> surelyThere = Enumeration.feasiblePlans(portfolio).stream()
                .map(plan -> new PlanTotals(portfolio, plan))
                .sorted(Comparator.comparing(PlanTotals::value).reversed())
                .filter(plan -> lowestChance(portfolio, plan.plan()) >= 0.815)
                .map(PlanTotals::value)
                .findFirst();
        surelyThere.ifPresent(
                value -> assertThat(outcome.value()).isGreaterThanOrEqualTo(value.subtract(number("1e-9"))));
        if (outcome.plan() != null) {
            assertThat(lowestChance(portfolio, outcome.plan())).isGreaterThan(0.785);
        }
    }
}
