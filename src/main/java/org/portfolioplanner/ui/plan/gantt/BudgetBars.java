package org.portfolioplanner.ui.plan.gantt;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.format.Palette;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.risk.BudgetRisk;
import org.portfolioplanner.risk.RiskProfile;
import org.portfolioplanner.risk.RiskWording;
import org.portfolioplanner.risk.Spread;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.Usage;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.common.Theme;
import org.portfolioplanner.ui.common.Widgets;
import org.portfolioplanner.ui.plan.listing.Spotlight;

/** Each year's spend, stacked by category, against its budget; on the Gantt's axis, with the legend beside it. */
final class BudgetBars extends Region {
    static final double USUAL_HEIGHT = 138;
    static final double LEAST_HEIGHT = 104;

    private static final double TOP = 14;
    private static final double BOTTOM = 31;

    private static final double LOW = 0.1;
    private static final double HIGH = 0.9;

    private final Canvas canvas = new Canvas();
    private final Tooltip details = Widgets.tooltip("");
    private @Nullable PlanTotals totals;
    private List<Usage> years = List.of();
    private double scale = 1;
    private double zero;
    private @Nullable RiskProfile risk;
    private @Nullable Spotlight spotlight;
    private int focusedYear;
    private int draggedYear = -1;
    private BigDecimal draggedBy = BigDecimal.ZERO;

    BudgetBars() {
        setId("budget-bars");

        canvas.setManaged(false);
        getChildren().add(canvas);
        Tooltip.install(this, details);
        setOnMouseMoved(event -> details.setText(describeYearAt(event.getX())));
        layoutBoundsProperty().addListener((property, old, bounds) -> draw());
        Theme.whenChanged(this::draw);
        setFocusTraversable(true);
        setAccessibleHelp("Left and right choose a year, up and down change its budget, Enter shows who spends it.");
        focusVisibleProperty().addListener((property, old, focused) -> draw());
    }

    /** The risk is null without ranges. */
    void show(PlanTotals plan, @Nullable RiskProfile simulated, @Nullable Spotlight chosen) {
        totals = plan;
        risk = simulated;
        spotlight = chosen;
        years = Usage.ofYears(plan);
        focusedYear = Math.min(focusedYear, years.size() - 1);
        setAccessibleText("Annual spend. "
                + IntStream.range(0, years.size()).mapToObj(this::describe).collect(Collectors.joining(". ")));
        draw();
    }

