package org.portfolioplanner.ui.explain;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.analysis.Bottleneck;
import org.portfolioplanner.analysis.WhyNot;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.optimise.Settings;
import org.portfolioplanner.ui.common.Job;
import org.portfolioplanner.ui.workspace.State;
import org.portfolioplanner.ui.workspace.Workspace;

/** Works out the bottlenecks of the present plan. Only a whole list, or one that the user stopped, goes into the export. */
final class BottlenecksController {
    private final Workspace workspace;
    private final Job job;
    private final Runnable changed;
    private final List<Bottleneck> found = new ArrayList<>();
    private @Nullable State about;
    private double done;

    BottlenecksController(Workspace workspace, Job job, Runnable changed) {
        this.workspace = workspace;
        this.job = job;
        this.changed = changed;
    }

    /** The greatest gain first. */
    List<Bottleneck> found() {
        return List.copyOf(found);
    }

    double fractionDone() {
        return done;
    }

    /** Takes up the workspace's sound plan, with the answers that are known for it. */
    void follow() {
        if (about != workspace.state()) {
            about = workspace.state();
            found.clear();
            found.addAll(workspace.insights().bottlenecks());
            done = 1;
            if (found.isEmpty()) {
                start();
            }
            changed.run();
        }
    }

    void leave() {
        job.abandon();
        about = null;
    }

    void start() {
        State state = workspace.state();
        Plan plan = requireNonNull(state.soundPlan()).plan();
        Settings settings = state.document().settings().withTimeLimit(WhyNot.usualSeconds(state.portfolio()));
        found.clear();
        done = 0;
        job.start(
                control -> {
                    Bottleneck.findAll(
                            state.pinnedPortfolio(""),
                            plan,
                            state.isProvenBestFor(""),
                            settings,
                            control::isStopped,
                            (bottleneck, fraction) -> control.publish(() -> add(bottleneck, fraction)));
                    return control.isStopped();
                },
                stopped -> {
                    done = stopped ? done : 1;
                    workspace.insights().bottlenecks().clear();
                    workspace.insights().bottlenecks().addAll(found);
                    changed.run();
                });
        changed.run();
    }

    private void add(Bottleneck bottleneck, double fraction) {
        found.add(bottleneck);
        found.sort(Comparator.comparing(Bottleneck::gain).reversed());
        done = fraction;
        changed.run();
    }
}
