package org.portfolioplanner.ui.explore;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.analysis.Inquiry;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.optimise.Settings;
import org.portfolioplanner.ui.common.Job;
import org.portfolioplanner.ui.workspace.Curve;
import org.portfolioplanner.ui.workspace.Desk;
import org.portfolioplanner.ui.workspace.State;

/** Traces a curve for the present work, and opens its points as scenarios. */
final class CurveController<P> {
    private final Desk desk;
    private final Curve<P> curve;
    private final Job job;
    private final Runnable changed;
    private final List<P> points;
    private @Nullable Document traced;
    private double progress;

    CurveController(Desk desk, Curve<P> curve, Job job, Runnable changed) {
        this.desk = desk;
        this.curve = curve;
        this.job = job;
        this.changed = changed;
        points = curve.kept().apply(desk.workspace().insights());
        desk.workspace().onChange(() -> {
            if (job.isRunning()
                    && traced != null
                    && !curve.holds().test(traced, desk.workspace().document())) {
                job.abandon();
            }
        });
    }

    List<P> points() {
        return List.copyOf(points);
    }

    /** The share done, of a curve that has no points before its end. */
    double progress() {
        return progress;
    }

    void start() {
        if (!desk.checkSolvable()) {
            return;
        }
        State state = desk.workspace().state();
        traced = state.document();
        Settings settings = traced.settingsForCurve(curve.usualSeconds().applyAsDouble(state.portfolio()));
        points.clear();
        report(0);
        job.start(
                control -> curve.tracer()
                        .trace(
                                state,
                                new Inquiry(settings, control::isStopped),
                                point -> control.publish(() -> add(point)),
                                share -> control.publish(() -> report(share))),
                all -> {
                    if (points.isEmpty()) {
                        points.addAll(all);
                        changed.run();
                    }
                });
    }

    private void add(P point) {
        points.add(curve.fromTheEnd() ? 0 : points.size(), point);
        changed.run();
    }

    private void report(double share) {
        progress = share;
        changed.run();
    }

    boolean hasPlan(P point) {
        return curve.solved().apply(point).outcome().plan() != null;
    }

    void open(P point) {
        Curve.Solved solved = curve.solved().apply(point);
        new ScenariosController(desk).addAndOpen(solved.name(), solved.portfolio(), solved.outcome());
    }
}
