package org.portfolioplanner.ui.plan.gantt;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.Cursor;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.When;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.ResourceLoad;
import org.portfolioplanner.rules.TimeWording;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.common.Theme;
import org.portfolioplanner.ui.common.Widgets;
import org.portfolioplanner.ui.plan.gantt.HeatMapTitle.Size;
import org.portfolioplanner.ui.plan.listing.Order;
import org.portfolioplanner.ui.plan.listing.Spotlight;

/** Each resource's use against its capacity, by period, on the Gantt's axis. A cell leads to the projects that use it. */
final class HeatMap extends Region {

    private static final double USUAL_ROW = 16;
    private static final double LOWEST_ROW = 10;

    private final Consumer<Spotlight> onCell;
    private final Canvas key = new Canvas();
    private final Canvas cells = new Canvas();
    private final RowScroller scroller = new RowScroller(this::redraw);
    private final HeatMapTitle title = new HeatMapTitle(this::redraw);
    private final Tooltip details = Widgets.tooltip("");

    private @Nullable PlanTotals plan;
    private List<ResourceLoad> loads = List.of();
    private @Nullable Spotlight spotlight;
    private int focusedRow;
    private int focusedPeriod;
    private boolean followsFocus;
    private boolean stale;

    HeatMap(Consumer<Spotlight> onCell) {
        this.onCell = onCell;
        setId("heat-map");
        setFocusTraversable(true);
        setAccessibleHelp("Heat map of resources. The arrow keys choose a cell, and Enter shows who uses it.");
        getChildren().addAll(key, cells, title.node(), scroller.bar());
        getChildren().forEach(child -> child.setManaged(false));
        Tooltip.install(cells, details);
        cells.setOnMouseMoved(this::hover);
        cells.setOnMouseClicked(this::click);
        setOnScroll(scroller::scroll);
        setOnKeyPressed(this::onKey);
        layoutBoundsProperty().addListener((property, old, bounds) -> redraw());
        focusVisibleProperty().addListener((property, old, focused) -> redraw());
        Theme.whenChanged(this::redraw);
    }

    void show(PlanTotals shown, @Nullable Spotlight chosen) {
        spotlight = chosen;
        if (!shown.equals(plan)) {
            plan = shown;
            loads = ResourceLoad.of(shown);
            // Where not all are in view, the overloaded and then the busiest come first.
            if (loads.size() > HeatMapTitle.USUAL_ROWS) {
                loads = Order.falling(loads, HeatMap::urgency);
            }
            if (loads.stream().anyMatch(ResourceLoad::isEverOver)) {
                scroller.scrollTo(0);
            }
        }
        setVisible(!loads.isEmpty());
        if (isVisible()) {
            focusOn(focusedRow, focusedPeriod);
            title.show(loads);
        }
    }

    private static double urgency(ResourceLoad load) {
        return (load.isEverOver() ? 2 : 0)
                + Math.min(
                        1,
                        requireNonNullElse(load.meanUtilisation(), BigDecimal.ZERO)
                                .doubleValue());
    }

    /** What it would take of the room that it shares with the Gantt's rows. */
    double heightIn(double room) {
        int rows = title.rowsOf((int) (room / USUAL_ROW));
        return loads.isEmpty() ? 0 : Math.floor(Math.max(0, Math.min(room, HeatMapTitle.HEIGHT + rows * USUAL_ROW)));
    }

    private TimeAxis axis() {
        return TimeAxis.across(getWidth(), requireNonNull(plan).timeline());
    }

    private void hover(MouseEvent event) {
        int row = scroller.rowAt(event.getY());
        int period = axis().periodAt(event.getX());
        cells.setCursor(row < loads.size() && period >= 0 ? Cursor.HAND : null);
        details.setText(
                row >= loads.size() || period < 0
                        ? "Each resource, with the share of its capacity that the whole plan uses."
                        : describe(row, period) + ".\nClick to see who uses it.");
    }

    private String describe(int row, int period) {
        ResourceLoad load = loads.get(row);
        BigDecimal capacity = load.capacity().get(period);
        return load.name() + ", " + TimeWording.label(period, axis().timeline()) + ": "
                + Figures.exact(load.use().get(period))
                + (capacity == null ? ", with no limit" : " of " + Figures.exact(capacity))
                + (load.isOver(period) ? ", over capacity" : "");
    }

