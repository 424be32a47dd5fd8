package org.portfolioplanner.ui.grid;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.control.cell.TextFieldListCell;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.ui.common.Widgets;

/**
 * The one text field that edits cells, floating over the table. It commits on every way out but Escape; an editor inside
 * a table cell would lose its text when the cell is recycled or the focus leaves.
 */
final class CellEditor {
    private static final int MOST_SUGGESTIONS_SHOWN = 7;
    private static final double SUGGESTION_HEIGHT = 26;
    private static final double NARROWEST = 90;

    private final Pane layer = new Pane();
    private final TextField field = new TextField();
    private final ListView<Column.Suggestion> suggestions = new ListView<>();
    private final Node table;
    private final Consumer<KeyEvent> onLeavingKey;
    private List<Column.Suggestion> choices = List.of();
    private @Nullable Predicate<String> commit;
    private boolean isList;
    private boolean arrowsLeave;

    /** {@code onLeavingKey} gets the Enter, Tab or arrow that ended an edit, to move on. */
    CellEditor(Node table, Consumer<KeyEvent> onLeavingKey) {
        this.table = table;
        this.onLeavingKey = onLeavingKey;
        field.setId("cell-editor");
        field.addEventFilter(KeyEvent.KEY_PRESSED, this::onKey);
        field.textProperty().addListener((property, old, text) -> suggest(text));
        field.focusedProperty().addListener((property, old, focused) -> {
            // Switching to another program is not leaving the cell.
            if (!focused && (field.getScene() == null || field.getScene().getFocusOwner() != field)) {
                finish();
            }
        });
        suggestions.getStyleClass().add("suggestions");
        suggestions.setFixedCellSize(SUGGESTION_HEIGHT);
        suggestions.setFocusTraversable(false);
        suggestions.setCellFactory(list -> suggestionCell());
        layer.setPickOnBounds(false);
        layer.setVisible(false);
        layer.getChildren().addAll(field, suggestions);
        field.setManaged(false);
        suggestions.setManaged(false);
    }

    private ListCell<Column.Suggestion> suggestionCell() {
        ListCell<Column.Suggestion> cell = new TextFieldListCell<>(Widgets.names(Column.Suggestion::label));
        // Taking the press here keeps the focus in the field.
        cell.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            event.consume();
            if (!cell.isEmpty()) {
                take(cell.getItem());
                if (!isList) {
                    finish();
                }
            }
        });
        return cell;
    }

    Node layer() {
        return layer;
    }

    /**
     * Starts editing over a cell.
     *
     * @param typed whether typing began the edit, in which case the arrow keys end it, as in Excel
     * @param onCommit says whether it accepted the text
     */
    void begin(
            Node cell,
            Column column,
            List<Column.Suggestion> offered,
            String text,
            boolean typed,
            Predicate<String> onCommit) {
        Bounds bounds = layer.sceneToLocal(cell.localToScene(cell.getLayoutBounds()));
        choices = offered;
        isList = column.kind() == Column.Kind.LIST;
        arrowsLeave = typed;
        commit = onCommit;
        field.resizeRelocate(
                bounds.getMinX(), bounds.getMinY(), Math.max(NARROWEST, bounds.getWidth()), bounds.getHeight());
        field.setAccessibleText(column.title());
        field.setText(text);
        layer.setVisible(true);
        field.requestFocus();
        if (typed) {
            field.positionCaret(text.length());
        } else {
            field.selectAll();
        }
        suggest(typed ? text : "");
    }

    /** Commits the edit in progress, if any; text that is refused is dropped, after the refusal has been shown. */
    void finish() {
        Predicate<String> pending = commit;
        if (pending != null) {
            close();
            boolean unused = pending.test(field.getText());
        }
    }

    private void close() {
        commit = null;
        if (field.getScene() != null && field.getScene().getFocusOwner() == field) {
            table.requestFocus();
        }
        layer.setVisible(false);
    }

    private void onKey(KeyEvent event) {
        KeyCode key = event.getCode();
        if (key == KeyCode.ESCAPE) {
            close();
        } else if ((key == KeyCode.DOWN || key == KeyCode.UP) && suggestions.isVisible()) {
            int next = suggestions.getSelectionModel().getSelectedIndex() + (key == KeyCode.DOWN ? 1 : -1);
            suggestions
                    .getSelectionModel()
                    .select(Math.floorMod(next, suggestions.getItems().size()));
            suggestions.scrollTo(
                    Math.max(0, suggestions.getSelectionModel().getSelectedIndex() - MOST_SUGGESTIONS_SHOWN / 2));
        } else if (key == KeyCode.ENTER
                || key == KeyCode.TAB
                || key == KeyCode.UP
                || key == KeyCode.DOWN
                || (arrowsLeave && key.isArrowKey())) {
            leave(event);
        } else {
            return;
        }
        event.consume();
    }

    private void leave(KeyEvent event) {
        Column.Suggestion picked =
                suggestions.isVisible() ? suggestions.getSelectionModel().getSelectedItem() : null;
        if (picked != null) {
            take(picked);
        }
        Predicate<String> pending = commit;
        commit = null;
        if (pending == null || pending.test(field.getText())) {
            close();
            onLeavingKey.accept(event);
        } else {
            commit = pending;
            field.selectAll();
        }
    }

    private void take(Column.Suggestion suggestion) {
        String text = field.getText();
        field.setText(
                isList
                        ? text.substring(0, text.lastIndexOf(';') + 1) + (text.contains(";") ? " " : "")
                                + Words.joinList(List.of(suggestion.text())) + "; "
                        : suggestion.text());
        field.positionCaret(field.getLength());
    }

    private void suggest(String text) {
        String sought = (isList ? text.substring(text.lastIndexOf(';') + 1) : text)
                .strip()
                .toLowerCase(Locale.ROOT);
        suggestions
                .getItems()
                .setAll(choices.stream()
                        .filter(choice ->
                                choice.label().toLowerCase(Locale.ROOT).contains(sought))
                        .toList());
        suggestions.getSelectionModel().clearSelection();
        suggestions.setVisible(!suggestions.getItems().isEmpty());
        double height = Math.min(MOST_SUGGESTIONS_SHOWN, suggestions.getItems().size()) * SUGGESTION_HEIGHT + 4;
        double width = Math.max(
                field.getWidth(),
                suggestions.getItems().stream()
                                .anyMatch(choice -> choice.label().length() > 20)
                        ? 320
                        : 170);
        double below = field.getLayoutY() + field.getHeight();
        suggestions.resizeRelocate(
                Math.max(0, Math.min(field.getLayoutX(), layer.getWidth() - width)),
                below + height <= layer.getHeight() ? below : field.getLayoutY() - height,
                width,
                height);
    }
}
