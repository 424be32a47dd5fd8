package org.portfolioplanner.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.portfolioplanner.testing.Fixtures.number;
import static org.portfolioplanner.testing.Fixtures.numbers;
import static org.portfolioplanner.testing.Fixtures.portfolio;
import static org.portfolioplanner.testing.Fixtures.project;

import java.util.Map;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.document.Scenario;
import org.portfolioplanner.model.Outlook;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Range;

class RiskWindowTest extends WindowTestBase {
    private void showPlanned() throws Exception {
        show(Document.of(portfolio(numbers(100, 0), project("Vague", 50, 100), project("Small", 45, 70))
                        .build())
                .withPlan(new Plan(Map.of("Vague", 2027))));
    }

    @Test
    void rangesGiveAChanceAndAConfidenceChangesThePlan() throws Exception {
        showPlanned();
        clickOn("#page-risk");
        doubleClickOn("#correlation");
        push(SHORTCUT, KeyCode.A);
        keys("3\n");
        assertThat(textOf("#ranges-refusal")).contains("from 0 to 1");
        push(SHORTCUT, KeyCode.A);
        keys("0.3\n");
        waitFor("#risk-all-hold");
        // A triangle from -20% to +30% has two fifths of its area below the peak.
        assertThat(textOf("#risk-all-hold")).isIn("39%", "40%", "41%");
        assertThat(onUiThread(() -> window.workspace().state().plan().outOfDate()))
                .isFalse();

        clickOn("#use-confidence");
        waitUntil(() -> lookup("#risk-notice").queryLabeled().getText().contains("misses the 80% confidence"));
        optimise();
        assertThat(document().plan().starts()).containsOnlyKeys("Small");

        clickOn("#page-risk").clickOn("#tab-confidence").clickOn("#trace-confidence");
        waitFor("Stated costs");
        clickOn("Stated costs").clickOn("#open-confidence");
        assertThat(document().plan().starts()).containsOnlyKeys("Vague");
        assertThat(inputs().uncertainty().confidence()).isNull();
    }

    @Test
    void aProjectsOwnRangeIsTypedInColumnsThatAreHiddenUntilAskedFor() throws Exception {
        showPlanned();
        clickOn("#page-projects");
        assertThat(onUiThread(() -> lookup("Cost high").tryQuery())).isEmpty();
        clickOn("#columns").clickOn("Show ranges and chance of success");
        interact(stage::requestFocus);
        keys("-10%\t150\t\t\t70%\n");
        assertThat(inputs().projects().get(0).outlook())
                .isEqualTo(new Outlook(new Range(number("0.9"), number("1.5")), null, number("0.7")));
    }

    @Test
    void theOrderOfPriorityOpensABudgetAsAScenario() throws Exception {
        showPlanned();
        clickOn("#page-frontier").clickOn("#tab-priorities").clickOn("#trace-priorities");
        waitFor("150%");
        clickOn("50%").clickOn("#open-priorities");
        assertThat(inputs().annualBudgets()).isEqualTo(numbers(50, 0));
        assertThat(document().scenarios()).extracting(Scenario::name).contains("Priorities at 50%");
    }
}
