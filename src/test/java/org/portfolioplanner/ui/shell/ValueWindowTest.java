package org.portfolioplanner.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.portfolioplanner.testing.Fixtures.number;

import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.io.Sample;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.When;
import org.portfolioplanner.scoring.Ranking;

class ValueWindowTest extends WindowTestBase {
    private String firstInRanking() {
        return onUiThread(() -> lookup("#ranking")
                .<Ranking.Entry>queryTableView()
                .getItems()
                .get(0)
                .project()
                .title());
    }

    @Test
    void aListWithNoNpvGoesFromItsFileToAScoredPlan() throws Exception {
        picked = Files.writeString(
                folder.resolve("list.csv"),
                "Project,Category,Impact,2047\nDam,Legal,6,590\nPool,Growth,10,390\nPark,Growth,,20\n");
        clickOn("#import-list");
        next();
        next();
        waitFor("#score-impact");
        clickOn("#fill-blanks");
        next();
        waitFor("#fill-blanks-0");
        interact(stage::requestFocus);
        clickOn("#fill-blanks-0");
        assertThat(firstInRanking()).isEqualTo("Dam");

        doubleClickOn("#weight-0");
        keys("50\n");
        assertThat(firstInRanking()).isEqualTo("Pool");
        clickOn("#compare-pairs");
        answer("Use these weights");
        assertThat(inputs().scoring().criteria().get(0).weight()).isEqualTo(number(9));
        interact(window.workspace()::undo);
        interact(window.workspace()::undo);
        assertThat(firstInRanking()).isEqualTo("Dam");

        optimise();
        assertThat(document().plan().starts()).containsOnlyKeys("P1");
        for (String page : List.of("plan", "notselected", "projects", "settings")) {
            clickOn("#page-" + page);
            assertThat(onUiThread(() ->
                            lookup((Node node) -> node instanceof Labeled && node.isVisible())
                                    .queryAllAs(Labeled.class)
                                    .stream()
                                    .map(Labeled::getText)
                                    .toList()))
                    .as(page)
                    .noneMatch(text -> text != null && text.contains("NPV"));
        }
        clickOn("#page-value").clickOn("#firmness-tab").clickOn("#test-weights");
        waitFor("4 of 4 tried");
    }

    @Test
    void anNpvForOneStartIsTypedInAColumnThatIsHiddenUntilUsed() throws Exception {
        Portfolio starter = Sample.STARTER.load().portfolio();
        int year = starter.firstYear() + 1;
        show(Document.of(starter));
        assertThat(onUiThread(() -> lookup("NPV if started " + year).tryQuery()))
                .isEmpty();
        clickOn("#columns").clickOn("NPV if started " + year);
        interact(stage::requestFocus);
        interact(() -> lookup("#projects-table").query().requestFocus());
        push(KeyCode.END);
        keys("12\n");
        assertThat(inputs().projects().get(0).npvByStart()).isEqualTo(Map.of(When.of(year), number(12)));
    }
}
