package org.portfolioplanner.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.portfolioplanner.testing.Fixtures.fields;
import static org.portfolioplanner.testing.Fixtures.number;
import static org.portfolioplanner.testing.Fixtures.numbers;
import static org.portfolioplanner.testing.Fixtures.portfolio;
import static org.portfolioplanner.testing.Fixtures.project;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.input.KeyCode;
import org.jfree.chart.entity.XYItemEntity;
import org.jfree.chart.fx.ChartViewer;
import org.junit.jupiter.api.Test;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.document.Scenario;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Range;
import org.portfolioplanner.model.Uncertainty;
import org.portfolioplanner.solver.paper.PaperRecipe;

class PlanWindowTest extends WindowTestBase {
    /** The best plan starts Kiln and Gate in 2027 and Roof in 2028, and leaves Vans out. */
    private static Portfolio works() {
        return portfolio(
                        numbers(14, 10),
                        project("A", 90, 10).name("Kiln").category("Plant").fields(fields("Ward", "North")),
                        project("B", 50, 10).name("Roof").category("Sites").fields(fields("Ward", "North")),
                        project("C", 20, 10).name("Vans").category("Plant").fields(fields("Ward", "South")),
                        project("D", 9, 4).name("Gate").category("Sites").fields(fields("Ward", "South")))
                .links(List.of(Link.requires("D", "B")))
                .discountRate(number("0.25"))
                .build();
    }

    private void showWorks() throws Exception {
        show(Document.of(works()));
        optimise();
    }

    private List<String> rows() {
        return onUiThread(() -> {
            stage.getScene().getRoot().layout();
            return lookup(".gantt-row").queryAll().stream()
                    .sorted(Comparator.comparingDouble(Node::getLayoutY))
                    .map(row -> ((Label) row.lookup(".gantt-name")).getText())
                    .toList();
        });
    }

    private List<String> spoken(String query) {
        rows();
        return onUiThread(() -> lookup(query).match(Node::isVisible).queryAll().stream()
                .map(Node::getAccessibleText)
                .filter(Objects::nonNull)
                .toList());
    }

    private void choose(String menu, String text) {
        MenuButton button = lookup(menu).query();
        interact(() -> {
            button.show();
            button.hide();
            button.getItems().stream()
                    .flatMap(item -> item instanceof Menu more ? more.getItems().stream() : Stream.of(item))
                    .filter(item -> text.equals(item.getText()))
                    .findFirst()
                    .orElseThrow()
                    .fire();
        });
    }

    @Test
    void aSearchFindsEvenAProjectThatLostAndLeadsToItsReason() throws Exception {
        showWorks();
        push(SHORTCUT, KeyCode.F);
        keys("south");
        assertThat(rows()).containsExactly("Vans", "Gate");
        keys(" van\n");
        assertThat(rows()).containsExactly("Vans");
        assertThat(textOf("#project-fate")).isEqualTo("Not selected.");
        waitUntil(() -> lookup("#project-reason").queryLabeled().getText().startsWith("Forcing it in loses 33"));

        push(KeyCode.ESCAPE).push(KeyCode.ESCAPE);
        assertThat(rows()).containsExactly("Kiln", "Gate", "Roof");
        clickOn("Gate");
        assertThat(lookup("#project-links").lookup("→ Gate requires Roof.").tryQuery())
                .isPresent();
        clickOn("#close-project");
        assertThat(lookup("#search-panel").query().isVisible())
                .as("the chart of a proven run")
                .isTrue();
        clickOn("#close-chart");
        assertThat(lookup("#search-panel").query().isVisible()).isFalse();
    }

    @Test
    void groupsFoldByMouseAndKeyAndAYearShowsWhoSpendsIt() throws Exception {
        showWorks();
        choose("#plan-group", "Ward");
        assertThat(rows()).containsExactly("▾ North", "Kiln", "Roof", "▾ South", "Gate");
        assertThat(spoken(".gantt-name"))
                .contains("North, 2 projects, spend by year 10; 10", "South, 1 project, spend by year 4; 0");
        assertThat(window.workspace().groupColumn()).isEqualTo("Ward");
        clickOn("▾ North");
        assertThat(rows()).containsExactly("▸ North", "▾ South", "Gate");
        push(KeyCode.RIGHT);
        assertThat(rows()).hasSize(5);

        choose("#plan-group", "No groups");
        choose("#plan-sort", "Value");
        assertThat(rows()).containsExactly("Kiln", "Roof", "Gate");
        clickOn("#budget-bars");
        assertThat(rows()).containsExactly("Kiln", "Gate");
        assertThat(textOf("#gantt-caption")).isEqualTo("Spend in 2027: 2 projects");
        choose("#plan-filter", "South");
        assertThat(rows()).containsExactly("Gate");
    }

