package org.portfolioplanner.analysis.review;

import java.math.BigDecimal;
import java.util.List;
import org.apiguardian.api.API;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.optimise.Outcome;
import org.portfolioplanner.optimise.Status;
import org.portfolioplanner.rules.Wording;

/** A review in words. */
@API(status = API.Status.INTERNAL)
public final class ReviewWording {
    public static final String HEADING = "Check before you rely on this plan";

    private static final String LATER_STARTS = "Allow later starts in Settings";
    private static final int MOST_NAMED = 5;

    private final Portfolio portfolio;

    public ReviewWording(Portfolio portfolio) {
        this.portfolio = portfolio;
    }

    /** The {@code usual} verdict on the outcome, unless it would boast of a proof that no limit put to the test. */
    public static String verdict(Review review, Outcome outcome, String usual) {
        return review.nothingBinds() && outcome.status() == Status.OPTIMAL ? "No limit held it back" : usual;
    }

    /** The projects come last, so that a line cut short still makes its point. */
    public String text(Note note) {
        boolean one = note.projects().size() == 1;
        String count = Wording.count(note.projects().size(), "project");
        String unfit = count + " cannot fit, even alone, in ";
        String waits = count + " must wait for others, and then cannot ";
        String point = switch (note.cause()) {
            case NO_BUDGET -> "No budget applies, so no project had to compete for money";
            case AMPLE_BUDGETS -> "The budgets are so large that no worthwhile project had to give way";
            case NO_VALUE -> "No project on offer has a value above zero, so there was nothing to choose";
            case PAST_START -> count + (one ? " starts" : " start") + " in the past, before " + note.year();
            case NEGATIVE_COST ->
                count + " of negative cost " + (one ? "brings" : "bring") + " in " + money(note.amount())
                        + ", which pays for others";
            case HORIZON -> count + " cannot finish by " + portfolio.lastYear() + ", when the plan ends";
            case DATES ->
                count + (one ? " has" : " have") + " a latest start before " + (one ? "it" : "they") + " can begin";
            case DEADLINE ->
                count + " cannot finish by " + (one ? "its" : "their") + " latest finish, however early "
                        + (one ? "it starts" : "they start");
            case LAST_START -> count + " cannot start by " + portfolio.lastStartYear() + ", the last year for a start";
            case TOTAL_BUDGET -> unfit + "the total budget of " + money(note.amount());
            case ANNUAL_BUDGETS -> unfit + "the annual budgets" + (portfolio.carryOver() ? " with carry-over" : "");
            case CAPACITY -> unfit + capacities(note);
            case BUDGETS_AND_CAPACITY -> unfit + "both the annual budgets and " + capacities(note);
            case WAIT_PAST_THE_END ->
                waits
                        + (note.year() > portfolio.lastYear()
                                ? "finish by " + portfolio.lastYear() + ", when the plan ends"
                                : "start by " + portfolio.lastStartYear());
            case WAIT_PAST_ITS_DATES -> waits + "keep " + (one ? "its" : "their") + " own dates";
            case ZERO_COST -> count + " in the plan cost nothing";
        };
        return point + (note.projects().isEmpty() ? "" : ": " + names(note.projects())) + ".";
    }

    /** For a reader who has the inputs at hand, in the window or the workbook. */
    public String remedy(Note note) {
        String them = note.projects().size() == 1 ? "it" : "them";
        String orExclude = ", or exclude " + them + ".";
        return switch (note.cause()) {
            case NO_BUDGET -> "Enter how much money there is.";
            case AMPLE_BUDGETS -> "Check the budgets, and that the costs are in the same unit.";
            case NO_VALUE -> "Give the projects an NPV or a score.";
            case PAST_START -> "Move the first year to " + note.year() + ", and the budgets' years with it.";
            case NEGATIVE_COST -> "Exclude " + them + ", unless that money will really come.";
            case HORIZON, WAIT_PAST_THE_END ->
                (note.year() > portfolio.lastYear() ? "Lengthen the plan to " + note.year() : LATER_STARTS) + orExclude;
            case WAIT_PAST_ITS_DATES -> "Move the dates or change the links" + orExclude;
            case DATES -> "Correct the latest start" + orExclude;
            case DEADLINE -> "Move the latest finish" + orExclude;
            case LAST_START -> LATER_STARTS + orExclude;
            case TOTAL_BUDGET -> "Raise the total budget" + orExclude;
            case ANNUAL_BUDGETS -> "Raise the budgets" + orExclude;
            case CAPACITY -> "Raise the capacity" + orExclude;
            case BUDGETS_AND_CAPACITY -> "Raise the budgets or the capacity" + orExclude;
            case ZERO_COST -> "Enter their costs" + orExclude;
        };
    }

    /** The remedy, with the option or the field that makes it. */
    public String commandRemedy(Note note) {
        String exclude = "\"decision\": \"exclude\"";
        String orExclude = ", or set " + exclude + " in the file.";
        return switch (note.cause()) {
            case NO_BUDGET -> "Give each year's budget with --budget A,B,...";
            case AMPLE_BUDGETS -> "Check that costs and budgets are in one unit, or try less with --budget A,B,...";
            case NO_VALUE -> "Set each \"npv\" in the file, or import the list with --value or --rank.";
            case PAST_START ->
                "Set \"firstYear\": " + note.year() + " in the file, or import the list with --first-year "
                        + note.year() + ".";
            case NEGATIVE_COST -> "Unless that money will really come, set " + exclude + " in the file.";
            case HORIZON -> longerPlan(note) + orExclude;
            case WAIT_PAST_THE_END ->
                (note.year() > portfolio.lastYear() ? longerPlan(note) : "Raise \"lastStart\"") + orExclude;
            case WAIT_PAST_ITS_DATES -> "Move \"latestStart\" or \"latestFinish\", change the links" + orExclude;
            case DATES -> "Correct \"latestStart\"" + orExclude;
            case DEADLINE -> "Move \"latestFinish\"" + orExclude;
            case LAST_START -> "Raise \"lastStart\"" + orExclude;
            case TOTAL_BUDGET -> "Raise \"totalBudget\"" + orExclude;
            case ANNUAL_BUDGETS -> "Give more with --budget" + orExclude;
            case CAPACITY -> "Raise \"capacity\"" + orExclude;
            case BUDGETS_AND_CAPACITY -> "Give more with --budget, raise \"capacity\"" + orExclude;
            case ZERO_COST -> "Enter their \"costs\"" + orExclude;
        };
    }

    private String longerPlan(Note note) {
        return "Plan to " + note.year() + " by giving --budget " + (note.year() - portfolio.firstYear() + 1)
                + " amounts";
    }

    private String money(BigDecimal amount) {
        return Wording.exact(amount) + (portfolio.currency().isEmpty() ? "" : " " + portfolio.currency());
    }

    private static String capacities(Note note) {
        return "the capacity of " + Wording.list(note.resources());
    }

    private static String names(List<Project> projects) {
        return Wording.list(projects.stream().map(Project::label).toList(), MOST_NAMED);
    }
}
