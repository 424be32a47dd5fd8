package org.portfolioplanner.ui.plan;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.analysis.Diagnosis;
import org.portfolioplanner.analysis.Inquiry;
import org.portfolioplanner.analysis.Repair;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.optimise.Settings;
import org.portfolioplanner.optimise.Status;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.common.Job;
import org.portfolioplanner.ui.common.Widgets;
import org.portfolioplanner.ui.workspace.Desk;

/** What the Plan page shows when a run ends with no plan: the rules that conflict, and repairs to apply with one click. */
final class NoPlanView {
    private static final double SECONDS_TO_DIAGNOSE = 12;

    private final Desk desk;
    private final RunController runs;
    private final Job job = new Job();
    private final VBox content = new VBox(10);
    private final Node view = Widgets.scrolling(content);

    NoPlanView(Desk desk, RunController runs) {
        this.desk = desk;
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
        if (failure.outcome().status() == Status.UNKNOWN) {
            content.getChildren()
                    .addAll(
                            Widgets.paragraph(
                                    "The rules leave very little room, or the search was stopped early. Search for longer, or ease a tight rule."),
                            Widgets.button("search-longer", "Keep searching", runs::keepSearching, Styles.ACCENT));
        } else if (failure.before().pins().isEmpty()) {
            diagnose(failure.before().portfolio());
        } else {
            Portfolio inputs = failure.before().portfolio();
            job.start(
                    control -> Diagnosis.isInfeasible(inputs, new Inquiry(Settings.DEFAULT, control::isStopped)),
                    evenUnpinned -> {
                        if (evenUnpinned) {
                            diagnose(inputs);
                        } else {
                            blamePins();
                        }
                    });
        }
    }

    private void blamePins() {
        content.getChildren()
                .addAll(
                        Widgets.paragraph(
                                "No plan keeps the rules with the projects that you pinned in the Gantt chart."),
                        Widgets.row(
                                Widgets.button(
                                        "unpin-and-optimise",
                                        "Unpin all and optimise",
                                        () -> {
                                            desk.workspace()
                                                    .change(
                                                            "unpinning",
                                                            desk.workspace()
                                                                    .document()
                                                                    .withPins(Set.of()));
                                            runs.optimise();
                                        },
                                        Styles.ACCENT),
                                Widgets.button("back-to-plan", "Back to the plan", runs::dismissFailure)));
    }

    private void diagnose(Portfolio inputs) {
        ProgressBar progress = new ProgressBar();
        Node working = Widgets.row(
                Widgets.label("Finding the rules that conflict, and repairs..."),
                progress,
                Widgets.button("stop-diagnosis", "Stop", job::stop));
        content.getChildren().add(working);
        job.start(
                control -> Diagnosis.of(
                        inputs, new Inquiry(Settings.DEFAULT.withTimeLimit(SECONDS_TO_DIAGNOSE), control::isStopped)),
                diagnosis -> {
                    content.getChildren().remove(working);
                    content.getChildren().add(Widgets.label("These rules cannot all hold", "section-title"));
                    diagnosis.conflict().stream()
                            .limit(40)
                            .forEach(rule -> content.getChildren().add(Widgets.paragraph("•  " + rule, "conflict")));
                    if (diagnosis.conflict().size() > 40) {
                        content.getChildren()
                                .add(Widgets.label("and "
                                        + Figures.count(diagnosis.conflict().size() - 40) + " more"));
                    }
                    content.getChildren()
                            .add(Widgets.label(
                                    diagnosis.repairs().isEmpty()
                                            ? "No repair was found in the time. Ease one of these rules."
                                            : "Any one of these changes makes a plan possible",
                                    "section-title"));
                    diagnosis
                            .repairs()
                            .forEach(repair -> content.getChildren()
                                    .add(Widgets.row(
                                            Widgets.button("apply-repair", "Apply", () -> apply(repair)),
                                            Widgets.paragraph(repair.sentence(), "repair"))));
                });
    }

    private void apply(Repair repair) {
        desk.workspace().change("the repair", desk.workspace().document().withPortfolio(repair.repaired()));
        runs.optimise();
    }
}
