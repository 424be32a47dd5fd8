package org.portfolioplanner.analysis.advance;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.document.Scenario;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.OwnLimit;
import org.portfolioplanner.model.PlanCalendar;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Resource;
import org.portfolioplanner.rules.Limit;
import org.portfolioplanner.rules.OwnLimitWording;
import org.portfolioplanner.rules.RuleWording;
import org.portfolioplanner.rules.Wording;

/** Gathers what a step into next year changed, a sentence each. */
final class NextYearWording {
    /** What has become of some projects. */
    enum Fate {
        FINISHED,
        ONGOING,
        TOO_LATE,
        EXCLUDED,
        MANDATORY,
        NOT_BEFORE,
        NOT_AFTER
    }

    static final String NO_PLAN = "There is no plan to carry into next year. Optimise first, and save the plan.";

    private final List<String> sentences = new ArrayList<>();
    private final PlanCalendar calendar;
    private final int gone;
    private final int year;

    NextYearWording(Portfolio old) {
        calendar = old.calendar();
        gone = old.firstYear();
        year = gone + 1;
    }

    List<String> sentences() {
        return List.copyOf(sentences);
    }

    private void say(String sentence) {
        sentences.add(sentence + ".");
    }

    void projects(Fate fate, Collection<String> labels) {
        if (!labels.isEmpty()) {
            say(switch (fate) {
                        case FINISHED -> "Finished, and removed";
                        case ONGOING -> "Ongoing, with what is left to spend and the value as stated";
                        case TOO_LATE -> "Too late to start now, unless you widen the window or add a year";
                        case EXCLUDED -> "Now excluded, as a link asked";
                        case MANDATORY -> "Now mandatory, as a link asked";
                        case NOT_BEFORE -> "Given an earliest start, as a link asked";
                        case NOT_AFTER -> "Given a latest start, as a link asked";
                    }
                    + ": " + Wording.list(List.copyOf(labels)));
        }
    }

    void linksSettled(int count) {
        say("Settled by work that has started, and removed: " + Wording.count(count, "link"));
    }

    void linkAdded(Link link) {
        say("New link, for work that is finished: " + Wording.link(link));
    }

    void lastStartMoved() {
        say("Projects may now start up to " + year);
    }

    void pricesKept() {
        say("Ongoing projects keep the prices of their start, and the others the year that they were priced for");
    }

    void discountedAnew() {
        say("Values keep their figures, and are now discounted to " + year);
    }

    void carriedOver(BigDecimal unspent, BigDecimal budget) {
        say("The " + Wording.exact(unspent) + " left from " + gone + " is added to the budget of " + year
                + ", which is now " + Wording.exact(budget));
    }

    void budgetLifted() {
        say(gone + " had no budget, and with carry-over that lifts the limit on " + year
                + " too. Enter what is available");
    }

    void lapsed(BigDecimal unspent) {
        say("The " + Wording.exact(unspent) + " left from " + gone + " lapses, since carry-over is off");
    }

    /** {@code left} is null for a minimum that is met. */
    void limit(Limit limit, BigDecimal taken, @Nullable BigDecimal left) {
        say("The " + RuleWording.name(limit.id()) + (left == null ? " is met" : " is now " + Wording.exact(left))
                + ", after the " + Wording.exact(taken) + " spent in " + gone
                + (left != null && left.signum() < 0 && !limit.isMinimum() ? ". That much must still come back" : ""));
    }

    void capacityLowered(Resource resource) {
        say("The capacity of " + resource.name() + " now leaves out what finished projects still use");
    }

    void limit(OwnLimit was, OwnLimit now) {
        say(quoted(OwnLimitWording.sentence(was, calendar)) + " is now "
                + quoted(OwnLimitWording.sentence(now, calendar))
                + (was.repeats() ? ", since ongoing projects count as starting in " + year : ""));
    }

    void limitsEnded(List<OwnLimit> limits) {
        say("Limits that are met or over, and removed: "
                + Wording.list(limits.stream()
                        .map(limit -> quoted(OwnLimitWording.title(limit, calendar)))
                        .toList()));
    }

    void shareBroken(String rule) {
        say("A share of spend no longer holds without " + gone + ". " + rule + ". Change that share, or optimise");
    }

    void horizon(Portfolio next) {
        say("The plan now runs from " + year + " to " + next.lastYear()
                + ". To look further ahead, add a year to the budgets");
    }

    String oldPlanName() {
        return "Plan of " + gone;
    }

    void oldPlanKept(String name) {
        say("The old plan is kept as the scenario " + quoted(name));
    }

    String carriedName(Scenario approved) {
        return approved.name().replaceFirst(" from " + gone + "$", "") + " from " + year;
    }

    void approvalLost(Scenario approved) {
        say("The approved plan, " + quoted(approved.name()) + ", cannot be carried into " + year
                + ", so no plan is approved now");
    }

    void approvalCarried(Scenario approved, int changes, Scenario carried) {
        if (changes > 0) {
            say("The approved plan, " + quoted(approved.name()) + ", differs from the plan that goes on in "
                    + Wording.count(changes, "project"));
        }
        say("What is left of the approved plan stays approved, as the scenario " + quoted(carried.name()));
    }

    static String breaks(List<String> rules) {
        return "The plan breaks " + Wording.count(rules.size(), "rule") + ". " + rules.get(0)
                + ". Change the plan or the rule first.";
    }

    static String noNextYear(Portfolio old) {
        return "The budgets end with " + old.firstYear() + ". Add one for " + (old.firstYear() + 1) + " first.";
    }

    private static String quoted(String text) {
        return '"' + text + '"';
    }
}
