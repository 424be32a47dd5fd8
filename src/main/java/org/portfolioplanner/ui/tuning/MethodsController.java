package org.portfolioplanner.ui.tuning;

import java.util.List;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.optimise.Method;
import org.portfolioplanner.optimise.Progress;
import org.portfolioplanner.optimise.Settings;
import org.portfolioplanner.tuning.MethodComparison;
import org.portfolioplanner.ui.common.Job;
import org.portfolioplanner.ui.workspace.Desk;

/** Runs the three methods in turn on the open portfolio. It changes nothing in the workspace. */
final class MethodsController {
    /** What the page is told, on the UI thread. */
    interface Watcher {
        void started();

        void progressed(Method method, Progress progress, double fractionDone);

        void finished(List<MethodComparison.Entry> entries);
    }

    private final Desk desk;
    private final Job job;
    private final Watcher watcher;

    MethodsController(Desk desk, Job job, Watcher watcher) {
        this.desk = desk;
        this.job = job;
        this.watcher = watcher;
        desk.workspace().onOpen(job::abandon);
    }

    void start(Settings chosen) {
        if (!desk.checkSolvable()) {
            return;
        }
        Document document = desk.workspace().document();
        Portfolio inputs = desk.workspace().state().inputsToSolve();
        Settings settings = chosen.withParameters(document.paper(), document.genetic());
        List<Method> methods = MethodComparison.METHODS;
        watcher.started();
        job.start(
                control -> MethodComparison.run(
                        inputs,
                        settings,
                        control::isStopped,
                        (method, progress) -> control.publish(() -> watcher.progressed(
                                method,
                                progress,
                                (methods.indexOf(method) + progress.seconds() / settings.timeLimit())
                                        / methods.size()))),
                watcher::finished);
    }
}
