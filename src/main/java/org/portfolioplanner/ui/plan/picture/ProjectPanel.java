package org.portfolioplanner.ui.plan.picture;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.analysis.Explanation;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.Placement;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.rules.Place;
import org.portfolioplanner.rules.TimeWording;
import org.portfolioplanner.rules.Wording;
import org.portfolioplanner.ui.common.Job;
import org.portfolioplanner.ui.common.Widgets;
import org.portfolioplanner.ui.plan.edit.PlanEdits;
import org.portfolioplanner.ui.plan.edit.RunOnOffer;
import org.portfolioplanner.ui.plan.listing.OptionWording;
import org.portfolioplanner.ui.plan.listing.PlanFacts;
import org.portfolioplanner.ui.workspace.Desk;
import org.portfolioplanner.ui.workspace.ShownPlan;
import org.portfolioplanner.ui.workspace.Workspace;

/** One project's place in the plan, the reason for it, its figures and its links. */
final class ProjectPanel {
    private static final int MOST_LINKS = 20;

    private final Workspace workspace;
    private final PlanEdits edits;
    private final ReasonController reasons;
    private final Label title = Widgets.paragraph("", "section-title");
    private final Label fate = Widgets.paragraph("");
    private final Label reason = Widgets.paragraph("");
    private final Button pin;
    private final Button toggle;
    private final Button better;
    private final Button readOn;
    private final HBox actions;
    private final HBox more;
    private final WayChooser way;
    private final BusinessCase businessCase = new BusinessCase();
    private final OtherWaysView otherWays;
    private final RunOnOffer runOn;
    private final ProjectFigures figures = new ProjectFigures();
    private final VBox links = new VBox(3);
    private final VBox view;
    private @Nullable Project project;
    private @Nullable Project readInFull;
    private boolean locked;

    ProjectPanel(Desk desk, PlanEdits edits, Consumer<Place> reveal, Runnable optimise, Runnable close) {
        workspace = desk.workspace();
        way = new WayChooser(edits);
        otherWays = new OtherWaysView(edits);
        runOn = new RunOnOffer(desk, optimise);
        this.edits = edits;
        reasons = new ReasonController(workspace, new Job(), this::showReason);
        pin = Widgets.explained(
                action("pin", "Pin", edits::togglePin), "A pinned project stays where it is when you optimise.");
        toggle = Widgets.explained(
                action("remove-from-plan", "", each -> {
                    if (edits.canAdd(each)) {
                        edits.add(each);
                    } else {
                        edits.remove(each);
                    }
                }),
                "The project is then pinned, in or out, and Optimise plans around it.");
        better = action(
                "use-better-plan",
                "Use the better plan",
                each -> reasons.answer(each).ifPresent(workspace::adoptBetterPlan));
        readOn = action("read-on", "Read on", each -> {
            readInFull = each;
            showReason();
        });
        more = Widgets.row(readOn, better);
        actions = Widgets.row(
                pin,
                toggle,
                action(
                        "edit-project",
                        "Edit in Projects",
                        each -> reveal.accept(new Place(
                                Place.Section.PROJECTS,
                                workspace.portfolio().projects().indexOf(each),
                                "name"))));
        title.setId("project-title");
        fate.setId("project-fate");
        reason.setId("project-reason");
        links.setId("project-links");

        view = Widgets.styled(
                new VBox(
                        4,
                        SidePanel.heading(title, "close-project", "Close the details", close),
                        Widgets.scrolling(Widgets.styled(
                                new VBox(
                                        7,
                                        fate,
                                        actions,
                                        way.node(),
                                        businessCase.node(),
                                        reason,
                                        more,
                                        runOn.node(),
                                        otherWays.node(),
                                        links,
                                        figures.node()),
                                "project-facts"))),
                "side-panel");
        view.setId("project-panel");
    }

    private Button action(String id, String text, Consumer<Project> command) {
        return Widgets.button(id, text, () -> command.accept(requireNonNull(project)), Styles.SMALL);
    }

    Region node() {
        return view;
    }

    void hide() {
        project = null;
        reasons.follow(null);
        Widgets.show(view, false);
    }

    /** While a search owns the plan, nothing can be changed or explained. */
    void show(Project chosen, PlanFacts facts, boolean searching) {
        project = chosen;
        locked = searching;
        Option option = facts.option(chosen);
        Placement before = facts.before(chosen);
        title.setText(chosen.label());
        fate.setText((option == null ? "Not selected" : "In the plan, " + OptionWording.placed(option))
                + (facts.pins().contains(chosen.id()) ? ", pinned." : ".")
                + (!facts.isChanged(chosen)
                        ? ""
                        : before == null
                                ? " It is not in the grey plan."
                                : " In the grey plan it starts in "
                                        + TimeWording.placement(
                                                before,
                                                requireNonNull(facts.baseline())
                                                        .portfolio()
                                                        .calendar())
                                        + "."));
        pin.setText(edits.isPinned(chosen) ? "Unpin" : "Pin");
        toggle.setText(option == null ? "Add to the plan" : "Remove");
        toggle.setDisable(option == null && !searching && !edits.canAdd(chosen));
        actions.setDisable(searching);
        way.node().setDisable(searching);
        way.show(option);
        businessCase.show(facts.likely(chosen), option != null);
        runOn.show(option == null && !searching ? chosen : null);
        figures.show(chosen, facts);
        showLinks(chosen, facts.portfolio());
        reasons.follow(searching ? null : chosen);
        showReason();
        Widgets.show(view, true);
    }

    private void showReason() {
        ShownPlan plan = locked ? null : workspace.state().soundPlan();
        boolean sound = plan != null;
        Optional<Explanation> answer =
                Optional.ofNullable(sound ? project : null).flatMap(reasons::answer);
        String whole = answer.map(each -> each.inWords(workspace.portfolio()))
                .orElse(
                        sound
                                ? "Working out the reason..."
                                : locked ? "The reason follows when the search ends." : "Optimise to see the reason.");
        boolean cut = whole.length() > ProjectFigures.LONGEST_TEXT && !Objects.equals(project, readInFull);
        reason.setText(cut ? ProjectFigures.shortened(whole) : whole);
        Widgets.show(readOn, cut);
        Widgets.show(better, answer.filter(Explanation::foundBetterPlan).isPresent());
        Widgets.show(more, readOn.isVisible() || better.isVisible());
        otherWays.show(project, plan == null ? null : plan.totals(), reasons::answer);
    }

    private void showLinks(Project chosen, Portfolio portfolio) {
        List<Link> own = portfolio.links().stream()
                .filter(link -> link.projects().contains(chosen.id()))
                .toList();
        Map<String, Project> projects = own.isEmpty() ? Map.of() : portfolio.projectsById();
        links.getChildren()
                .setAll(own.stream()
                        .limit(MOST_LINKS)
                        .map(link -> Widgets.paragraph("→ "
                                + Wording.link(
                                        link,
                                        id -> projects.containsKey(id)
                                                ? projects.get(id).title()
                                                : id,
                                        portfolio.calendar())
                                + "."))
                        .toList());
        if (own.size() > MOST_LINKS) {
            links.getChildren()
                    .add(Widgets.paragraph(
                            "And " + Wording.count(own.size() - MOST_LINKS, "more link") + ": see Links."));
        }
        Widgets.show(links, !own.isEmpty());
    }
}
