package org.portfolioplanner.ui.common;

import java.util.ArrayList;
import java.util.List;
import javafx.animation.PauseTransition;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.scene.control.Dialog;
import javafx.scene.input.InputEvent;
import javafx.scene.input.MouseEvent;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import javafx.util.Duration;

/** On GTK, JavaFX locks a modal dialog's owner at its last free size, which takes it out of being maximised. */
final class GtkModality {
    private static final Object BLOCKING = new Object();
    private static final Object RETURNING = new Object();

    private GtkModality() {}

    static boolean wouldShrink(Window owner) {
        return GtkPlacement.ON_GTK
                && owner instanceof Stage stage
                && (stage.isMaximized() || stage.getProperties().containsKey(RETURNING));
    }

    /** For after the system's own dialog, which cannot be imitated. The lock takes a moment to lift. */
    static void maximiseAgain(Stage stage) {
        stage.getProperties().put(RETURNING, true);
        PauseTransition pause = new PauseTransition(Duration.millis(200));
        pause.setOnFinished(event -> {
            stage.setMaximized(false);
            stage.setMaximized(true);
            stage.getProperties().remove(RETURNING);
        });
        pause.play();
    }

    /** Keeps the user from the other windows while the dialog shows, without the system's help. */
    static void imitate(Dialog<?> dialog) {
        Window own = dialog.getDialogPane().getScene().getWindow();
        List<Window> blocked = new ArrayList<>();
        EventHandler<Event> block = event -> {
            event.consume();
            if (event.getEventType() == MouseEvent.MOUSE_PRESSED) {
                own.requestFocus();
            }
        };
        dialog.initModality(Modality.NONE);
        own.getProperties().put(BLOCKING, true);
        own.addEventHandler(WindowEvent.WINDOW_SHOWING, event -> {
            Window.getWindows().stream()
                    .filter(window -> window instanceof Stage && !window.equals(own))
                    .forEach(blocked::add);
            blocked.forEach(window -> {
                window.addEventFilter(InputEvent.ANY, block);
                window.addEventFilter(WindowEvent.WINDOW_CLOSE_REQUEST, block);
            });
        });
        own.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> {
            blocked.forEach(window -> {
                window.removeEventFilter(InputEvent.ANY, block);
                window.removeEventFilter(WindowEvent.WINDOW_CLOSE_REQUEST, block);
            });
            blocked.clear();
        });
    }

    static boolean isModal(Window window) {
        return window instanceof Stage stage
                && (stage.getModality() != Modality.NONE
                        || stage.getProperties().containsKey(BLOCKING));
    }
}
