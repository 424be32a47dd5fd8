package org.portfolioplanner.analysis.conflict;

import java.math.BigDecimal;
import java.util.List;
import org.portfolioplanner.rules.PlanTotals;

/** A rule that can be eased by degrees, so that a repair can look for the least that will do. */
interface GradualRule extends Rule {
    /** By how much the rule must give for this plan; zero or less if the plan keeps it. */
    BigDecimal shortfall(PlanTotals plan);

    /** Sets the rule to its own figure and this much more, whatever was set before. */
    void ease(BigDecimal amount, Workings portfolio);

    /** The decimals to which the least easing is sought. The inputs have amounts with so many. */
    default int scale(int ofAmounts) {
        return 0;
    }

    /** What else may be won back, once this plan needs the least easing. */
    default List<GradualRule> refinements(PlanTotals plan) {
        return List.of();
    }

    @Override
    default boolean isKeptBy(PlanTotals plan) {
        return shortfall(plan).signum() <= 0;
    }
}
