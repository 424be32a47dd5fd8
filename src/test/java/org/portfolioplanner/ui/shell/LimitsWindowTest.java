package org.portfolioplanner.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.portfolioplanner.testing.Fixtures.fields;
import static org.portfolioplanner.testing.Fixtures.number;
import static org.portfolioplanner.testing.Fixtures.numbers;
import static org.portfolioplanner.testing.Fixtures.portfolio;
import static org.portfolioplanner.testing.Fixtures.project;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.model.FieldValue;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.LinkKind;
import org.portfolioplanner.model.OwnLimit;
import org.portfolioplanner.model.PlanCalendar;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Scope;
import org.portfolioplanner.model.SpendLimit;
import org.portfolioplanner.model.When;
import org.portfolioplanner.rules.OwnLimitWording;

class LimitsWindowTest extends WindowTestBase {
    private static Portfolio.Builder town() {
        return portfolio(
                numbers(20, 20),
                project("A", 9, 10).fields(fields("Ward", "North")),
                project("B", 8, 10).fields(fields("Ward", "North")),
                project("C", 1, 4).fields(fields("Ward", "South")),
                project("D", 1, 4).fields(fields("Ward", "South")));
    }

    private void enter(String field, String text) {
        waitFor(field);
        interact(() -> lookup(field).queryTextInputControl().setText(text));
    }

    private List<String> sentences() {
        return inputs().limits().stream()
                .map(limit -> OwnLimitWording.sentence(limit, PlanCalendar.YEARS))
                .toList();
    }

    @Test
    void limitsAreAddedByChoosingEditedInPlaceAndUndone() throws Exception {
        show(Document.of(town().build()));
        clickOn("#page-limits").clickOn("#limit-series");
        enter("#limit-min", "50");
        answer("Add");
        waitFor("#limits-table");
        keys("\t12\n");
        assertThat(sentences())
                .containsExactly("Spend on Ward = North is at least 12", "Spend on Ward = South is at least 4");

        clickOn("#add-row");
        enter("#limit-max", "lots");
        assertThat(textOf("#limit-note")).contains("is not a number");
        enter("#limit-max", "40%");
        clickOn("South  \u00b7  2 projects");
        answer("Add");
        waitUntil(() -> window.workspace().portfolio().limits().size() == 3);
        assertThat(sentences()).endsWith("Spend on Ward = South is at most 40% of all spend");

        interact(() -> IntStream.range(0, 3).forEach(step -> window.workspace().undo()));
        waitFor("No limits of your own");
    }

    @Test
    void theFormKeepsEveryPartThatIsNotTouched() throws Exception {
        OwnLimit odd = new OwnLimit(
                "Odd",
                OwnLimit.Quantity.COUNT,
                "",
                new Scope(
                        List.of("B", "A"),
                        List.of(),
                        Map.of("Ward", List.of(FieldValue.of(number(7)), FieldValue.of("")))),
                When.of(2020),
                null,
                OwnLimit.Repeat.EACH_YEAR,
                SpendLimit.share(number("0.125")),
                SpendLimit.amount(number(3)));
        show(Document.of(town().limits(List.of(odd)).build()));
        clickOn("#page-limits").clickOn("#change-limit");
        enter("#limit-max", "4");
        answer("Change");
        waitUntil(() -> window.workspace().undoName() != null);
        assertThat(inputs().limits()).containsExactly(odd.withFigures(odd.min(), SpendLimit.amount(number(4))));
    }

    @Test
    void theNewLinksAreTyped() throws Exception {
        show(Document.of(town().build()));
        clickOn("#page-links");
        interact(() -> lookup("#links-table").query().requestFocus());
        paste("Requires any\tA\tC; D\nRequires\tB\tA\nAt least one\tC; D\t\n");
        assertThat(inputs().links())
                .containsExactly(
                        Link.requiresAny("A", List.of("C", "D")),
                        Link.requires("B", "A"),
                        Link.group(LinkKind.AT_LEAST_ONE, List.of("C", "D")));
    }
}
