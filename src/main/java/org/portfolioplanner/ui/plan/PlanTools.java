package org.portfolioplanner.ui.plan;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.optimise.Outcome;
import org.portfolioplanner.optimise.Status;
import org.portfolioplanner.ui.common.Job;
import org.portfolioplanner.ui.common.Pictures;
import org.portfolioplanner.ui.common.Widgets;
import org.portfolioplanner.ui.workspace.Desk;
import org.portfolioplanner.ui.workspace.ShownPlan;

/** The row of actions under the headline: on the selected project, on the plan, and on the picture. */
final class PlanTools {

    private final Desk desk;
    private final GanttView gantt;
    private final GanttEditing editing;
    private final Job job = new Job();
    private final Button pin;
    private final Button remove;
    private final Button unpinAll;
    private final Button keepSearching;
    private final HBox actions;
    private final HBox row;

    PlanTools(
            Desk desk,
            RunController runs,
            GanttView gantt,
            Node picture,
            Consumer<ShownPlan> preview,
            ToggleButton chartToggle) {
        this.desk = desk;
        this.gantt = gantt;
        editing = new GanttEditing(
                desk, gantt, () -> runs.runningProperty().get(), preview, this::explain, runs.live()::replan);
        pin = Widgets.explained(
                Widgets.button("pin", "Pin", () -> withSelected(editing::togglePin), Styles.SMALL),
                "A pinned project stays where it is when you optimise.");
        remove = Widgets.explained(
                Widgets.button("remove-from-plan", "Remove", () -> withSelected(editing::remove), Styles.SMALL),
                "Takes the selected project out of the plan, and keeps it out.");
        unpinAll = Widgets.button(
                "unpin-all",
                "Unpin all",
                () -> desk.workspace()
                        .change("unpinning", desk.workspace().document().withPins(Set.of())),
                Styles.SMALL);
        keepSearching = Widgets.explained(
                Widgets.button(
                        "keep-searching",
                        "Keep searching",
                        runs::keepSearching,
                        Styles.SMALL,
                        Styles.ACCENT,
                        Styles.BUTTON_OUTLINED),
                "Searches on from this plan, for longer. The result is never worse.");
        MenuButton more = Widgets.styled(
                new MenuButton(
                        "More",
                        null,
                        Widgets.item(
                                "What is the selected project worth to the plan?", () -> withSelected(this::explain)),
                        Widgets.item("Re-plan with few changes...", new ReplanDialog(desk)::show),
                        new SeparatorMenuItem(),
                        Widgets.item("Copy picture", () -> Pictures.copy(picture)),
                        Widgets.item(
                                "Save picture...",
                                () -> Pictures.save(
                                        picture,
                                        desk.files(),
                                        desk.workspace().portfolio().name()))),
                Styles.SMALL);
        more.setId("plan-more");
        more.setMinWidth(Region.USE_PREF_SIZE);
        actions = Widgets.row(
                keepSearching,
                Widgets.button("add-to-plan", "Add project...", editing::addProject, Styles.SMALL),
                pin,
                remove,
                unpinAll,
                more);
        actions.disableProperty().bind(runs.runningProperty());
        row = Widgets.row(
                actions,
                Widgets.spacer(),
                Widgets.label(GanttRow.LEGEND, "text-muted", Styles.TEXT_SMALL),
                chartToggle);
        gantt.selectedProperty().addListener((property, old, project) -> showSelection());
    }

    Node node() {
        return row;
    }

    void refresh(ShownPlan plan) {
        Outcome outcome = plan.outcome();
        int pins = desk.workspace().document().pins().size();
        Widgets.show(keepSearching, outcome != null && outcome.status() == Status.FEASIBLE);
        Widgets.show(unpinAll, pins > 0);
        unpinAll.setText("Unpin all (" + pins + ")");
        showSelection();
    }

    private void showSelection() {
        Project project = gantt.selectedProperty().get();
        pin.setDisable(project == null);
        remove.setDisable(project == null);
        pin.setText(project != null && editing.isPinned(project) ? "Unpin" : "Pin");
    }

    private void withSelected(Consumer<Project> action) {
        Project project = gantt.selectedProperty().get();
        if (project == null) {
            desk.status().accept("Click a project in the Gantt chart first.");
        } else {
            action.accept(project);
        }
    }

    private void explain(Project project) {
        ShownPlan plan = desk.workspace().state().soundPlan();
        if (plan == null) {
            desk.dialogs()
                    .tell("Optimise first", List.of("This needs a plan that is up to date and keeps every rule."));
            return;
        }
        new WhatIfController(desk.workspace(), job).explain(project, answer -> {
            List<String> details = List.of(
                    answer.inWords(plan.portfolio()), answer.proven() ? "This is proven." : "This is an estimate.");
            if (!answer.foundBetterPlan()) {
                desk.dialogs().tell(project.title(), details);
            } else if (desk.dialogs().confirm(project.title(), details, "Use the better plan")) {
                desk.workspace().adoptBetterPlan(answer);
            }
        });
        desk.dialogs().showProgress("Solving again without " + project.title(), job);
    }
}
