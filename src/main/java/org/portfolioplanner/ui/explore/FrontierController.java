package org.portfolioplanner.ui.explore;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.analysis.Frontier;
import org.portfolioplanner.analysis.Inquiry;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.optimise.Settings;
import org.portfolioplanner.ui.common.Job;
import org.portfolioplanner.ui.workspace.Desk;

/** Traces the frontier of the present inputs, and opens its points as scenarios. */
final class FrontierController {

    private final Desk desk;
    private final Job job;
    private final Runnable changed;
    private @Nullable Portfolio traced;

    FrontierController(Desk desk, Job job, Runnable changed) {
        this.desk = desk;
        this.job = job;
        this.changed = changed;
        desk.workspace().onChange(() -> {
            if (job.isRunning() && !desk.workspace().portfolio().equals(traced)) {
                job.abandon();
            }
        });
    }

    List<Frontier.Point> points() {
        return List.copyOf(desk.workspace().insights().frontier());
    }

    static int percent(Frontier.Point point) {
        return point.scale().movePointRight(2).intValue();
    }

    void start() {
        if (!desk.checkSolvable()) {
            return;
        }
        Document document = desk.workspace().document();
        Settings settings = document.settingsForCurve(Frontier.usualSeconds(document.portfolio()));
        traced = document.portfolio();
        Portfolio inputs = desk.workspace().state().inputsToSolve();
        desk.workspace().insights().frontier().clear();
        changed.run();
        job.start(
                control -> Frontier.trace(
                        inputs,
                        document.plan(),
                        new Inquiry(settings, control::isStopped),
                        point -> control.publish(() -> {
                            desk.workspace().insights().frontier().add(point);
                            changed.run();
                        })),
                all -> {});
    }

    void open(Frontier.Point point) {
        new ScenariosController(desk)
                .addAndOpen("Budgets at " + percent(point) + "%", point.portfolio(), point.outcome());
    }
}
