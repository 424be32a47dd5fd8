package org.portfolioplanner.ui.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.portfolioplanner.testing.Fixtures.numbers;
import static org.portfolioplanner.testing.Fixtures.portfolio;
import static org.portfolioplanner.testing.Fixtures.project;

import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.testing.Backstage;

class ExplainControllersTest {
    private final Backstage best = Backstage.withPlan(Map.of("A", 2027, "B", 2028));

    @Test
    void bottlenecksAreKeptForTheExportOnlyOnceTheyAreAllKnown() throws Exception {
        Backstage stage =
                new Backstage(Document.of(portfolio(numbers(100, 100), project("A", 5, 1, 60), project("B", 3, 1, 50))
                                .build())
                        .withPlan(new Plan(Map.of("A", 2027))));
        BottlenecksController controller = new BottlenecksController(stage.workspace, stage.job, () -> {});
        controller.follow();
        stage.step();
        assertThat(controller.found()).hasSize(1);
        assertThat(stage.workspace.insights().bottlenecks()).isEmpty();
        stage.finish();
        assertThat(stage.workspace.insights().bottlenecks())
                .map(each -> each.limit() + " " + each.gain())
                .containsExactly("2028 budget 3", "2027 budget 0");

        controller.leave();
        controller.follow();
        assertThat(stage.job.isRunning()).isFalse();
        assertThat(controller.found()).hasSize(2);
    }

    @Test
    void eachRejectionGetsItsPriceUntilTheInputsChange() throws Exception {
        ReasonsController reasons = new ReasonsController(best.workspace, best.job, () -> {});
        reasons.follow();
        best.finish();
        Project lost = reasons.rejected().get(0);
        assertThat(reasons.answer(lost).orElseThrow().valueChange()).isEqualByComparingTo("-24");
        reasons.forceIn(lost);
        assertThat(best.workspace.portfolio().projectsById().get("C").decision())
                .isEqualTo(Decision.INCLUDE);
        assertThat(reasons.answer(lost)).isEmpty();
    }

    @Test
    void aBetterPlanReleasesOnlyThePinThatItReverses() throws Exception {
        Backstage stage = new Backstage(Document.of(Backstage.twoYears())
                .withPlan(new Plan(Map.of("A", 2027, "C", 2028)))
                .withPins(Set.of("A", "B")));
        ReasonsController reasons = new ReasonsController(stage.workspace, stage.job, () -> {});
        reasons.follow();
        stage.finish();
        reasons.useBetterPlan();
        assertThat(stage.workspace.document().plan().starts()).isEqualTo(Map.of("A", 2027, "B", 2028));
        assertThat(stage.workspace.document().pins()).containsExactly("A");
    }
}
