package org.portfolioplanner.rules.validation;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.FieldValue;
import org.portfolioplanner.model.OwnLimit;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Scope;
import org.portfolioplanner.model.SpendLimit;
import org.portfolioplanner.model.Timeline;
import org.portfolioplanner.rules.Limits;
import org.portfolioplanner.rules.OwnLimitWording;
import org.portfolioplanner.rules.Place;
import org.portfolioplanner.rules.TimeWording;
import org.portfolioplanner.rules.Wording;

/** The part of validation that concerns the user's own limits. */
final class OwnLimitValidation {
    private final Portfolio portfolio;
    private final Findings findings;
    private final Set<String> categories;
    private final Map<String, Set<FieldValue>> valuesByColumn = new HashMap<>();

    OwnLimitValidation(Portfolio portfolio, Findings findings) {
        this.portfolio = portfolio;
        this.findings = findings;
        categories = portfolio.limits().isEmpty() ? Set.of() : Set.copyOf(portfolio.categoryNames());
    }

    void check() {
        long count = Limits.countOf(portfolio.limits(), portfolio);
        if (count > Limits.OWN_LIMITS) {
            findings.error(
                    Place.whole(Place.Section.LIMITS),
                    "There are " + Wording.count(count)
                            + " limits, counting each year or period of one that repeats, which is past the limit of "
                            + Wording.count(Limits.OWN_LIMITS) + ". Remove some, or limit the years together.");
            return;
        }
        Set<String> ids = count == 0 ? Set.of() : portfolio.projectsById().keySet();
        for (int index = 0; index < portfolio.limits().size(); index++) {
            OwnLimit limit = portfolio.limits().get(index);
            Place place = new Place(Place.Section.LIMITS, index, "");
            String name = "The limit \""
                    + (limit.name().isEmpty() ? OwnLimitWording.sentence(limit, portfolio.calendar()) : limit.name())
                    + "\"";
            checkScope(place, name, limit, ids);
            checkField(place.at("field"), name, limit);
            checkYears(place, name, limit);
            checkFigures(place, name, limit);
        }
    }

    private void checkScope(Place place, String name, OwnLimit limit, Set<String> ids) {
        List<String> unknownIds = Stream.ofNullable(limit.scope().projects())
                .flatMap(List::stream)
                .filter(id -> !ids.contains(id))
                .toList();
        List<String> unknownColumns = limit.scope().where().keySet().stream()
                .filter(title -> !portfolio.ownColumns().contains(title))
                .toList();
        if (!unknownIds.isEmpty()) {
            findings.error(
                    place.at("projects"),
                    name + " names the unknown project \"" + unknownIds.get(0) + "\". Correct the ID, or take it out.");
        }
        unknownColumns.forEach(
                title -> findings.error(place.at("where." + title), name + unknownColumn(title, portfolio)));
        if (unknownIds.isEmpty() && unknownColumns.isEmpty() && !limit.scope().equals(Scope.ALL)) {
            checkMatches(place, name, limit.scope());
        }
    }

    private void checkMatches(Place place, String name, Scope scope) {
        // By field, the first thing named there that no project has.
        Map<String, String> absent = new LinkedHashMap<>();
        Stream.ofNullable(scope.categories())
                .flatMap(List::stream)
                .filter(category -> !categories.contains(category))
                .forEach(category -> absent.putIfAbsent("categories", category));
        scope.where()
                .forEach((title, values) -> values.stream()
                        .filter(value -> !valuesIn(title).contains(value))
                        .forEach(value -> absent.putIfAbsent("where." + title, value.text())));
        if (portfolio.projects().stream().flatMap(Project::inEachWay).noneMatch(scope.matcher())) {
            findings.warning(
                    place.at(absent.keySet().stream()
                            .findFirst()
                            .orElse(
                                    !scope.where().isEmpty()
                                            ? "where"
                                            : scope.categories() != null ? "categories" : "projects")),
                    name + " matches no project. Check the spelling of what it names, or remove it.");
        } else {
            absent.forEach((field, text) -> findings.warning(
                    place.at(field),
                    name + " names \"" + text + "\", which no project has. Check the spelling, or take it out."));
        }
    }

