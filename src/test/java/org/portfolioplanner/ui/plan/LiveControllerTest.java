package org.portfolioplanner.ui.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.portfolioplanner.testing.Fixtures.number;

import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.optimise.Settings;
import org.portfolioplanner.testing.Backstage;
import org.portfolioplanner.testing.FirmPortfolios;
import org.portfolioplanner.ui.workspace.Workspace;

class LiveControllerTest {
    private final Backstage stage = Backstage.withPlan(Map.of("A", 2027, "B", 2028));
    private final Workspace workspace = stage.workspace;
    private final LiveController live = new LiveController(stage.desk, stage.job, () -> Settings.DEFAULT);

    private void setBudget(int year, int amount) {
        workspace.edit("a budget", draft -> draft.budgets().set(year, number(amount)));
    }

    @Test
    void oneUndoTakesBackTheEditAndItsPlan() throws Exception {
        Document before = workspace.document();
        live.onProperty().set(true);
        setBudget(0, 20);
        stage.finish();
        assertThat(live.newsProperty().get()).isEqualTo("+1 project, 1 moved, value +26");
        assertThat(workspace.state().soundPlan().verdict()).isEqualTo("Proven best");
        Document after = workspace.document();

        workspace.undo();
        assertThat(workspace.document()).isEqualTo(before);
        assertThat(workspace.undoName()).isNull();
        assertThat(live.newsProperty().get()).isEmpty();
        workspace.redo();
        assertThat(workspace.document()).isEqualTo(after);
        assertThat(stage.job.isRunning()).isFalse();
    }

    @Test
    void aFurtherEditRestartsButANewNameDoesNot() throws Exception {
        live.onProperty().set(true);
        setBudget(0, 30);
        setBudget(0, 0);
        workspace.edit("a name", draft -> draft.settings().name("Cut"));
        stage.finish();
        assertThat(workspace.state().soundPlan().plan().starts()).isEqualTo(Map.of("A", 2028));
        assertThat(workspace.portfolio().name()).isEqualTo("Cut");
        assertThat(live.newsProperty().get()).isEqualTo("-1 project, 1 moved, value -58");
    }

    @Test
    void nothingRunsUntilItIsSwitchedOn() throws Exception {
        setBudget(1, 0);
        assertThat(stage.job.isRunning()).isFalse();
        live.onProperty().set(true);
        stage.finish();
        assertThat(workspace.state().soundPlan().plan().starts()).isEqualTo(Map.of("A", 2027));
    }

    @Test
    void anImpossibleEditKeepsTheOldPlanAndSaysSo() throws Exception {
        live.onProperty().set(true);
        workspace.edit(
                "all",
                draft -> IntStream.range(0, 3)
                        .forEach(index -> draft.changeProject(index, project -> project.decision(Decision.INCLUDE))));
        stage.finish();
        assertThat(live.newsProperty().get()).isEqualTo("No plan can keep every rule");
        assertThat(workspace.state().plan().outOfDate()).isTrue();
        assertThat(live.phaseProperty().get()).isEqualTo(LiveController.Phase.IDLE);
    }

    @Test
    void thePlanCanBeUsedWhileTheProofGoesOn() throws Exception {
        Backstage large = new Backstage(Document.of(FirmPortfolios.of(1000, 1)).withPlan(new Plan(Map.of())));
        LiveController slow = new LiveController(large.desk, large.job, () -> Settings.DEFAULT.withTimeLimit(600));
        slow.onProperty().set(true);
        slow.replan();
        while (slow.phaseProperty().get() == LiveController.Phase.SEEKING) {
            large.step();
        }
        assertThat(slow.phaseProperty().get()).isEqualTo(LiveController.Phase.PROVING);
        assertThat(large.workspace.state().soundPlan()).isNotNull();
        slow.onProperty().set(false);
        assertThat(large.job.isRunning()).isFalse();
    }
}
