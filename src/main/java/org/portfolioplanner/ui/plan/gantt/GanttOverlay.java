package org.portfolioplanner.ui.plan.gantt;

import java.math.BigDecimal;
import javafx.geometry.Point2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.LinkKind;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.When;
import org.portfolioplanner.ui.common.Facet;
import org.portfolioplanner.ui.common.Theme;
import org.portfolioplanner.ui.plan.listing.Line;

/** What is painted over the Gantt chart's rows: the groups' spend, the deadlines and the arrows. */
final class GanttOverlay {
    private final GraphicsContext pen;
    private final GanttRow.Frame frame;
    private final GanttLines lines;
    private final TimeAxis axis;
    private final RowScroller rows;

    GanttOverlay(GraphicsContext pen, GanttRow.Frame frame, RowScroller rows) {
        this.pen = pen;
        this.frame = frame;
        this.rows = rows;
        lines = frame.lines();
        axis = frame.axis();
    }

    void draw(int chosen) {
        for (int position = rows.first(); position < rows.end(); position++) {
            if (lines.get(position) instanceof Line.Group group) {
                drawSpend(group, rows.top(position));
            } else if (lines.get(position) instanceof Line.Item item) {
                drawDeadline(item.project(), rows.top(position));
            }
        }
        drawArrows(chosen);
    }

    /** Each year's figure on a tint that deepens towards the greatest of any group. */
    private void drawSpend(Line.Group group, double top) {
        int colour = Facet.CATEGORY.equals(lines.grouping())
                ? lines.palette().colourOf(group.value().text())
                : Theme.current().muted();
        double width = axis.yearWidth();
        for (int year = 0; year < group.spend().size(); year++) {
            BigDecimal spend = group.spend().get(year);
            if (spend.signum() != 0) {
                pen.setFill(Drawing.faint(
                        colour, 0.1 + 0.45 * Math.sqrt(Math.abs(spend.doubleValue()) / lines.greatestSpend())));
                pen.fillRoundRect(axis.yearX(year) + 3, top + 2, Math.max(2, width - 6), rows.rowHeight() - 4, 6, 6);
                String text = axis.figure(spend);
                if (text.length() * 6 <= width) {
                    pen.setFill(Theme.colour(Theme.current().text()));
                    pen.fillText(text, axis.yearX(year) + width / 2, top + rows.rowHeight() / 2, width - 6);
                }
            }
        }
    }

    /** One after the plan's end cannot be missed, and has no mark. */
    private void drawDeadline(Project project, double top) {
        When due = project.window().latestFinish();
        if (due != null && axis.timeline().lastPeriodOf(due) < axis.timeline().periods()) {
            Option option = frame.facts().option(project);
            boolean missed = option != null && option.finish() > axis.timeline().lastPeriodOf(due);
            Drawing.deadline(
                    pen,
                    axis.to(due),
                    top + 1,
                    rows.rowHeight() - 2,
                    missed ? Theme.current().danger() : Theme.current().text());
        }
    }

    /** Those whose ends are both in view, and the chosen project's. */
    private void drawArrows(int chosen) {
        for (Link link : frame.facts().portfolio().links()) {
            int from = link.kind() == LinkKind.AFTER ? lines.positionOf(link.other()) : -1;
            int to = from < 0 ? -1 : lines.positionOf(link.project());
            if (to >= 0
                    && (from == chosen
                            || to == chosen
                            || (Math.min(from, to) >= rows.first() && Math.max(from, to) < rows.end()))) {
                Option before = optionAt(from);
                Option after = optionAt(to);
                if (before != null && after != null) {
                    drawArrow(pointAt(before.finish() + 1, from), pointAt(after.start(), to));
                }
            }
        }
    }

    private @Nullable Option optionAt(int position) {
        return lines.get(position) instanceof Line.Item item ? frame.facts().option(item.project()) : null;
    }

    private Point2D pointAt(int period, int position) {
        return new Point2D(axis.x(period), Math.rint(rows.top(position) + rows.rowHeight() / 2) + 0.5);
    }

    /** From a predecessor's end to its successor's start. */
    private void drawArrow(Point2D end, Point2D start) {
        Color colour = Theme.colour(Theme.current().text());
        pen.setStroke(colour);
        pen.setFill(colour);
        double x = end.getX() - 2.5;
        double y = end.getY();
        double tipX = start.getX() + 4;
        double tipY = start.getY();
        double lane = Math.rint(y + Math.signum(tipY - y) * rows.rowHeight() / 2) - 0.5;
        double turn = Math.min(x + 4, tipX - 10.5);
        pen.strokePolyline(
                new double[] {x, x + 4, x + 4, turn, turn, tipX - 4}, new double[] {y, y, lane, lane, tipY, tipY}, 6);
        pen.fillPolygon(new double[] {tipX, tipX - 6, tipX - 6}, new double[] {tipY, tipY - 3.5, tipY + 3.5}, 3);
    }
}
