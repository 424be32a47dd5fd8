package org.portfolioplanner.ui.plan.listing;

import java.util.List;
import java.util.function.BiPredicate;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.FieldValue;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.ui.common.Facet;

/**
 * A choice of projects to show.
 *
 * @param reachesAll whether the Gantt then lists projects that are not selected too
 */
record Filter(String title, boolean reachesAll, BiPredicate<PlanFacts, Project> test) {
    static final Filter NONE = new Filter("No filter", false, (facts, project) -> true);
    static final Filter CHANGED = new Filter("Changed", false, PlanFacts::isChanged);
    static final List<Filter> USUAL = List.of(
            NONE,
            new Filter("All projects", true, (facts, project) -> true),
            new Filter("Selected", false, PlanFacts::selects),
            new Filter("Not selected", true, (facts, project) -> !facts.selects(project)),
            new Filter("Mandatory", false, (facts, project) -> project.decision() == Decision.INCLUDE),
            new Filter("High risk", false, (facts, project) -> facts.portfolio().isHighRisk(project)),
            new Filter("Pinned", true, (facts, project) -> facts.pins().contains(project.id())));

    static Filter of(Facet facet, FieldValue value) {
        return new Filter(
                Classes.titleOf(facet, value),
                false,
                (facts, project) -> facet.valueOf(project).equals(value));
    }
}
