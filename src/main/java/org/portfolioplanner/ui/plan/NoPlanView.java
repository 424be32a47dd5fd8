package org.portfolioplanner.ui.plan;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.analysis.Diagnosis;
import org.portfolioplanner.analysis.Skipped;
import org.portfolioplanner.analysis.SkippedWording;
import org.portfolioplanner.optimise.Status;
import org.portfolioplanner.ui.common.Job;
import org.portfolioplanner.ui.common.Widgets;
import org.portfolioplanner.ui.workspace.Desk;

/** What the Plan page shows when a run ends with no plan: the rules that conflict, and repairs to apply with one click. */
final class NoPlanView implements DiagnosisController.Watcher {
    private final DiagnosisController controller;
    private final RunController runs;
    private final Job job = new Job();
    private final VBox content = new VBox(10);
    private final Node working = Widgets.row(
            Widgets.label("Finding the rules that conflict, and repairs..."),
            new ProgressBar(),
            Widgets.button("stop-diagnosis", "Stop", job::stop));
    private final Node view = Widgets.scrolling(content);

    NoPlanView(Desk desk, RunController runs) {
        controller = new DiagnosisController(desk.workspace(), job, runs::optimise);
        this.runs = runs;
        content.setId("no-plan");
        content.setMaxWidth(860);
        runs.failureProperty().addListener((property, old, failure) -> show(failure));
        show(runs.failureProperty().get());
    }

    Node node() {
        return view;
    }

    private void show(RunController.@Nullable Failure failure) {
        job.abandon();
        if (failure == null) {
            return;
        }
        content.getChildren().setAll(List.of(Widgets.label(failure.outcome().verdict(), "page-title")));
        failure.outcome().notes().forEach(note -> content.getChildren().add(Widgets.paragraph(note)));
        SkippedWording.sentences(Skipped.in(failure.before().portfolio()))
                .forEach(note -> content.getChildren().add(Widgets.paragraph(note)));
        if (failure.outcome().status() == Status.UNKNOWN) {
            content.getChildren()
                    .addAll(
                            Widgets.paragraph(
                                    "The rules leave very little room, or the search was stopped early. Search for longer, or ease a tight rule."),
                            Widgets.button("search-longer", "Keep searching", runs::keepSearching, Styles.ACCENT));
        } else {
            controller.examine(failure.before(), this);
        }
    }

    @Override
    public void pinsAreToBlame() {
        content.getChildren()
                .addAll(
                        Widgets.paragraph(
                                "No plan keeps the rules with the projects that you pinned in the Gantt chart."),
                        Widgets.row(
                                Widgets.button(
                                        "unpin-and-optimise",
                                        "Unpin all and optimise",
                                        controller::unpinAndOptimise,
                                        Styles.ACCENT),
                                Widgets.button("back-to-plan", "Back to the plan", runs::dismissFailure)));
    }

    @Override
    public void diagnosing() {
        content.getChildren().add(working);
    }

    @Override
    public void diagnosed(Diagnosis diagnosis) {
        List<Node> lines = content.getChildren();
        lines.remove(working);
        lines.add(Widgets.label("These rules cannot all hold", "section-title"));
        diagnosis.conflict().forEach(rule -> lines.add(Widgets.paragraph("•  " + rule, "conflict")));
        lines.add(Widgets.label(
                diagnosis.repairs().isEmpty()
                        ? "No repair was found in the time. Ease one of these rules."
                        : "Any one of these changes makes a plan possible",
                "section-title"));
        diagnosis
                .repairs()
                .forEach(repair -> lines.add(Widgets.row(
                        Widgets.button("apply-repair", "Apply", () -> controller.apply(repair)),
                        Widgets.paragraph(repair.sentence(), "repair"))));
    }
}
