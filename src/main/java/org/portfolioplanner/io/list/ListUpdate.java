package org.portfolioplanner.io.list;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.document.Draft;
import org.portfolioplanner.document.RefusedEditException;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.model.Category;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.FieldValue;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.Outlook;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.ProjectColumn;
import org.portfolioplanner.model.Resource;
import org.portfolioplanner.model.Ways;
import org.portfolioplanner.rules.TimeWording;

/**
 * A newer list merged into a portfolio. Budgets, links and whatever the list does not give stay as they are.
 *
 * @param missing the projects that the list no longer has, which are kept
 */
public record ListUpdate(Portfolio updated, List<Project> added, List<Project> missing) {
    /** Matches by ID where the list has IDs, else by name; repeated names pair up in order. */
    public static ListUpdate of(Portfolio current, Imported imported, Mapping mapping) {
        if (current.calendar().periodsPerYear()
                != imported.portfolio().calendar().periodsPerYear()) {
            throw new RefusedEditException("The portfolio is planned in " + TimeWording.unit(current.calendar())
                    + "s, and the list was read in "
                    + TimeWording.unit(imported.portfolio().calendar()) + "s. Read it in the portfolio's periods.");
        }
        Draft draft = new Draft(Document.of(current));
        List<Project> newer = imported.portfolio().projects();
        Map<String, Integer> positions = match(current, newer, mapping.has(Role.ID));
        Map<String, String> idOf = new HashMap<>();
        Set<String> takenIds = new HashSet<>(current.projectsById().keySet());
        List<Project> added = new ArrayList<>();
        for (Project project : newer) {
            Integer position = positions.get(project.id());
            if (position == null) {
                String id =
                        mapping.has(Role.ID) && takenIds.add(project.id()) ? project.id() : unusedId(draft, takenIds);
                added.add(project.toBuilder().id(id).build());
                draft.projects().add(added.get(added.size() - 1));
            } else {
                draft.changeProject(position, old -> merge(old, project, mapping, imported));
            }
            idOf.put(
                    project.id(),
                    draft.projects()
                            .get(position == null ? draft.projects().size() - 1 : position)
                            .id());
        }
        Set<Link> links = new HashSet<>(current.links());
        imported.portfolio().links().stream()
                .map(link -> Link.after(
                        requireNonNull(idOf.get(link.project())), requireNonNull(idOf.get(link.other())), link.lag()))
                .filter(links::add)
                .forEach(draft.links()::add);
        Set<String> categories =
                current.categories().stream().map(Category::name).collect(Collectors.toSet());
        imported.portfolio().categories().stream()
                .filter(category -> !categories.contains(category.name()))
                .forEach(draft.categories()::add);
        Set<String> resources = current.resources().stream().map(Resource::name).collect(Collectors.toSet());
        imported.portfolio().resources().stream()
                .map(Resource::name)
                .filter(fund -> !resources.contains(fund))
                .forEach(name -> draft.resources()
                        .add(new Resource(
                                name, Collections.nCopies(current.timeline().periods(), null))));
        draft.settings()
                .ownColumns(Stream.concat(current.ownColumns().stream(), imported.portfolio().ownColumns().stream())
                        .toList());
        Set<Integer> matched = new HashSet<>(positions.values());
        return new ListUpdate(
                draft.build().portfolio(),
                added,
                IntStream.range(0, current.projects().size())
                        .filter(index -> !matched.contains(index))
                        .mapToObj(current.projects()::get)
                        .toList());
    }

    private static String unusedId(Draft draft, Set<String> taken) {
        return Stream.generate(draft::unusedId).filter(taken::add).findFirst().orElseThrow();
    }

