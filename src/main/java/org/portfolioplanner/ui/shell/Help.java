package org.portfolioplanner.ui.shell;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextArea;
import javafx.scene.layout.VBox;
import javafx.stage.Modality;
import org.portfolioplanner.format.Version;
import org.portfolioplanner.ui.common.Widgets;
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
        TabPane tabs =
                new TabPane(tab("Licence", "legal/LICENSE"), tab("Library notices", "legal/THIRD-PARTY-NOTICES.txt"));
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        desk.dialogs()
                .showContent(
                        "Portfolio Planner " + Version.number(),
                        new VBox(
                                8,
                                Widgets.paragraph(
                                        "Free software under the Apache License 2.0. Based on Tseng and Liu, \"Hybrid Taguchi-genetic\nAlgorithm for Selecting and Scheduling a Balanced Project Portfolio\"."),
                                Widgets.growing(tabs)));
    }

    private static Tab tab(String title, String resource) {
        TextArea text = new TextArea(text(resource));
        text.setEditable(false);
        text.setAccessibleText(title);
        text.setPrefSize(680, 320);
        text.setStyle("-fx-font-family: monospace; -fx-font-size: 12px");
        return new Tab(title, text);
    }

    private static String text(String name) {
        try (InputStream in = requireNonNull(Help.class.getResourceAsStream("/org/portfolioplanner/" + name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
