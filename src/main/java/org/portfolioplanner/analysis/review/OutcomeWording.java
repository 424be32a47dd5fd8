package org.portfolioplanner.analysis.review;

import org.apiguardian.api.API;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.optimise.Outcome;
import org.portfolioplanner.optimise.Status;
import org.portfolioplanner.rules.PlanTotals;

/** How good a plan is, where it is one of many and has no review of its own. */
@API(status = API.Status.INTERNAL)
public final class OutcomeWording {
    private OutcomeWording() {}

    /** As {@link ReviewWording#verdict}. It reads every option of a plan that is proven best, so ask once. */
    public static String verdict(Portfolio solved, Outcome outcome) {
        Plan best = outcome.status() == Status.OPTIMAL ? outcome.plan() : null;
        Review review = best == null
                ? Review.NONE
                : new Review(
                        new Slack(new PlanTotals(solved, best)).note().stream().toList());
        return ReviewWording.verdict(review, outcome, outcome.verdict(solved));
    }
}
