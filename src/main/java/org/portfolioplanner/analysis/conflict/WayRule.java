package org.portfolioplanner.analysis.conflict;

import org.portfolioplanner.model.Project;
import org.portfolioplanner.rules.PlanTotals;

/** That the project at this position is fixed to one variant, or to one share. */
record WayRule(Project project, int position) implements Rule {
    @Override
    public String decidedProject() {
        return project.id();
    }

    @Override
    public void lift(Workings workings) {
        workings.draft.changeProject(
                position, changed -> changed.ways(project.ways().fixing(null, null)));
    }

    @Override
    public boolean isKeptBy(PlanTotals plan) {
        return !plan.plan().selects(project.id())
                || project.ways().allow(plan.plan().placementOf(project.id()));
    }
}
