package org.portfolioplanner.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.portfolioplanner.testing.Fixtures.number;
import static org.portfolioplanner.testing.Fixtures.numbers;
import static org.portfolioplanner.testing.Fixtures.portfolio;
import static org.portfolioplanner.testing.Fixtures.project;

import java.nio.file.Files;
import java.util.Map;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.portfolioplanner.analysis.Comparison;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.document.Scenario;
import org.portfolioplanner.io.file.ReadLog;
import org.portfolioplanner.io.sheet.Grid;
import org.portfolioplanner.io.sheet.WorkbookGrids;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.solver.paper.PaperRecipe;

class WhatIfWindowTest extends WindowTestBase {
    private static Document twoYears() {
        return Document.of(portfolio(
                        numbers(10, 10),
                        project("A", 90, 10).name("Kiln"),
                        project("B", 50, 10).name("Roof"),
                        project("C", 20, 10).name("Vans"))
                .discountRate(number("0.25"))
                .build());
    }

    @Test
    void draggingABarUpdatesThePlanAndOptimisingKeepsThePin() throws Exception {
        show(twoYears());
        optimise();
        assertThat(textOf("#plan-value")).isEqualTo("130");
        Node bar = lookup(".gantt-bar")
                .match(node -> "Kiln, 2027".equals(node.getAccessibleText()))
                .query();
        drag(bar).dropBy(bar.getLayoutBounds().getWidth(), 0);
        assertThat(textOf("#plan-value")).isEqualTo("112");
        assertThat(textOf("#plan-notice")).isEqualTo("2028 is 10 over its budget of 10.");
        assertThat(textOf("#optimise")).isEqualTo("Optimise the rest");
        optimise();
        assertThat(document().plan().starts()).isEqualTo(Map.of("A", 2028, "B", 2027));
        assertThat(textOf("#plan-verdict")).isEqualTo("Proven best with 1 pin");
    }

    @Test
    void aDraggedBudgetLineReplansByItself() throws Exception {
        show(twoYears());
        clickOn("#live");
        waitForRun();
        Document before = document();
        Bounds bars = bounds(lookup("#budget-bars").<Node>query()).query();
        drag(bars.getMaxX() - 120, bars.getMinY() + 14).dropBy(0, 30);
        waitUntil(() -> lookup("#live-news").queryLabeled().getText().equals("-1 project, value -40"));
        assertThat(inputs().annualBudgets().get(1)).isBetween(number(6), number(8));

        push(SHORTCUT, KeyCode.Z);
        assertThat(document()).isEqualTo(before);

        push(KeyCode.SHIFT, KeyCode.DOWN);
        waitUntil(() -> lookup("#live-news").queryLabeled().getText().equals("-1 project, 1 moved, value -58"));
        assertThat(inputs().annualBudgets().get(0)).isEqualByComparingTo("9.5");
    }

    @Test
    void aRepairIsAppliedWithOneClickAndCanBeUndone() throws Exception {
        show(Document.of(portfolio(numbers(900), project("K", 5, 1040).decision(Decision.INCLUDE))
                .build()));
        clickOn("#optimise");
        waitFor("#apply-repair");
        clickOn(lookup("#apply-repair").nth(0).queryButton());
        waitForRun();
        assertThat(inputs().annualBudgets()).isEqualTo(numbers(1040));
        push(SHORTCUT, KeyCode.Z).push(SHORTCUT, KeyCode.Z);
        assertThat(inputs().annualBudgets()).isEqualTo(numbers(900));
    }

    @Test
    void twoScenariosAreComparedSideBySide() throws Exception {
        show(twoYears());
        optimise();
        clickOn("#page-scenarios").clickOn("#save-scenario");
        answer("OK");
        push(SHORTCUT, KeyCode.DIGIT3);
        keys("0\n");
        optimise();
        clickOn("#page-scenarios").clickOn("#save-scenario");
        answer("OK");
        interact(() ->
                lookup("#second-scenario").queryComboBox().getSelectionModel().select(1));
        assertThat(document().scenarios()).map(Scenario::name).containsExactly("Baseline", "Scenario");
        assertThat(lookup("#comparison").<Comparison.Line>queryTableView().getItems())
                .contains(
                        new Comparison.Line("Result", "Value (NPV)", "130", "72"),
                                new Comparison.Line("Input", "Budget 2027", "10", "0"),
                        new Comparison.Line("Dropped", "Roof (B)", "Starts 2028", "Not selected"),
                                new Comparison.Line("Moved", "Kiln (A)", "Starts 2027", "Starts 2028"));
    }

    @Test
    void aRejectionIsPricedExportedAndCanBeReversed() throws Exception {
        show(twoYears());
        optimise();
        clickOn("#page-frontier").clickOn("#trace-frontier");
        waitFor("11 of 11 points");
        clickOn("#page-notselected");
        waitUntil(() -> lookup("#why-not").queryLabeled().getText().startsWith("Forcing"));
        assertThat(textOf("#why-not"))
                .isEqualTo("Forcing it in loses 24. That drops Roof. It would get in with an NPV above 50.");
        picked = folder.resolve("reasons.xlsx");
        clickOn("#export");
        waitUntil(() -> Files.exists(picked));
        assertThat(WorkbookGrids.read(Files.readAllBytes(picked), sheet -> 99, new ReadLog("")).stream()
                        .flatMap(Grid::texts))
                .contains("Frontier")
                .anyMatch(text -> text.startsWith("Forcing it in loses 24"));
        clickOn("#force-in");
        waitForRun();
        assertThat(document().plan().starts()).containsOnlyKeys("A", "C");
    }

    @Test
    void tuningOffersItsSettingsAndMethodsAreCompared() throws Exception {
        show(Document.of(PaperRecipe.generate(3, 16, 3)));
        clickOn("#unfold-algorithms").clickOn("#page-tuning").clickOn("#run-experiment");
        waitUntil(() -> lookup("#conclusion").queryLabeled().getText().startsWith("The best settings"));
        clickOn("#use-settings");
        assertThat(textOf("#conclusion"))
                .contains(
                        "population size " + document().paper().populationSize(),
                        "mutation rate " + document().paper().mutationRate());
        push(SHORTCUT, KeyCode.S);
        show(twoYears());
        clickOn("#page-methods").clickOn("#compare-methods");
        waitUntil(() -> lookup("#methods").queryTableView().getItems().size() == 3);
    }

    @Test
    void aCutIsReplannedThroughItsDialogs() throws Exception {
        show(twoYears());
        optimise();
        interact(() -> window.workspace().edit("a cut", draft -> draft.budgets().set(1, number(0))));
        clickOn("#replan");
        answer("Re-plan");
        answer("OK");
        assertThat(document().plan().starts()).isEqualTo(Map.of("A", 2027));
        assertThat(listWindows()).containsExactly(stage);
    }
}
