package org.portfolioplanner.ui.workspace;

import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.VBox;
import org.portfolioplanner.ui.common.Dialogs;
import org.portfolioplanner.ui.common.Job;
import org.portfolioplanner.ui.common.Widgets;

/** Covers the window while an export's reasons are worked out. Skip asks the job for those so far. */
final class ReasonsDialog {
    private ReasonsDialog() {}

    static void show(Dialogs dialogs, Job job, ReadOnlyDoubleProperty done) {
        Dialog<ButtonType> dialog = dialogs.prepare(new Dialog<>(), "Portfolio Planner");
        dialog.setHeaderText("Working out why projects were not selected");
        ProgressBar progress = new ProgressBar();
        progress.setPrefWidth(420);
        // The bar has no least height of its own, and the dialog would squeeze it to nothing.
        progress.setMinHeight(12);
        progress.progressProperty().bind(done);
        dialog.getDialogPane()
                .setContent(new VBox(
                        10, progress, Widgets.label("Skip exports now, with the reasons found so far.", "text-muted")));
        dialog.getDialogPane().getButtonTypes().add(new ButtonType("Skip", ButtonBar.ButtonData.CANCEL_CLOSE));
        dialog.setOnHidden(event -> job.stop());
        job.runningProperty().addListener((property, old, running) -> dialog.close());
        dialog.show();
    }
}
