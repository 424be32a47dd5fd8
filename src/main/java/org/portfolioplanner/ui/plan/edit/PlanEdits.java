package org.portfolioplanner.ui.plan.edit;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javafx.collections.FXCollections;
import javafx.scene.layout.VBox;
import org.apiguardian.api.API;
import org.controlsfx.control.SearchableComboBox;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.model.Options;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.ui.common.Widgets;
import org.portfolioplanner.ui.workspace.Desk;
import org.portfolioplanner.ui.workspace.ShownPlan;
import org.portfolioplanner.ui.workspace.Workspace;

/** Working on the plan by hand. Whatever the user places or removes is pinned, so that optimising keeps it. */
@API(status = API.Status.INTERNAL)
public final class PlanEdits {
    private final Desk desk;
    private final Workspace workspace;
    private final Runnable placed;

    public PlanEdits(Desk desk, Runnable placed) {
        this.desk = desk;
        this.placed = placed;
        workspace = desk.workspace();
    }

    public Plan plan() {
        return requireNonNull(workspace.document().plan());
    }

    public boolean isPinned(Project project) {
        return workspace.document().pins().contains(project.id());
    }

    public void togglePin(Project project) {
        Set<String> pins = new HashSet<>(workspace.document().pins());
        if (!pins.remove(project.id())) {
            pins.add(project.id());
        }
        workspace.change("pinning", workspace.document().withPins(pins));
    }

    public void unpinAll() {
        workspace.change("unpinning", workspace.document().withPins(Set.of()));
    }

    public void move(Project project, int year) {
        place(project, withinHorizon(project, year), "moving " + project.title());
    }

    public void remove(Project project) {
        place(project, null, "removing " + project.title());
    }

    public boolean canAdd(Project project) {
        return !plan().selects(project.id())
                && project.duration() <= workspace.portfolio().horizon();
    }

    /** At its earliest start. */
    public void add(Project project) {
        place(project, withinHorizon(project, workspace.portfolio().firstStart(project)), "adding " + project.title());
    }

    /** Asks which project to add; null if none was. */
    public @Nullable Project addOne() {
        List<Project> candidates =
                workspace.portfolio().projects().stream().filter(this::canAdd).toList();
        if (candidates.isEmpty()) {
            desk.status().accept("Every project that fits the horizon is already in the plan.");
            return null;
        }
        SearchableComboBox<Project> picker = new SearchableComboBox<>(FXCollections.observableArrayList(candidates));
        picker.setId("project-picker");
        picker.setAccessibleText("Project to add");
        picker.setConverter(Widgets.names(Project::label));
        picker.setPrefWidth(420);
        picker.getSelectionModel().selectFirst();
        if (!desk.dialogs().fillIn("Add a project to the plan", new VBox(picker), picker, "Add")
                || picker.getValue() == null) {
            return null;
        }
        add(picker.getValue());
        return picker.getValue();
    }

    public int withinHorizon(Project project, int year) {
        Portfolio portfolio = workspace.portfolio();
        int overrun = new Options(portfolio).at(project, year).finishYear() - portfolio.lastYear();
        return Math.max(portfolio.firstYear(), year - Math.max(0, overrun));
    }

    /** The plan as that move would leave it, checked but not adopted. */
    public ShownPlan preview(Project project, int year) {
        return ShownPlan.check(workspace.portfolio(), with(project, year), false, null);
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
}
