package org.portfolioplanner.rules.validation;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.portfolioplanner.model.Benefits;
import org.portfolioplanner.model.Criterion;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.FieldValue;
import org.portfolioplanner.model.Options;
import org.portfolioplanner.model.PartFunding;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Scoring;
import org.portfolioplanner.model.Variant;
import org.portfolioplanner.model.Ways;
import org.portfolioplanner.rules.Limits;
import org.portfolioplanner.rules.Place;
import org.portfolioplanner.rules.TimeWording;
import org.portfolioplanner.rules.Wording;

/** The part of validation that concerns what one project costs and is worth, in each of its ways. */
final class FiguresValidation {
    private final Options options;
    private final Portfolio portfolio;
    private final Set<String> resources;
    private final Findings findings;
    private final Place place;
    private final Project project;

    FiguresValidation(
            Options options,
            Portfolio portfolio,
            Set<String> resources,
            Findings findings,
            Place place,
            Project project) {
        this.options = options;
        this.portfolio = portfolio;
        this.resources = resources;
        this.findings = findings;
        this.place = place;
        this.project = project;
    }

    void check() {
        int before = findings.count();
        checkFigures(project, project.label(), place::at);
        // A variant takes over most figures, and would only repeat what is amiss with them.
        boolean isSound = findings.count() == before;
        Set<String> names = new HashSet<>();
        for (Variant variant : project.ways().variants()) {
            findings.requireNewName(
                    place.at("variants"), "variant of " + project.label(), "name", variant.name(), names);
            if (isSound) {
                checkFigures(
                        variant.applyTo(project),
                        project.label() + " as \"" + variant.name() + '"',
                        field -> place.at("variants"));
            }
        }
        checkChoices(project.ways());
    }

    private void checkFigures(Project way, String label, Function<String, Place> at) {
        for (String resource : way.uses().keySet()) {
            if (!resources.contains(resource)) {
                findings.error(
                        at.apply("uses"),
                        label + " uses the unknown resource \"" + resource
                                + "\". Add that resource, or correct the spelling.");
            }
        }
        if (way.costs().isEmpty()) {
            findings.error(
                    at.apply("costs"),
                    label + " has no costs. Give one for each " + TimeWording.unit(portfolio.calendar())
                            + " it runs, even if that is 0.");
        }
        Benefits benefits = way.benefits();
        if (benefits != null) {
            findings.requireKnownTime(
                    at.apply("benefits"),
                    "The end of the benefits of " + label,
                    benefits.until(),
                    portfolio.calendar());
            if (benefits.amounts().size() > Limits.YEARS) {
                findings.error(
                        at.apply("benefits"),
                        "The benefits of " + label + " run for "
                                + Wording.count(benefits.amounts().size(), "year") + ", past the limit of "
                                + Limits.YEARS + ". Shorten them.");
                return;
            }
        }
        if (way.decision() == Decision.EXCLUDE) {
            return;
        }
        Scoring scoring = portfolio.scoring();
        if (scoring != null) {
            Project appraised = portfolio.appraised(way);
            scoring.criteria().stream()
                    .filter(criterion ->
                            criterion.rate(appraised) == null && ValueValidation.isUsable(criterion, portfolio))
                    .findFirst()
                    .ifPresent(criterion -> reportUnrated(appraised, label, criterion, at));
        } else if (benefits == null && !options.areValued(way)) {
            findings.incomplete(
                    at.apply("npv"), "The NPV of " + label + " is not known. Enter it, or exclude the project.");
        }
        if (!way.hasKnownCosts()) {
            findings.incomplete(
                    at.apply("costs"), "A cost of " + label + " is not known. Enter it, or exclude the project.");
        }
    }

    private void reportUnrated(Project way, String label, Criterion criterion, Function<String, Place> at) {
        FieldValue value = criterion.valueOf(way);
        findings.incomplete(
                at.apply(
                        criterion.of() == Criterion.Source.FIELD
                                ? "fields." + criterion.field()
                                : criterion.of().name().toLowerCase(Locale.ROOT)),
                "The score of " + label + " is not known: its " + criterion.title()
                        + (value == null
                                ? " is blank. Enter it"
                                : criterion.levels().isEmpty()
                                        ? ", \"" + value.text() + "\", is no number. Correct it"
                                        : ", \"" + value.text() + "\", has no rating. Rate that level")
                        + ", or exclude the project.");
    }

    private void checkChoices(Ways ways) {
        PartFunding part = ways.partFunding();
        if (part != null && (part.min().signum() <= 0 || part.min().compareTo(BigDecimal.ONE) > 0)) {
            findings.error(
                    place.at("partFunding"),
                    "The least share of " + project.label() + " is " + Wording.percent(part.min())
                            + ". Enter a share above 0% and up to 100%, such as 0.5 for half. A project can always be left out.");
        }
        if (part != null && part.step().signum() <= 0) {
            findings.error(
                    place.at("partFunding"),
                    "The funding step of " + project.label() + " is " + Wording.percent(part.step())
                            + ". Enter a step above 0%, such as 0.1 for tenths.");
        }
        // Where it may be chosen, the count of all options says so. An excluded project's are listed too, to see if it
        // would mend a conflict.
        if (part != null && project.decision() == Decision.EXCLUDE && part.count() > Limits.START_OPTIONS) {
            findings.error(
                    place.at("partFunding"),
                    project.label() + " has more shares than the limit of " + Wording.count(Limits.START_OPTIONS)
                            + " options. Fund it in larger steps.");
        }
        if (ways.variantNames().isEmpty()) {
            findings.error(
                    place.at("fixedVariant"),
                    project.label() + " is fixed to \"" + ways.fixedVariant()
                            + "\", which is not one of its variants. Correct the name, or free it.");
        }
        BigDecimal share = ways.fixedShare();
        if (share != null && !ways.hasShare(share)) {
            findings.error(
                    place.at("fixedShare"),
                    project.label() + " is fixed to " + Wording.percent(share)
                            + ", which is not one of its shares. Correct the share, or free it.");
        }
    }
}
