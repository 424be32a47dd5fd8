package org.portfolioplanner.rules.validation;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Options;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.ProjectColumn;
import org.portfolioplanner.model.When;
import org.portfolioplanner.rules.Limits;
import org.portfolioplanner.rules.Place;
import org.portfolioplanner.rules.Place.Section;
import org.portfolioplanner.rules.TimeWording;
import org.portfolioplanner.rules.Wording;

/** The part of validation that concerns projects. */
final class ProjectValidation {
    private final Portfolio portfolio;
    private final Findings findings;
    private final Options options;
    private final Set<String> ids = new HashSet<>();
    private final Set<String> knownCategories = new HashSet<>();
    private final Set<String> resources = new HashSet<>();

    ProjectValidation(Portfolio portfolio, Findings findings) {
        this.portfolio = portfolio;
        this.findings = findings;
        options = new Options(portfolio);
        portfolio.categories().forEach(category -> knownCategories.add(category.name()));
        portfolio.resources().forEach(resource -> resources.add(resource.name()));
    }

    void check() {
        List<Project> projects = portfolio.projects();
        Place all = Place.whole(Section.PROJECTS);
        if (projects.size() > Limits.PROJECTS) {
            findings.error(
                    all,
                    "There are more projects than the limit of " + Wording.count(Limits.PROJECTS)
                            + ". Remove some, or split the portfolio.");
            return;
        }
        if (portfolio.ownColumns().size() > Limits.OWN_COLUMNS) {
            findings.error(all, Limits.ownColumnsRefusal());
        }
        if (projects.isEmpty()) {
            findings.warning(all, "There are no projects to choose from. Add some.");
        }
        long count = 0;
        for (int index = 0; index < projects.size(); index++) {
            Project project = projects.get(index);
            Place place = new Place(Section.PROJECTS, index, "id");
            findings.requireNewName(place, "project", "ID", project.id(), ids);
            checkCategory(place, project);
            checkRisk(place, project);
            checkDates(place, project);
            new FiguresValidation(options, portfolio, resources, findings, place, project).check();
            count += countOptions(place, project);
        }
        if (count > Limits.START_OPTIONS) {
            findings.error(
                    all,
                    "There are " + Wording.count(count)
                            + (projects.stream()
                                            .allMatch(project -> project.ways().isOne())
                                    ? " project-and-start pairs"
                                    : " options (each project's starts, times its variants, times its shares)")
                            + ", past the limit of "
                            + Wording.count(Limits.START_OPTIONS)
                            + ". Narrow the start windows, "
                            + (portfolio.calendar().isYearly() ? "" : "plan in longer periods, ")
                            + (projects.stream()
                                            .allMatch(project -> project.ways().partFunding() == null)
                                    ? ""
                                    : "fund in larger steps, ")
                            + "shorten the horizon or remove projects.");
        }
    }

    private void checkCategory(Place place, Project project) {
        // Adding the name to the known ones keeps this to one warning a category.
        if (!portfolio.categories().isEmpty()
                && !project.category().isEmpty()
                && knownCategories.add(project.category())) {
            findings.warning(
                    place.at("category"),
                    "The category \"" + project.category() + "\" of " + project.label()
                            + " is not among the categories, so it has no limits. Add it there, or correct the spelling.");
        }
    }

    private void checkRisk(Place place, Project project) {
        BigDecimal risk = project.risk();
        if (risk != null && risk.signum() < 0) {
            findings.requireNotNegative(place.at("risk"), "The risk of " + project.label(), risk);
        } else if (risk != null
                && risk.compareTo(BigDecimal.ONE) > 0
                && project.highRisk() == null
                && portfolio.highRiskThreshold().compareTo(BigDecimal.ONE) < 0) {
            findings.warning(
                    place.at("risk"),
                    "The risk of " + project.label() + " is " + Wording.exact(risk)
                            + ", but the high-risk threshold is " + Wording.exact(portfolio.highRiskThreshold())
                            + ". Put both on one scale.");
        }
    }

    private void checkDates(Place place, Project project) {
        for (ProjectColumn column : ProjectColumn.values()) {
            if (column.of(project) instanceof When when && !portfolio.calendar().has(when)) {
                findings.requireKnownTime(
                        place.at(column.field()),
                        "The " + Wording.midSentence(column.title()) + " of " + project.label(),
                        when,
                        portfolio.calendar());
            }
        }
        project.npvByStart()
                .keySet()
                .forEach(when -> findings.requireKnownTime(
                        place.at("npvByStart"),
                        "A start for which " + project.label() + " has an NPV",
                        when,
                        portfolio.calendar()));
        Integer pricedFor = project.pricedFor();
        if (pricedFor != null && portfolio.firstYear() - pricedFor > Limits.YEARS) {
            findings.error(
                    place.at("pricedFor"),
                    project.label() + " is priced for " + pricedFor + ", more than " + Limits.YEARS
                            + " years before the plan. Give the year in full, such as " + portfolio.firstYear() + ".");
        }
    }

    private long countOptions(Place place, Project project) {
        if (project.decision() == Decision.EXCLUDE || portfolio.horizon() == 0) {
            return 0;
        }
        long count = options.count(project);
        if (count > 0) {
            return count;
        }
        boolean tooLong = project.duration() > options.timeline().periods();
        When due = project.window().latestFinish();
        boolean tooSoon = due != null
                && options.timeline().lastPeriodOf(due) - project.duration() + 1 < options.firstStart(project);
        String years = portfolio.firstYear() + " to " + portfolio.lastYear();
        String length = TimeWording.length(project.duration(), portfolio.calendar());
        String cause = tooLong
                ? "its " + length + " do not fit in " + years
                : due != null && tooSoon
                        ? "it takes " + length + ", and so cannot finish by "
                                + TimeWording.label(due, portfolio.calendar())
                        : "its start window leaves no " + TimeWording.unit(portfolio.calendar())
                                + " in which it can start and finish within " + years
                                + (portfolio.lastStartYear() == null
                                        ? ""
                                        : ", starting by " + portfolio.lastStartYear());
        String effect =
                project.decision() == Decision.INCLUDE ? "It is mandatory, so no plan is possible." : "It is left out.";
        findings.warning(
                place.at(tooLong ? "costs" : tooSoon ? "latestFinish" : "earliestStart"),
                project.label() + " has no possible start: " + cause + ". " + effect
                        + (tooLong
                                ? " Shorten it or extend the horizon."
                                : tooSoon
                                        ? " Shorten it, or move its dates."
                                        : " Widen the window or extend the horizon."));
        return 0;
    }
}
