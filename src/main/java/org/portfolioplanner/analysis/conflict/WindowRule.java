package org.portfolioplanner.analysis.conflict;

import java.math.BigDecimal;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Timeline;
import org.portfolioplanner.model.When;
import org.portfolioplanner.rules.PlanTotals;

/** The earliest and the latest start of the project at this position. It gives by periods, on either side. */
record WindowRule(Project project, int position, Timeline timeline) implements GradualRule {
    @Override
    public void lift(Workings workings) {
        workings.changeWindow(position, window -> window.withEarliestStart(null).withLatestStart(null));
    }

    @Override
    public BigDecimal shortfall(PlanTotals plan) {
        When earliest = project.window().earliestStart();
        When latest = project.window().latestStart();
        if (!plan.plan().selects(project.id())) {
            return BigDecimal.ZERO;
        }
        int start = plan.optionOf(project).start();
        return BigDecimal.valueOf(Math.max(
                earliest == null ? 0 : timeline.firstPeriodOf(earliest) - start,
                latest == null ? 0 : start - timeline.lastPeriodOf(latest)));
    }

    @Override
    public void ease(BigDecimal periods, Workings workings) {
        When earliest = project.window().earliestStart();
        When latest = project.window().latestStart();
        workings.changeWindow(
                position,
                window -> window.withEarliestStart(
                                earliest == null
                                        ? null
                                        : timeline.when(timeline.firstPeriodOf(earliest) - periods.intValue()))
                        .withLatestStart(
                                latest == null
                                        ? null
                                        : timeline.when(timeline.lastPeriodOf(latest) + periods.intValue())));
    }

    @Override
    public Change bendFor(PlanTotals plan, Workings workings) {
        int start = plan.optionOf(project).start();
        When when = timeline.when(start);
        When earliest = project.window().earliestStart();
        When latest = project.window().latestStart();
        workings.changeWindow(
                position,
                window -> window.withEarliestStart(
                                earliest != null && start < timeline.firstPeriodOf(earliest) ? when : earliest)
                        .withLatestStart(latest != null && start > timeline.lastPeriodOf(latest) ? when : latest));
        return new Change.Widened(project, when);
    }
}
