package org.portfolioplanner.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.portfolioplanner.testing.Fixtures.number;
import static org.portfolioplanner.testing.Fixtures.numbers;
import static org.portfolioplanner.testing.Fixtures.portfolio;
import static org.portfolioplanner.testing.Fixtures.project;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.model.Benefits;
import org.portfolioplanner.model.Placement;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.PlanCalendar;
import org.portfolioplanner.model.Resource;
import org.portfolioplanner.model.TimeWindow;
import org.portfolioplanner.model.Variant;
import org.portfolioplanner.model.Ways;
import org.portfolioplanner.model.When;

class PeriodsWindowTest extends WindowTestBase {
    /** One tester does Portal in the first two quarters and Billing in the third. */
    private static Document quarters() {
        return Document.of(portfolio(
                                numbers(100),
                                project("A", 90, 10, 10).name("Portal").uses(Map.of("Testers", numbers(1, 1))),
                                project("B", 20, 10)
                                        .name("Billing")
                                        .uses(Map.of("Testers", numbers(1)))
                                        .window(TimeWindow.OPEN.withLatestFinish(When.parse("2027Q3"))),
                                project("C", 5, 1, 1)
                                        .name("Audit")
                                        .window(TimeWindow.OPEN.withLatestFinish(When.parse("2027Q1"))))
                        .calendar(new PlanCalendar(4, 0))
                        .resources(List.of(new Resource("Testers", numbers(1, 1, 1, 1))))
                        .build())
                .withPlan(Plan.placing(
                        Map.of("A", new Placement(When.parse("2027Q1")), "B", new Placement(When.parse("2027Q3")))));
    }

    private Node bar(String spoken) {
        return lookup(".gantt-bar")
                .match(node -> spoken.equals(node.getAccessibleText()))
                .query();
    }

    @Test
    void aBarDraggedByAPeriodOverloadsACellThatListsItsUsers() throws Exception {
        show(quarters());
        waitFor("#heat-map");
        Node billing = bar("Billing, Q3 2027, due by Q3 2027");
        double quarter = billing.getLayoutBounds().getWidth();
        double second = bounds(billing).query().getCenterX() - quarter;
        drag(billing).dropBy(-quarter, 0);

        assertThat(textOf("#plan-notice")).isEqualTo("The use of Testers in Q2 2027 is 1 over its capacity of 1.");
        assertThat(textOf("#heat-map-fold")).endsWith("1 over capacity");

        Node map = lookup("#heat-map").query();
        clickOn(second, bounds(map).query().getMaxY() - 8);
        assertThat(map.getAccessibleText()).isEqualTo("Testers, Q2 2027: 2 of 1, over capacity");
        assertThat(textOf("#gantt-caption")).isEqualTo("Testers in Q2 2027: 2 projects");

        clickOn("Billing").push(KeyCode.RIGHT).push(KeyCode.RIGHT);
        assertThat(textOf("#project-fate")).isEqualTo("In the plan, Q4 2027, pinned.");
        assertThat(bar("Billing, Q4 2027, due by Q3 2027, breaks a rule").isVisible())
                .isTrue();
        assertThat(lookup("#show-cash-flow").query().isVisible()).isFalse();

        clickOn("#review-cannotFit-deadline");
        assertThat(inputs().projects().get(2).window().latestFinish()).isEqualTo(When.parse("2027Q2"));
    }

    @Test
    void aProjectShowsItsBusinessCaseAndCanBeDoneTheOtherWay() throws Exception {
        Variant small = new Variant("Small", numbers(50), null, null, Benefits.level(number(18), 3), Map.of());
        show(Document.of(portfolio(
                                numbers(100),
                                project("A", null, 100)
                                        .name("Kiln")
                                        .benefits(Benefits.level(number(40), 3).withUntil(When.of(2030)))
                                        .ways(Ways.ONE.withVariants(List.of(small))))
                        .build())
                .withPlan(new Plan(Map.of("A", 2027))));
        waitFor(".gantt-bar");
        clickOn("Kiln");

        assertThat(Stream.of("npv", "irr", "payback", "delay").map(id -> textOf("#project-" + id)))
                .containsExactly(
                        "20",
                        "9.7%",
                        "2.5 years",
                        "A year's delay costs 40; its benefits end in 2030, however late it starts.");
        waitFor("#use-way");
        assertThat(textOf(".way-answer")).startsWith("Doing it as \"Small\" loses 16");

        clickOn("#use-way").clickOn("#show-cash-flow");
        assertThat(textOf("#project-fate")).isEqualTo("In the plan, 2027 (Small), pinned.");
        assertThat(textOf("#cash-npv")).isEqualTo("4");

        interact(
                () -> lookup("#project-way").queryComboBox().getSelectionModel().selectFirst());
        assertThat(textOf("#cash-irr")).isEqualTo("9.7%");
    }
}
