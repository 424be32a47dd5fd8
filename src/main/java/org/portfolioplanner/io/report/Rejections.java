package org.portfolioplanner.io.report;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.portfolioplanner.analysis.Explanation;
import org.portfolioplanner.analysis.Skipped;
import org.portfolioplanner.analysis.WhyNot;
import org.portfolioplanner.analysis.reasons.OtherWay;
import org.portfolioplanner.analysis.reasons.Reasons;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.Options;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;

/** The projects and the ways that a plan leaves out, and the reasons that need no search. */
@API(status = API.Status.INTERNAL)
public final class Rejections {
    private static final int MOST_FULL_SEARCHES = 6;

    private final Portfolio portfolio;
    private final Plan plan;
    private final Options options;
    private final Skipped skipped;
    private final Map<String, String> skipReasons = new HashMap<>();

    public Rejections(Portfolio portfolio, Plan plan) {
        this.portfolio = portfolio;
        this.plan = plan;
        options = new Options(portfolio);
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
                : options.count(project) == 0 ? "It has no possible start" : skipReasons.getOrDefault(project.id(), "");
    }

    /** Whole and as it is, at the prices of the first year. */
    public BigDecimal costOf(Project project) {
        return options.at(project, portfolio.firstYear()).costs().total();
    }

    /** Those with no evident reason, the greatest value first. */
    public List<Project> contenders() {
        return Reasons.rejected(portfolio, plan).stream()
                .filter(project -> evidentReason(project).isEmpty())
                .toList();
    }

    /** The other ways of the selected projects, those of the costliest first. */
    public List<OtherWay> otherWays() {
        return options.in(plan).stream()
                .filter(option -> !option.project().ways().isOne())
                .sorted(Comparator.comparing((Option option) -> option.costs().total())
                        .reversed())
                .flatMap(option -> OtherWay.of(option.project(), plan).stream())
                .toList();
    }

    /** Enough for these reasons. Each other way is a search of its own, so many of them share the time of a few. */
    public double usualSeconds(List<Project> projects, List<OtherWay> ways) {
        return Reasons.usualSeconds(portfolio, projects.size())
                + WhyNot.usualSeconds(portfolio) * Math.min(MOST_FULL_SEARCHES, ways.size());
    }

    /** Answers as the exports give them, by project ID. */
    public static Map<String, String> inWords(Collection<Explanation> answers, Portfolio portfolio) {
        return answers.stream()
                .collect(Collectors.toMap(
                        answer -> answer.project().id(),
                        answer -> answer.inWords(portfolio) + " (" + answer.certainty() + ")"));
    }
}