    private static Map<String, Integer> match(Portfolio current, List<Project> newer, boolean byId) {
        Map<String, Integer> positions = new HashMap<>();
        Set<Integer> free = IntStream.range(0, current.projects().size())
                .boxed()
                .collect(Collectors.toCollection(LinkedHashSet::new));
        Function<Project, String> name = project -> Words.tidy(project.title()).toLowerCase(Locale.ROOT);
        for (Function<Project, String> key : byId ? List.of(Project::id, name) : List.of(name)) {
            Map<String, Deque<Integer>> candidates = new HashMap<>();
            free.forEach(index -> candidates
                    .computeIfAbsent(key.apply(current.projects().get(index)), each -> new ArrayDeque<>())
                    .add(index));
            for (Project project : newer) {
                Integer position = positions.containsKey(project.id())
                        ? null
                        : candidates
                                .getOrDefault(key.apply(project), new ArrayDeque<>())
                                .poll();
                if (position != null) {
                    positions.put(project.id(), position);
                    free.remove(position);
                }
            }
        }
        return positions;
    }

    /** A figure that the list leaves unknown does not wipe one that the user has entered. */
    private static Project.Builder merge(Project.Builder project, Project newer, Mapping mapping, Imported imported) {
        Project old = project.build();
        Map<String, FieldValue> fields = new LinkedHashMap<>(old.fields());
        fields.putAll(newer.fields());
        Map<String, List<BigDecimal>> uses = new LinkedHashMap<>(old.uses());
        imported.portfolio().resources().forEach(fund -> uses.put(fund.name(), newer.use(fund.name())));
        project.fields(fields).uses(uses).outlook(merge(old.outlook(), newer.outlook(), mapping));
        if (isGiven(ProjectColumn.NPV, newer, mapping, false)) {
            project.benefits(newer.benefits());
        }
        if (mapping.choices().has(Flag.VARIANTS)) {
            String pinned = old.ways().fixedVariant();
            Ways ways = old.ways().withVariants(newer.ways().variants());
            project.ways(
                    pinned == null || pinned.isEmpty() || ways.variant(pinned) != null
                            ? ways
                            : ways.fixing(null, ways.fixedShare()));
        }
        // A new status decides afresh; under the old one, the user's own decision stays.
        boolean isRestated = imported.statusColumns().stream()
                        .anyMatch(title -> !Objects.equals(
                                old.fields().get(title), newer.fields().get(title)))
                && (newer.decision() != Decision.OPTIONAL || old.decision() != Decision.INCLUDE);
        for (ProjectColumn column : ProjectColumn.values()) {
            if (isGiven(column, newer, mapping, imported.isDated())
                    || (isRestated && column == ProjectColumn.DECISION)) {
                column.copy(newer, project);
            }
        }
        return newer.hasKnownCosts() || !old.hasKnownCosts() ? project.costs(newer.costs()) : project;
    }

    private static Outlook merge(Outlook old, Outlook newer, Mapping mapping) {
        return new Outlook(
                newer.costRange() != null ? newer.costRange() : old.costRange(),
                newer.benefitRange() != null ? newer.benefitRange() : old.benefitRange(),
                mapping.has(Role.SUCCESS) ? newer.success() : old.success());
    }

    private static boolean isGiven(ProjectColumn column, Project newer, Mapping mapping, boolean dated) {
        return switch (column) {
            case ID -> false;
            case NAME -> !newer.name().isEmpty();
            case CATEGORY -> mapping.has(Role.CATEGORY);
            case NPV -> newer.npv() != null || newer.benefits() != null;
            case RISK, HIGH_RISK -> mapping.has(Role.RISK);
            case DECISION -> mapping.has(Role.DECISION) || newer.decision() == Decision.INCLUDE;
            case EARLIEST_START ->
                dated
                        || mapping.choices().has(Flag.DATES)
                        || newer.window().earliestStart() != null
                        || mapping.has(Role.EARLIEST_START);
            case LATEST_FINISH -> mapping.has(Role.DUE) || newer.window().latestFinish() != null;
            case LATEST_START ->
                mapping.has(Role.LATEST_START) || newer.window().latestStart() != null;
        };
    }
}
