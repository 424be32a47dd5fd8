package org.portfolioplanner.analysis;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.model.FieldValue;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.ProjectColumn;
import org.portfolioplanner.rules.Figure;

/** The own columns that differ between two portfolios. Only differences take room, since there may be millions of cells. */
final class FieldChangesWording {
    private FieldChangesWording() {}

    /** {@code labels} name the projects of both, by ID. */
    static List<Comparison.Row> between(Portfolio first, Portfolio second, Map<String, String> labels) {
        List<Comparison.Row> rows = new ArrayList<>();
        Map<String, String> subjects = new LinkedHashMap<>();
        Set<String> standard = standardKeys(first, second);
        for (String title : union(first.ownColumns(), second.ownColumns())) {
            subjects.put(title, standard.contains(Words.key(title)) ? title + " (own)" : title);
            boolean before = first.ownColumns().contains(title);
            if (before != second.ownColumns().contains(title)) {
                rows.add(new Comparison.Row("Input", "Own column: " + title, before ? "Yes" : "", before ? "" : "Yes"));
            }
        }
        Map<String, Project> firstProjects = first.projectsById();
        Map<String, Project> secondProjects = second.projectsById();
        for (String id : union(firstProjects.keySet(), secondProjects.keySet())) {
            subjects.forEach((title, subject) -> {
                Object before = side(firstProjects.get(id), title);
                Object after = side(secondProjects.get(id), title);
                if (!before.equals(after)) {
                    rows.add(new Comparison.Row("Input", labels.get(id) + ": " + subject, before, after));
                }
            });
        }
        return rows;
    }

    /** What a project's other lines are called. */
    private static Set<String> standardKeys(Portfolio first, Portfolio second) {
        Set<String> keys = new HashSet<>(Set.of("costs"));
        Stream.of(ProjectColumn.values()).forEach(column -> keys.add(Words.key(column.title())));
        Stream.concat(first.resources().stream(), second.resources().stream())
                .forEach(resource -> keys.add(Words.key(resource.name())));
        return keys;
    }

    private static List<String> union(Collection<String> first, Collection<String> second) {
        return Stream.concat(first.stream(), second.stream()).distinct().toList();
    }

    /** A whole number may be a year or a reference, so it gets no separators. */
    private static Object side(@Nullable Project project, String title) {
        FieldValue value = project == null ? null : project.fields().get(title);
        if (value == null) {
            return "";
        }
        BigDecimal number = value.number();
        return number != null && number.scale() > 0 ? Figure.amount(number) : value.text();
    }
}
