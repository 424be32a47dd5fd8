package org.portfolioplanner.ui.plan.picture;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.analysis.Explanation;
import org.portfolioplanner.analysis.Inquiry;
import org.portfolioplanner.analysis.WhyNot;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.optimise.Settings;
import org.portfolioplanner.ui.common.Job;
import org.portfolioplanner.ui.workspace.State;
import org.portfolioplanner.ui.workspace.Workspace;

/** Finds why the project that the user is looking at is in the plan, or is not. */
final class ReasonController {
    private static final double EXTRA_SECONDS = 2;

    /** So that stepping through the rows starts no search for each. */
    private static final long MILLIS_BEFORE_STARTING = 200;

    private final Workspace workspace;
    private final Job job;
    private final Runnable changed;
    private final Map<String, Explanation> answers = new HashMap<>();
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
        }
        about = state;
        asked = project;
        job.abandon();
        if (project == null || state.soundPlan() == null || answer(project).isPresent()) {
            return;
        }
        Settings settings =
                state.document().settings().withTimeLimit(EXTRA_SECONDS + WhyNot.usualSeconds(state.portfolio()));
        job.start(
                control -> {
                    Thread.sleep(MILLIS_BEFORE_STARTING);
                    return control.isStopped()
                            ? Optional.<Explanation>empty()
                            : Optional.of(
                                    state.whyNot(project).explain(project, new Inquiry(settings, control::isStopped)));
                },
                found -> {
                    found.ifPresent(answer -> answers.put(project.id(), answer));
                    changed.run();
                });
    }

    /** That of the Not selected page if it has one, so that the two agree. */
    Optional<Explanation> answer(Project project) {
        return Optional.ofNullable(
                workspace.insights().explanations().getOrDefault(project.id(), answers.get(project.id())));
    }
}
