package org.portfolioplanner.model;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A project's own columns, unmodifiable and in order. Two arrays take a fifth of a hash map's room, which counts when each
 * undo step may hold a copy for every project.
 */
final class Fields extends AbstractMap<String, FieldValue> {
    private final String[] titles;
    private final FieldValue[] values;

    private Fields(List<String> titles, List<FieldValue> values) {
        this.titles = titles.toArray(String[]::new);
        this.values = values.toArray(FieldValue[]::new);
    }

    /** Leaves out blank values, so that a blank has one form. */
    static Map<String, FieldValue> copyOf(Map<String, FieldValue> source) {
        if (source instanceof Fields) {
            return source;
        }
        List<String> titles = new ArrayList<>();
        List<FieldValue> values = new ArrayList<>();
        source.forEach((title, value) -> {
            if (!value.text().isBlank()) {
                titles.add(title);
                values.add(value);
            }
        });
        return titles.isEmpty() ? Map.of() : new Fields(titles, values);
    }

    /** The given titles, then any that only the projects name. */
    static List<String> titles(List<String> given, List<Project> projects) {
        Set<String> all = new LinkedHashSet<>(given);
        String[] previous = {};
        for (Project project : projects) {
            // Neighbours mostly fill the same columns, and this runs after every edit.
            if (project.fields() instanceof Fields fields && !Arrays.equals(fields.titles, previous)) {
                previous = fields.titles;
                Collections.addAll(all, previous);
            }
            for (Variant variant : project.ways().variants()) {
                all.addAll(variant.fields().keySet());
            }
        }
        return List.copyOf(all);
    }

    static boolean areOnlyDifference(
            List<Project> first, List<Project> second, Set<String> mustAgree, boolean outlooksMustAgree) {
        return first.size() == second.size()
                && IntStream.range(0, first.size()).allMatch(index -> {
                    Project one = first.get(index);
                    Project other = second.get(index);
                    return one.equals(other)
                            || (one.equals(other.toBuilder()
                                            .fields(one.fields())
                                            .outlook(outlooksMustAgree ? other.outlook() : one.outlook())
                                            .build())
                                    && mustAgree.stream()
                                            .allMatch(title -> Objects.equals(
                                                    one.fields().get(title),
                                                    other.fields().get(title))));
                });
    }

    @Override
    public @Nullable FieldValue get(@Nullable Object title) {
        for (int index = 0; index < titles.length; index++) {
            if (titles[index].equals(title)) {
                return values[index];
            }
        }
        return null;
    }

    @Override
    public boolean containsKey(@Nullable Object title) {
        return get(title) != null;
    }

    @Override
    public Set<Entry<String, FieldValue>> entrySet() {
        return new AbstractSet<>() {
            @Override
            public Iterator<Entry<String, FieldValue>> iterator() {
                return IntStream.range(0, titles.length)
                        .mapToObj(index -> Map.entry(titles[index], values[index]))
                        .iterator();
            }

            @Override
            public int size() {
                return titles.length;
            }
        };
    }
}
