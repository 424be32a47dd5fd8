package org.portfolioplanner.analysis;

import java.math.BigDecimal;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.rules.Wording;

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

    Explanation withEntryNpv(BigDecimal npv) {
        return new Explanation(project, selected, otherPlan, valueChange, proven, change, npv, obstacles, tooClose);
    }

    /** How sure the answer is, in a word or two. */
    @API(status = API.Status.INTERNAL)
    public String certainty() {
        return tooClose ? "Too close to call" : Wording.certainty(proven);
    }

    public boolean isImpossible() {
        return otherPlan == null && proven;
    }

    public boolean foundBetterPlan() {
        return valueChange != null && valueChange.signum() > 0;
    }

    /** The whole answer, for a manager. */
    public String inWords(Portfolio portfolio) {
        if (valueChange == null) {
            return project.decision() != Decision.OPTIONAL
                    ? "Its decision is set to " + Words.capitalised(project.decision()) + "."
                    : isImpossible()
                            ? (selected ? "It cannot be left out" : "It cannot be in any plan")
                                    + (obstacles.isEmpty()
                                            ? "."
                                            : ", because of these rules. " + String.join(" ", obstacles))
                            : "No plan " + (selected ? "without" : "with")
                                    + " it was found in the time, and none was ruled out.";
        }
        String action = selected ? "Leaving it out" : "Forcing it in";
        String amount = (proven ? "" : "about ") + Wording.rounded(valueChange.abs());
        String effects = change.inWords(portfolio, project.id());
        return (tooClose ? "Too close to call. " : "")
                + action
                + (valueChange.signum() == 0
                        ? " leaves the value as it is"
                        : foundBetterPlan()
                                ? " gives a better plan, by " + amount
                                : " loses "
                                        + (proven || tooClose
                                                ? amount
                                                : Wording.rounded(valueChange.abs()) + " at most"))
                + (tooClose && valueChange.signum() != 0 ? ", which is within the noise of the search." : ".")
                + (effects.isEmpty() ? "" : " That " + effects + ".")
                + (entryNpv == null || tooClose || valueChange.signum() >= 0
                        ? ""
                        : " It would get in with an NPV above " + (proven ? "" : "about ") + Wording.rounded(entryNpv)
                                + ".");
    }
}