    /** Counted from 0; -1 beside the bars. */
    int yearAt(double x) {
        return totals == null
                ? -1
                : Math.floorDiv(
                        TimeAxis.across(getWidth(), totals.timeline()).periodAt(x),
                        totals.timeline().periodsPerYear());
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

    private String describe(int position) {
        Usage year = years.get(position);
        String stated = year.name() + ": " + Figures.rounded(year.used())
                + (year.max() == null ? ", with no limit" : " of " + Figures.rounded(year.max()) + " available");
        if (risk == null) {
            return stated;
        }
        BudgetRisk budget = risk.years().get(position);
        Spread spend = budget.spend();
        return stated + ". Likely from " + Figures.rounded(spend.rounded(spend.percentile(LOW))) + " to "
                + Figures.rounded(spend.rounded(spend.percentile(HIGH)))
                + (budget.isLimited() ? ", and holds with a chance of " + RiskWording.percent(budget.chance()) : "");
    }

    private String describeYearAt(double x) {
        PlanTotals plan = totals;
        int year = yearAt(x);
        if (plan == null || year < 0) {
            return "Each year's spend, by category, against its budget.";
        }
        return describe(year)
                + plan.portfolio().categoryNames().stream()
                        .filter(name -> plan.spendIn(year, name).signum() != 0)
                        .limit(25)
                        .map(name -> "\n" + Palette.labelOf(name) + ": " + Figures.rounded(plan.spendIn(year, name)))
                        .collect(Collectors.joining())
                + "\nClick to see who spends it. Drag the line to change the budget.";
    }

    private void draw() {
        PlanTotals plan = totals;
        if (plan == null || getHeight() < LEAST_HEIGHT) {
            return;
        }
        GraphicsContext pen = Drawing.cleared(canvas, getWidth(), getHeight());
        Portfolio portfolio = plan.portfolio();
        TimeAxis axis = TimeAxis.across(getWidth(), plan.timeline());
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
                            Arrays.stream(parts).sum(),
                            requireNonNullElse(years.get(year).max(), BigDecimal.ZERO)
                                    .doubleValue()));
            high = risk == null
                    ? high
                    : Math.max(high, risk.years().get(year).spend().percentile(HIGH));
            low = Math.min(low, Arrays.stream(parts).filter(part -> part < 0).sum());
        }
        scale = (getHeight() - TOP - BOTTOM) / (high > low ? high - low : 1);
        zero = getHeight() - BOTTOM + low * scale;
        if (spotlight != null && spotlight.resource() == null) {
            Drawing.tint(pen, axis, spotlight.when(), Theme.current().accent(), 0, getHeight());
        }
        Drawing.years(pen, axis, portfolio, getHeight());
        pen.fillRect(0, 0, axis.right(), 1);
        for (int year = 0; year < years.size(); year++) {
            drawStack(pen, axis, plan, year, categories, palette);
            drawLimit(pen, axis, year);
            if (risk != null) {
                Spread spend = risk.years().get(year).spend();
                drawRange(
                        pen,
                        axis.yearX(year) + axis.yearWidth() * 0.85,
                        y(spend.percentile(HIGH)),
                        y(spend.percentile(LOW)));
            }
        }
        if (isFocusVisible()) {
            pen.setStroke(Theme.colour(Theme.current().accent()));
            pen.strokeRect(axis.yearX(focusedYear) + 1.5, 1.5, axis.yearWidth() - 3, getHeight() - 2);
        }
        new Legend(pen, axis.left()).draw(plan, risk != null, getHeight(), getHeight() < USUAL_HEIGHT ? 2 : 1);
    }

    /** Money that comes back hangs below zero in a thin bar, and the spend rises from its foot, so that the top is the net spend. */
    private void drawStack(
            GraphicsContext pen, TimeAxis axis, PlanTotals plan, int year, List<String> categories, Palette palette) {
        double level = zero;
        for (boolean back : new boolean[] {true, false}) {
            for (String category : categories) {
                double height = plan.spendIn(year, category).doubleValue() * scale;
                if ((height < 0) == back) {
                    pen.setFill(Theme.colour(palette.colourOf(category)));
                    pen.fillRect(
                            axis.yearX(year) + axis.yearWidth() * (back ? 0.1 : 0.2),
                            Math.min(level, level - height),
                            axis.yearWidth() * (back ? 0.08 : 0.6),
                            Math.abs(height));
                    level -= height;
                }
            }
        }
    }

    private void drawLimit(GraphicsContext pen, TimeAxis axis, int year) {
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
                    axis.yearX(year) + axis.yearWidth() * 0.1,
                    y(Math.max(0, limit.doubleValue())) - 2,
                    axis.yearWidth() * 0.8,
                    2);
        }
        String spend = axis.figure(usage.used());
        String available = limit == null ? "no limit" : "of " + axis.figure(limit);
        double middle = axis.yearX(year) + axis.yearWidth() / 2;
        if (spend.length() * 6 <= axis.yearWidth()) {
            pen.fillText(spend, middle, getHeight() - BOTTOM + 9, axis.yearWidth() - 4);
        }
        if (available.length() * 5.5 <= axis.yearWidth()) {
            pen.setFill(usage.isKept() ? Theme.colour(Theme.current().muted()) : colour);
            pen.fillText(available, middle, getHeight() - BOTTOM + 23, axis.yearWidth() - 4);
        }
    }

    static void drawRange(GraphicsContext pen, double x, double top, double bottom) {
        double middle = Math.rint(x);
        pen.setFill(Theme.colour(Theme.current().accent()));
        pen.fillRect(middle - 1, top, 2, bottom - top);
        pen.fillRect(middle - 4, top - 1, 8, 2);
        pen.fillRect(middle - 4, bottom - 1, 8, 2);
    }
}
