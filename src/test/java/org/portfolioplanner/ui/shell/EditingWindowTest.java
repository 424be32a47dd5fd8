package org.portfolioplanner.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.portfolioplanner.testing.Fixtures.number;
import static org.portfolioplanner.testing.Fixtures.numbers;
import static org.portfolioplanner.testing.Fixtures.portfolio;
import static org.portfolioplanner.testing.Fixtures.project;

import java.math.BigDecimal;
import javafx.scene.Node;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.io.PortfolioFiles;
import org.portfolioplanner.io.Sample;
import org.portfolioplanner.model.Category;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.solver.paper.PaperRecipe;

class EditingWindowTest extends WindowTestBase {
    @Test
    void theNameStaysInPlaceAndCanBeEditedWhileTheTableIsScrolled() throws Exception {
        show(Sample.RESEARCH.load());
        double left = onUiThread(() -> point("Adaptive gripper").query().getX());
        push(KeyCode.END);
        assertThat(onUiThread(() -> point("Adaptive gripper").query().getX())).isCloseTo(left, within(2.0));
        clickOn("Adaptive gripper");
        keys("Claw\n");
        assertThat(inputs().projects().get(0).name()).isEqualTo("Claw");
        assertThat(onUiThread(() -> lookup("#projects-table")
                        .lookup(".frozen")
                        .match(Node::isVisible)
                        .queryAll()))
                .as("still scrolled")
                .isNotEmpty();
    }

    @Test
    void aPortfolioBuiltByKeyboardAndPasteReopensIdentical() throws Exception {
        push(SHORTCUT, KeyCode.N);
        keys("K\tKiln\tPlant\t$3k\t\t\t1,200\t50\n");
        paste("R\tRoof\tPlant\t900\t\t\t700\nV\tVans\tFleet\t400\t\t\t600\t600\n");
        push(SHORTCUT, KeyCode.DIGIT3);
        paste("1200\n700\n0\n0\n0\n");
        push(SHORTCUT, KeyCode.DIGIT4);
        keys("req\tRoof\tk\n");
        push(KeyCode.F5);
        waitForRun();
        picked = folder.resolve("built.portfolio");
        push(SHORTCUT, KeyCode.S);
        Document built = document();
        assertThat(built.portfolio().projects().get(0))
                .isEqualTo(project("K", 3000, 1200, 50)
                        .name("Kiln")
                        .category("Plant")
                        .build());
        assertThat(built.portfolio().categories()).map(Category::name).containsExactly("Plant", "Fleet");
        assertThat(built.portfolio().links()).containsExactly(Link.requires("R", "K"));
        assertThat(built.plan().starts()).containsOnlyKeys("K");
        push(SHORTCUT, KeyCode.N);
        open(picked);
        assertThat(document()).isEqualTo(built);
        assertThat(stage.getTitle()).isEqualTo("Untitled - Portfolio Planner");
    }

    @Test
    void clickingAwayCommitsAndEscapeCancels() throws Exception {
        show(Sample.STARTER.load());
        clickOn("Web shop");
        keys("Shop");
        clickOn("#search");
        assertThat(inputs().projects().get(1).name()).isEqualTo("Shop");
        clickOn("Shop");
        keys("Oops");
        push(KeyCode.ESCAPE);
        assertThat(inputs().projects().get(1).name()).isEqualTo("Shop");
        keys("Saved mid-edit");
        push(SHORTCUT, KeyCode.S);
        assertThat(PortfolioFiles.open(picked)
                        .document()
                        .portfolio()
                        .projects()
                        .get(1)
                        .name())
                .isEqualTo("Saved mid-edit");
    }

    @Test
    void aPasteIsOneUndoStepAndReportsWhatItCouldNotTake() throws Exception {
        show(Sample.STARTER.load());
        Portfolio before = inputs();
        clickOn("Solar panels");
        paste("Wind\tUpkeep\t1\nWave\tUpkeep\tlots\nTide\tGreen\t3\n");
        assertThat(inputs().projects()).hasSize(10).map(Project::npv).endsWith(number(1), null, number(3));
        assertThat(textOf(".danger-banner")).contains("\"lots\" is not a number");
        push(SHORTCUT, KeyCode.Z);
        assertThat(inputs()).isEqualTo(before);
    }

    @Test
    void editsInASortedAndFilteredTableReachTheRightProjects() throws Exception {
        show(Sample.STARTER.load());
        clickOn("#search");
        keys("upkeep");
        clickOn(lookup(".column-title").lookup("NPV").queryLabeled());
        clickOn("Roof repair");
        keys("\t\t999\n");
        push(KeyCode.RIGHT)
                .push(KeyCode.RIGHT)
                .push(KeyCode.SHIFT, KeyCode.DOWN)
                .push(SHORTCUT, KeyCode.D);
        assertThat(inputs().projects())
                .map(project -> project.npv().intValue())
                .containsExactly(420, 180, 260, 300, 110, 999, 70, 70);
        push(SHORTCUT, KeyCode.A).push(SHORTCUT, KeyCode.C);
        assertThat(onUiThread(() -> Clipboard.getSystemClipboard().getString()).lines())
                .map(line -> line.substring(0, 2))
                .containsExactly("P6", "P8", "P7");
    }

    @Test
    void editingDuringARunKeepsTheEditAndMarksThePlanOutOfDate() throws Exception {
        show(Document.of(PaperRecipe.generate(3, 10, 1)));
        run.hold();
        clickOn("#optimise");
        // A run reports its best plan before it reports its end.
        waitUntil(() -> {
            run.step();
            return textOf("#plan-verdict").equals("Still searching...");
        });
        push(SHORTCUT, KeyCode.DIGIT3);
        keys("1\n");
        assertThat(textOf("#optimise")).isEqualTo("Stop");
        clickOn("#optimise");
        run.release();
        waitUntil(() -> window.workspace().document().plan() != null);
        clickOn("#page-plan");
        assertThat(inputs().annualBudgets().get(0)).isEqualTo(BigDecimal.ONE);
        waitUntil(() -> !lookup("#plan-notice").queryLabeled().getText().isEmpty());
        assertThat(textOf("#plan-notice")).contains("out of date", "over its budget of 1");
    }

    @Test
    void aProblemInTheListJumpsToItsCell() throws Exception {
        show(Document.of(
                portfolio(numbers(9), project("A", 1, 1), project("B", null, 1)).build()));
        clickOn("The NPV of B is not known. Enter it, or exclude the project.");
        keys("7\n");
        assertThat(inputs().projects().get(1).npv()).isEqualByComparingTo("7");
    }

    @Test
    void shorteningTheHorizonAsksFirst() throws Exception {
        show(Sample.STARTER.load());
        clickOn("#page-settings").doubleClickOn("#horizon");
        keys("1\n");
        answer("Cancel");
        assertThat(inputs().horizon()).isEqualTo(3);
        doubleClickOn("#horizon");
        keys("2\n");
        answer("Change");
        assertThat(inputs().horizon()).isEqualTo(2);
    }
}
