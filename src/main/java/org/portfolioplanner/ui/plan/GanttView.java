package org.portfolioplanner.ui.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.ScrollBar;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.TextAlignment;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.format.Palette;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.LinkKind;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.ui.common.Theme;

/** The Gantt chart. Only the rows in view exist, so its cost does not grow with the plan. */
final class GanttView extends Region {
    private static final double HEADER_HEIGHT = 24;
    private static final double LOWEST_ROW = 19;
    private static final double TALLEST_ROW = 30;

    private final Canvas grid = new Canvas();
    private final Canvas arrows = new Canvas();
    private final Pane body = new Pane();
    private final ScrollBar scrollBar = new ScrollBar();
    private final List<GanttRow> rows = new ArrayList<>();
    private final Map<String, Integer> positionOf = new HashMap<>();
    private final ObjectProperty<@Nullable Project> selected = new SimpleObjectProperty<>();
    private @Nullable PlanTotals totals;
    private @Nullable Palette palette;
    private List<Project> schedule = List.of();
    private Set<String> pins = Set.of();
    private double rowHeight = TALLEST_ROW;
    private Breaches breaches = Breaches.NONE;
    private boolean stale;

    GanttView() {
        setId("gantt");
        setFocusTraversable(true);
        setAccessibleText(
                "Gantt chart. Up and down choose a project, left and right move it, P pins it, Delete removes it.");
        setMinHeight(HEADER_HEIGHT + 2 * LOWEST_ROW);
        scrollBar.setOrientation(Orientation.VERTICAL);
        scrollBar.valueProperty().addListener((property, old, value) -> redraw());
        arrows.setMouseTransparent(true);
        Stream.of(grid, body, arrows, scrollBar).forEach(child -> child.setManaged(false));
        getChildren().addAll(grid, body, arrows, scrollBar);
        setOnScroll(event -> scrollTo(scrollBar.getValue() - event.getDeltaY()));
        selected.addListener((property, old, project) -> redraw());
        widthProperty().addListener((property, old, width) -> redraw());
        heightProperty().addListener((property, old, height) -> redraw());
        Theme.whenChanged(this::redraw);
    }

    /** While a bar is being dragged the rows keep their order, so that it stays under the pointer. */
    void show(PlanTotals plan, Set<String> pinned, boolean keepOrder) {
        totals = plan;
        pins = pinned;
        if (!keepOrder) {
            palette = new Palette(plan.portfolio());
            schedule = plan.schedule();
            positionOf.clear();
            schedule.forEach(project -> positionOf.put(project.id(), positionOf.size()));
            Project chosen = selected.get();
            Integer position = chosen == null ? null : positionOf.get(chosen.id());
            selected.set(position == null ? null : schedule.get(position));
        }
        redraw();
    }

    void mark(Breaches found) {
        breaches = found;
        redraw();
    }

    ObjectProperty<@Nullable Project> selectedProperty() {
        return selected;
    }

    /** Selects the project in the row that this node belongs to. */
    @Nullable
    Project selectAt(@Nullable Node node) {
        while (node != null && !(node instanceof GanttRow)) {
            node = node.getParent();
        }
        Integer position = node instanceof GanttRow row ? positionOf.get(row.projectId()) : null;
        selected.set(position == null ? null : schedule.get(position));
        return selected.get();
    }

    /** Moves the selection by some rows, and keeps it in view. */
    void selectNext(int step) {
        Project chosen = selected.get();
        if (!schedule.isEmpty()) {
            int position = chosen == null
                    ? 0
                    : Math.max(0, Math.min(schedule.size() - 1, positionOf.getOrDefault(chosen.id(), 0) + step));
            selected.set(schedule.get(position));
            scrollTo(Math.min(
                    position * rowHeight, Math.max(scrollBar.getValue(), (position + 1) * rowHeight - bodyHeight())));
        }
    }

    YearAxis axis() {
        return YearAxis.across(
                getWidth(), totals == null ? 1 : totals.portfolio().horizon());
    }

    private void scrollTo(double offset) {
        scrollBar.setValue(Math.max(0, Math.min(scrollBar.getMax(), offset)));
    }

    private double bodyHeight() {
        return Math.max(0, getHeight() - HEADER_HEIGHT);
    }

    private void redraw() {
        stale = true;
        requestLayout();
    }

