package org.portfolioplanner.ui.plan.gantt;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollBar;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.FieldValue;
import org.portfolioplanner.model.PlanCalendar;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.ui.common.Facet;
import org.portfolioplanner.ui.common.Theme;
import org.portfolioplanner.ui.common.Widgets;
import org.portfolioplanner.ui.plan.listing.Line;
import org.portfolioplanner.ui.plan.listing.Listing;
import org.portfolioplanner.ui.plan.listing.PlanFacts;

/** The Gantt chart. Only the rows in view exist, so its cost does not grow with the plan. */
final class GanttView extends Region {
    private static final double LOWEST_ROW = 19;
    private static final double LOWEST_ROW_WITH_BASELINE = 22;
    private static final double TALLEST_ROW = 30;

    private final Listing listing;
    private final ObjectProperty<@Nullable Project> selected;
    private final Canvas grid = new Canvas();
    private final Canvas overlay = new Canvas();
    private final Label caption = Widgets.label("", "gantt-name", "text-muted");
    private final Pane body = new Pane();
    private final RowScroller scroller = new RowScroller(this::redraw);
    private final List<GanttRow> rows = new ArrayList<>();
    private GanttRow.@Nullable Frame frame;
    private @Nullable FieldValue chosenGroup;
    private boolean rowsAreStale;
    private boolean gridIsStale;

    GanttView(Listing listing, ObjectProperty<@Nullable Project> selected) {
        this.listing = listing;
        this.selected = selected;
        setId("gantt");
        setFocusTraversable(true);
        setAccessibleText(
                "Gantt chart. Up and down choose a row, Enter opens it, left and right move a project, P pins it, Delete removes it.");
        caption.setId("gantt-caption");
        caption.setTooltip(Widgets.tooltip(""));
        caption.getTooltip().textProperty().bind(caption.textProperty());
        overlay.setMouseTransparent(true);
        getChildren().addAll(grid, caption, body, overlay, scroller.bar());
        getChildren().forEach(child -> child.setManaged(false));
        setOnScroll(scroller::scroll);
        selected.addListener((property, old, project) -> redraw());
        widthProperty().addListener((property, old, width) -> redrawAll());
        heightProperty().addListener((property, old, height) -> redrawAll());
        Theme.whenChanged(this::redrawAll);
    }

    /** While a bar is being dragged the rows keep their order, so that it stays under the pointer. */
    void show(PlanFacts plan, Breaches breaches, boolean keepOrder) {
        GanttLines lines = keepOrder && frame != null ? frame.lines() : new GanttLines(listing, plan);
        frame = new GanttRow.Frame(plan, lines, breaches, listing.spotlight(plan), getWidth());
        caption.setText(lines.caption(listing, plan));
        redrawAll();
    }

    double headerHeight() {
        return GanttGrid.headerHeight(
                frame == null ? PlanCalendar.YEARS : frame.facts().portfolio().calendar());
    }

    /** The line that is chosen, if it is listed. */
    @Nullable
    Line chosen() {
        return lineAt(chosenPosition());
    }

    private @Nullable Line lineAt(int position) {
        return frame == null || position < 0 || position >= frame.lines().size()
                ? null
                : frame.lines().get(position);
    }

    private int chosenPosition() {
        Project project = selected.get();
        return frame == null
                ? -1
                : project != null
                        ? frame.lines().positionOf(project.id())
                        : frame.lines().positionOfGroup(chosenGroup);
    }

    private void choose(@Nullable Line line) {
        chosenGroup = line instanceof Line.Group group ? group.value() : null;
        selected.set(line instanceof Line.Item item ? item.project() : null);
        redraw();
    }

    /** Chooses the line that this node belongs to. The scroll bar leaves the choice alone. */
    @Nullable
    Line chooseAt(@Nullable Node node) {
        while (node != null && !(node instanceof GanttRow) && !(node instanceof ScrollBar)) {
            node = node.getParent();
        }
        Line line = node instanceof GanttRow row ? lineAt(row.position()) : null;
        if (!(node instanceof ScrollBar)) {
            choose(line);
        }
        return line;
    }

    /** Moves the choice by some rows, and keeps it in view. */
    void chooseNext(int step) {
        int now = chosenPosition();
        if (frame != null && frame.lines().size() > 0) {
            choose(lineAt(now < 0 ? 0 : Math.max(0, Math.min(frame.lines().size() - 1, now + step))));
            scrollToChosen();
        }
    }

    /** Opens the selected project's group, and scrolls to it. */
    void reveal() {
        Project project = selected.get();
        Facet grouping = frame == null ? null : frame.lines().grouping();
        if (project != null && grouping != null) {
            listing.fold(grouping.valueOf(project), false);
        }
        scrollToChosen();
    }

    private void scrollToChosen() {
        int position = chosenPosition();
        if (frame != null && position >= 0) {
            layOutRows(frame);
            scroller.reveal(position);
        }
    }

    /** It must have a plan. */
    TimeAxis axis() {
        return requireNonNull(frame).across(getWidth()).axis();
    }

    void scrollToTop() {
        scroller.scrollTo(0);
    }

    private void redraw() {
        rowsAreStale = true;
        requestLayout();
    }

    private void redrawAll() {
        gridIsStale = true;
        redraw();
    }

    private void layOutRows(GanttRow.Frame shown) {
        scroller.layOut(
                this,
                headerHeight(),
                shown.lines().size(),
                shown.facts().baseline() == null ? LOWEST_ROW : LOWEST_ROW_WITH_BASELINE,
                TALLEST_ROW);
    }

    @Override
    protected void layoutChildren() {
        if (frame == null || !rowsAreStale) {
            return;
        }
        GanttRow.Frame shown = frame.across(getWidth());
        layOutRows(shown);
        if (gridIsStale) {
            new GanttGrid(Drawing.cleared(grid, getWidth(), getHeight()), shown).draw(getHeight());
            caption.resizeRelocate(4, 0, shown.axis().left() - 8, headerHeight());
            body.resizeRelocate(0, headerHeight(), getWidth() - TimeAxis.GUTTER, scroller.height());
            body.setClip(new Rectangle(body.getWidth(), body.getHeight()));
            overlay.relocate(0, headerHeight());
        }
        rowsAreStale = false;
        gridIsStale = false;
        int chosen = chosenPosition();
        showRows(shown, chosen);
        GraphicsContext pen = Drawing.cleared(overlay, getWidth(), scroller.height());
        new GanttOverlay(pen, shown, scroller).draw(chosen);
        if (shown.lines().size() == 0) {
            pen.setFill(Theme.colour(Theme.current().text()));
            pen.fillText(
                    listing.isNarrowed() ? "No project matches. Press Show all." : "No project is selected.",
                    (shown.axis().left() + getWidth()) / 2,
                    scroller.height() / 2);
        }
    }

    private void showRows(GanttRow.Frame shown, int chosen) {
        int first = scroller.first();
        int count = Math.max(0, scroller.end() - first);
        while (rows.size() < count) {
            rows.add(new GanttRow());
        }
        if (body.getChildren().size() != count) {
            body.getChildren().setAll(rows.subList(0, count));
        }
        for (int position = first; position < first + count; position++) {
            GanttRow row = rows.get(position - first);
            row.resizeRelocate(0, scroller.top(position), body.getWidth(), scroller.rowHeight());
            row.show(position, shown, position == chosen);
        }
        // New rows and colours would otherwise be drawn unstyled for one frame.
        body.applyCss();
    }
}
