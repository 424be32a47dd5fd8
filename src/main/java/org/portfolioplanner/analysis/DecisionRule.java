package org.portfolioplanner.analysis;

import java.util.stream.Collectors;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Options;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.Wording;

/** That a project must be in the plan, or must not. */
final class DecisionRule implements Rule {
    private static final int MOST_COSTS_LISTED = 4;

    private final Portfolio portfolio;
    private final int index;
    private final Project project;
    private final boolean mandatory;

    DecisionRule(Portfolio portfolio, int index) {
        this.portfolio = portfolio;
        this.index = index;
        project = portfolio.projects().get(index);
        mandatory = project.decision() == Decision.INCLUDE;
    }

    @Override
    public Kind kind() {
        return mandatory ? Kind.MANDATORY : Kind.OTHER;
    }

    @Override
    public String decidedProject() {
        return project.id();
    }

    @Override
    public String statement() {
        return project.label() + (mandatory ? " must be in the plan. " + needs(portfolio, project) : " is excluded");
    }

    /** What a project asks of the plan, as a sentence without its full stop. */
    static String needs(Portfolio portfolio, Project project) {
        if (new Options(portfolio).earliest(project).finishYear() > portfolio.lastYear()) {
            return "Its " + Wording.count(project.duration(), "year") + " would run past " + portfolio.lastYear();
        }
        return "It costs "
                + (project.duration() > MOST_COSTS_LISTED
                        ? Wording.exact(project.totalCost()) + " over " + project.duration() + " years"
                        : project.knownCosts().map(Wording::exact).collect(Collectors.joining(", then ")));
    }

    @Override
    public void lift(Workings workings) {
        workings.draft.changeProject(index, changed -> changed.decision(Decision.OPTIONAL));
    }

    @Override
    public boolean isKeptBy(PlanTotals plan) {
        return plan.plan().selects(project.id()) == mandatory;
    }

    @Override
    public String bendFor(PlanTotals plan, Workings workings) {
        lift(workings);
        return "make " + project.label() + " optional";
    }
}
