package org.portfolioplanner.analysis.conflict;

import java.util.Collection;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.rules.PlanTotals;

/** One of a portfolio's rules, as something that can be lifted, or bent just enough for a plan. */
interface Rule extends org.portfolioplanner.analysis.Rule {

    /** The ID of the project whose decision this rule is; null for any other rule. */
    default @Nullable String decidedProject() {
        return null;
    }

    void lift(Workings portfolio);

    boolean isKeptBy(PlanTotals plan);

    /** Changes the rule so that this plan, which breaks it, keeps it. */
    default Change bendFor(PlanTotals plan, Workings portfolio) {
        lift(portfolio);
        return new Change.Lifted(this);
    }

    static Portfolio lifted(Portfolio portfolio, Collection<? extends Rule> rules) {
        Workings workings = new Workings(portfolio);
        rules.forEach(rule -> rule.lift(workings));
        return workings.build();
    }
}
