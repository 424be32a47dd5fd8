package org.portfolioplanner.ui.common;

import javafx.beans.binding.Bindings;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;

/** A button that starts a job and becomes Stop while it runs, with the job's progress beside it. */
public final class JobBar {
    private final ProgressBar progress = new ProgressBar(0);
    private final Label note = Widgets.label("", "text-muted");
    private final HBox row;

    public JobBar(String id, String action, Job job, Runnable start) {
        Button button = Widgets.button(id, action, () -> {
            if (job.isRunning()) {
                job.stop();
            } else {
                start.run();
            }
        });
        button.textProperty()
                .bind(Bindings.when(job.runningProperty()).then("Stop").otherwise(action));
        progress.visibleProperty().bind(job.runningProperty());
        progress.managedProperty().bind(job.runningProperty());
        progress.setMinWidth(120);
        row = Widgets.row(button, progress, note);
    }

    public HBox node() {
        return row;
    }

    public void show(double fractionDone, String text) {
        progress.setProgress(fractionDone);
        note.setText(text);
    }
}
