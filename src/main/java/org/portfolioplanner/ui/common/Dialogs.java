package org.portfolioplanner.ui.common;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableBooleanValue;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import javafx.util.Duration;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.io.file.FileNames;
import org.portfolioplanner.io.file.FileProblemException;

/** The questions and notices that interrupt the user. */
public final class Dialogs {
    /** The answer to a question when the user backs out. */
    public static final int CANCELLED = -1;

    private static final int MOST_LINES_AS_TEXT = 4;
    private static final double TEXT_WIDTH = 520;

    private static final Object SYSTEM_DIALOG = new Object();
    private static final Duration BETWEEN_LOOKS = Duration.millis(200);

    private final Window owner;

    public Dialogs(Window owner) {
        this.owner = owner;
    }

    /** Gives a dialog the window's look. */
    public <D extends Dialog<?>> D prepare(D dialog, String title) {
        dialog.initOwner(owner);
        if (GtkModality.wouldShrink(owner)) {
            GtkModality.imitate(dialog);
        }
        dialog.setTitle(title);
        dialog.getDialogPane().getStylesheets().add(Theme.stylesheet());
        dialog.getDialogPane()
                .getScene()
                .getWindow()
                .addEventHandler(WindowEvent.WINDOW_SHOWN, event -> place(dialog.getDialogPane()));
        return dialog;
    }

    /** Whether a dialog is keeping the user from the window. */
    public boolean isWaiting() {
        return owner.getProperties().containsKey(SYSTEM_DIALOG)
                || Window.getWindows().stream().anyMatch(GtkModality::isModal);
    }

    /** For a request from outside, which must not change the document under an open question. */
    public void whenAnswered(Runnable action) {
        Platform.runLater(() -> {
            if (isWaiting()) {
                PauseTransition pause = new PauseTransition(BETWEEN_LOOKS);
                pause.setOnFinished(event -> whenAnswered(action));
                pause.play();
            } else {
                action.run();
            }
        });
    }

    /** The system's file dialogs are not among JavaFX's windows, so the owner is marked while one is open. */
    @Nullable
    File showSystemDialog(Function<Window, @Nullable File> dialog) {
        boolean shrinks = GtkModality.wouldShrink(owner);
        owner.getProperties().put(SYSTEM_DIALOG, true);
        try {
            return dialog.apply(owner);
        } finally {
            owner.getProperties().remove(SYSTEM_DIALOG);
            if (shrinks) {
                GtkModality.maximiseAgain((Stage) owner);
            }
        }
    }

    /** Null, once the user has been told why, for a name that this locale cannot spell. */
    public @Nullable Path pathOf(File file) {
        try {
            return FileNames.toPath(file.getPath());
        } catch (FileProblemException problem) {
            tell("This file name cannot be used", problem.problems());
            return null;
        }
    }

    public void tell(String headline, List<String> details) {
        build(headline, details, ButtonType.OK).showAndWait();
    }

    /** Returns the position of the chosen answer, or {@link #CANCELLED}. The first answer is the default. */
    public int ask(String question, List<String> details, String... answers) {
        List<ButtonType> buttons = new ArrayList<>();
        for (String answer : answers) {
            buttons.add(new ButtonType(
                    answer, buttons.isEmpty() ? ButtonBar.ButtonData.OK_DONE : ButtonBar.ButtonData.OTHER));
        }
        Dialog<ButtonType> dialog = build(question, details, buttons.toArray(ButtonType[]::new));
        dialog.getDialogPane().getButtonTypes().add(cancel());
        return dialog.showAndWait().map(buttons::indexOf).orElse(CANCELLED);
    }

    public boolean confirm(String question, List<String> details, String action) {
        return ask(question, details, action) == 0;
    }

    /** Null if the user backs out. */
    public @Nullable String askText(String question, String suggestion) {
        TextField field = new TextField(suggestion);
        field.setId("answer");
        field.setAccessibleText(question);
        field.setPrefColumnCount(30);
        return fillIn(question, new VBox(field), field, "OK")
                        && !field.getText().isBlank()
                ? Words.trim(field.getText())
                : null;
    }

