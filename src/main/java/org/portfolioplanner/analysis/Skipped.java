package org.portfolioplanner.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apiguardian.api.API;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.rules.Finding;
import org.portfolioplanner.rules.Place;
import org.portfolioplanner.rules.Validator;

/**
 * The projects that a run leaves out because their figures are not known. Only the run's copy of the inputs excludes them,
 * so each comes back as soon as its figures are entered.
 *
 * @param projects the optional ones
 * @param mandatory those that cannot be left out, since that would overrule the user's decision
 * @param heldBack projects whose figures are known, but which need a skipped one, directly or through others
 */
@API(status = API.Status.INTERNAL)
public record Skipped(List<Project> projects, List<Project> mandatory, List<Project> heldBack) {
    public static final Skipped NONE = new Skipped(List.of(), List.of(), List.of());

    public static Skipped in(Portfolio portfolio) {
        return in(portfolio, Validator.validate(portfolio));
    }

    /** The findings must be this portfolio's. */
    public static Skipped in(Portfolio portfolio, List<Finding> findings) {
        List<Project> unknown = findings.stream()
                .filter(finding -> finding.severity() == Finding.Severity.INCOMPLETE
                        && finding.place().section() == Place.Section.PROJECTS)
                .map(finding -> finding.place().index())
                .distinct()
                .map(portfolio.projects()::get)
                .toList();
        if (unknown.isEmpty()) {
            return NONE;
        }
        List<Project> optional = unknown.stream()
                .filter(project -> project.decision() != Decision.INCLUDE)
                .toList();
        Set<String> lost = Needs.ofOthersFor(idsOf(optional), portfolio.links());
        idsOf(unknown).forEach(lost::remove);
        return new Skipped(
                optional,
                unknown.stream()
                        .filter(project -> project.decision() == Decision.INCLUDE)
                        .toList(),
                portfolio.projects().stream()
                        .filter(project -> lost.contains(project.id()) && project.decision() != Decision.EXCLUDE)
                        .toList());
    }

    public static List<String> idsOf(List<Project> projects) {
        return projects.stream().map(Project::id).toList();
    }

    public boolean isEmpty() {
        return projects.isEmpty();
    }

    /** Whether nothing else among the findings stands in the way. */
    public boolean allowsRun(List<Finding> findings) {
        return mandatory.isEmpty()
                && findings.stream().noneMatch(finding -> finding.severity() == Finding.Severity.ERROR);
    }

    public boolean isKeptBy(Plan plan) {
        return projects.stream().noneMatch(project -> plan.selects(project.id()));
    }

    /** The inputs to solve. */
    public Portfolio excludeFrom(Portfolio portfolio) {
        return decide(portfolio, Decision.EXCLUDE);
    }

    /** Gives inputs that came of {@link #excludeFrom} the user's own decisions back, before they are kept. */
    public Portfolio restoreIn(Portfolio portfolio) {
        return decide(portfolio, Decision.OPTIONAL);
    }

    private Portfolio decide(Portfolio portfolio, Decision decision) {
        Set<String> ids = Set.copyOf(idsOf(projects));
        return isEmpty()
                ? portfolio
                : Variants.withProjects(
                        portfolio,
                        project -> ids.contains(project.id())
                                ? project.toBuilder().decision(decision).build()
                                : project);
    }

    /** A diagnosis of the run's copy, told of the user's own inputs. */
    public Diagnosis restoreIn(Diagnosis diagnosis, Portfolio portfolio) {
        Set<String> needed = Needs.of(
                idsOf(heldBack.stream()
                        .filter(project -> project.decision() == Decision.INCLUDE)
                        .toList()),
                portfolio.links());
        List<Project> missed = projects.stream()
                .filter(project -> needed.contains(project.id()))
                .toList();
        List<String> conflict = new ArrayList<>(diagnosis.conflict());
        if (!missed.isEmpty()) {
            conflict.add(SkippedWording.needed(missed));
        }
        return new Diagnosis(
                conflict,
                diagnosis.repairs().stream()
                        .map(repair -> new Repair(repair.sentence(), restoreIn(repair.repaired()), repair.plan()))
                        .toList());
    }
}