    private Set<FieldValue> valuesIn(String title) {
        return valuesByColumn.computeIfAbsent(
                title,
                key -> portfolio.projects().stream()
                        .flatMap(Project::inEachWay)
                        .map(project -> project.fields().getOrDefault(title, FieldValue.of("")))
                        .collect(Collectors.toSet()));
    }

    static String unknownColumn(String title, Portfolio portfolio) {
        return " names the unknown column \"" + title + "\". "
                + (portfolio.ownColumns().isEmpty()
                        ? "Add that column to the projects."
                        : "Choose one of " + Wording.list(portfolio.ownColumns()) + ".");
    }

    private void checkField(Place place, String name, OwnLimit limit) {
        if (limit.of() != OwnLimit.Quantity.FIELD) {
            return;
        }
        if (!portfolio.ownColumns().contains(limit.field())) {
            findings.error(place, name + unknownColumn(limit.field(), portfolio));
            return;
        }
        boolean readsAll = Stream.of(limit.min(), limit.max()).anyMatch(figure -> figure != null && figure.isShare());
        portfolio.projects().stream()
                .flatMap(Project::inEachWay)
                .filter(limit.scope().matcher().or(project -> readsAll))
                .filter(project -> project.decision() != Decision.EXCLUDE)
                .filter(project -> Optional.ofNullable(project.fields().get(limit.field()))
                        .filter(value -> value.number() == null)
                        .isPresent())
                .findFirst()
                .ifPresent(project -> findings.error(
                        place,
                        name + " adds up " + limit.field() + ", but " + project.label()
                                + " has text there. Enter a number, or leave it blank for 0."));
    }

    private void checkYears(Place place, String name, OwnLimit limit) {
        findings.requireKnownTime(place.at("from"), name + " has a beginning that", limit.from(), portfolio.calendar());
        findings.requireKnownTime(place.at("to"), name + " has an end that", limit.to(), portfolio.calendar());
        Timeline timeline = portfolio.timeline();
        int from = limit.firstPeriod(timeline);
        int to = limit.lastPeriod(timeline);
        if (portfolio.horizon() == 0) {
            return;
        }
        if (from > to) {
            findings.error(
                    place.at(limit.from() == null ? "to" : "from"),
                    name + " runs from " + TimeWording.label(from, timeline) + " back to "
                            + TimeWording.label(to, timeline) + ". Give years from " + portfolio.firstYear() + " to "
                            + portfolio.lastYear() + ", the earlier first.");
        } else if (from < 0 || to >= timeline.periods()) {
            findings.warning(
                    place.at(from < 0 ? "from" : "to"),
                    name + " covers years outside " + portfolio.firstYear() + " to " + portfolio.lastYear()
                            + ", in which nothing runs. Check its years.");
        }
    }

    private void checkFigures(Place place, String name, OwnLimit limit) {
        SpendLimit min = limit.min();
        SpendLimit max = limit.max();
        if (min == null && max == null) {
            findings.warning(
                    place.at("min"), name + " has no minimum and no maximum, so it limits nothing. Give it one.");
        }
        findings.requireShare(
                place.at("min"), name + " has a minimum that", min != null && min.isShare() ? min.value() : null);
        findings.requireShare(
                place.at("max"), name + " has a maximum that", max != null && max.isShare() ? max.value() : null);
        if (min != null
                && max != null
                && min.isShare() == max.isShare()
                && min.value().compareTo(max.value()) > 0) {
            findings.error(
                    place.at("min"),
                    name + " has a minimum above its maximum. Lower the minimum or raise the maximum.");
        }
    }
}
