package org.portfolioplanner.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.portfolioplanner.testing.Fixtures.fields;
import static org.portfolioplanner.testing.Fixtures.numbers;
import static org.portfolioplanner.testing.Fixtures.portfolio;
import static org.portfolioplanner.testing.Fixtures.project;

import java.util.List;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.io.Sample;
import org.portfolioplanner.model.FieldValue;
import org.portfolioplanner.model.Project;
import org.testfx.util.WaitForAsyncUtils;

class OwnColumnsWindowTest extends WindowTestBase {
    private void showSample() throws Exception {
        show(Document.of(portfolio(
                        numbers(2),
                        project("A", 5, 1).fields(fields("Owner", "Ann", "Risk", 10, "Code", "12")),
                        project("B", 4, 1).fields(fields("Owner", "Bo", "Risk", "high")),
                        project("C", 3, 1).fields(fields("Owner", "Ann", "Risk", 9.5)),
                        project("D", 2, 1).fields(fields("Risk", -2)))
                .build()));
        clickOn("#own-columns");
    }

    /** Follows a path through the Columns menu. */
    private void command(String... path) {
        clickOn("#columns");
        MenuButton button = onUiThread(() -> lookup("#columns").queryAs(MenuButton.class));
        List<MenuItem> items = button.getItems();
        for (String name : path) {
            MenuItem item = items.stream()
                    .filter(each -> name.equals(each.getText()))
                    .findFirst()
                    .orElseThrow();
            if (item instanceof Menu menu) {
                items = menu.getItems();
            } else {
                interact(button::hide);
                Platform.runLater(item::fire);
            }
        }
        WaitForAsyncUtils.waitForFxEvents();
    }

    private void answerText(String text) {
        waitFor("#answer");
        interact(() -> lookup("#answer").queryTextInputControl().setText(text));
        answer("OK");
    }

    private TableView<Integer> table() {
        return lookup("#projects-table").queryTableView();
    }

    private String idsShown() {
        return onUiThread(() -> table().getItems().stream()
                .filter(row -> row >= 0)
                .map(row -> window.workspace().portfolio().projects().get(row).id())
                .collect(Collectors.joining()));
    }

    private List<String> titles() {
        return onUiThread(() ->
                table().getColumns().stream().map(column -> column.getText()).toList());
    }

    @Test
    void aColumnIsAddedFilledRenamedAndDeletedWithUndoAndThePlanStaysCurrent() throws Exception {
        show(Sample.STARTER.load());
        optimise();
        Document before = document();
        clickOn("#page-projects");
        assertThat(onUiThread(() -> lookup("#own-columns").query().isVisible())).isFalse();
        command("Add your own column...");
        answerText("Code");
        keys("007\n12\n'13\n");
        paste("Ann\n1.5\n");
        assertThat(inputs().projects().subList(0, 5))
                .map(Project::fields)
                .containsExactly(
                        fields("Code", "007"),
                        fields("Code", 12),
                        fields("Code", "13"),
                        fields("Code", "Ann"),
                        fields("Code", 1.5));
        assertThat(onUiThread(() -> window.workspace().state().soundPlan())).isNotNull();

        command("Rename own column", "Code");
        answerText("Ref");
        assertThat(inputs().projects().get(0).fields()).isEqualTo(fields("Ref", "007"));
        command("Delete own column", "Ref");
        answer("Delete");
        assertThat(document()).isEqualTo(before);
        push(SHORTCUT, KeyCode.Z).push(SHORTCUT, KeyCode.Z);
        assertThat(titles()).endsWith("Code");
        assertThat(inputs().projects().get(1).fields()).isEqualTo(fields("Code", 12));
    }

    @Test
    void ownColumnsAreSortedSearchedAndFiltered() throws Exception {
        showSample();
        clickOn(lookup(".column-title").lookup("Risk (own)").queryLabeled());
        assertThat(idsShown()).isEqualTo("DCAB");
        clickOn("#search");
        keys("9.5");
        assertThat(idsShown()).isEqualTo("C");
        interact(() -> lookup("#search").queryTextInputControl().clear());
        clickOn("#filter").clickOn("Owner: Ann");
        assertThat(idsShown()).isEqualTo("CA");
        interact(stage::requestFocus);
        clickOn("9.5");
        // The headless platform sends no context menu event.
        interact(() -> table().getContextMenu().show(table(), 300, 200));
        clickOn("Show only rows with this value");
        assertThat(idsShown()).isEqualTo("C");
        command("Delete own column", "Risk");
        answer("Delete");
        assertThat(idsShown()).isEqualTo("ABCD");
    }

    @Test
    void fillingDownKeepsDigitsThatAreTextAsText() throws Exception {
        showSample();
        clickOn("12");
        push(KeyCode.DOWN).push(SHORTCUT, KeyCode.D);
        assertThat(inputs().projects().get(1).fields()).containsEntry("Code", FieldValue.of("12"));
    }

    @Test
    void ownColumnsAreHiddenAndShownTogether() throws Exception {
        showSample();
        assertThat(titles()).containsExactly("ID", "Name", "Owner", "Risk (own)", "Code");
        command("Show own columns", "None");
        assertThat(titles()).contains("NPV").doesNotContain("Owner");
        command("Show own columns", "All");
        assertThat(titles()).contains("NPV", "Owner");
    }
}
