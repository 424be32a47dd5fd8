package org.portfolioplanner.ui.plan.gantt;

import javafx.geometry.VPos;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.text.Font;
import javafx.scene.text.TextAlignment;
import org.portfolioplanner.ui.common.Theme;
import org.portfolioplanner.ui.plan.listing.Listing;

/** What the Gantt and the budget bars draw alike. */
final class Drawing {
    private Drawing() {}

    /** Sizes and wipes a canvas, and returns its pen set for centred text. */
    static GraphicsContext cleared(Canvas canvas, double width, double height) {
        canvas.setWidth(width);
        canvas.setHeight(height);
        GraphicsContext pen = canvas.getGraphicsContext2D();
        pen.clearRect(0, 0, width, height);
        pen.setFont(Font.font(12));
        pen.setTextAlign(TextAlignment.CENTER);
        pen.setTextBaseline(VPos.CENTER);
        pen.setLineWidth(1);
        return pen;
    }

    static void yearLines(GraphicsContext pen, YearAxis axis, int years, double height) {
        pen.setStroke(Theme.colour(Theme.current().rule()));
        for (int year = 0; year <= years; year++) {
            pen.strokeLine(axis.x(year) + 0.5, 0, axis.x(year) + 0.5, height);
        }
    }

    static void chosenYear(GraphicsContext pen, YearAxis axis, int year, double height) {
        if (year != Listing.ALL_YEARS) {
            pen.setFill(Theme.colour(Theme.current().accent()).deriveColor(0, 1, 1, 0.12));
            pen.fillRect(axis.x(year), 0, axis.yearWidth(), height);
        }
    }
}
