package org.portfolioplanner.rules.validation;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.portfolioplanner.model.Criterion;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.FieldValue;
import org.portfolioplanner.model.Options;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Scoring;
import org.portfolioplanner.rules.Limits;
import org.portfolioplanner.rules.Place;
import org.portfolioplanner.rules.Place.Section;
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
        long options = 0;
        for (int index = 0; index < projects.size(); index++) {
            Project project = projects.get(index);
            Place place = new Place(Section.PROJECTS, index, "id");
            findings.requireNewName(place, "project", "ID", project.id(), ids);
            checkReferences(place, project);
            checkFigures(place, project);
            options += countStarts(place, project);
        }
        if (options > Limits.START_OPTIONS) {
            findings.error(
                    all,
                    "There are " + Wording.count(options) + " project-and-start pairs, past the limit of "
                            + Wording.count(Limits.START_OPTIONS)
                            + ". Narrow the start windows, shorten the horizon or remove projects.");
        }
    }

    private void checkReferences(Place place, Project project) {
        // Adding the name to the known ones keeps this to one warning a category.
        if (!portfolio.categories().isEmpty()
                && !project.category().isEmpty()
                && knownCategories.add(project.category())) {
            findings.warning(
                    place.at("category"),
                    "The category \"" + project.category() + "\" of " + project.label()
                            + " is not among the categories, so it has no limits. Add it there, or correct the spelling.");
        }
        for (String resource : project.uses().keySet()) {
            if (!resources.contains(resource)) {
                findings.error(
                        place.at("uses"),
                        project.label() + " uses the unknown resource \"" + resource
                                + "\". Add that resource, or correct the spelling.");
            }
        }
    }

    private void checkFigures(Place place, Project project) {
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
        if (project.costs().isEmpty()) {
            findings.error(
                    place.at("costs"),
                    project.label() + " has no costs. Give one for each year it runs, even if that is 0.");
        }
        if (project.decision() == Decision.EXCLUDE) {
            return;
        }
        Scoring scoring = portfolio.scoring();
        if (scoring != null) {
            scoring.criteria().stream()
                    .filter(criterion ->
                            criterion.rate(project) == null && ValueValidation.isUsable(criterion, portfolio))
                    .findFirst()
                    .ifPresent(criterion -> reportUnrated(place, project, criterion));
        } else if (!options.areValued(project)) {
            findings.incomplete(
                    place.at("npv"),
                    "The NPV of " + project.label() + " is not known. Enter it, or exclude the project.");
        }
        if (!project.hasKnownCosts()) {
            findings.incomplete(
                    place.at("costs"),
                    "A cost of " + project.label() + " is not known. Enter it, or exclude the project.");
        }
    }

    private void reportUnrated(Place place, Project project, Criterion criterion) {
        FieldValue value = criterion.valueOf(project);
        findings.incomplete(
                place.at(
                        criterion.of() == Criterion.Source.FIELD
                                ? "fields." + criterion.field()
                                : criterion.of().name().toLowerCase(Locale.ROOT)),
                "The score of " + project.label() + " is not known: its " + criterion.title()
                        + (value == null
                                ? " is blank. Enter it"
                                : criterion.levels().isEmpty()
                                        ? ", \"" + value.text() + "\", is no number. Correct it"
                                        : ", \"" + value.text() + "\", has no rating. Rate that level")
                        + ", or exclude the project.");
    }

    private int countStarts(Place place, Project project) {
        if (project.decision() == Decision.EXCLUDE || portfolio.horizon() == 0) {
            return 0;
        }
        int starts = portfolio.lastStart(project) - portfolio.firstStart(project) + 1;
        if (starts > 0) {
            return starts;
        }
        boolean tooLong = project.duration() > portfolio.horizon();
        String years = portfolio.firstYear() + " to " + portfolio.lastYear();
        String cause = tooLong
                ? "its " + project.duration() + " years do not fit in " + years
                : "its start window leaves no year in which it can start and finish within " + years;
        String effect =
                project.decision() == Decision.INCLUDE ? "It is mandatory, so no plan is possible." : "It is left out.";
        findings.warning(
                place.at(tooLong ? "costs" : "earliestStart"),
                project.label() + " has no possible start: " + cause + ". " + effect
                        + (tooLong
                                ? " Shorten it or extend the horizon."
                                : " Widen the window or extend the horizon."));
        return 0;
    }
}