    @Test
    void aLargePlanOpensFoldedAndASearchOpensWhatItFinds() throws Exception {
        Portfolio large = PaperRecipe.generate(3, 80, 1);
        show(Document.of(large)
                .withPlan(new Plan(large.projects().stream()
                        .collect(Collectors.toMap(Project::id, project -> large.firstYear())))));
        clickOn("#page-plan");
        assertThat(rows()).hasSize(3).allMatch(row -> row.startsWith("▸"));
        Project last = large.projects().get(239);
        clickOn("#search");
        keys(last.id());
        assertThat(rows()).containsExactly("▾ " + last.category(), last.title());
    }

    @Test
    void aClickOnABubbleLeadsToItsProject() throws Exception {
        showWorks();
        clickOn("#close-chart").clickOn("#show-bubbles");
        ChartViewer chart = lookup("#bubbles").query();
        Callable<Optional<Point2D>> vans = () -> Stream.of(chart.getRenderingInfo()
                        .getEntityCollection()
                        .getEntities()
                        .toArray())
                .filter(XYItemEntity.class::isInstance)
                .map(XYItemEntity.class::cast)
                .filter(bubble -> bubble.getToolTipText().equals("Vans (C), not selected"))
                .map(bubble -> bubble.getArea().getBounds2D())
                .map(box -> chart.localToScreen(box.getCenterX(), box.getCenterY()))
                .findFirst();
        waitUntil(() -> chart.getRenderingInfo() != null && vans.call().isPresent());
        clickOn(onUiThread(vans).orElseThrow());
        assertThat(textOf("#project-title")).isEqualTo("Vans (C)");
        clickOn("#edit-project");
        keys("Trucks\n");
        assertThat(inputs().projects().get(2).name()).isEqualTo("Trucks");
    }

    @Test
    void theApprovedPlanStaysInGreyBehindTheNewOne() throws Exception {
        showWorks();
        choose("#plan-compare", "Keep this plan as the approved one");
        interact(() -> window.workspace().edit("a cut", draft -> draft.budgets().set(0, number(0))));
        optimise();
        assertThat(spoken(".gantt-bar")).containsExactly("Kiln, 2028");
        assertThat(spoken(".gantt-baseline"))
                .containsExactlyInAnyOrder("Kiln, was 2027", "Gate, was 2027", "Roof, was 2028");
        assertThat(textOf("#gantt-caption")).isEqualTo("-2 projects, 1 moved, value -67");
        choose("#plan-compare", "No grey bars");
        assertThat(rows()).containsExactly("Kiln");
        assertThat(spoken(".gantt-baseline")).isEmpty();
        assertThat(document().approved().name()).isEqualTo("Approved plan");
    }

    @Test
    void theApprovedPlanOfAFileIsInGreyAndIsWhatReplanningStaysCloseTo() throws Exception {
        Portfolio unfinished = works().toBuilder()
                .projects(List.of(project("C", null, 10).name("Vans").build()))
                .links(List.of())
                .build();
        Scenario approved = new Scenario("Board", unfinished, new Plan(Map.of("C", 2028, "Gone", 2027)));
        show(Document.of(works())
                .withPlan(new Plan(Map.of("A", 2027)))
                .withScenarios(List.of(new Scenario("First", works(), new Plan(Map.of())), approved))
                .withApproved(approved));
        assertThat(spoken(".gantt-baseline")).containsExactly("Vans, was 2028");

        MenuButton more = lookup("#plan-more").query();
        Platform.runLater(more.getItems().get(1)::fire);
        waitFor("#reference-plan");
        assertThat(lookup("#reference-plan").queryComboBox().getValue()).isEqualTo(approved);
        answer("Cancel");

        clickOn("#page-scenarios").clickOn("#approve-scenario").clickOn("#page-plan");
        assertThat(spoken(".gantt-baseline")).isEmpty();
    }

    @Test
    void withRangesTheHeadlineAndTheBarsGiveTheChances() throws Exception {
        showWorks();
        assertThat(lookup("#plan-chance").query().getParent().isVisible()).isFalse();
        Uncertainty ranges =
                new Uncertainty(new Range(number("0.9"), number("1.1")), Range.CERTAIN, number(0), null, false);
        interact(() ->
                window.workspace().edit("ranges", draft -> draft.settings().uncertainty(ranges)));
        // Both years are full, and each is as likely to run over as under.
        waitUntil(() -> lookup("#plan-chance").queryLabeled().getText().matches("2[456]%"));
        assertThat(spoken("#budget-bars").get(0))
                .containsPattern(
                        "2028: 10 of 10 available. Likely from 9.4\\d to 10.5\\d, and holds with a chance of (49|50|51)%");
    }
}
