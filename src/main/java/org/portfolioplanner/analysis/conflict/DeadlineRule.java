package org.portfolioplanner.analysis.conflict;

import java.math.BigDecimal;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Timeline;
import org.portfolioplanner.model.When;
import org.portfolioplanner.rules.PlanTotals;

/** The latest finish of the project at this position. It gives by periods. */
record DeadlineRule(Project project, int position, When due, Timeline timeline) implements GradualRule {
    @Override
    public void lift(Workings workings) {
        workings.changeWindow(position, window -> window.withLatestFinish(null));
    }

    @Override
    public BigDecimal shortfall(PlanTotals plan) {
        return BigDecimal.valueOf(
                plan.plan().selects(project.id()) ? plan.optionOf(project).finish() - timeline.lastPeriodOf(due) : 0);
    }

    @Override
    public void ease(BigDecimal periods, Workings workings) {
        workings.changeWindow(
                position,
                window -> window.withLatestFinish(timeline.when(timeline.lastPeriodOf(due) + periods.intValue())));
    }

    @Override
    public Change bendFor(PlanTotals plan, Workings workings) {
        ease(shortfall(plan), workings);
        return new Change.Postponed(
                project, due, timeline.when(plan.optionOf(project).finish()));
    }
}
