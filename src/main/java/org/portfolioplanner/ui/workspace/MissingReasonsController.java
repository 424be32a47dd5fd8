package org.portfolioplanner.ui.workspace;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import org.portfolioplanner.analysis.Explanation;
import org.portfolioplanner.analysis.Inquiry;
import org.portfolioplanner.analysis.reasons.Reasons;
import org.portfolioplanner.io.report.Rejections;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.ui.common.Job;

/** Works out, before an export, the reasons that no page has asked for yet. */
final class MissingReasonsController {
    private final Workspace workspace;
    private final Job job;
    private final DoubleProperty progress = new SimpleDoubleProperty();

    MissingReasonsController(Workspace workspace, Job job) {
        this.workspace = workspace;
        this.job = job;
    }

    ReadOnlyDoubleProperty progressProperty() {
        return progress;
    }

    /**
     * Covers at most so many rejections, the most valuable first, and then gives every answer known, by project ID. A
     * job that is stopped gives those so far. A plan that is out of date or breaks a rule has no reasons to find.
     */
    void find(State state, int most, Consumer<Map<String, Explanation>> then) {
        ShownPlan plan = state.soundPlan();
        Map<String, Explanation> answers =
                new HashMap<>(isCurrent(state) ? workspace.insights().explanations() : Map.of());
        List<Project> missing = plan == null
                ? List.of()
                : new Rejections(state.portfolio(), plan.plan())
                        .contenders().stream()
                                .limit(most)
                                .filter(project -> !answers.containsKey(project.id()))
                                .toList();
        if (missing.isEmpty()) {
            then.accept(answers);
            return;
        }
        int known = answers.size();
        double seconds = Reasons.usualSeconds(state.portfolio(), missing.size());
        long began = System.nanoTime();
        Consumer<Explanation> take = answer -> {
            answers.put(answer.project().id(), answer);
            // First answers come quickly, and the rest of the time goes on improving them.
            progress.set(((double) (answers.size() - known) / missing.size()
                            + (double) (System.nanoTime() - began) / 1e9 / seconds)
                    / 2);
        };
        job.start(
                control -> state.explain(
                        missing,
                        new Inquiry(state.document().settings().withTimeLimit(seconds), control::isStopped),
                        answer -> control.publish(() -> take.accept(answer))),
                all -> {
                    if (isCurrent(state)) {
                        workspace.insights().explanations().putAll(answers);
                    }
                    then.accept(answers);
                });
    }

    /** A run may end, and bring another plan, while a dialog is open. */
    private boolean isCurrent(State state) {
        return workspace.document().equals(state.document());
    }
}