    @Override
    protected void layoutChildren() {
        if (totals == null || palette == null || !stale) {
            return;
        }
        rowHeight =
                Math.floor(Math.max(LOWEST_ROW, Math.min(TALLEST_ROW, bodyHeight() / Math.max(1, schedule.size()))));
        layoutScrollBar();
        stale = false;
        body.resizeRelocate(0, HEADER_HEIGHT, getWidth() - YearAxis.GUTTER, bodyHeight());
        body.setClip(new Rectangle(body.getWidth(), body.getHeight()));
        double offset = Math.rint(scrollBar.getValue());
        int first = (int) (offset / rowHeight);
        int count = Math.min(schedule.size() - first, (int) (bodyHeight() / rowHeight) + 2);
        while (rows.size() < count) {
            rows.add(new GanttRow());
        }
        if (body.getChildren().size() != count) {
            body.getChildren().setAll(rows.subList(0, count));
        }
        for (int index = 0; index < count; index++) {
            Project project = schedule.get(first + index);
            GanttRow row = rows.get(index);
            row.show(
                    project,
                    totals,
                    palette.colourOf(project.category()),
                    pins.contains(project.id()),
                    breaches.projects().contains(project.id()),
                    project.equals(selected.get()));
            row.place(
                    (first + index) * rowHeight - offset,
                    body.getWidth(),
                    rowHeight,
                    axis(),
                    startOf(totals, project.id()),
                    project.duration());
        }
        // New rows and colours would otherwise be drawn unstyled for one frame.
        body.applyCss();
        drawGrid(totals.portfolio());
        drawArrows(totals, offset, first, first + count);
    }

    private void layoutScrollBar() {
        double hidden = Math.max(0, schedule.size() * rowHeight - bodyHeight());
        scrollBar.resizeRelocate(getWidth() - YearAxis.GUTTER + 2, HEADER_HEIGHT, YearAxis.GUTTER - 2, bodyHeight());
        scrollBar.setVisible(hidden > 0);
        scrollBar.setMax(hidden);
        scrollBar.setVisibleAmount(hidden * bodyHeight() / (hidden + bodyHeight() + 1));
        scrollBar.setUnitIncrement(rowHeight);
        scrollBar.setBlockIncrement(bodyHeight());
        scrollTo(scrollBar.getValue());
    }

    private static int startOf(PlanTotals plan, String id) {
        return plan.plan().startOf(id) - plan.portfolio().firstYear();
    }

    private void drawGrid(Portfolio portfolio) {
        GraphicsContext pen = Drawing.cleared(grid, getWidth(), getHeight());
        YearAxis axis = axis();
        Color danger = Theme.colour(Theme.current().danger());
        pen.setFill(danger.deriveColor(0, 1, 1, 0.12));
        breaches.years()
                .forEach(year -> pen.fillRect(axis.x(year - portfolio.firstYear()), 0, axis.yearWidth(), getHeight()));
        Drawing.yearLines(pen, axis, portfolio.horizon(), getHeight());
        for (int year = 0; year < portfolio.horizon(); year += axis.labelStride()) {
            boolean broken = breaches.years().contains(portfolio.firstYear() + year);
            pen.setFill(broken ? danger : Theme.colour(Theme.current().text()));
            pen.fillText(
                    (broken ? GanttRow.BROKEN + " " : "") + (portfolio.firstYear() + year),
                    axis.x(year) + axis.yearWidth() / 2,
                    HEADER_HEIGHT / 2);
        }
        if (schedule.isEmpty()) {
            pen.fillText("No project is selected.", (axis.left() + getWidth()) / 2, getHeight() / 2);
        }
        pen.setTextAlign(TextAlignment.LEFT);
        pen.setFill(Theme.colour(Theme.current().muted()));
        pen.fillText("Bars show total cost", 4, HEADER_HEIGHT / 2);
    }

    /** An arrow from each predecessor's end to its successor's start, where both are in view or either is selected. */
    private void drawArrows(PlanTotals plan, double offset, int first, int end) {
        arrows.relocate(0, HEADER_HEIGHT);
        GraphicsContext pen = Drawing.cleared(arrows, getWidth(), bodyHeight());
        Color colour = Theme.colour(Theme.current().text());
        pen.setStroke(colour);
        pen.setFill(colour);
        YearAxis axis = axis();
        int chosen = Optional.ofNullable(selected.get())
                .map(project -> positionOf.get(project.id()))
                .orElse(-1);
        for (Link link : plan.portfolio().links()) {
            Integer from = link.kind() == LinkKind.AFTER ? positionOf.get(link.other()) : null;
            Integer to = from == null ? null : positionOf.get(link.project());
            if (from != null
                    && to != null
                    && (from == chosen || to == chosen || (Math.min(from, to) >= first && Math.max(from, to) < end))) {
                double x =
                        axis.x(startOf(plan, link.other()) + schedule.get(from).duration()) - 2.5;
                double y = Math.rint((from + 0.5) * rowHeight - offset) + 0.5;
                double tipX = axis.x(startOf(plan, link.project())) + 4;
                double tipY = Math.rint((to + 0.5) * rowHeight - offset) + 0.5;
                double lane = Math.rint(y + Math.signum(tipY - y) * rowHeight / 2) - 0.5;
                double turn = Math.min(x + 4, tipX - 10.5);
                pen.strokePolyline(
                        new double[] {x, x + 4, x + 4, turn, turn, tipX - 4},
                        new double[] {y, y, lane, lane, tipY, tipY},
                        6);
                pen.fillPolygon(
                        new double[] {tipX, tipX - 6, tipX - 6}, new double[] {tipY, tipY - 3.5, tipY + 3.5}, 3);
            }
        }
    }
}
