package org.portfolioplanner.analysis.conflict;

import java.math.BigDecimal;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.rules.PlanTotals;

/** That no project starts after this year. It gives by years. */
record LastStartRule(int year) implements GradualRule {
    @Override
    public void lift(Workings workings) {
        workings.draft.settings().lastStartYear(null);
    }

    @Override
    public BigDecimal shortfall(PlanTotals plan) {
        return BigDecimal.valueOf(
                plan.options().stream().mapToInt(Option::startYear).max().orElse(year) - (long) year);
    }

    @Override
    public void ease(BigDecimal years, Workings workings) {
        workings.draft.settings().lastStartYear(year + years.intValue());
    }

    @Override
    public Change bendFor(PlanTotals plan, Workings workings) {
        ease(shortfall(plan), workings);
        return new Change.LaterStarts(year + shortfall(plan).intValue());
    }
}
