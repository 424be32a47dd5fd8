package org.portfolioplanner.model;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Which projects a limit is about: those that match every part that is given.
 *
 * @param projects their IDs; null for any
 * @param categories null for any
 * @param where the values allowed in own columns, by title; an empty text stands for a blank
 */
@API(status = API.Status.INTERNAL)
public record Scope(
        @Nullable List<String> projects, @Nullable List<String> categories, Map<String, List<FieldValue>> where) {
    public static final Scope ALL = new Scope(null, null, Map.of());
    private static final FieldValue BLANK = FieldValue.of("");

    public Scope {
        projects = projects == null ? null : List.copyOf(projects);
        categories = categories == null ? null : List.copyOf(categories);
        Map<String, List<FieldValue>> copy = new LinkedHashMap<>();
        where.forEach((title, values) -> copy.put(title, List.copyOf(values)));
        where = Collections.unmodifiableMap(copy);
    }

    /** Made once to test many projects. */
    public Predicate<Project> matcher() {
        Set<String> ids = projects == null ? null : new HashSet<>(projects);
        Predicate<Project> matches = project -> (ids == null || ids.contains(project.id()))
                && (categories == null || categories.contains(project.category()));
        for (Map.Entry<String, List<FieldValue>> condition : where.entrySet()) {
            matches = matches.and(project -> condition.getValue().contains(valueOf(project, condition.getKey())));
        }
        return matches;
    }

    static FieldValue valueOf(Project project, String title) {
        return project.fields().getOrDefault(title, BLANK);
    }

    public Scope withProjects(@Nullable List<String> ids) {
        return new Scope(ids, categories, where);
    }

    public Scope withCategories(@Nullable List<String> names) {
        return new Scope(projects, names, where);
    }

    /** Null takes the column's condition off. */
    public Scope withValues(String title, @Nullable List<FieldValue> values) {
        Map<String, List<FieldValue>> changed = new LinkedHashMap<>(where);
        changed.compute(title, (key, old) -> values);
        return new Scope(projects, categories, changed);
    }
}
