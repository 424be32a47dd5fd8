package org.portfolioplanner.ui.plan.edit;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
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
import org.portfolioplanner.analysis.Variants;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.Options;
import org.portfolioplanner.model.Placement;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Ways;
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

    /** That of a project in the plan. */
    public Option optionOf(Project project) {
        return new Options(workspace.portfolio()).at(project, plan().placementOf(project.id()));
    }

    /** In its present way and share, as near that period as the horizon allows. */
    public Option moved(Project project, int period) {
        return withinHorizon(optionOf(project).movedTo(period));
    }

    public void move(Project project, int period) {
        place(project, moved(project, period), "moving " + project.title());
    }

    /** From the same start, or earlier if it would then outlast the plan. A way that was a rule of the project gives way to this one. */
    public void changeWay(Project project, String variant, BigDecimal share) {
        Placement placement = new Placement(plan().placementOf(project.id()).start(), variant, share);
        Ways ways = project.ways();
        Option option = withinHorizon(new Options(workspace.portfolio()).at(project, placement));
        Document inputs = withWays(
                project,
                ways.fixing(ways.fixedVariant() == null ? null : variant, ways.fixedShare() == null ? null : share));
        adoptPinning(project, inputs.withPlan(with(project, option)), "changing how " + project.title() + " is done");
    }

    /** Makes the plan's way and share a rule of the project, or frees them. The rule takes a pin's place, so that the start is free. */
    public void fixWay(Project project, boolean fixed) {
        Placement placement = plan().placementOf(project.id());
        workspace.change(
                (fixed ? "fixing" : "freeing") + " how " + project.title() + " is done",
                fixed
                        ? withWays(project, project.ways().fixing(placement.variant(), placement.share()))
                                .withoutPin(project.id())
                        : withWays(project, project.ways().fixing(null, null)));
    }

    private Document withWays(Project project, Ways ways) {
        return workspace
                .document()
                .withPortfolio(Variants.withProject(workspace.portfolio(), project.id(), each -> each.ways(ways)));
    }

    /** Takes a plan that was made around another way of doing the project, and pins that. */
    public void adopt(Plan other, Project project) {
        adoptPinning(project, workspace.document().withPlan(other), "changing how " + project.title() + " is done");
    }

    public void remove(Project project) {
        place(project, null, "removing " + project.title());
    }

    public boolean canAdd(Project project) {
        return !plan().selects(project.id()) && entry(project) != null;
    }

    public void add(Project project) {
        place(project, requireNonNull(entry(project)), "adding " + project.title());
    }

    /** At its earliest start, in the first of its ways that the plan is long enough for; null if there is none. */
    private @Nullable Option entry(Project project) {
        Options options = new Options(workspace.portfolio());
        Placement earliest = options.earliest(project).placement();
        return project.ways().variantNames().stream()
                .map(variant ->
                        withinHorizon(options.at(project, new Placement(earliest.start(), variant, earliest.share()))))
                .filter(option -> option.finish() < options.timeline().periods())
                .findFirst()
                .orElse(null);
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

    private static Option withinHorizon(Option option) {
        int overrun = option.finish() + 1 - option.timeline().periods();
        return option.movedTo(Math.max(0, option.start() - Math.max(0, overrun)));
    }

    /** The plan as it would be with this option, checked but not adopted. */
    public ShownPlan preview(Option option) {
        return ShownPlan.check(workspace.portfolio(), with(option.project(), option), false, null);
    }

    private void place(Project project, @Nullable Option option, String name) {
        adoptPinning(project, workspace.document().withPlan(with(project, option)), name);
    }

    private void adoptPinning(Project project, Document planned, String name) {
        Set<String> pins = new HashSet<>(planned.pins());
        pins.add(project.id());
        Document changed = planned.withPins(pins);
        workspace.adoptPlan(name, changed, changed, null);
        placed.run();
    }

    private Plan with(Project project, @Nullable Option option) {
        Map<String, Placement> placements = new LinkedHashMap<>(plan().placements());
        placements.compute(project.id(), (id, old) -> option == null ? null : option.placement());
        return Plan.placing(placements);
    }
}
