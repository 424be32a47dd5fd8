package org.portfolioplanner.io.report;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.portfolioplanner.analysis.Explanation;
import org.portfolioplanner.analysis.Skipped;
import org.portfolioplanner.analysis.reasons.Reasons;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;

/** The projects that a plan leaves out, and the reasons that need no search. */
@API(status = API.Status.INTERNAL)
public final class Rejections {
    private final Portfolio portfolio;
    private final Plan plan;
    private final Skipped skipped;
    private final Map<String, String> skipReasons = new HashMap<>();

    public Rejections(Portfolio portfolio, Plan plan) {
        this.portfolio = portfolio;
        this.plan = plan;
        Skipped found = Skipped.in(portfolio);
        // A plan made before a figure was cleared may still hold that project.
        skipped = found.isKeptBy(plan) ? found : Skipped.NONE;
        skipped.projects().forEach(project -> skipReasons.put(project.id(), "Its figures are not known"));
        skipped.heldBack()
                .forEach(project -> skipReasons.put(project.id(), "It needs a project whose figures are not known"));
    }

    public Skipped skipped() {
        return skipped;
    }

    /** Empty if only a search can tell. */
    public String evidentReason(Project project) {
        return project.decision() == Decision.EXCLUDE
                ? "Excluded by decision"
                : portfolio.firstStart(project) > portfolio.lastStart(project)
                        ? "It has no possible start"
                        : skipReasons.getOrDefault(project.id(), "");
    }

    /** Those with no evident reason, the greatest value first. */
    public List<Project> contenders() {
        return Reasons.rejected(portfolio, plan).stream()
                .filter(project -> evidentReason(project).isEmpty())
                .toList();
    }

    /** Answers as the exports give them, by project ID. */
    public static Map<String, String> inWords(Collection<Explanation> answers, Portfolio portfolio) {
        return answers.stream()
                .collect(Collectors.toMap(
                        answer -> answer.project().id(),
                        answer -> answer.inWords(portfolio) + " (" + answer.certainty() + ")"));
    }
}
