package org.portfolioplanner.ui.plan.summary;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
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
}
