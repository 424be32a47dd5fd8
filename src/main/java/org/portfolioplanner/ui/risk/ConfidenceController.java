package org.portfolioplanner.ui.risk;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.analysis.ConfidenceCurve;
import org.portfolioplanner.analysis.Inquiry;
import org.portfolioplanner.analysis.Variants;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.optimise.Settings;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.common.Job;
import org.portfolioplanner.ui.explore.ScenariosController;
import org.portfolioplanner.ui.workspace.Desk;

/** Traces what confidence costs for the present inputs, and opens its points as scenarios. */
final class ConfidenceController {
    private final Desk desk;
    private final Job job;
    private final Runnable changed;
    private @Nullable Portfolio traced;

    ConfidenceController(Desk desk, Job job, Runnable changed) {
        this.desk = desk;
        this.job = job;
        this.changed = changed;
        desk.workspace().onChange(() -> {
            if (job.isRunning() && !subject().equals(traced)) {
                job.abandon();
            }
        });
    }

    private Portfolio subject() {
        return Variants.withConfidence(desk.workspace().portfolio(), null);
    }

    List<ConfidenceCurve.Point> points() {
        return List.copyOf(desk.workspace().insights().confidenceCurve());
    }

    void start() {
        if (!desk.checkSolvable()) {
            return;
        }
        Document document = desk.workspace().document();
        Portfolio inputs = desk.workspace().state().inputsToSolve();
        Settings settings = document.settingsForCurve(ConfidenceCurve.USUAL_SECONDS);
        List<ConfidenceCurve.Point> curve = desk.workspace().insights().confidenceCurve();
        traced = subject();
        curve.clear();
        changed.run();
        job.start(
                control -> ConfidenceCurve.trace(
                        inputs,
                        document.plan(),
                        new Inquiry(settings, control::isStopped),
                        point -> control.publish(() -> {
                            curve.add(0, point);
                            changed.run();
                        })),
                all -> {});
    }

    void open(ConfidenceCurve.Point point) {
        BigDecimal confidence = point.confidence();
        new ScenariosController(desk)
                .addAndOpen(
                        confidence == null ? "Stated costs" : Figures.percent(confidence) + " confidence",
                        point.portfolio(),
                        point.outcome());
    }
}
