package org.portfolioplanner.ui.common;

import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.geometry.Rectangle2D;
import javafx.stage.Window;
import javafx.util.Duration;

/** On GTK, a window can lose the size and position that it was given before it showed, and come up 200 pixels square. */
public final class GtkPlacement {
    static final boolean ON_GTK =
            System.getProperty("os.name").startsWith("Linux") && System.getProperty("glass.platform") == null;
    private static final Duration BETWEEN_CHECKS = Duration.millis(60);
    private static final int CHECKS = 5;
    private static final double TOLERANCE = 20;

    /** The frame cannot be measured while the sizes are in flux. */
    private static final double TITLE_BAR = 26;

    private GtkPlacement() {}

    /** For a window's first moments, puts right the size of its content and centres it in the area. */
    public static void insist(Window window, double width, double height, Rectangle2D area) {
        if (ON_GTK) {
            Timeline checks = new Timeline(new KeyFrame(BETWEEN_CHECKS, event -> place(window, width, height, area)));
            checks.setCycleCount(CHECKS);
            checks.play();
        }
    }

    private static void place(Window window, double width, double height, Rectangle2D area) {
        if (!window.isShowing() || window.getScene() == null) {
            return;
        }
        if (Math.abs(window.getScene().getWidth() - width)
                        + Math.abs(window.getScene().getHeight() - height)
                > TOLERANCE) {
            // A request only counts if it differs from the last.
            window.setWidth(width + (window.getWidth() == width + 2 ? 3 : 2));
            window.setHeight(height + TITLE_BAR + (window.getHeight() == height + TITLE_BAR ? 1 : 0));
        }
        window.setX(Math.rint(area.getMinX() + (area.getWidth() - width) / 2));
        window.setY(Math.rint(area.getMinY() + Math.max(0, (area.getHeight() - height - TITLE_BAR) / 2.5)));
    }
}
