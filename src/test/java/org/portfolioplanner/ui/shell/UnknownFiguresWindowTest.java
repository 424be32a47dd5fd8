package org.portfolioplanner.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.portfolioplanner.testing.Fixtures.numbers;
import static org.portfolioplanner.testing.Fixtures.portfolio;
import static org.portfolioplanner.testing.Fixtures.project;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;

class UnknownFiguresWindowTest extends WindowTestBase {
    private static Portfolio withGap(Decision decision) {
        return portfolio(
                        numbers(2),
                        project("A", 5, 1),
                        project("B", 4, 1),
                        project("C", 3, 1),
                        project("U", null, 1).decision(decision))
                .build();
    }

    @Test
    void oneClickLeavesThemOutOfEveryRunAndChangesNoInput() throws Exception {
        show(Document.of(withGap(Decision.OPTIONAL)));
        clickOn("#optimise");
        answer("Cancel");
        assertThat(document().plan()).isNull();

        clickOn("#optimise");
        answer("Leave it out");
        waitForRun();
        assertThat(document().plan().starts()).containsOnlyKeys("A", "B");
        assertThat(textOf("#plan-notice")).isEqualTo("1 project left out for unknown figures: U.");
        optimise();

        clickOn("#page-notselected");
        waitUntil(() -> window.workspace().insights().explanations().size() == 2);
        assertThat(onUiThread(() ->
                        window.workspace().insights().explanations().get("U").obstacles()))
                .containsExactly("U is left out until its figures are known.");
        clickOn("#page-bottlenecks");
        waitUntil(() -> !window.workspace().insights().bottlenecks().isEmpty());
        assertThat(inputs()).isEqualTo(withGap(Decision.OPTIONAL));

        clickOn("#page-projects").clickOn("The NPV of U is not known. Enter it, or exclude the project.");
        keys("9\n");
        optimise();
        assertThat(document().plan().starts()).containsOnlyKeys("A", "U");
    }

    @Test
    void manyAreCountedInOneLineAndNamedOnAClick() throws Exception {
        List<Project> projects = new ArrayList<>(withGap(Decision.OPTIONAL).projects());
        for (int number = 1; number <= 30; number++) {
            projects.add(project("W" + number, null, 1)
                    .name("Widening of the ring road")
                    .build());
        }
        show(Document.of(withGap(Decision.OPTIONAL).toBuilder()
                        .projects(projects)
                        .links(List.of(Link.requires("C", "U")))
                        .build())
                .withPlan(new Plan(Map.of("A", 2027))));
        assertThat(textOf("#plan-notice"))
                .isEqualTo("31 projects left out for unknown figures, which rules out 1 linked project too.");
        clickOn("#show-left-out");
        waitFor(".dialog-pane .text-area");
        assertThat(lookup(".dialog-pane .text-area").queryTextInputControl().getText())
                .contains("(W1)", "(W30)", "C, through a link");
        answer("OK");
    }

    @Test
    void aMandatoryProjectMustHaveItsFigures() throws Exception {
        show(Document.of(withGap(Decision.INCLUDE)));
        clickOn("#optimise");
        waitFor("A mandatory project cannot be left out, so enter the figures of U, or change the decision.");
        answer("OK");
        assertThat(document().plan()).isNull();
    }
}
