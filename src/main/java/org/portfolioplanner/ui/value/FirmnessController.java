package org.portfolioplanner.ui.value;

import org.jspecify.annotations.Nullable;
import org.portfolioplanner.analysis.Inquiry;
import org.portfolioplanner.analysis.WhyNot;
import org.portfolioplanner.analysis.sensitivity.Firmness;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Scoring;
import org.portfolioplanner.optimise.Method;
import org.portfolioplanner.optimise.Settings;
import org.portfolioplanner.ui.common.Job;
import org.portfolioplanner.ui.workspace.ShownPlan;
import org.portfolioplanner.ui.workspace.State;
import org.portfolioplanner.ui.workspace.Workspace;

/** Tries the plan in hand against other weights. The answer is dropped as soon as the plan or its inputs change. */
final class FirmnessController {
    private final Workspace workspace;
    private final Job job;
    private final Runnable changed;
    private @Nullable Document about;
    private @Nullable Firmness found;

    FirmnessController(Workspace workspace, Job job, Runnable changed) {
        this.workspace = workspace;
        this.job = job;
        this.changed = changed;
        workspace.onChange(() -> {
            if (about != null && !about.equals(workspace.document())) {
                job.abandon();
                about = null;
                found = null;
            }
        });
    }

    /** So far; null before the first answer. */
    @Nullable
    Firmness found() {
        return found;
    }

    void start() {
        workspace.flush();
        State state = workspace.state();
        ShownPlan plan = state.soundPlan();
        Scoring scoring = state.portfolio().scoring();
        if (plan == null || scoring == null) {
            return;
        }
        // The automatic method, since telling a real change from the search's slack takes a bound.
        Settings settings = state.document()
                .settings()
                .withMethod(Method.AUTO)
                .withGenerations(null)
                .withTimeLimit((Firmness.shiftsOf(scoring) + 2) * 2 * WhyNot.usualSeconds(state.portfolio()));
        Portfolio inputs = state.pinnedPortfolio("");
        about = state.document();
        found = null;
        job.start(
                control -> Firmness.of(
                        inputs,
                        plan.plan(),
                        new Inquiry(settings, control::isStopped),
                        part -> control.publish(() -> show(part))),
                this::show);
        changed.run();
    }

    private void show(Firmness firmness) {
        found = firmness;
        changed.run();
    }
}
