package org.portfolioplanner.ui.shell;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.geometry.Rectangle2D;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.portfolioplanner.ui.common.AppFolder;
import org.portfolioplanner.ui.common.GtkPlacement;

/** Remembers the window's size from one use to the next. */
final class WindowSize {
    private static final String SIZE = "window";
    private static final String MAXIMISED = "maximised";
    private static final double USUAL_WIDTH = 1280;
    private static final double USUAL_HEIGHT = 780;
    private static final double LEAST_WIDTH = 1000;
    private static final double LEAST_HEIGHT = 600;

    /** Room for the title bar and the borders, whose size is not known until the window shows. */
    private static final double TITLE_BAR = 26;

    private static final double BORDERS = 8;

    private WindowSize() {}

    /** The screen may be smaller than last time. */
    static void restore(Stage stage, Parent root, AppFolder folder) {
        Matcher stored = Pattern.compile("(\\d{1,5})x(\\d{1,5})").matcher(folder.preference(SIZE, ""));
        boolean known = stored.matches();
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        double width = Math.max(LEAST_WIDTH, known ? Integer.parseInt(stored.group(1)) : USUAL_WIDTH);
        double height = Math.max(LEAST_HEIGHT, known ? Integer.parseInt(stored.group(2)) : USUAL_HEIGHT);
        double fittedWidth = Math.min(width, screen.getWidth() - BORDERS);
        double fittedHeight = Math.min(height, screen.getHeight() - TITLE_BAR - BORDERS);
        stage.setScene(new Scene(root, fittedWidth, fittedHeight));
        stage.setMinWidth(Math.min(LEAST_WIDTH, screen.getWidth()));
        stage.setMinHeight(Math.min(LEAST_HEIGHT, screen.getHeight()));
        if (Boolean.parseBoolean(folder.preference(MAXIMISED, ""))) {
            stage.setMaximized(true);
        } else {
            stage.setOnShown(event -> GtkPlacement.insist(stage, fittedWidth, fittedHeight, screen));
        }
    }

    static void remember(Stage stage, AppFolder folder) {
        folder.setPreference(MAXIMISED, String.valueOf(stage.isMaximized()));
        if (!stage.isMaximized()) {
            folder.setPreference(
                    SIZE,
                    Math.round(stage.getScene().getWidth()) + "x"
                            + Math.round(stage.getScene().getHeight()));
        }
    }
}
