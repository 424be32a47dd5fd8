package org.portfolioplanner.analysis.conflict;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Options;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.TimeWindow;
import org.portfolioplanner.model.When;

/** Lists every rule of a portfolio that could be given up. Only the horizon always stays. */
final class Rules {
    private Rules() {}

    static List<Rule> of(Portfolio portfolio) {
        List<Rule> rules = new ArrayList<>(LimitRule.of(portfolio));
        Options options = new Options(portfolio);
        for (int index = 0; index < portfolio.projects().size(); index++) {
            Project project = portfolio.projects().get(index);
            if (project.decision() == Decision.INCLUDE
                    || (project.decision() == Decision.EXCLUDE
                            && project.inEachWay().allMatch(way -> options.areValued(way) && way.hasKnownCosts()))) {
                rules.add(new DecisionRule(project, index));
            }
            TimeWindow window = project.window();
            if (options.firstStart(project) > 0 || window.latestStart() != null) {
                rules.add(new WindowRule(project, index, options.timeline()));
            }
            When due = window.latestFinish();
            if (due != null) {
                rules.add(new DeadlineRule(project, index, due, options.timeline()));
            }
            if (project.ways().fixedVariant() != null || project.ways().fixedShare() != null) {
                rules.add(new WayRule(project, index));
            }
        }
        Optional.ofNullable(portfolio.lastStartYear()).ifPresent(year -> rules.add(new LastStartRule(year)));
        Map<String, Project> projects = portfolio.projectsById();
        for (int index = 0; index < portfolio.links().size(); index++) {
            rules.add(new LinkRule(portfolio.links().get(index), index, projects));
        }
        rules.sort(Comparator.comparing(Rule::kind));
        return rules;
    }
}
