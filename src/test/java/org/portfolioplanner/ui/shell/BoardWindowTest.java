package org.portfolioplanner.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javafx.scene.input.KeyCode;
import org.apache.poi.xslf.usermodel.XMLSlideShow;
import org.apache.poi.xslf.usermodel.XSLFSlide;
import org.junit.jupiter.api.Test;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.io.file.ReadLog;
import org.portfolioplanner.io.sheet.Grid;
import org.portfolioplanner.io.sheet.WorkbookGrids;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.testing.Backstage;

class BoardWindowTest extends WindowTestBase {
    private void showPlanned() throws Exception {
        show(Document.of(Backstage.twoYears()).withPlan(new Plan(Map.of("A", 2027, "B", 2028))));
    }

    private byte[] export(String name, KeyCode... keys) throws Exception {
        Path file = folder.resolve(name);
        picked = file;
        interact(stage::requestFocus);
        push(keys);
        waitUntil(() -> Files.exists(file));
        return Files.readAllBytes(file);
    }

    @Test
    void theWorkbookAndTheSlidesHaveReasonsThoughNoPageWasOpened() throws Exception {
        showPlanned();
        assertThat(WorkbookGrids.read(export("plan.xlsx", SHORTCUT, KeyCode.E), sheet -> 99, new ReadLog("")).stream()
                        .flatMap(Grid::texts))
                .contains("Spend by year")
                .anyMatch(text -> text.startsWith("Forcing it in loses"));
        try (XMLSlideShow show =
                new XMLSlideShow(new ByteArrayInputStream(export("plan.pptx", SHORTCUT, KeyCode.SHIFT, KeyCode.E)))) {
            assertThat(show.getSlides()).extracting(XSLFSlide::getTitle).contains("What is left out, and why");
        }
    }

    @Test
    void theMenuHandsThePlanToMicrosoftProject() throws Exception {
        showPlanned();
        Path file = folder.resolve("plan.xml");
        picked = file;
        clickOn("_File").clickOn("Export to Microsoft Project...");
        waitUntil(() -> Files.exists(file));
        assertThat(file).content().contains("<Start>2028-01-03T08:00:00</Start>");
    }

    @Test
    void nextYearsPlanIsOneUndoStep() throws Exception {
        showPlanned();
        Document before = document();
        clickOn("_File").clickOn("Start next year's plan...");
        answer("Start it");
        waitUntil(() -> window.workspace().portfolio().firstYear() == 2028);
        assertThat(onUiThread(
                        () -> window.workspace().state().soundPlan().plan().starts()))
                .isEqualTo(Map.of("B", 2028));
        interact(window.workspace()::undo);
        assertThat(document()).isEqualTo(before);
    }
}
