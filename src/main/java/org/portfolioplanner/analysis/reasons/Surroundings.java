package org.portfolioplanner.analysis.reasons;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.analysis.Inquiry;
import org.portfolioplanner.analysis.conflict.Conflict;
import org.portfolioplanner.analysis.conflict.ConflictWording;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Resource;
import org.portfolioplanner.optimise.Status;

/** One project with those that it needs or is grouped with. What is impossible there is impossible in the whole portfolio. */
final class Surroundings {
    private Surroundings() {}

    /** The rules that stand against what is asked of the project. The cause is nearly always close by, where it is found in a moment. */
    static List<String> obstacles(Portfolio infeasible, Project project, Inquiry inquiry) {
        Portfolio near = of(infeasible, project.id());
        boolean isNear = inquiry.findAnyPlan(near, 0.25).status() == Status.INFEASIBLE;
        return new ConflictWording(Conflict.in(isNear ? near : infeasible, inquiry)).sentences(project);
    }

    /** It keeps only the rules that other projects could not help to keep. */
    private static Portfolio of(Portfolio portfolio, String id) {
        Set<String> near = new HashSet<>(Set.of(id));
        for (boolean grew = true; grew; ) {
            grew = false;
            for (Link link : portfolio.links()) {
                if (bearsOn(link, near)) {
                    grew |= near.addAll(link.projects());
                }
            }
        }
        Portfolio.Builder part = portfolio.toBuilder()
                .projects(portfolio.projects().stream()
                        .filter(project -> near.contains(project.id()))
                        .toList())
                .links(portfolio.links().stream()
                        .filter(link -> near.containsAll(link.projects()))
                        .toList())
                .categories(List.of())
                .maxHighRiskShare(null)
                .limits(List.of());
        return portfolio.projects().stream().noneMatch(Surroundings::givesBack)
                ? part.build()
                : part.annualBudgets(blanks(portfolio.horizon()))
                        .totalBudget(null)
                        .resources(portfolio.resources().stream()
                                .map(resource -> new Resource(
                                        resource.name(),
                                        blanks(resource.capacity().size())))
                                .toList())
                        .build();
    }

    private static boolean bearsOn(Link link, Set<String> near) {
        return switch (link.kind()) {
            case AFTER, REQUIRES, REQUIRES_ANY -> near.contains(link.project());
            case AT_MOST_ONE, EXACTLY_ONE, ALL_OR_NONE, AT_LEAST_ONE ->
                link.projects().stream().anyMatch(near::contains);
        };
    }

    private static boolean givesBack(Project project) {
        return project.inEachWay().flatMap(Project::amounts).anyMatch(amount -> amount.signum() < 0);
    }

    private static List<@Nullable BigDecimal> blanks(int count) {
        return Collections.nCopies(count, null);
    }
}
