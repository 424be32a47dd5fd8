package org.portfolioplanner.ui.plan;

import java.util.Set;
import org.portfolioplanner.analysis.Diagnosis;
import org.portfolioplanner.analysis.Inquiry;
import org.portfolioplanner.analysis.Repair;
import org.portfolioplanner.analysis.Skipped;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.optimise.Settings;
import org.portfolioplanner.ui.common.Job;
import org.portfolioplanner.ui.workspace.Workspace;

/** Finds why a run proved that there is no plan, and applies the remedy that the user picks. */
final class DiagnosisController {
    private static final double SECONDS_TO_DIAGNOSE = 12;

    /** What the view is told, on the UI thread. */
    interface Watcher {
        void pinsAreToBlame();

        void diagnosing();

        void diagnosed(Diagnosis diagnosis);
    }

    private final Workspace workspace;
    private final Job job;
    private final Runnable optimise;

    DiagnosisController(Workspace workspace, Job job, Runnable optimise) {
        this.workspace = workspace;
        this.job = job;
        this.optimise = optimise;
    }

    void examine(Document infeasible, Watcher watcher) {
        Skipped skipped = Skipped.in(infeasible.portfolio());
        Portfolio inputs = skipped.excludeFrom(infeasible.portfolio());
        if (infeasible.pins().isEmpty()) {
            diagnose(inputs, skipped, watcher);
            return;
        }
        job.start(
                control -> Diagnosis.isInfeasible(inputs, new Inquiry(Settings.DEFAULT, control::isStopped)),
                evenUnpinned -> {
                    if (evenUnpinned) {
                        diagnose(inputs, skipped, watcher);
                    } else {
                        watcher.pinsAreToBlame();
                    }
                });
    }

    private void diagnose(Portfolio inputs, Skipped skipped, Watcher watcher) {
        watcher.diagnosing();
        job.start(
                control -> Diagnosis.of(
                        inputs, new Inquiry(Settings.DEFAULT.withTimeLimit(SECONDS_TO_DIAGNOSE), control::isStopped)),
                diagnosis -> watcher.diagnosed(skipped.restoreIn(diagnosis, inputs)));
    }

    void apply(Repair repair) {
        workspace.change("the repair", workspace.document().withPortfolio(repair.repaired()));
        optimise.run();
    }

    void unpinAndOptimise() {
        workspace.change("unpinning", workspace.document().withPins(Set.of()));
        optimise.run();
    }
}
