package org.portfolioplanner.ui.plan.gantt;

import java.math.BigDecimal;
import javafx.geometry.Point2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.ui.common.Theme;
import org.portfolioplanner.ui.plan.listing.Line;

/** The parts of the Gantt chart that are painted: the years, the groups' spend and the arrows. */
final class GanttDrawing {
    private GanttDrawing() {}

    static void years(GraphicsContext pen, GanttRow.Frame frame, double headerHeight, double height) {
        Portfolio portfolio = frame.facts().portfolio();
        YearAxis axis = frame.axis();
        Color danger = Theme.colour(Theme.current().danger());
        pen.setFill(danger.deriveColor(0, 1, 1, 0.12));
        frame.breaches()
                .years()
                .forEach(year -> pen.fillRect(axis.x(year - portfolio.firstYear()), 0, axis.yearWidth(), height));
        Drawing.chosenYear(pen, axis, frame.year(), height);
        Drawing.yearLines(pen, axis, portfolio.horizon(), height);
        for (int year = 0; year < portfolio.horizon(); year += axis.labelStride()) {
            boolean broken = frame.breaches().years().contains(portfolio.firstYear() + year);
            pen.setFill(broken ? danger : Theme.colour(Theme.current().text()));
            pen.fillText(
                    (broken ? GanttRow.BROKEN + " " : "") + (portfolio.firstYear() + year),
                    axis.x(year) + axis.yearWidth() / 2,
                    headerHeight / 2);
        }
    }

    /** Each year's figure on a tint that deepens towards the greatest of any group. */
    static void spend(
            GraphicsContext pen,
            YearAxis axis,
            Line.Group group,
            Color colour,
            double greatest,
            double top,
            double height) {
        for (int year = 0; year < group.spend().size(); year++) {
            BigDecimal spend = group.spend().get(year);
            if (spend.signum() != 0) {
                pen.setFill(colour.deriveColor(
                        0, 1, 1, 0.1 + 0.45 * Math.sqrt(Math.abs(spend.doubleValue()) / greatest)));
                pen.fillRoundRect(axis.x(year) + 3, top + 2, Math.max(2, axis.yearWidth() - 6), height - 4, 6, 6);
                String text = axis.figure(spend);
                if (text.length() * 6 <= axis.yearWidth()) {
                    pen.setFill(Theme.colour(Theme.current().text()));
                    pen.fillText(text, axis.x(year) + axis.yearWidth() / 2, top + height / 2, axis.yearWidth() - 6);
                }
            }
        }
    }

    /** From a predecessor's end to its successor's start. */
    static void arrow(GraphicsContext pen, Point2D end, Point2D start, double rowHeight) {
        Color colour = Theme.colour(Theme.current().text());
        pen.setStroke(colour);
        pen.setFill(colour);
        double x = end.getX() - 2.5;
        double y = Math.rint(end.getY()) + 0.5;
        double tipX = start.getX() + 4;
        double tipY = Math.rint(start.getY()) + 0.5;
        double lane = Math.rint(y + Math.signum(tipY - y) * rowHeight / 2) - 0.5;
        double turn = Math.min(x + 4, tipX - 10.5);
        pen.strokePolyline(
                new double[] {x, x + 4, x + 4, turn, turn, tipX - 4}, new double[] {y, y, lane, lane, tipY, tipY}, 6);
        pen.fillPolygon(new double[] {tipX, tipX - 6, tipX - 6}, new double[] {tipY, tipY - 3.5, tipY + 3.5}, 3);
    }
}
