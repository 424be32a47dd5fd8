package org.portfolioplanner.document;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Criterion;
import org.portfolioplanner.model.FieldValue;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.OwnLimit;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Scope;
import org.portfolioplanner.model.Scoring;
import org.portfolioplanner.model.Variant;

/**
 * Carries a renaming or a deletion into the figures, links, limits and criteria that refer to the name. A rule that has lost all that it
 * was about is removed whole, since dropping only its condition would make it apply to every project.
 */
final class References {
    private References() {}

    static void renameProjects(Draft draft, UnaryOperator<String> renamed) {
        draft.links()
                .replaceAll(link -> new Link(
                        link.kind(), link.projects().stream().map(renamed).toList(), link.lag()));
        draft.limits()
                .replaceAll(limit -> limit.withScope(
                        limit.scope().withProjects(map(limit.scope().projects(), renamed))));
    }

    static void renameCategories(Draft draft, UnaryOperator<String> renamed) {
        draft.projects()
                .replaceAll(project -> project.toBuilder()
                        .category(renamed.apply(project.category()))
                        .build());
        draft.limits()
                .replaceAll(limit -> limit.withScope(
                        limit.scope().withCategories(map(limit.scope().categories(), renamed))));
    }

    /** A null name drops its uses. */
    static void moveResource(Draft draft, String name, @Nullable String newName) {
        changeFigures(draft, uses -> moved(uses, name, newName), UnaryOperator.identity());
    }

    static void renameColumn(Draft draft, String title, String newTitle) {
        changeFigures(draft, UnaryOperator.identity(), fields -> moved(fields, title, newTitle));
        UnaryOperator<String> renamed = each -> each.equals(title) ? newTitle : each;
        draft.limits().replaceAll(limit -> {
            Map<String, List<FieldValue>> where = new LinkedHashMap<>();
            // A limit may already name the new title, as an unknown column. Both conditions then hold.
            limit.scope()
                    .where()
                    .forEach((each, values) -> where.merge(
                            renamed.apply(each),
                            values,
                            (one, other) -> one.stream().filter(other::contains).toList()));
            return limit.withQuantity(limit.of(), renamed.apply(limit.field()))
                    .withScope(new Scope(limit.scope().projects(), limit.scope().categories(), where));
        });
        changeCriteria(
                draft, criteria -> criteria.map(criterion -> criterion.withField(renamed.apply(criterion.field()))));
    }

    static void dropProjects(Draft draft, Set<String> gone) {
        List<Link> kept = draft.links().stream()
                .flatMap(link -> Stream.ofNullable(without(link, gone)))
                .toList();
        draft.links().clear();
        draft.links().addAll(kept);
        dropFromScopes(draft, gone, Scope::projects, Scope::withProjects);
    }

    static void dropCategories(Draft draft, Set<String> gone) {
        draft.projects()
                .replaceAll(project -> gone.contains(project.category())
                        ? project.toBuilder().category("").build()
                        : project);
        dropFromScopes(draft, gone, Scope::categories, Scope::withCategories);
    }

    static void dropColumn(Draft draft, String title) {
        changeFigures(draft, UnaryOperator.identity(), fields -> moved(fields, title, null));
        draft.limits().removeIf(limit -> limit.columns().anyMatch(title::equals));
        changeCriteria(
                draft,
                criteria -> criteria.filter(criterion -> !criterion.field().equals(title)));
    }

    /** In each project and each of its variants. A project that does not change stays the same object, which undo steps share. */
    private static void changeFigures(
            Draft draft,
            UnaryOperator<Map<String, List<BigDecimal>>> uses,
            UnaryOperator<Map<String, FieldValue>> fields) {
        draft.projects().replaceAll(project -> {
            List<Variant> variants = new ArrayList<>();
            for (Variant old : project.ways().variants()) {
                Map<String, List<BigDecimal>> own = old.uses();
                variants.add(new Variant(
                        old.name(),
                        old.costs(),
                        own == null ? null : uses.apply(own),
                        old.npv(),
                        old.benefits(),
                        fields.apply(old.fields())));
            }
            Project changed = project.toBuilder()
                    .uses(uses.apply(project.uses()))
                    .fields(fields.apply(project.fields()))
                    .ways(project.ways().withVariants(variants))
                    .build();
            return changed.equals(project) ? project : changed;
        });
    }

    private static <V> Map<String, V> moved(Map<String, V> map, String key, @Nullable String newKey) {
        Map<String, V> changed = new LinkedHashMap<>(map);
        V value = changed.remove(key);
        if (value != null && newKey != null) {
            changed.put(newKey, value);
        }
        return changed;
    }

    /** Null if what is left would bind nothing. */
    private static @Nullable Link without(Link link, Set<String> gone) {
        List<String> left =
                link.projects().stream().filter(id -> !gone.contains(id)).toList();
        boolean stands = switch (link.kind()) {
            case EXACTLY_ONE, AT_LEAST_ONE -> !left.isEmpty();
            case AFTER, REQUIRES, AT_MOST_ONE, ALL_OR_NONE -> left.size() > 1;
            case REQUIRES_ANY -> left.size() > 1 && !gone.contains(link.project());
        };
        return left.size() == link.projects().size() ? link : stands ? new Link(link.kind(), left, link.lag()) : null;
    }

    private static void dropFromScopes(
            Draft draft,
            Set<String> gone,
            Function<Scope, @Nullable List<String>> part,
            BiFunction<Scope, List<String>, Scope> withPart) {
        for (ListIterator<OwnLimit> limits = draft.limits().listIterator(); limits.hasNext(); ) {
            OwnLimit limit = limits.next();
            List<String> names = part.apply(limit.scope());
            if (names != null && names.stream().anyMatch(gone::contains)) {
                List<String> left =
                        names.stream().filter(name -> !gone.contains(name)).toList();
                if (left.isEmpty()) {
                    limits.remove();
                } else {
                    limits.set(limit.withScope(withPart.apply(limit.scope(), left)));
                }
            }
        }
    }

    /** A score that loses its last criterion goes too. */
    private static void changeCriteria(Draft draft, UnaryOperator<Stream<Criterion>> change) {
        Scoring scoring = draft.settings().build().scoring();
        if (scoring != null && !scoring.criteria().isEmpty()) {
            List<Criterion> criteria = change.apply(scoring.criteria().stream()).toList();
            draft.settings().scoring(criteria.isEmpty() ? null : new Scoring(criteria, scoring.timesCost()));
        }
    }

    private static @Nullable List<String> map(@Nullable List<String> names, UnaryOperator<String> renamed) {
        return names == null ? null : names.stream().map(renamed).toList();
    }
}
