package org.portfolioplanner.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.portfolioplanner.testing.Fixtures.number;
import static org.portfolioplanner.testing.Fixtures.numbers;
import static org.portfolioplanner.testing.Fixtures.portfolio;
import static org.portfolioplanner.testing.Fixtures.project;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.portfolioplanner.analysis.sensitivity.ConfidenceCurve;
import org.portfolioplanner.analysis.sensitivity.NestedFrontier;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Range;
import org.portfolioplanner.model.Uncertainty;
import org.portfolioplanner.optimise.Method;
import org.portfolioplanner.optimise.Settings;
import org.portfolioplanner.optimise.Status;

class CurvesTest {
    private static final Portfolio THREE = portfolio(
                    numbers(100), project("Big", 100, 100), project("Half", 60, 50), project("Other", 55, 60))
            .build();

    private static Inquiry inquiry() {
        return new Inquiry(Settings.DEFAULT.withMethod(Method.EXACT).withTimeLimit(60), () -> false);
    }

    @Test
    void nestedPlansKeepTheProjectsBelowThemAndSayWhatThatGivesUp() {
        List<NestedFrontier.Step> steps = NestedFrontier.trace(THREE, null, inquiry(), share -> {});
        assertThat(steps)
                .extracting(step -> step.point().outcome().value().intValue())
                .containsExactly(0, 0, 0, 0, 0, 100, 100, 100, 100, 100, 160);
        assertThat(steps)
                .extracting(step -> step.givenUp().intValue())
                .containsExactly(60, 60, 60, 60, 60, 0, 15, 15, 15, 15, 0);
        assertThat(steps)
                .allMatch(step -> (step.point().outcome().status() == Status.OPTIMAL)
                        == (step.givenUp().signum() == 0));
        assertThat(Skipped.idsOf(steps.get(10).entering())).containsExactly("Half");
    }

    @Test
    void theSavedPlanIsTheMiddleEvenIfItIsNotTheBest() {
        List<NestedFrontier.Step> steps =
                NestedFrontier.trace(THREE, new Plan(Map.of("Half", 2027)), inquiry(), share -> {});
        assertThat(steps.get(5).point().outcome().plan().starts()).containsOnlyKeys("Half");
        assertThat(steps.get(5).point().outcome().bound()).isEqualByComparingTo("100");
        assertThat(Skipped.idsOf(steps.get(0).entering())).containsExactly("Half");
        assertThat(Skipped.idsOf(steps.get(6).entering())).containsExactly("Other");
    }

    @Test
    void moreConfidenceCostsValue() {
        Portfolio ranged = THREE.toBuilder()
                .uncertainty(new Uncertainty(
                        new Range(number("0.5"), number("2.5")), Range.CERTAIN, BigDecimal.ZERO, null, false))
                .build();
        // Half fits with a chance of 1 - 0.5 * 0.5 / 3, and Big with one of 0.25.
        assertThat(ConfidenceCurve.trace(ranged, null, inquiry(), point -> {}))
                .extracting(point -> point.outcome().value().intValue())
                .containsExactly(100, 60, 60, 60, 60, 60, 0);
    }

    @Test
    void aLargerScaleEasesATotalBudgetThatIsNegative() {
        Portfolio owing = portfolio(numbers(10), project("Sale", 1, -50))
                .totalBudget(number(-40))
                .build();
        assertThat(Variants.withBudgetsScaled(owing, number("1.5")).totalBudget())
                .isEqualByComparingTo("-20");
        assertThat(Variants.withBudgetsScaled(owing, number("0.5")).totalBudget())
                .isEqualByComparingTo("-60");
    }
}
