package org.portfolioplanner.ui.workspace;

import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.analysis.review.Review;
import org.portfolioplanner.analysis.review.ReviewWording;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.optimise.Outcome;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.RulesCheck;
import org.portfolioplanner.rules.Violation;
import org.portfolioplanner.rules.Wording;

/**
 * A plan with the result of the exact rules check, which is the only form in which pages get one.
 *
 * @param outOfDate whether the inputs have changed since it was made
 * @param outcome the run that found it; null for a plan from a file, made by hand or out of date
 * @param pins how many pins that run had to keep
 */
public record ShownPlan(
        PlanTotals totals,
        List<String> brokenRules,
        boolean outOfDate,
        @Nullable Outcome outcome,
        int pins) {
    public static ShownPlan check(Portfolio portfolio, Plan plan, boolean outOfDate, @Nullable Outcome outcome) {
        return new ShownPlan(
                new PlanTotals(portfolio, plan), RulesCheck.brokenRules(portfolio, plan), outOfDate, outcome, 0);
    }

    ShownPlan withPins(int count) {
        return new ShownPlan(totals, brokenRules, outOfDate, outcome, count);
    }

    @API(status = API.Status.INTERNAL)
    public List<Violation> violations() {
        return brokenRules.isEmpty() ? List.of() : RulesCheck.violations(totals);
    }

    public Plan plan() {
        return totals.plan();
    }

    public Portfolio portfolio() {
        return totals.portfolio();
    }

    public String verdict() {
        return verdict(Review.NONE);
    }

    /** In the light of this plan's review. */
    @API(status = API.Status.INTERNAL)
    public String verdict(Review review) {
        if (!brokenRules.isEmpty()) {
            return "Breaks " + Wording.count(brokenRules.size(), "rule");
        }
        return outcome != null
                ? ReviewWording.verdict(
                        review,
                        outcome,
                        outcome.verdict(portfolio()) + (pins == 0 ? "" : " with " + Wording.count(pins, "pin")))
                : outOfDate ? "Out of date" : "Keeps every rule; not proven best";
    }
}
