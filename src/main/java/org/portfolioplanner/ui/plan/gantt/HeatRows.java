package org.portfolioplanner.ui.plan.gantt;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.TextAlignment;
import org.portfolioplanner.format.Palette;
import org.portfolioplanner.rules.ResourceLoad;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.common.Theme;

/** Paints the rows of the heat map. An overload is crossed as well as red, and the scale has one hue. */
final class HeatRows {
    private static final double DIGIT_WIDTH = 5.6;
    private static final double MEAN_WIDTH = 40;

    private final GraphicsContext pen;
    private final TimeAxis axis;

    HeatRows(GraphicsContext pen, TimeAxis axis) {
        this.pen = pen;
        this.axis = axis;
    }

    void draw(ResourceLoad load, double top, double height) {
        Theme theme = Theme.current();
        boolean over = load.isEverOver();
        BigDecimal mean = load.meanUtilisation();
        pen.setFont(Font.font(Math.min(12, height - 1)));
        pen.setTextAlign(TextAlignment.LEFT);
        pen.setFill(Theme.colour(over ? theme.danger() : theme.text()));
        pen.fillText(
                Drawing.fitted((over ? GanttBar.BROKEN + " " : "") + load.name(), axis.left() - MEAN_WIDTH - 8),
                4,
                top + height / 2);
        pen.setFont(Font.font(10));
        pen.setTextAlign(TextAlignment.RIGHT);
        pen.setFill(Theme.colour(theme.muted()));
        pen.fillText(
                mean == null ? "" : Figures.percent(mean.setScale(2, RoundingMode.HALF_EVEN)),
                axis.left() - 6,
                top + height / 2);
        pen.setTextAlign(TextAlignment.CENTER);
        List<String> texts = texts(load);
        double gap = axis.periodWidth() < 5 ? 0 : 1;
        for (int period = 0; period < load.use().size(); period++) {
            double x = axis.x(period) + gap;
            double width = Math.max(1, axis.x(period + 1) - x);
            int colour = colourOf(load, period);
            pen.setFill(Theme.colour(colour));
            pen.fillRect(x, top + 1, width, height - 1);
            if (load.isOver(period)) {
                drawOverload(texts.isEmpty() ? "" : texts.get(period), x, top + 1, width, height - 1);
            } else if (!texts.isEmpty() && load.use().get(period).signum() != 0) {
                pen.setFill(inkOn(colour));
                pen.fillText(texts.get(period), x + width / 2, top + (height + 1) / 2, width - 2);
            }
        }
    }

    /** The use and the capacity if all have room, else the use, to two digits if need be; else none. */
    private List<String> texts(ResourceLoad load) {
        if (axis.periodWidth() < 2 * DIGIT_WIDTH) {
            return List.of();
        }
        List<String> use = load.use().stream().map(Figures::brief).toList();
        List<String> both = new ArrayList<>();
        for (BigDecimal capacity : load.capacity()) {
            both.add(use.get(both.size()) + (capacity == null ? "" : " of " + Figures.brief(capacity)));
        }
        List<String> rounded = load.use().stream()
                .map(amount -> Figures.brief(amount.round(new MathContext(2))))
                .toList();
        return Stream.of(both, use, rounded)
                .filter(texts -> texts.stream().allMatch(text -> fits(text, axis.periodWidth() + 3)))
                .findFirst()
                .orElse(List.of());
    }

    private static boolean fits(String text, double width) {
        return (text.length() + 0.4) * DIGIT_WIDTH <= width;
    }

    private void drawOverload(String text, double x, double top, double width, double height) {
        Color ink = inkOn(Theme.current().danger());
        String marked = GanttBar.BROKEN + " " + text;
        if (!text.isEmpty() && fits(marked, width - 6)) {
            pen.setFill(ink);
            pen.fillText(marked, x + width / 2, top + height / 2, width - 2);
        } else {
            double reach = Math.min(3.5, width / 2 - 0.5);
            pen.setStroke(ink);
            pen.setLineWidth(1.5);
            for (double slant : new double[] {reach, -reach}) {
                pen.strokeLine(
                        x + width / 2 - slant, top + height / 2 - 3.5, x + width / 2 + slant, top + height / 2 + 3.5);
            }
        }
    }

    /** The scale, ending at the right of the axis. */
    void drawKey(double middle) {
        pen.setFont(Font.font(11));
        pen.setTextAlign(TextAlignment.RIGHT);
        double x = axis.right() - 4;
        x = drawKeyEntry("Over", Theme.current().danger(), x, middle);
        drawOverload("", x + 10, middle - 5, 14, 11);
        x = drawKeyEntry("Full", colourOf(1), x, middle);
        x = drawKeyEntry("Half", colourOf(0.5), x, middle);
        drawKeyEntry("Idle", colourOf(0), x, middle);
    }

    /** Returns where the next one ends. */
    private double drawKeyEntry(String text, int colour, double right, double middle) {
        double left = right - 7 * text.length() - 16;
        pen.setFill(Theme.colour(Theme.current().muted()));
        pen.setTextAlign(TextAlignment.LEFT);
        pen.fillText(text, left + 18, middle);
        pen.setFill(Theme.colour(colour));
        pen.fillRect(left, middle - 5, 14, 11);
        return left - 10;
    }

    private static int colourOf(ResourceLoad load, int period) {
        Theme theme = Theme.current();
        return load.isOver(period)
                ? theme.danger()
                : load.capacity().get(period) == null && load.use().get(period).signum() != 0
                        ? mixed(theme.background(), theme.muted(), 0.25)
                        : colourOf(load.utilisation(period));
    }

    /** It rises fastest near the top, where the differences matter. */
    private static int colourOf(double utilisation) {
        Theme theme = Theme.current();
        return utilisation <= 0
                ? mixed(theme.background(), theme.muted(), 0.08)
                : mixed(theme.background(), theme.accent(), 0.1 + 0.2 * utilisation + 0.58 * Math.pow(utilisation, 4));
    }

    private static int mixed(int from, int to, double share) {
        Color colour = Theme.colour(from).interpolate(Theme.colour(to), share);
        return (int) (colour.getRed() * 255) << 16
                | (int) (colour.getGreen() * 255) << 8
                | (int) (colour.getBlue() * 255);
    }

    private static Color inkOn(int colour) {
        return Palette.isDark(colour) ? Color.WHITE : Color.BLACK;
    }
}
