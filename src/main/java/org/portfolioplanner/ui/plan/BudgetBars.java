package org.portfolioplanner.ui.plan;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.format.Palette;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.Usage;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.common.Theme;
import org.portfolioplanner.ui.common.Widgets;

/** Each year's spend, stacked by category, against its budget; on the Gantt's year axis, with the legend beside it. */
final class BudgetBars extends Region {
    private static final double HEIGHT = 138;
    private static final double TOP = 14;
    private static final double BOTTOM = 31;
    private static final double LEGEND_LINE = 15;
    private static final int LEGEND_LINES = 7;

    private final Canvas canvas = new Canvas();
    private final Tooltip details = Widgets.tooltip("");
    private @Nullable PlanTotals totals;
    private List<Usage> years = List.of();
    private double scale = 1;
    private double zero;
    private int focusedYear;
    private int draggedYear = -1;
    private BigDecimal draggedBy = BigDecimal.ZERO;

    BudgetBars() {
        setId("budget-bars");
        setMinHeight(HEIGHT);
        setPrefHeight(HEIGHT);
        canvas.setManaged(false);
        getChildren().add(canvas);
        Tooltip.install(this, details);
        setOnMouseMoved(event -> details.setText(describeYearAt(event.getX())));
        widthProperty().addListener((property, old, width) -> draw());
        Theme.whenChanged(this::draw);
        setFocusTraversable(true);
        setAccessibleHelp("Left and right choose a year, up and down change its budget, Enter shows who spends it.");
        focusVisibleProperty().addListener((property, old, focused) -> draw());
    }

    void show(PlanTotals plan) {
        totals = plan;
        years = Usage.ofYears(plan);
        focusedYear = Math.min(focusedYear, years.size() - 1);
        setAccessibleText(
                "Annual spend. " + years.stream().map(BudgetBars::describe).collect(Collectors.joining(". ")));
        draw();
    }

    /** Counted from 0; -1 beside the bars. */
    int yearAt(double x) {
        YearAxis axis = YearAxis.across(getWidth(), years.size());
        int year = (int) Math.floor((x - axis.left()) / axis.yearWidth());
        return year >= 0 && year < years.size() ? year : -1;
    }

    /** Where a year's budget line is; not a number if it has none. */
    double lineY(int year) {
        BigDecimal limit = years.get(year).max();
        return limit == null ? Double.NaN : y(Math.max(0, limit.doubleValue()));
    }

    private double y(double amount) {
        return Math.max(2, Math.rint(zero - amount * scale));
    }

    double amountOf(double pixels) {
        return pixels / scale;
    }

    int focusedYear() {
        return focusedYear;
    }

    void focusOn(int year) {
        focusedYear = Math.max(0, Math.min(years.size() - 1, year));
        draw();
    }

    /** Shows a year's line moved by so much, with the scale held still; -1 for none. */
    void showDrag(int year, BigDecimal change) {
        draggedYear = year;
        draggedBy = change;
        details.hide();
        draw();
    }

    private static String describe(Usage year) {
        return year.name() + ": " + Figures.rounded(year.used())
                + (year.max() == null ? ", with no limit" : " of " + Figures.rounded(year.max()) + " available");
    }

    private String describeYearAt(double x) {
        PlanTotals plan = totals;
        int year = yearAt(x);
        if (plan == null || year < 0) {
            return "Each year's spend, by category, against its budget.";
        }
        return describe(years.get(year))
                + plan.portfolio().categoryNames().stream()
                        .filter(name -> plan.spendIn(year, name).signum() != 0)
                        .limit(25)
                        .map(name -> "\n" + Palette.labelOf(name) + ": " + Figures.rounded(plan.spendIn(year, name)))
                        .collect(Collectors.joining())
                + "\nClick to see who spends it. Drag the line to change the budget.";
    }

