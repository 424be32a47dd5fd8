package org.portfolioplanner.ui.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.portfolioplanner.testing.Fixtures.number;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.portfolioplanner.analysis.Explanation;
import org.portfolioplanner.testing.Backstage;

class MissingReasonsControllerTest {
    private final Backstage stage = Backstage.withPlan(Map.of("A", 2027));
    private final MissingReasonsController reasons = new MissingReasonsController(stage.workspace, stage.job);
    private final List<Map<String, Explanation>> given = new ArrayList<>();

    @Test
    void findsOnlyWhatIsMissingTheMostValuableFirst() throws Exception {
        reasons.find(stage.workspace.state(), 1, given::add);
        stage.finish();
        assertThat(given.get(0)).containsOnlyKeys("B");
        reasons.find(stage.workspace.state(), 1, given::add);
        assertThat(given).hasSize(2);
        reasons.find(stage.workspace.state(), 9, given::add);
        stage.finish();
        assertThat(stage.workspace.insights().explanations())
                .containsOnlyKeys("B", "C")
                .isEqualTo(given.get(2));
    }

    @Test
    void skippingStillExportsAndAnswersForAnOldPlanAreNotKept() throws Exception {
        reasons.find(stage.workspace.state(), 9, given::add);
        stage.step();
        stage.workspace.edit("a cut", draft -> draft.budgets().set(1, number(3)));
        stage.job.stop();
        stage.finish();
        assertThat(given)
                .singleElement()
                .satisfies(answers -> assertThat(answers).isNotEmpty());
        assertThat(stage.workspace.insights().explanations()).isEmpty();
    }
}
