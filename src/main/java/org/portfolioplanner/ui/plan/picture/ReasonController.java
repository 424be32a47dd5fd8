package org.portfolioplanner.ui.plan.picture;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.analysis.Explanation;
import org.portfolioplanner.analysis.Inquiry;
import org.portfolioplanner.analysis.WhyNot;
import org.portfolioplanner.analysis.reasons.OtherWay;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.optimise.Settings;
import org.portfolioplanner.ui.common.Job;
import org.portfolioplanner.ui.workspace.ShownPlan;
import org.portfolioplanner.ui.workspace.State;
import org.portfolioplanner.ui.workspace.Workspace;

/** Finds why the project that the user is looking at is in the plan or is not, and then why it is not done in each other way. */
final class ReasonController {
    private static final double EXTRA_SECONDS = 2;

    /** So that stepping through the rows starts no search for each. */
    private static final long MILLIS_BEFORE_STARTING = 200;

    private final Workspace workspace;
    private final Job job;
    private final Runnable changed;
    private final Map<String, Explanation> answers = new HashMap<>();
    private final Map<OtherWay, OtherWay.Answer> wayAnswers = new HashMap<>();
    private @Nullable State about;
    private @Nullable Project asked;

    ReasonController(Workspace workspace, Job job, Runnable changed) {
        this.workspace = workspace;
        this.job = job;
        this.changed = changed;
    }

    /** Null, or a plan that is not sound, ends any work. */
    void follow(@Nullable Project project) {
        State state = workspace.state();
        if (about == state && Objects.equals(project, asked)) {
            return;
        }
        if (about != state) {
            answers.clear();
            wayAnswers.clear();
        }
        about = state;
        asked = project;
        job.abandon();
        ShownPlan plan = state.soundPlan();
        if (project == null || plan == null) {
            return;
        }
        boolean needsReason = answer(project).isEmpty();
        List<OtherWay> ways = OtherWay.of(project, plan.plan()).stream()
                .filter(way -> !wayAnswers.containsKey(way))
                .toList();
        if (needsReason || !ways.isEmpty()) {
            job.start(
                    control -> {
                        Thread.sleep(MILLIS_BEFORE_STARTING);
                        if (needsReason) {
                            find(
                                    control,
                                    state,
                                    inquiry -> state.whyNot(project).explain(project, inquiry),
                                    found -> answers.put(project.id(), found));
                        }
                        ways.forEach(way -> find(
                                control,
                                state,
                                inquiry -> state.explain(way, inquiry),
                                found -> wayAnswers.put(way, found)));
                        return true;
                    },
                    done -> {});
        }
    }

    /** On the job's thread. Each answer is shown as it comes. */
    private <A> void find(Job.Control control, State state, Function<Inquiry, A> question, Consumer<A> keep) {
        if (!control.isStopped()) {
            Settings settings =
                    state.document().settings().withTimeLimit(EXTRA_SECONDS + WhyNot.usualSeconds(state.portfolio()));
            A answer = question.apply(new Inquiry(settings, control::isStopped));
            control.publish(() -> {
                keep.accept(answer);
                changed.run();
            });
        }
    }

    Optional<OtherWay.Answer> answer(OtherWay way) {
        return Optional.ofNullable(wayAnswers.get(way));
    }

    /** That of the Not selected page if it has one, so that the two agree. */
    Optional<Explanation> answer(Project project) {
        return Optional.ofNullable(
                workspace.insights().explanations().getOrDefault(project.id(), answers.get(project.id())));
    }
}
