package org.portfolioplanner.analysis.conflict;

import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.rules.PlanTotals;

/** That the project at this position must be in the plan, or must not. */
record DecisionRule(Project project, int position) implements Rule {
    boolean isMandatory() {
        return project.decision() == Decision.INCLUDE;
    }

    @Override
    public Kind kind() {
        return isMandatory() ? Kind.MANDATORY : Kind.OTHER;
    }

    @Override
    public String decidedProject() {
        return project.id();
    }

    @Override
    public void lift(Workings workings) {
        workings.draft.changeProject(position, changed -> changed.decision(Decision.OPTIONAL));
    }

    @Override
    public boolean isKeptBy(PlanTotals plan) {
        return plan.plan().selects(project.id()) == isMandatory();
    }
}
