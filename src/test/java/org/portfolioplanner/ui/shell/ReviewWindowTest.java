package org.portfolioplanner.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.portfolioplanner.testing.Fixtures.numbers;
import static org.portfolioplanner.testing.Fixtures.portfolio;
import static org.portfolioplanner.testing.Fixtures.project;

import java.math.BigDecimal;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import org.controlsfx.control.StatusBar;
import org.junit.jupiter.api.Test;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.model.Decision;

class ReviewWindowTest extends WindowTestBase {
    @Test
    void eachNoteLeadsToItsRemedyAndAnEditIsOneUndoStep() throws Exception {
        show(Document.of(
                portfolio(numbers(100, 90), project("A", 9, 10), project("Grant", 1, -5), project("Dam", 7, 1, 1, 1))
                        .firstYear(2025)
                        .build()));
        optimise();
        assertThat(textOf("#plan-verdict")).isEqualTo("No limit held it back");
        assertThat(onUiThread(() -> lookup("#status").<StatusBar>query().getText()))
                .startsWith("No limit held it back, after");
        Document planned = document();

        clickOn("#review-cannotFit-lengthen");
        assertThat(inputs().annualBudgets())
                .usingElementComparator(BigDecimal::compareTo)
                .isEqualTo(numbers(100, 90, 90));
        assertThat(inputs().lastStartYear()).isEqualTo(2026);
        undoTo(planned);

        clickOn("#review-freeMoney-exclude");
        assertThat(inputs().projects())
                .map(each -> each.decision())
                .containsExactly(Decision.OPTIONAL, Decision.EXCLUDE, Decision.OPTIONAL);
        assertThat(lookup("#review-freeMoney-exclude").tryQuery()).isEmpty();
        undoTo(planned);

        clickOn("#review-past-begin");
        assertThat(inputs().firstYear()).isEqualTo(2026);
        undoTo(planned);

        clickOn("#review-nothingBinds-go");
        assertThat(lookup("#review").<Node>tryQuery()).isEmpty();
        assertThat(onUiThread(
                        () -> lookup("#page-budgets").<ToggleButton>query().isSelected()))
                .isTrue();
    }

    private void undoTo(Document before) {
        push(SHORTCUT, KeyCode.Z);
        assertThat(document()).isEqualTo(before);
    }
}