    private void draw() {
        PlanTotals plan = totals;
        if (plan == null) {
            return;
        }
        GraphicsContext pen = Drawing.cleared(canvas, getWidth(), HEIGHT);
        Portfolio portfolio = plan.portfolio();
        YearAxis axis = YearAxis.across(getWidth(), portfolio.horizon());
        List<String> categories = portfolio.categoryNames();
        Palette palette = new Palette(portfolio);
        double high = 0;
        double low = 0;
        for (int year = 0; year < years.size(); year++) {
            int position = year;
            double[] parts = categories.stream()
                    .mapToDouble(name -> plan.spendIn(position, name).doubleValue())
                    .toArray();
            high = Math.max(
                    high,
                    Math.max(
                            Arrays.stream(parts).filter(part -> part > 0).sum(),
                            requireNonNullElse(years.get(year).max(), BigDecimal.ZERO)
                                    .doubleValue()));
            low = Math.min(low, Arrays.stream(parts).filter(part -> part < 0).sum());
        }
        scale = (HEIGHT - TOP - BOTTOM) / (high > low ? high - low : 1);
        zero = HEIGHT - BOTTOM + low * scale;
        Drawing.yearLines(pen, axis, years.size(), HEIGHT);
        pen.strokeLine(0, 0.5, axis.x(years.size()), 0.5);
        for (int year = 0; year < years.size(); year++) {
            double left = axis.x(year) + axis.yearWidth() * 0.2;
            double up = zero;
            double down = zero;
            for (String category : categories) {
                double height = plan.spendIn(year, category).doubleValue() * scale;
                up -= Math.max(0, height);
                pen.setFill(Theme.colour(palette.colourOf(category)));
                pen.fillRect(left, height > 0 ? up : down, axis.yearWidth() * 0.6, Math.abs(height));
                down -= Math.min(0, height);
            }
            drawLimit(pen, axis, year);
        }
        if (isFocusVisible()) {
            pen.setStroke(Theme.colour(Theme.current().accent()));
            pen.strokeRect(axis.x(focusedYear) + 1.5, 1.5, axis.yearWidth() - 3, HEIGHT - 2);
        }
        drawLegend(pen, axis, plan, categories, palette);
    }

    private void drawLimit(GraphicsContext pen, YearAxis axis, int year) {
        Usage usage = years.get(year);
        if (year == draggedYear && usage.max() != null) {
            usage = new Usage(usage.name(), usage.used(), null, usage.max().add(draggedBy));
        }
        Color colour = Theme.colour(
                usage.isKept() ? Theme.current().text() : Theme.current().danger());
        BigDecimal limit = usage.max();
        pen.setFill(colour);
        if (limit != null) {
            pen.fillRect(
                    axis.x(year) + axis.yearWidth() * 0.1,
                    y(Math.max(0, limit.doubleValue())) - 2,
                    axis.yearWidth() * 0.8,
                    2);
        }
        String spend = Figures.brief(usage.used());
        String available = limit == null ? "no limit" : "of " + Figures.brief(limit);
        double middle = axis.x(year) + axis.yearWidth() / 2;
        if (spend.length() * 6 <= axis.yearWidth()) {
            pen.fillText(spend, middle, HEIGHT - BOTTOM + 9, axis.yearWidth() - 4);
        }
        if (available.length() * 5.5 <= axis.yearWidth()) {
            pen.setFill(usage.isKept() ? Theme.colour(Theme.current().muted()) : colour);
            pen.fillText(available, middle, HEIGHT - BOTTOM + 23, axis.yearWidth() - 4);
        }
    }

    private static void drawLegend(
            GraphicsContext pen, YearAxis axis, PlanTotals plan, List<String> categories, Palette palette) {
        Color text = Theme.colour(Theme.current().text());
        List<String> used = categories.stream()
                .filter(name -> plan.spend(name).total().signum() != 0)
                .toList();
        int listed = used.size() > LEGEND_LINES ? LEGEND_LINES - 1 : used.size();
        int letters = Math.max(4, (int) (axis.left() - 30) / 7);
        pen.setTextAlign(TextAlignment.LEFT);
        pen.setFill(text);
        pen.fillRect(4, 15, 12, 2);
        pen.fillText(plan.portfolio().carryOver() ? "Budget with carry-over" : "Budget", 22, 16);
        for (int line = 0; line < listed; line++) {
            String name = Palette.labelOf(used.get(line));
            double y = 16 + (line + 1) * LEGEND_LINE;
            pen.setFill(Theme.colour(palette.colourOf(used.get(line))));
            pen.fillRoundRect(4, y - 5, 12, 10, 3, 3);
            pen.setFill(text);
            pen.fillText(name.length() > letters ? name.substring(0, letters - 1) + "…" : name, 22, y);
        }
        if (listed < used.size()) {
            pen.fillText("and " + (used.size() - listed) + " more: see Balance", 22, 16 + (listed + 1) * LEGEND_LINE);
        }
    }
}
