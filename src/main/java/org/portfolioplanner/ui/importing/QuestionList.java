package org.portfolioplanner.ui.importing;

import atlantafx.base.theme.Styles;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.io.list.Question;
import org.portfolioplanner.ui.common.Widgets;

/** The import's doubts, each with a yes and a no. */
final class QuestionList {
    private final VBox view = Widgets.styled(new VBox(4), "questions");
    private final Set<String> declined = new HashSet<>();
    private final Consumer<Question> onYes;

    QuestionList(Consumer<Question> onYes) {
        this.onYes = onYes;
        view.setId("import-questions");
        view.setMinHeight(Region.USE_PREF_SIZE);
    }

    Node node() {
        return view;
    }

    void show(List<Question> questions) {
        view.getChildren().clear();
        for (Question question : questions) {
            if (!declined.contains(question.option())) {
                String id = Words.key(question.option().split(" ", -1)[0]);
                Label text = Widgets.paragraph(question.text());
                text.setMnemonicParsing(false);
                Button yes = Widgets.button("yes-" + id, "Yes", () -> onYes.accept(question), Styles.SMALL);
                Button no = Widgets.button(
                        "no-" + id,
                        "No",
                        () -> {
                            declined.add(question.option());
                            show(questions);
                        },
                        Styles.SMALL);
                for (Button answer : List.of(yes, no)) {
                    answer.setMinWidth(52);
                    answer.setAccessibleHelp(question.text());
                }
                view.getChildren().add(Widgets.row(text, Widgets.spacer(), yes, no));
            }
        }
        Widgets.show(view, !view.getChildren().isEmpty());
    }
}
