package org.portfolioplanner.ui.workspace;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import org.portfolioplanner.analysis.Explanation;
import org.portfolioplanner.analysis.Inquiry;
import org.portfolioplanner.analysis.WhyNot;
import org.portfolioplanner.io.report.Rejections;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.optimise.Settings;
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
        job.start(
                control -> {
                    explain(
                            state,
                            missing,
                            control::isStopped,
                            answer -> control.publish(() -> {
                                answers.put(answer.project().id(), answer);
                                progress.set((double) (answers.size() - known) / missing.size());
                            }));
                    return answers;
                },
                all -> {
                    if (isCurrent(state)) {
                        workspace.insights().explanations().putAll(all);
                    }
                    then.accept(all);
                });
    }

    /** A run may end, and bring another plan, while a dialog is open. */
    private boolean isCurrent(State state) {
        return workspace.document().equals(state.document());
    }

    private static void explain(
            State state, List<Project> projects, BooleanSupplier stopped, Consumer<Explanation> found) {
        Settings settings = state.document().settings().withTimeLimit(WhyNot.usualSeconds(state.portfolio()));
        for (Project project : projects) {
            Explanation answer = state.whyNot(project).explain(project, new Inquiry(settings, stopped));
            if (stopped.getAsBoolean()) {
                return;
            }
            found.accept(answer);
        }
    }
}
