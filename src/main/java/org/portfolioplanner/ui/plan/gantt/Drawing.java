package org.portfolioplanner.ui.plan.gantt;

import javafx.geometry.VPos;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.TextAlignment;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.When;
import org.portfolioplanner.ui.common.Theme;

/** What the Gantt, the heat map and the budget bars draw alike. */
final class Drawing {
    /** Closer lines would only grey the chart. */
    private static final double LEAST_LINE_SPACING = 12;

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

    /** A line between the years, and a shade on those that only pay for work that runs on. */
    static void years(GraphicsContext pen, TimeAxis axis, Portfolio portfolio, double height) {
        Integer lastStart = portfolio.lastStartYear();
        if (lastStart != null) {
            double from = axis.to(When.of(lastStart));
            pen.setFill(faint(Theme.current().muted(), 0.13));
            pen.fillRect(from, 0, axis.right() - from, height);
        }
        pen.setFill(
                portfolio.calendar().isYearly()
                        ? Theme.colour(Theme.current().rule())
                        : faint(Theme.current().muted(), 0.5));
        for (int year = 0; year <= axis.years(); year++) {
            pen.fillRect(axis.yearX(year), 0, 1, height);
        }
    }

    /** A line between the periods of a year, or between its quarters where months are too narrow. */
    static void periods(GraphicsContext pen, TimeAxis axis, double top, double bottom) {
        int perYear = axis.timeline().periodsPerYear();
        int stride = axis.periodWidth() >= LEAST_LINE_SPACING ? 1 : Math.max(1, perYear / 4);
        pen.setFill(faint(Theme.current().rule(), 0.7));
        for (int period = 0; period < axis.timeline().periods(); period += stride) {
            if (period % perYear != 0 && stride * axis.periodWidth() >= LEAST_LINE_SPACING) {
                pen.fillRect(axis.x(period), top, 1, bottom - top);
            }
        }
    }

    static void tint(GraphicsContext pen, TimeAxis axis, When when, int colour, double top, double bottom) {
        pen.setFill(faint(colour, 0.14));
        pen.fillRect(axis.from(when), top, axis.to(when) - axis.from(when), bottom - top);
    }

    /** A flag whose pole stands where the time is up. */
    static void deadline(GraphicsContext pen, double x, double top, double height, int colour) {
        pen.setFill(Theme.colour(colour));
        pen.fillRect(x - 2, top, 2, height);
        pen.fillPolygon(new double[] {x, x + 7, x}, new double[] {top, top + 4, top + 8}, 3);
    }

    static Color faint(int colour, double opacity) {
        return Theme.colour(colour).deriveColor(0, 1, 1, opacity);
    }

    /** Cut to about this many pixels of the usual font. */
    static String fitted(String text, double width) {
        int letters = Math.max(4, (int) width / 7);
        return text.length() > letters ? text.substring(0, letters - 1) + "…" : text;
    }
}
