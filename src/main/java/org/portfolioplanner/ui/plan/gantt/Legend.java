package org.portfolioplanner.ui.plan.gantt;

import java.util.List;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.text.Font;
import javafx.scene.text.TextAlignment;
import org.portfolioplanner.format.Palette;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.ui.common.Theme;
import org.portfolioplanner.ui.plan.listing.Order;

/** The key to the timeline's marks and colours, beside the budget bars. */
final class Legend {
    private static final double LINE = 15;
    private static final double TEXT = 18;

    private final GraphicsContext pen;
    private final double width;
    private double y = 11;

    Legend(GraphicsContext pen, double width) {
        this.pen = pen;
        this.width = width;
    }

    /** Categories take two columns where the height is cut. */
    void draw(PlanTotals plan, boolean withRanges, double height, int mostColumns) {
        Portfolio portfolio = plan.portfolio();
        pen.setTextAlign(TextAlignment.LEFT);
        pen.setFill(Theme.colour(Theme.current().muted()));
        pen.setFont(Font.font(11));
        pen.fillText(GanttBar.LEGEND, 4, y, width - 8);
        pen.setFont(Font.font(12));
        y += LINE;
        boolean deadlines = portfolio.projects().stream()
                .anyMatch(project -> project.window().latestFinish() != null);
        double deadline = Math.min(width - 76, portfolio.carryOver() ? 176 : width / 2 + 4);
        write(portfolio.carryOver() ? "Budget with carry-over" : "Budget", 4, deadlines ? deadline - 4 : width);
        pen.fillRect(4, y - 1, 12, 2);
        if (deadlines) {
            Drawing.deadline(pen, deadline + 4, y - 6, 12, Theme.current().text());
            write("Deadline", deadline, width);
        }
        if (withRanges) {
            y += LINE;
            write("Likely spend, P10 to P90", 4, width);
            BudgetBars.drawRange(pen, 10, y - 4, y + 4);
        }
        drawCategories(plan, (int) ((height - y - 6) / LINE), mostColumns);
    }

    /** The greatest spenders, if there is no room for all. */
    private void drawCategories(PlanTotals plan, int lines, int mostColumns) {
        Palette palette = new Palette(plan.portfolio());
        List<String> used = plan.portfolio().categoryNames().stream()
                .filter(name -> plan.spend(name).total().signum() != 0)
                .toList();
        int columns = used.size() > lines ? mostColumns : 1;
        List<String> listed = used.size() <= lines * columns
                ? used
                : Order.falling(used, name -> plan.spend(name).total().doubleValue())
                        .subList(0, lines * columns - 1);
        for (int index = 0; index < Math.min(used.size(), listed.size() + 1); index++) {
            double x = 4 + index % columns * Math.rint(width / columns);
            y += index % columns == 0 ? LINE : 0;
            String text = index < listed.size()
                    ? Palette.labelOf(listed.get(index))
                    : "and " + (used.size() - index) + " more";
            write(Drawing.fitted(text, width / columns - TEXT - 8), x, width);
            if (index < listed.size()) {
                pen.setFill(Theme.colour(palette.colourOf(listed.get(index))));
                pen.fillRoundRect(x, y - 5, 12, 10, 3, 3);
            }
        }
    }

    /** After the mark at {@code x}. */
    private void write(String text, double x, double right) {
        pen.setFill(Theme.colour(Theme.current().text()));
        pen.fillText(text, x + TEXT, y, right - x - TEXT - 2);
    }
}
