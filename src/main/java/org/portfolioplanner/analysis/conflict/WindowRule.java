package org.portfolioplanner.analysis.conflict;

import static java.util.Objects.requireNonNullElse;

import org.portfolioplanner.model.Project;
import org.portfolioplanner.rules.PlanTotals;

/** The earliest and the latest start of the project at this position. */
record WindowRule(Project project, int position) implements Rule {
    @Override
    public void lift(Workings workings) {
        workings.draft.changeProject(
                position, changed -> changed.earliestStart(null).latestStart(null));
    }

    @Override
    public boolean isKeptBy(PlanTotals plan) {
        Integer start = plan.plan().starts().get(project.id());
        return start == null
                || (start >= requireNonNullElse(project.earliestStart(), start)
                        && start <= requireNonNullElse(project.latestStart(), start));
    }

    @Override
    public Change bendFor(PlanTotals plan, Workings workings) {
        int start = plan.plan().startOf(project.id());
        Integer earliest = project.earliestStart();
        Integer latest = project.latestStart();
        workings.draft.changeProject(
                position,
                changed -> changed.earliestStart(earliest == null ? null : Math.min(earliest, start))
                        .latestStart(latest == null ? null : Math.max(latest, start)));
        return new Change.Widened(project, start);
    }
}
