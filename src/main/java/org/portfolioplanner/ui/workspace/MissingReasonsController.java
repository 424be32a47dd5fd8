package org.portfolioplanner.ui.workspace;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import org.portfolioplanner.analysis.Explanation;
import org.portfolioplanner.analysis.Inquiry;
import org.portfolioplanner.analysis.reasons.OtherWay;
import org.portfolioplanner.io.report.Rejections;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.ui.common.Job;

/** Works out, before an export, the reasons that no page has asked for yet. */
final class MissingReasonsController {
    private final Workspace workspace;
    private final Job job;
    private final DoubleProperty progress = new SimpleDoubleProperty();
    private List<OtherWay.Answer> otherWays = List.of();

    MissingReasonsController(Workspace workspace, Job job) {
        this.workspace = workspace;
        this.job = job;
    }

    ReadOnlyDoubleProperty progressProperty() {
        return progress;
    }

    /** Why selected projects are not done in another way, once {@link #find} has ended. */
    List<OtherWay.Answer> otherWays() {
        return otherWays;
    }

    /**
     * Covers at most so many other ways and rejections, the most valuable first, and then gives every answer known, by project ID. A
     * job that is stopped gives those so far. A plan that is out of date or breaks a rule has no reasons to find.
     */
    void find(State state, int most, Consumer<Map<String, Explanation>> then) {
        ShownPlan plan = state.soundPlan();
        Map<String, Explanation> answers =
                new HashMap<>(isCurrent(state) ? workspace.insights().explanations() : Map.of());
        if (plan == null) {
            then.accept(answers);
            return;
        }
        Rejections rejections = new Rejections(state.portfolio(), plan.plan());
        List<Project> missing = rejections.contenders().stream()
                .limit(most)
                .filter(project -> !answers.containsKey(project.id()))
                .toList();
        List<OtherWay> ways = rejections.otherWays().stream().limit(most).toList();
        if (missing.isEmpty() && ways.isEmpty()) {
            then.accept(answers);
            return;
        }
        int known = answers.size();
        double seconds = rejections.usualSeconds(missing, ways);
        long began = System.nanoTime();
        Consumer<Explanation> take = answer -> {
            answers.put(answer.project().id(), answer);
            // First answers come quickly, and the rest of the time goes on improving them.
            progress.set(((double) (answers.size() - known) / missing.size()
                            + (double) (System.nanoTime() - began) / 1e9 / seconds)
                    / 2);
        };
        job.start(
                control -> {
                    Inquiry inquiry =
                            new Inquiry(state.document().settings().withTimeLimit(seconds), control::isStopped);
                    state.explain(
                            missing,
                            inquiry.part((double) missing.size() / (missing.size() + ways.size())),
                            answer -> control.publish(() -> take.accept(answer)));
                    return IntStream.range(0, ways.size())
                            .takeWhile(done -> !inquiry.isOver())
                            .mapToObj(done -> state.explain(ways.get(done), inquiry.part(1.0 / (ways.size() - done))))
                            .toList();
                },
                found -> {
                    otherWays = found;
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
