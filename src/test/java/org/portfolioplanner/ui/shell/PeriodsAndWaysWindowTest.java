package org.portfolioplanner.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.portfolioplanner.testing.Fixtures.number;
import static org.portfolioplanner.testing.Fixtures.numbers;
import static org.portfolioplanner.testing.Fixtures.portfolio;
import static org.portfolioplanner.testing.Fixtures.project;

import java.util.List;
import java.util.Map;
import javafx.scene.control.Labeled;
import javafx.scene.control.MenuButton;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.model.Benefits;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Variant;
import org.portfolioplanner.model.Ways;

class PeriodsAndWaysWindowTest extends WindowTestBase {
    private void more(String command) {
        interact(() -> {
            MenuButton menu = lookup("#project-more").query();
            menu.show();
            menu.hide();
            menu.getItems().stream()
                    .filter(item -> command.equals(item.getText()))
                    .findFirst()
                    .orElseThrow()
                    .fire();
        });
    }

    private void planIn(int periodsPerYear) {
        clickOn("#page-settings");
        interact(() -> lookup("#periodsPerYear").<Integer>queryComboBox().setValue(periodsPerYear));
    }

    @Test
    void aPlanInMonthsTakesADurationATotalPeopleAndADeadline() throws Exception {
        show(Document.of(portfolio(numbers(500, 500), project("A", 90, 60).name("Portal"))
                .build()));
        planIn(12);
        push(SHORTCUT, KeyCode.DIGIT3);
        clickOn(lookup("#roles-table").lookup("+ New").queryLabeled());
        keys("Testers\t4, 6 from July\n");
        push(SHORTCUT, KeyCode.DIGIT1);
        keys("\t\t\t\t\t\t3\t100\t2\t\t15/04/2027\n");

        Portfolio monthly = inputs();
        assertThat(monthly.resources().get(0).capacity().subList(5, 7)).isEqualTo(numbers(4, 6));
        assertThat(monthly.projects().get(0).costs()).isEqualTo(numbers(33.33, 33.34, 33.33));
        assertThat(monthly.projects().get(0).use("Testers")).isEqualTo(numbers(2, 2, 2));
        assertThat(monthly.projects().get(0).window().latestFinish()).hasToString("2027M04");

        planIn(4);
        answer("Change");
        assertThat(inputs().projects().get(0).costs()).isEqualTo(numbers(100));
        interact(window.workspace()::undo);
        assertThat(inputs()).isEqualTo(monthly);
    }

    @Test
    void anotherWayStaysUnderItsProjectAndKeepsOnlyWhatDiffers() throws Exception {
        show(Document.of(portfolio(
                        numbers(500, 500),
                        project("A", 90, 100).name("Portal"),
                        project("B", 50, 10).name("Roof"))
                .build()));
        more("Yearly benefits in place of an NPV");
        keys("40\t3\n");
        clickOn(lookup(".column-title").lookup("NPV").queryLabeled()).clickOn("Portal");
        more("Add another way");
        keys("Bought in\t\t\t\t\t\tonly\t70\n");

        Project portal = inputs().projects().get(0);
        assertThat(portal.benefits()).isEqualTo(Benefits.level(number(40), 3));
        assertThat(portal.ways())
                .isEqualTo(new Ways(
                        List.of(new Variant("Bought in", numbers(70), null, null, null, Map.of())),
                        null,
                        "Bought in",
                        null));
        assertThat(onUiThread(() -> lookup(".table-cell:implied").queryAllAs(Labeled.class).stream()
                        .map(Labeled::getText)
                        .toList()))
                .contains("20.00", "50.00", "40");

        push(KeyCode.UP).push(SHORTCUT, KeyCode.MINUS);
        assertThat(inputs().projects())
                .hasSize(2)
                .allMatch(project -> project.ways().equals(Ways.ONE));
    }
}
