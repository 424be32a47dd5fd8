package org.portfolioplanner.analysis.reasons;

import java.math.BigDecimal;
import org.portfolioplanner.analysis.Explanation;
import org.portfolioplanner.analysis.ExplanationWording;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.Ways;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.TimeWording;
import org.portfolioplanner.rules.Wording;

/** Why a project is not done in another way, in a manager's words. */
final class OtherWayWording {
    private OtherWayWording() {}

    static String question(OtherWay way) {
        return way.isWhole()
                ? "Why not all of it?"
                : way.variant().isEmpty() ? "Why not as proposed?" : "Why not \"" + way.variant() + "\"?";
    }

    static String answer(OtherWay.Answer answer, PlanTotals plan) {
        OtherWay way = answer.way();
        Explanation explanation = answer.explanation();
        String manner = way.isWhole() ? "in full" : TimeWording.manner(way.variant(), null);
        Ways ways = way.project().ways();
        String fixed = way.isWhole()
                ? TimeWording.manner(null, ways.fixedShare())
                : TimeWording.manner(ways.fixedVariant(), null);
        String rest = (fixed.isEmpty() ? "" : "It is fixed to be done " + fixed + ". ")
                + (way.isWhole()
                        ? "The rest would cost " + Wording.rounded(costOfTheRest(plan.optionOf(way.project()))) + ". "
                        : "");
        if (explanation.valueChange() != null) {
            return rest + ExplanationWording.outcome("Doing it " + manner, explanation, plan.portfolio());
        }
        return rest
                + (explanation.isImpossible()
                        ? "It cannot be done " + manner + ExplanationWording.obstacles(explanation)
                        : "No plan with it done " + manner + " was found in the time, and none was ruled out.");
    }

    private static BigDecimal costOfTheRest(Option part) {
        return part.whole().costs().total().subtract(part.costs().total());
    }
}
