package org.portfolioplanner.ui.value;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.portfolioplanner.analysis.sensitivity.Firmness;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Scoring;
import org.portfolioplanner.rules.Wording;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.common.Job;
import org.portfolioplanner.ui.common.JobBar;
import org.portfolioplanner.ui.common.Widgets;
import org.portfolioplanner.ui.workspace.Workspace;

/** Says which projects come and go when each weight moves by a quarter. */
final class FirmnessView {
    private final Workspace workspace;
    private final Job job = new Job();
    private final FirmnessController controller;
    private final JobBar bar;
    private final Button optimise;
    private final Label summary = Widgets.paragraph("");
    private final VBox shifts = new VBox(10);
    private final VBox view;

    FirmnessView(Workspace workspace, Runnable onOptimise) {
        this.workspace = workspace;
        controller = new FirmnessController(workspace, job, this::refresh);
        bar = new JobBar("test-weights", "Try other weights", job, controller::start);
        optimise = Widgets.button("optimise-for-firmness", "Optimise", onOptimise);
        summary.setId("firmness-summary");
        view = new VBox(8, summary, bar.node(), optimise, Widgets.scrolling(shifts));
        view.setPadding(new Insets(10, 0, 0, 0));
    }

    Node node() {
        return view;
    }

    void refresh() {
        Scoring scoring = workspace.portfolio().scoring();
        int count = scoring == null ? 0 : Firmness.shiftsOf(scoring);
        boolean hasPlan = workspace.state().soundPlan() != null;
        Firmness found = controller.found();
        List<Firmness.Shift> done = found == null ? List.of() : found.shifts();
        Widgets.show(bar.node(), count > 0 && hasPlan);
        Widgets.show(optimise, count > 0 && !hasPlan);
        bar.show(
                (double) done.size() / Math.max(1, count),
                found == null ? "" : done.size() + " of " + count + " tried");
        summary.setText(
                count == 0
                        ? "It takes two criteria with a weight for the weights to change the plan."
                        : !hasPlan
                                ? "Optimise first. You can then see which projects come and go when a weight moves by a quarter."
                                : found == null || done.isEmpty()
                                        ? "See which projects come and go when each weight moves by a quarter, one at a time."
                                        : summary(found));
        Map<String, Project> projects =
                done.isEmpty() ? Map.of() : workspace.portfolio().projectsById();
        shifts.getChildren()
                .setAll(done.stream().map(shift -> describe(shift, projects)).toList());
    }

    private static String summary(Firmness found) {
        return Figures.count(found.steady()) + " of the "
                + Wording.count(found.plan().starts().size(), "selected project") + " stay under every weight tried."
                + (found.isPlanInHand()
                        ? ""
                        : " That is of a better plan that turned up for the present weights, so Optimise again.");
    }

    private static Node describe(Firmness.Shift shift, Map<String, Project> projects) {
        VBox lines = new VBox(
                1,
                Widgets.paragraph(
                        shift.criterion().title() + " counts a quarter " + (shift.raised() ? "more" : "less")
                                + (shift.proven() ? "" : " (estimate)"),
                        Styles.TEXT_BOLD));
        BiConsumer<String, List<String>> line = (verb, ids) -> {
            if (!ids.isEmpty()) {
                lines.getChildren()
                        .add(Widgets.paragraph(verb
                                + Wording.list(ids.stream()
                                        .map(id ->
                                                requireNonNull(projects.get(id)).title())
                                        .toList())
                                + "."));
            }
        };
        line.accept("In: ", shift.added());
        line.accept("Out: ", shift.dropped());
        if (shift.added().isEmpty() && shift.dropped().isEmpty()) {
            lines.getChildren()
                    .add(Widgets.paragraph(shift.proven() ? "The same projects." : "No clear change.", "text-muted"));
        }
        return lines;
    }
}
