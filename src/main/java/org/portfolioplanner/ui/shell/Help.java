package org.portfolioplanner.ui.shell;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.TextArea;
import javafx.stage.Modality;
import org.portfolioplanner.format.Version;
import org.portfolioplanner.ui.common.Dialogs;
import org.portfolioplanner.ui.workspace.Desk;

/** The user guide and the About box. */
final class Help {
    private final Desk desk;

    Help(Desk desk) {
        this.desk = desk;
    }

    /** Not modal, so that it can be followed step by step. */
    void showGuide() {
        Dialog<ButtonType> dialog = desk.dialogs().prepare(new Dialog<>(), "User guide");
        dialog.initModality(Modality.NONE);
        dialog.setResizable(true);
        dialog.getDialogPane().setContent(new GuideView(text("guide/user-guide.md")).node());
        dialog.getDialogPane().getButtonTypes().add(new ButtonType("Close", ButtonBar.ButtonData.CANCEL_CLOSE));
        dialog.show();
    }

    void showAbout() {
        int answer = desk.dialogs()
                .ask(
                        "Portfolio Planner " + Version.number(),
                        List.of(
                                "Free software under the Apache License 2.0.",
                                "Based on Tseng and Liu, \"Hybrid Taguchi-genetic Algorithm for Selecting and Scheduling a Balanced Project Portfolio\"."),
                        "Library notices",
                        "Licence");
        if (answer != Dialogs.CANCELLED) {
            TextArea text = new TextArea(text(answer == 0 ? "legal/THIRD-PARTY-NOTICES.txt" : "legal/LICENSE"));
            text.setEditable(false);
            text.setPrefSize(820, 460);
            text.setStyle("-fx-font-family: monospace; -fx-font-size: 12px");
            desk.dialogs().showContent(answer == 0 ? "Library notices" : "Licence", text);
        }
    }

    private static String text(String name) {
        try (InputStream in = requireNonNull(Help.class.getResourceAsStream("/org/portfolioplanner/" + name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