    /** Shows a form, and says whether the user went ahead. */
    public boolean fillIn(String headline, Node form, Node first, String action) {
        return fillIn(headline, form, first, action, new SimpleBooleanProperty());
    }

    /** The user cannot go ahead while the form is {@code unfinished}. */
    @API(status = API.Status.INTERNAL)
    public boolean fillIn(String headline, Node form, Node first, String action, ObservableBooleanValue unfinished) {
        ButtonType go = new ButtonType(action, ButtonBar.ButtonData.OK_DONE);
        Dialog<ButtonType> dialog = build(headline, List.of(), go, cancel());
        dialog.getDialogPane().lookupButton(go).disableProperty().bind(unfinished);
        dialog.getDialogPane().setContent(form);
        dialog.setOnShown(event -> Platform.runLater(first::requestFocus));
        return dialog.showAndWait().filter(go::equals).isPresent();
    }

    public void showContent(String title, Node content) {
        Dialog<ButtonType> dialog = build(title, List.of(), ButtonType.OK);
        dialog.getDialogPane().setContent(new VBox(Widgets.growing(content)));
        dialog.setResizable(true);
        dialog.showAndWait();
    }

    /**
     * Runs work in the background behind a progress dialog.
     *
     * @deprecated a controller starts the job, and its view calls {@link #showProgress}.
     */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public <T> void await(String headline, Job job, Job.Work<T> work, Consumer<T> onDone) {
        job.start(work, onDone);
        showProgress(headline, job);
    }

    /** Covers the window until the job ends. Stop asks it for the result so far. */
    @API(status = API.Status.INTERNAL)
    public void showProgress(String headline, Job job) {
        Dialog<ButtonType> dialog =
                build(headline, List.of(), new ButtonType("Stop", ButtonBar.ButtonData.CANCEL_CLOSE));
        ProgressBar progress = new ProgressBar();
        progress.setPrefWidth(360);
        progress.setMinHeight(12);
        dialog.getDialogPane().setContent(new VBox(progress));
        dialog.setOnHidden(event -> job.stop());
        job.runningProperty().addListener(new InvalidationListener() {
            @Override
            public void invalidated(Observable running) {
                running.removeListener(this);
                dialog.close();
            }
        });
        if (job.isRunning()) {
            dialog.show();
        }
    }

    /** In English like the rest, whatever the system's language. */
    public static ButtonType cancel() {
        return new ButtonType("Cancel", ButtonBar.ButtonData.CANCEL_CLOSE);
    }

    private Dialog<ButtonType> build(String headline, List<String> details, ButtonType... buttons) {
        Dialog<ButtonType> dialog = prepare(new Dialog<>(), "Portfolio Planner");
        dialog.setHeaderText(headline);
        dialog.getDialogPane().getButtonTypes().addAll(buttons);
        if (details.size() > MOST_LINES_AS_TEXT) {
            TextArea list = new TextArea(String.join("\n\n", details));
            list.setEditable(false);
            list.setWrapText(true);
            list.setPrefSize(680, 320);
            dialog.getDialogPane().setContent(new VBox(Widgets.growing(list)));
            dialog.setResizable(true);
        } else {
            VBox lines = new VBox(8);
            details.forEach(line -> lines.getChildren().add(Widgets.paragraph(line)));
            lines.setPrefWidth(TEXT_WIDTH);
            dialog.getDialogPane().setContent(lines);
        }
        return dialog;
    }

    private void place(DialogPane pane) {
        double width = pane.prefWidth(-1);
        GtkPlacement.insist(
                pane.getScene().getWindow(),
                width,
                pane.prefHeight(width),
                new Rectangle2D(owner.getX(), owner.getY(), owner.getWidth(), owner.getHeight()));
    }
}
