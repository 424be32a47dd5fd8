package org.portfolioplanner.ui.explore;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.analysis.Frontier;
import org.portfolioplanner.analysis.Inquiry;
import org.portfolioplanner.analysis.NestedFrontier;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.optimise.Settings;
import org.portfolioplanner.ui.common.Job;
import org.portfolioplanner.ui.workspace.Desk;
import org.portfolioplanner.ui.workspace.ShownPlan;
import org.portfolioplanner.ui.workspace.State;

/** Works out the order of priority around the present plan, and opens its steps as scenarios. */
final class PrioritiesController {
    private final Desk desk;
    private final Job job;
    private final Runnable changed;
    private @Nullable Document traced;
    private double progress;

    PrioritiesController(Desk desk, Job job, Runnable changed) {
        this.desk = desk;
        this.job = job;
        this.changed = changed;
        desk.workspace().onChange(() -> {
            Document now = desk.workspace().document();
            if (traced != null
                    && !(now.portfolio().equals(traced.portfolio()) && Objects.equals(now.plan(), traced.plan()))) {
                job.abandon();
            }
        });
    }

    List<NestedFrontier.Step> steps() {
        return List.copyOf(desk.workspace().insights().priorities());
    }

    double progress() {
        return progress;
    }

    void start() {
        if (!desk.checkSolvable()) {
            return;
        }
        State state = desk.workspace().state();
        ShownPlan sound = state.soundPlan();
        Plan plan = sound == null ? null : sound.plan();
        Portfolio inputs = state.inputsToSolve();
        Settings settings = state.document().settingsForCurve(Frontier.usualSeconds(inputs));
        traced = state.document();
        desk.workspace().insights().priorities().clear();
        report(0);
        job.start(
                control -> NestedFrontier.trace(
                        inputs,
                        plan,
                        new Inquiry(settings, control::isStopped),
                        share -> control.publish(() -> report(share))),
                steps -> {
                    desk.workspace().insights().priorities().addAll(steps);
                    changed.run();
                });
    }

    private void report(double share) {
        progress = share;
        changed.run();
    }

    void open(NestedFrontier.Step step) {
        Frontier.Point point = step.point();
        new ScenariosController(desk)
                .addAndOpen(
                        "Priorities at " + FrontierController.percent(point) + "%", point.portfolio(), point.outcome());
    }
}
