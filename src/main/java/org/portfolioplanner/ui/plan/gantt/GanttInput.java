package org.portfolioplanner.ui.plan.gantt;

import javafx.scene.control.ContextMenu;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.ui.common.Widgets;
import org.portfolioplanner.ui.plan.edit.PlanEdits;
import org.portfolioplanner.ui.plan.listing.Line;
import org.portfolioplanner.ui.plan.listing.Listing;

/** The mouse and the keys in the Gantt chart. */
final class GanttInput {
    private static final double DRAG_THRESHOLD = 4;
    private static final int PAGE = 10;

    private final GanttView gantt;
    private final Listing listing;
    private final PlanEdits edits;
    private final TimelineView.Host host;
    private final Runnable showDetails;
    private final ContextMenu menu = new ContextMenu();
    private @Nullable Line pressed;
    private @Nullable Project dragged;
    private double pressX;
    private int draggedFrom;
    private int draggedTo;

    GanttInput(GanttView gantt, Listing listing, PlanEdits edits, TimelineView.Host host, Runnable showDetails) {
        this.gantt = gantt;
        this.listing = listing;
        this.edits = edits;
        this.host = host;
        this.showDetails = showDetails;
        gantt.addEventHandler(MouseEvent.MOUSE_PRESSED, this::press);
        gantt.addEventHandler(MouseEvent.MOUSE_DRAGGED, this::drag);
        gantt.addEventHandler(MouseEvent.MOUSE_RELEASED, event -> release());
        gantt.setOnKeyPressed(this::onKey);
        gantt.setOnContextMenuRequested(event -> {
            if (gantt.chosen() instanceof Line.Item item && !host.isLocked()) {
                Project project = item.project();
                menu.getItems()
                        .setAll(
                                Widgets.item("Details and reason", showDetails),
                                Widgets.item(edits.isPinned(project) ? "Unpin" : "Pin", () -> edits.togglePin(project)),
                                edits.canAdd(project)
                                        ? Widgets.item("Add to the plan", () -> edits.add(project))
                                        : Widgets.item("Remove from the plan", () -> edits.remove(project)));
                menu.show(gantt, event.getScreenX(), event.getScreenY());
            }
        });
    }

    /** The line's project, if the user may move it. */
    private @Nullable Project movable(@Nullable Line line) {
        return line instanceof Line.Item item
                        && !host.isLocked()
                        && edits.plan().selects(item.project().id())
                ? item.project()
                : null;
    }

    private void press(MouseEvent event) {
        menu.hide();
        gantt.requestFocus();
        Line line = gantt.chooseAt(event.getPickResult().getIntersectedNode());
        pressed = event.isPrimaryButtonDown() ? line : null;
        dragged = event.getX() > gantt.axis().left() ? movable(pressed) : null;
        pressX = event.getX();
        draggedFrom = dragged == null ? 0 : edits.optionOf(dragged).start();
        draggedTo = draggedFrom;
    }

    private void drag(MouseEvent event) {
        Project project = dragged;
        if (project != null && Math.abs(event.getX() - pressX) > DRAG_THRESHOLD) {
            pressed = null;
            Option moved = edits.moved(
                    project,
                    draggedFrom
                            + (int) Math.round(
                                    (event.getX() - pressX) / gantt.axis().periodWidth()));
            if (moved.start() != draggedTo) {
                draggedTo = moved.start();
                host.preview(edits.preview(moved));
            }
        }
    }

    /** Details wait for the release, since their panel would shift the years under a drag. */
    private void release() {
        Project project = dragged;
        Line clicked = pressed;
        dragged = null;
        pressed = null;
        if (clicked != null) {
            open(clicked);
        } else if (project != null && draggedTo != draggedFrom) {
            edits.move(project, draggedTo);
        } else if (project != null) {
            host.preview(null);
        }
    }

    private void open(Line line) {
        if (line instanceof Line.Group group) {
            listing.fold(group.value(), !group.folded());
        } else {
            showDetails.run();
        }
    }

    private void onKey(KeyEvent event) {
        Line line = gantt.chosen();
        Project movable = movable(line);
        KeyCode key = event.getCode();
        if (key == KeyCode.UP || key == KeyCode.DOWN || key == KeyCode.PAGE_UP || key == KeyCode.PAGE_DOWN) {
            gantt.chooseNext((key == KeyCode.UP || key == KeyCode.PAGE_UP ? -1 : 1) * (key.isArrowKey() ? 1 : PAGE));
        } else if (line != null && (key == KeyCode.ENTER || key == KeyCode.SPACE)) {
            open(line);
        } else if (line instanceof Line.Group group && key.isArrowKey()) {
            listing.fold(group.value(), key == KeyCode.LEFT);
        } else if (movable != null && key.isArrowKey()) {
            int step = event.isShiftDown() ? gantt.axis().timeline().periodsPerYear() : 1;
            edits.move(movable, edits.optionOf(movable).start() + (key == KeyCode.LEFT ? -step : step));
            gantt.reveal();
        } else if (line instanceof Line.Item item && !host.isLocked() && key == KeyCode.P && !event.isShortcutDown()) {
            edits.togglePin(item.project());
        } else if (movable != null && (key == KeyCode.DELETE || key == KeyCode.BACK_SPACE)) {
            edits.remove(movable);
        } else if (!key.isArrowKey()) {
            return;
        }
        event.consume();
    }
}
