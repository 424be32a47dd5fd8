package org.portfolioplanner.analysis;

import java.math.BigDecimal;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;

/**
 * The best plan with one project's fate reversed, against the plan in hand.
 *
 * @param otherPlan null if none was found
 * @param valueChange the other plan's value less this one's; positive if the plan in hand was not the best
 * @param proven whether both plans are proven best, or it is proven that there is no other plan
 * @param entryNpv for a rejected project, the NPV above which it would get in
 * @param obstacles the rules that make the reversal impossible, if they do
 * @param tooClose whether the change in value is within the noise of the search
 */
public record Explanation(
        Project project,
        boolean selected,
        @Nullable Plan otherPlan,
        @Nullable BigDecimal valueChange,
        boolean proven,
        PlanChange change,
        @Nullable BigDecimal entryNpv,
        List<String> obstacles,
        @API(status = API.Status.INTERNAL) boolean tooClose) {

    public Explanation(
            Project project,
            boolean selected,
            @Nullable Plan otherPlan,
            @Nullable BigDecimal valueChange,
            boolean proven,
            PlanChange change,
            @Nullable BigDecimal entryNpv,
            List<String> obstacles) {
        this(project, selected, otherPlan, valueChange, proven, change, entryNpv, obstacles, false);
    }

    @API(status = API.Status.INTERNAL)
    public Explanation withEntryNpv(BigDecimal npv) {
        return new Explanation(project, selected, otherPlan, valueChange, proven, change, npv, obstacles, tooClose);
    }

    /** How sure the answer is, in a word or two. */
    @API(status = API.Status.INTERNAL)
    public String certainty() {
        return ExplanationWording.certainty(this);
    }

    public boolean isImpossible() {
        return otherPlan == null && proven;
    }

    public boolean foundBetterPlan() {
        return valueChange != null && valueChange.signum() > 0;
    }

    /** The whole answer, for a manager. */
    public String inWords(Portfolio portfolio) {
        return ExplanationWording.of(this, portfolio);
    }
}
