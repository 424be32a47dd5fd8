package org.portfolioplanner.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** Finds the projects in many scopes without testing every project against each. Not thread-safe. */
@API(status = API.Status.INTERNAL)
public final class ScopeIndex {
    private final List<Project> projects;
    /** For each part of a scope that has been asked for, the projects' positions by what they hold there. */
    private final Map<List<String>, Map<Object, List<Integer>>> indices = new HashMap<>();

    public ScopeIndex(List<Project> projects) {
        this.projects = projects;
    }

    /** Their positions, in rising order. */
    public int[] members(Scope scope) {
        List<List<List<Integer>>> parts = new ArrayList<>();
        if (scope.projects() != null) {
            parts.add(holding(List.of("id"), Project::id, scope.projects()));
        }
        if (scope.categories() != null) {
            parts.add(holding(List.of("category"), Project::category, scope.categories()));
        }
        scope.where()
                .forEach((title, values) ->
                        parts.add(holding(List.of("column", title), project -> Scope.valueOf(project, title), values)));
        if (parts.isEmpty()) {
            return IntStream.range(0, projects.size()).toArray();
        }
        List<List<Integer>> fewest = parts.get(0);
        for (List<List<Integer>> part : parts) {
            fewest = count(part) < count(fewest) ? part : fewest;
        }
        Predicate<Project> matches = parts.size() == 1 ? project -> true : scope.matcher();
        int[] members = new int[count(fewest)];
        int found = 0;
        for (List<Integer> positions : fewest) {
            for (int position : positions) {
                members[found] = position;
                found += matches.test(projects.get(position)) ? 1 : 0;
            }
        }
        Arrays.sort(members, 0, found);
        return Arrays.copyOf(members, found);
    }

    private List<List<Integer>> holding(List<String> part, Function<Project, Object> valueOf, List<?> values) {
        Map<Object, List<Integer>> index = indices.computeIfAbsent(part, key -> {
            Map<Object, List<Integer>> made = new HashMap<>();
            for (int position = 0; position < projects.size(); position++) {
                made.computeIfAbsent(valueOf.apply(projects.get(position)), value -> new ArrayList<>())
                        .add(position);
            }
            return made;
        });
        return values.stream()
                .distinct()
                .map(value -> index.getOrDefault(value, List.of()))
                .toList();
    }

    private static int count(List<List<Integer>> part) {
        return part.stream().mapToInt(List::size).sum();
    }
}
