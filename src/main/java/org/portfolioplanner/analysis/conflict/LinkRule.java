package org.portfolioplanner.analysis.conflict;

import java.util.Map;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.RulesCheck;

/** The link at this position, which is either there or not. The projects are the portfolio's, by ID. */
final class LinkRule implements Rule {
    final Link link;
    final Map<String, Project> projects;
    private final int position;

    LinkRule(Link link, int position, Map<String, Project> projects) {
        this.link = link;
        this.position = position;
        this.projects = projects;
    }

    @Override
    public void lift(Workings workings) {
        workings.removeLink(position);
    }

    @Override
    public boolean isKeptBy(PlanTotals plan) {
        return RulesCheck.keepsLink(link, plan, projects);
    }
}
