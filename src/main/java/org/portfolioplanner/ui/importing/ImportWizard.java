package org.portfolioplanner.ui.importing;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.event.ActionEvent;
import javafx.geometry.Rectangle2D;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.layout.StackPane;
import javafx.stage.Screen;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.document.RefusedEditException;
import org.portfolioplanner.io.list.Imported;
import org.portfolioplanner.io.list.ListUpdate;
import org.portfolioplanner.io.list.ProjectList;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.ui.common.Dialogs;
import org.portfolioplanner.ui.workspace.Desk;

/** Takes the user from a list to a portfolio in two steps: what the columns mean, then value and budgets. */
public final class ImportWizard {
    private static final String MEMORY_PREFIX = "mapping.";

    private final Desk desk;
    private final ColumnsStep columns;
    private final ChoicesStep choices;

    private ImportWizard(Desk desk, ProjectList list, boolean asksBudgets) {
        this.desk = desk;
        columns = new ColumnsStep(list, table -> desk.folder().preference(MEMORY_PREFIX + table.signature(), ""));
        choices = new ChoicesStep(asksBudgets, limits -> {
            columns.mapping().setLimitsFunds(limits);
            columns.reread();
            return requireNonNull(columns.importedProperty().get());
        });
    }

    /** Null if the user backs out. */
    public static @Nullable Portfolio create(Desk desk, ProjectList list) {
        ImportWizard wizard = new ImportWizard(desk, list, true);
        Imported imported = wizard.run("Import " + list.name());
        return imported == null ? null : wizard.choices.withBudgetsAndScore(imported.portfolio());
    }

    /** Merges a newer list into the open portfolio as one undo step, once the user has seen what changes. */
    public static void update(Desk desk, ProjectList list) {
        ImportWizard wizard = new ImportWizard(desk, list, false);
        Imported imported = wizard.run("Update from " + list.name());
        if (imported != null) {
            try {
                UpdateReview.offer(
                        desk, ListUpdate.of(desk.workspace().portfolio(), imported, wizard.columns.mapping()));
            } catch (RefusedEditException refusal) {
                desk.dialogs().tell("Nothing was changed", List.of(String.valueOf(refusal.getMessage())));
            }
        }
    }

    private @Nullable Imported run(String title) {
        ButtonType backType = new ButtonType("Back", ButtonBar.ButtonData.BACK_PREVIOUS);
        ButtonType nextType = new ButtonType("Next", ButtonBar.ButtonData.NEXT_FORWARD);
        Dialog<ButtonType> dialog = desk.dialogs().prepare(new Dialog<>(), title);
        DialogPane pane = dialog.getDialogPane();
        StackPane steps = new StackPane(columns.node(), choices.node());
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        steps.setPrefSize(Math.min(1100, screen.getWidth() - 90), Math.min(620, screen.getHeight() - 150));
        steps.setMinSize(0, 0);
        pane.setContent(steps);
        pane.getButtonTypes().addAll(backType, nextType, Dialogs.cancel());
        dialog.setResizable(true);
        Button back = (Button) pane.lookupButton(backType);
        Button next = (Button) pane.lookupButton(nextType);
        next.setId("wizard-next");
        next.getStyleClass().add(Styles.ACCENT);
        next.setDefaultButton(false);
        next.disableProperty().bind(columns.importedProperty().isNull());
        choices.node().visibleProperty().bind(columns.node().visibleProperty().not());
        back.disableProperty().bind(columns.node().visibleProperty());
        next.textProperty()
                .bind(Bindings.when(columns.node().visibleProperty())
                        .then("Next")
                        .otherwise("Finish"));
        back.addEventFilter(ActionEvent.ACTION, event -> {
            event.consume();
            columns.node().setVisible(true);
        });
        next.addEventFilter(ActionEvent.ACTION, event -> {
            if (columns.node().isVisible()) {
                event.consume();
                choices.show(requireNonNull(columns.importedProperty().get()), columns.mapping());
                columns.node().setVisible(false);
            } else if (!choices.applyTo(columns.mapping())) {
                event.consume();
            }
        });
        if (dialog.showAndWait().filter(nextType::equals).isEmpty()) {
            return null;
        }
        desk.folder()
                .setPreference(
                        MEMORY_PREFIX + columns.table().signature(),
                        columns.mapping().toText());
        columns.reread();
        return columns.importedProperty().get();
    }
}
