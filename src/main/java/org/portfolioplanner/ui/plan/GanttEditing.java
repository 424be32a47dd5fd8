package org.portfolioplanner.ui.plan;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javafx.collections.FXCollections;
import javafx.scene.control.ContextMenu;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SearchableComboBox;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.ui.common.Widgets;
import org.portfolioplanner.ui.workspace.Desk;
import org.portfolioplanner.ui.workspace.ShownPlan;
import org.portfolioplanner.ui.workspace.Workspace;

/** Working on the plan by hand. Whatever the user places or removes is pinned, so that optimising keeps it. */
final class GanttEditing {
    private static final double DRAG_THRESHOLD = 4;

    private final Desk desk;
    private final Workspace workspace;
    private final GanttView gantt;
    private final BooleanSupplier locked;
    private final Consumer<ShownPlan> preview;
    private final Runnable placed;
    private final ContextMenu menu = new ContextMenu();
    private @Nullable Project dragged;
    private double pressX;
    private int draggedTo;

    /** {@code preview} shows a plan that is not in the workspace yet. */
    GanttEditing(
            Desk desk,
            GanttView gantt,
            BooleanSupplier locked,
            Consumer<ShownPlan> preview,
            Consumer<Project> explain,
            Runnable placed) {
        this.placed = placed;
        this.desk = desk;
        this.gantt = gantt;
        this.locked = locked;
        this.preview = preview;
        workspace = desk.workspace();
        gantt.addEventHandler(MouseEvent.MOUSE_PRESSED, this::press);
        gantt.addEventHandler(MouseEvent.MOUSE_DRAGGED, this::drag);
        gantt.addEventHandler(MouseEvent.MOUSE_RELEASED, event -> release());
        gantt.setOnKeyPressed(this::onKey);
        gantt.setOnContextMenuRequested(event -> {
            Project project = gantt.selectedProperty().get();
            if (project != null && !locked.getAsBoolean()) {
                menu.getItems()
                        .setAll(
                                Widgets.item(
                                        isPinned(project) ? "Unpin" : "Pin to this year", () -> togglePin(project)),
                                Widgets.item("Remove from the plan", () -> remove(project)),
                                Widgets.item("What is it worth to the plan?", () -> explain.accept(project)));
                menu.show(gantt, event.getScreenX(), event.getScreenY());
            }
        });
    }

    private void press(MouseEvent event) {
        menu.hide();
        gantt.requestFocus();
        Project project = gantt.selectAt(event.getPickResult().getIntersectedNode());
        dragged = event.isPrimaryButtonDown() && event.getX() > gantt.axis().left() && !locked.getAsBoolean()
                ? project
                : null;
        pressX = event.getX();
        draggedTo = dragged == null ? 0 : plan().startOf(dragged.id());
    }

    private void drag(MouseEvent event) {
        Project project = dragged;
        if (project != null && Math.abs(event.getX() - pressX) > DRAG_THRESHOLD) {
            int year = withinHorizon(
                    project,
                    plan().startOf(project.id())
                            + (int) Math.round(
                                    (event.getX() - pressX) / gantt.axis().yearWidth()));
            if (year != draggedTo) {
                draggedTo = year;
                preview.accept(ShownPlan.check(workspace.portfolio(), with(project, year), false, null));
            }
        }
    }

    private void release() {
        Project project = dragged;
        dragged = null;
        if (project != null && draggedTo != plan().startOf(project.id())) {
            place(project, draggedTo, "moving " + project.title());
        } else if (project != null) {
            Optional.ofNullable(workspace.state().plan()).ifPresent(preview);
        }
    }

    private void onKey(KeyEvent event) {
        Project project =
                locked.getAsBoolean() ? null : gantt.selectedProperty().get();
        KeyCode key = event.getCode();
        if (key == KeyCode.UP || key == KeyCode.DOWN || key == KeyCode.PAGE_UP || key == KeyCode.PAGE_DOWN) {
            gantt.selectNext((key == KeyCode.UP || key == KeyCode.PAGE_UP ? -1 : 1) * (key.isArrowKey() ? 1 : 10));
        } else if (project != null && key.isArrowKey()) {
            place(
                    project,
                    withinHorizon(project, plan().startOf(project.id()) + (key == KeyCode.LEFT ? -1 : 1)),
                    "moving " + project.title());
            gantt.selectNext(0);
        } else if (project != null && key == KeyCode.P && !event.isShortcutDown()) {
            togglePin(project);
        } else if (project != null && (key == KeyCode.DELETE || key == KeyCode.BACK_SPACE)) {
            remove(project);
        } else {
            return;
        }
        event.consume();
    }

    boolean isPinned(Project project) {
        return workspace.document().pins().contains(project.id());
    }

    void togglePin(Project project) {
        Set<String> pins = new HashSet<>(workspace.document().pins());
        if (!pins.remove(project.id())) {
            pins.add(project.id());
        }
        workspace.change("pinning", workspace.document().withPins(pins));
    }

    void remove(Project project) {
        place(project, null, "removing " + project.title());
    }

    /** Asks which project to add, and puts it in at its earliest start. */
    void addProject() {
        Portfolio portfolio = workspace.portfolio();
        List<Project> candidates = portfolio.projects().stream()
                .filter(project -> !plan().selects(project.id()) && project.duration() <= portfolio.horizon())
                .toList();
        if (candidates.isEmpty()) {
            desk.status().accept("Every project that fits the horizon is already in the plan.");
            return;
        }
        SearchableComboBox<Project> picker = new SearchableComboBox<>(FXCollections.observableArrayList(candidates));
        picker.setId("project-picker");
        picker.setAccessibleText("Project to add");
        picker.setConverter(Widgets.names(Project::label));
        picker.setPrefWidth(420);
        picker.getSelectionModel().selectFirst();
        if (desk.dialogs().fillIn("Add a project to the plan", new VBox(picker), picker, "Add")
                && picker.getValue() != null) {
            Project project = picker.getValue();
            place(project, withinHorizon(project, portfolio.firstStart(project)), "adding " + project.title());
            gantt.selectedProperty().set(project);
            gantt.selectNext(0);
        }
    }

    private int withinHorizon(Project project, int year) {
        Portfolio portfolio = workspace.portfolio();
        return Math.max(portfolio.firstYear(), Math.min(portfolio.lastYear() - project.duration() + 1, year));
    }

    private void place(Project project, @Nullable Integer start, String name) {
        Set<String> pins = new HashSet<>(workspace.document().pins());
        pins.add(project.id());
        Document changed = workspace.document().withPlan(with(project, start)).withPins(pins);
        workspace.adoptPlan(name, changed, changed, null);
        placed.run();
    }

    private Plan with(Project project, @Nullable Integer start) {
        Map<String, Integer> starts = new LinkedHashMap<>(plan().starts());
        starts.compute(project.id(), (id, old) -> start);
        return new Plan(starts);
    }

    private Plan plan() {
        return requireNonNull(workspace.document().plan());
    }
}
