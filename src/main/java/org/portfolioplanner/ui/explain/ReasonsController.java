package org.portfolioplanner.ui.explain;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.analysis.Explanation;
import org.portfolioplanner.analysis.Inquiry;
import org.portfolioplanner.analysis.Variants;
import org.portfolioplanner.analysis.reasons.Reasons;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.optimise.Settings;
import org.portfolioplanner.ui.common.Job;
import org.portfolioplanner.ui.workspace.State;
import org.portfolioplanner.ui.workspace.Workspace;

/** Finds why each rejected project lost, and acts on the answers. */
final class ReasonsController {
    private static final double SECONDS_FOR_A_CLOSER_LOOK = 10;

    private final Workspace workspace;
    private final Job job;
    private final Runnable changed;

    private List<Project> rejected = List.of();
    private @Nullable State about;
    /** Whether the page was left while its answers were still being refined. */
    private boolean interrupted;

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
        rejected = Reasons.rejected(
                state.portfolio(), requireNonNull(state.soundPlan()).plan());
        explain(interrupted ? unproven() : unanswered(), 0);
        return true;
    }

    void leave() {
        interrupted = job.isRunning();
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

    List<Project> unproven() {
        return rejected.stream()
                .filter(project -> answer(project).filter(Explanation::proven).isEmpty())
                .toList();
    }

    /** With every project answered, it refines the estimates. */
    void explainTheRest() {
        explain(unanswered().isEmpty() ? unproven() : unanswered(), 0);
    }

    void lookCloser(Project project) {
        explain(List.of(project), SECONDS_FOR_A_CLOSER_LOOK);
    }

    private void explain(List<Project> projects, double extraSeconds) {
        State state = workspace.state();
        Settings settings = state.document()
                .settings()
                .withTimeLimit(extraSeconds + Reasons.usualSeconds(state.portfolio(), projects.size()));
        Map<String, Explanation> earlier = Map.copyOf(answers());
        Queue<Explanation> news = new ConcurrentLinkedQueue<>();
        // Answers come by the hundred, so the first to be shown brings all that are waiting.
        Runnable showNews = () -> {
            if (!news.isEmpty()) {
                Stream.generate(news::poll)
                        .takeWhile(Objects::nonNull)
                        .filter(answer ->
                                replaces(answer, earlier.get(answer.project().id())))
                        .forEach(answer -> answers().put(answer.project().id(), answer));
                changed.run();
            }
        };
        job.start(
                control -> state.explain(projects, new Inquiry(settings, control::isStopped), answer -> {
                    news.add(answer);
                    control.publish(showNews);
                }),
                all -> changed.run());
        changed.run();
    }

    /** A new search begins afresh, so its first answers are often worse than an earlier one's last. */
    private static boolean replaces(Explanation fresh, @Nullable Explanation earlier) {
        return earlier == null
                || fresh.proven()
                || earlier.valueChange() == null
                || (fresh.valueChange() != null && fresh.valueChange().compareTo(earlier.valueChange()) > 0);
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