    private void click(MouseEvent event) {
        int row = scroller.rowAt(event.getY());
        int period = axis().periodAt(event.getX());
        if (row < loads.size() && period >= 0 && event.getButton() == MouseButton.PRIMARY) {
            requestFocus();
            focusOn(row, period);
            open();
        }
    }

    private void onKey(KeyEvent event) {
        if (!isFocused()) {
            return;
        }
        switch (event.getCode()) {
            case LEFT -> focusOn(focusedRow, focusedPeriod - 1);
            case RIGHT -> focusOn(focusedRow, focusedPeriod + 1);
            case UP -> focusOn(focusedRow - 1, focusedPeriod);
            case DOWN -> focusOn(focusedRow + 1, focusedPeriod);
            case ENTER, SPACE -> open();
            default -> {
                return;
            }
        }
        followsFocus = true;
        event.consume();
    }

    private void focusOn(int row, int period) {
        focusedRow = Math.max(0, Math.min(loads.size() - 1, row));
        focusedPeriod = Math.max(0, Math.min(axis().timeline().periods() - 1, period));
        setAccessibleText(describe(focusedRow, focusedPeriod));
        redraw();
    }

    /** The Gantt lists the projects, and so gets its room back. */
    private void open() {
        title.resize(Size.USUAL);
        followsFocus = true;
        onCell.accept(
                new Spotlight(loads.get(focusedRow).name(), axis().timeline().when(focusedPeriod)));
    }

    private void redraw() {
        stale = true;
        requestLayout();
    }

    @Override
    protected void layoutChildren() {
        title.node().resizeRelocate(0, 1, title.node().prefWidth(-1), HeatMapTitle.HEIGHT - 1);
        if (loads.isEmpty() || !stale) {
            return;
        }
        scroller.layOut(
                this,
                HeatMapTitle.HEIGHT,
                loads.size(),
                title.size() == Size.WHOLE ? LOWEST_ROW : USUAL_ROW,
                USUAL_ROW);
        if (followsFocus) {
            scroller.reveal(focusedRow);
        }
        followsFocus = false;
        stale = false;
        TimeAxis axis = axis();
        GraphicsContext pen = Drawing.cleared(key, getWidth(), HeatMapTitle.HEIGHT);
        pen.setFill(Theme.colour(Theme.current().rule()));
        pen.fillRect(0, 0, axis.right(), 1);
        cells.setVisible(title.size() != Size.FOLDED);
        scroller.bar().setVisible(scroller.bar().isVisible() && cells.isVisible());
        if (cells.isVisible()) {
            new HeatRows(pen, axis).drawKey(HeatMapTitle.HEIGHT / 2 + 1);
            drawCells(axis);
        }
    }

    private void drawCells(TimeAxis axis) {
        cells.relocate(0, HeatMapTitle.HEIGHT);
        GraphicsContext pen = Drawing.cleared(cells, getWidth() - TimeAxis.GUTTER + 1, scroller.height());
        Drawing.years(pen, axis, requireNonNull(plan).portfolio(), scroller.height());
        for (int row = scroller.first(); row < scroller.end(); row++) {
            new HeatRows(pen, axis).draw(loads.get(row), scroller.top(row), scroller.rowHeight());
        }
        for (int row = scroller.first(); row < scroller.end(); row++) {
            if (spotlight != null && loads.get(row).name().equals(spotlight.resource())) {
                outline(pen, axis, row, spotlight.when());
            }
        }
        if (isFocusVisible()) {
            outline(pen, axis, focusedRow, axis.timeline().when(focusedPeriod));
        }
    }

    private void outline(GraphicsContext pen, TimeAxis axis, int row, When when) {
        pen.setStroke(Theme.colour(Theme.current().text()));
        pen.setLineWidth(2);
        pen.strokeRect(
                axis.from(when), scroller.top(row) + 1, axis.to(when) - axis.from(when) + 1, scroller.rowHeight() - 2);
    }
}
