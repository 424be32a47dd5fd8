package org.portfolioplanner.ui.inputs;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.GridPane;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.document.Draft;
import org.portfolioplanner.document.RefusedEditException;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.rules.Finding;
import org.portfolioplanner.rules.Place;
import org.portfolioplanner.ui.common.Widgets;
import org.portfolioplanner.ui.workspace.Desk;

/** Rows of a title, a control and a note, each of which edits one setting. */
final class SettingsForm {
    private static final PseudoClass DANGER = PseudoClass.getPseudoClass("danger");

    private final Desk desk;
    private final GridPane form = new GridPane();
    private final Map<String, Control> controls = new HashMap<>();
    private final Map<String, List<Node>> rows = new HashMap<>();
    private final List<Consumer<Portfolio>> displays = new ArrayList<>();

    SettingsForm(Desk desk) {
        this.desk = desk;
        form.setHgap(14);
    }

    void addText(
            String field,
            String title,
            String help,
            Function<Portfolio, String> reader,
            BiConsumer<Draft, String> writer) {
        TextField input = new TextField();
        Label note = add(field, title, help, input);
        // Set only by typing, so that a change from elsewhere, such as undo, is never mistaken for an edit.
        AtomicBoolean edited = new AtomicBoolean();
        Runnable revert = () -> {
            String text = reader.apply(desk.workspace().portfolio());
            // Setting the same text would lose the selection whenever a plan arrives.
            if (!text.equals(input.getText())) {
                input.setText(text);
            }
            edited.set(false);
        };
        Runnable commit = () -> {
            if (edited.getAndSet(false)) {
                String text = Words.trim(input.getText());
                try {
                    desk.editWithConsent(
                            "Change",
                            "Change the " + title.toLowerCase(Locale.ROOT) + "?",
                            draft -> writer.accept(draft, text));
                    revert.run();
                    showNote(input, note, help, null);
                } catch (RefusedEditException refusal) {
                    revert.run();
                    showNote(input, note, help, refusal.getMessage());
                }
            }
        };
        input.textProperty().addListener((property, old, text) -> edited.set(true));
        input.setOnAction(event -> commit.run());
        input.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                revert.run();
            }
        });
        // Later, because the commit may ask a question, which cannot be done in the middle of a focus change.
        input.focusedProperty().addListener((property, old, focused) -> Platform.runLater(focused ? () -> {} : commit));
        desk.workspace().onFlush(commit);
        displays.add(portfolio -> {
            if (!edited.get()) {
                revert.run();
            }
            showNote(
                    input,
                    note,
                    help,
                    desk.workspace().state().findings().stream()
                            .filter(finding -> finding.place().equals(Place.setting(field)))
                            .map(Finding::message)
                            .findFirst()
                            .orElse(null));
        });
    }

    private static void showNote(Control input, Label note, String help, @Nullable String problem) {
        note.setText(requireNonNullElse(problem, help));
        note.pseudoClassStateChanged(DANGER, problem != null);
        input.pseudoClassStateChanged(DANGER, problem != null);
    }

    void addTick(
            String field,
            String title,
            String text,
            String help,
            Predicate<Portfolio> reader,
            Consumer<Boolean> writer) {
        CheckBox box = new CheckBox(text);
        add(field, title, help, box);
        box.setOnAction(event -> writer.accept(box.isSelected()));
        displays.add(portfolio -> box.setSelected(reader.test(portfolio)));
    }

    /** The writer may refuse, or leave things as they are. */
    <T> void addChoice(
            String field,
            String title,
            String help,
            Function<Portfolio, List<T>> choices,
            Function<T, String> name,
            Function<Portfolio, T> reader,
            Consumer<T> writer) {
        ComboBox<T> box = Widgets.choice(field, List.of(), name);
        Label note = add(field, title, help, box);
        AtomicBoolean displaying = new AtomicBoolean();
        Consumer<Portfolio> display = portfolio -> {
            displaying.set(true);
            if (!box.getItems().equals(choices.apply(portfolio))) {
                box.getItems().setAll(choices.apply(portfolio));
            }
            box.setValue(reader.apply(portfolio));
            displaying.set(false);
            showNote(box, note, help, null);
        };
        // Not while the list is open, where the arrows pass over values on the way. Later, because the writer may ask a
        // question.
        Runnable commit = () -> {
            T chosen = box.getValue();
            if (displaying.get() || box.isShowing() || chosen == null) {
                return;
            }
            Platform.runLater(() -> {
                String problem = null;
                try {
                    if (chosen.equals(box.getValue())
                            && !chosen.equals(reader.apply(desk.workspace().portfolio()))) {
                        writer.accept(chosen);
                    }
                } catch (RefusedEditException refusal) {
                    problem = refusal.getMessage();
                }
                display.accept(desk.workspace().portfolio());
                showNote(box, note, help, problem);
            });
        };
        box.valueProperty().addListener((property, old, value) -> commit.run());
        box.showingProperty().addListener((property, old, showing) -> commit.run());
        displays.add(display);
    }

    private Label add(String field, String title, String help, Control input) {
        Label note = Widgets.paragraph(help, "field-note");
        input.setId(field);
        input.setMinWidth(260);
        input.setMaxWidth(260);
        controls.put(field, Widgets.explained(input, help));
        List<Node> row = List.of(Widgets.caption(title, input), input, note);
        // A margin, since the grid's own gap would stay where a row is hidden.
        row.forEach(node -> GridPane.setMargin(node, new Insets(4, 0, 4, 0)));
        form.addRow(rows.size(), row.toArray(Node[]::new));
        rows.put(field, row);
        return note;
    }

    Node node() {
        return form;
    }

    void showRow(String field, boolean shown) {
        rows.getOrDefault(field, List.of()).forEach(node -> Widgets.show(node, shown));
    }

    void refresh() {
        displays.forEach(display -> display.accept(desk.workspace().portfolio()));
    }

    void focus(String field) {
        Optional.ofNullable(controls.get(field)).ifPresent(Node::requestFocus);
    }
}
