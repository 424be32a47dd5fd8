package org.portfolioplanner.ui.common;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.FieldValue;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Scope;

/** One thing by which projects can be chosen: their category, their ID or an own column. */
@API(status = API.Status.INTERNAL)
public record Facet(Kind kind, String title) {
    public static final Facet CATEGORY = new Facet(Kind.CATEGORY, "Category");
    public static final Facet PROJECT = new Facet(Kind.PROJECT, "Project");

    /** Numbers in order, then texts, then the blank. */
    private static final Comparator<FieldValue> ORDER = Comparator.comparing(
                    (FieldValue value) -> value.text().isEmpty())
            .thenComparing(FieldValue::number, Comparator.nullsLast(Comparator.naturalOrder()))
            .thenComparing(FieldValue::text, String.CASE_INSENSITIVE_ORDER);

    public enum Kind {
        CATEGORY,
        PROJECT,
        COLUMN
    }

    public static Facet column(String title) {
        return new Facet(Kind.COLUMN, title);
    }

    /** Also any unknown column that the scope names, so that its condition can be seen and taken off. */
    public static List<Facet> allOf(Portfolio portfolio, Scope scope) {
        return Stream.concat(
                        Stream.of(CATEGORY, PROJECT),
                        Stream.concat(portfolio.ownColumns().stream(), scope.where().keySet().stream())
                                .distinct()
                                .map(Facet::column))
                .toList();
    }

    public FieldValue valueOf(Project project) {
        return switch (kind) {
            case CATEGORY -> FieldValue.of(project.category());
            case PROJECT -> FieldValue.of(project.id());
            case COLUMN -> project.fields().getOrDefault(title, FieldValue.of(""));
        };
    }

    /** The projects that have each value. */
    public Map<FieldValue, List<Project>> groups(List<Project> projects) {
        Map<FieldValue, List<Project>> groups = projects.stream()
                .collect(Collectors.groupingBy(this::valueOf, LinkedHashMap::new, Collectors.toList()));
        if (kind == Kind.PROJECT) {
            return groups;
        }
        Map<FieldValue, List<Project>> sorted = new LinkedHashMap<>();
        groups.entrySet().stream()
                .sorted(Map.Entry.comparingByKey(ORDER))
                .forEach(group -> sorted.put(group.getKey(), group.getValue()));
        return sorted;
    }

    /** Null if the scope allows any. */
    public @Nullable List<FieldValue> chosenIn(Scope scope) {
        if (kind == Kind.COLUMN) {
            return scope.where().get(title);
        }
        List<String> names = kind == Kind.CATEGORY ? scope.categories() : scope.projects();
        return names == null ? null : names.stream().map(FieldValue::of).toList();
    }

    /** Null allows any. */
    public Scope choose(Scope scope, @Nullable List<FieldValue> values) {
        List<String> names =
                values == null ? null : values.stream().map(FieldValue::text).toList();
        return switch (kind) {
            case CATEGORY -> scope.withCategories(names);
            case PROJECT -> scope.withProjects(names);
            case COLUMN -> scope.withValues(title, values);
        };
    }
}
