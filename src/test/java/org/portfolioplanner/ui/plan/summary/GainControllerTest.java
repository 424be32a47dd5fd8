package org.portfolioplanner.ui.plan.summary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.portfolioplanner.testing.Fixtures.number;
import static org.portfolioplanner.testing.Fixtures.numbers;
import static org.portfolioplanner.testing.Fixtures.portfolio;
import static org.portfolioplanner.testing.Fixtures.project;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.portfolioplanner.analysis.FundingOrder;
import org.portfolioplanner.model.Benefits;
import org.portfolioplanner.testing.Backstage;

class GainControllerTest {
    private final Backstage stage = Backstage.withPlan(Map.of("A", 2027, "B", 2028));

    @Test
    void theUsualPracticeIsWorkedOutOnceForTheSameInputs() throws Exception {
        GainController gain = new GainController(stage.job, () -> {});
        gain.follow(Backstage.twoYears());
        stage.finish();
        gain.follow(Backstage.twoYears());
        assertThat(gain.usualValue()).isEqualByComparingTo("130");
    }

    @Test
    void anotherRankingGivesItsOwnValue() throws Exception {
        GainController gain = new GainController(stage.job, () -> {});
        gain.follow(portfolio(
                        numbers(10),
                        project("Slow", null, 10).benefits(Benefits.level(number(4), 10)),
                        project("Quick", null, 10).benefits(Benefits.level(number(12), 1)))
                .build());
        stage.finish();
        assertThat(gain.usualValue()).isEqualByComparingTo("30");

        gain.rankBy(FundingOrder.PAYBACK);
        stage.finish();
        assertThat(gain.usualValue()).isEqualByComparingTo("2");
    }
}
