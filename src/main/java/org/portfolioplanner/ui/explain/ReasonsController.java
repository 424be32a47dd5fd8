package org.portfolioplanner.ui.explain;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.analysis.Explanation;
import org.portfolioplanner.analysis.Inquiry;
import org.portfolioplanner.analysis.Variants;
import org.portfolioplanner.analysis.WhyNot;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.optimise.Settings;
import org.portfolioplanner.rules.Values;
import org.portfolioplanner.ui.common.Job;
import org.portfolioplanner.ui.workspace.State;
import org.portfolioplanner.ui.workspace.Workspace;

/** Finds why each rejected project lost, one after another, and acts on the answers. */
final class ReasonsController {
    private static final double SECONDS_FOR_A_CLOSER_LOOK = 10;

    private final Workspace workspace;
    private final Job job;
    private final Runnable changed;
    private Deque<Project> waiting = new ArrayDeque<>();
    private List<Project> rejected = List.of();
    private @Nullable State about;

    ReasonsController(Workspace workspace, Job job, Runnable changed) {
        this.workspace = workspace;
        this.job = job;
        this.changed = changed;
    }

    /** Takes up the workspace's sound plan, and says whether that is news. */
    boolean follow() {
        State state = workspace.state();
        if (about == state) {
            return false;
        }
        about = state;
        Plan plan = requireNonNull(state.soundPlan()).plan();
        Values values = new Values(state.portfolio());
        rejected = state.portfolio().projects().stream()
                .filter(project -> !plan.selects(project.id()))
                .map(project -> Map.entry(project, requireNonNullElse(values.worth(project), BigDecimal.ZERO)))
                .sorted(Map.Entry.<Project, BigDecimal>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
        explainTheRest();
        return true;
    }

    void leave() {
        job.abandon();
        about = null;
    }

    /** The greatest value first. */
    List<Project> rejected() {
        return rejected;
    }

    List<Project> unanswered() {
        return rejected.stream().filter(project -> answer(project).isEmpty()).toList();
    }

    Optional<Explanation> answer(Project project) {
        return Optional.ofNullable(answers().get(project.id()));
    }

    private Map<String, Explanation> answers() {
        return workspace.insights().explanations();
    }

    void explainTheRest() {
        explain(unanswered(), 0);
    }

    void lookCloser(Project project) {
        answers().remove(project.id());
        explain(List.of(project), SECONDS_FOR_A_CLOSER_LOOK);
    }

    /** Moves the project that the user is looking at to the front of the queue. */
    void hurry(Project project) {
        if (waiting.remove(project)) {
            waiting.addFirst(project);
        }
    }

    private void explain(List<Project> projects, double extraSeconds) {
        State state = workspace.state();
        Settings settings =
                state.document().settings().withTimeLimit(extraSeconds + WhyNot.usualSeconds(state.portfolio()));
        Deque<Project> queue = new ConcurrentLinkedDeque<>(projects);
        waiting = queue;
        job.start(
                control -> {
                    for (Project project = queue.poll();
                            project != null && !control.isStopped();
                            project = queue.poll()) {
                        Explanation answer =
                                state.whyNot(project).explain(project, new Inquiry(settings, control::isStopped));
                        if (!control.isStopped()) {
                            control.publish(() -> {
                                answers().put(answer.project().id(), answer);
                                changed.run();
                            });
                        }
                    }
                    return projects;
                },
                done -> changed.run());
        changed.run();
    }

    void forceIn(Project project) {
        Document document = workspace.document();
        workspace.change(
                "forcing in",
                document.withPortfolio(Variants.withDecision(document.portfolio(), project.id(), Decision.INCLUDE))
                        .withoutPin(project.id()));
    }

    Optional<Explanation> bestFind() {
        return answers().values().stream()
                .filter(Explanation::foundBetterPlan)
                .max(Comparator.comparing(each -> requireNonNull(each.valueChange())));
    }

    void useBetterPlan() {
        bestFind().ifPresent(workspace::adoptBetterPlan);
    }
}
