package org.portfolioplanner.model;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A plan's placements, seen as the years in which they start. Immutable. */
final class StartYears extends AbstractMap<String, Integer> {
    final Map<String, Placement> placements;

    StartYears(Map<String, Placement> placements) {
        this.placements = placements;
    }

    static StartYears copyOf(Map<String, Integer> starts) {
        if (starts instanceof StartYears view) {
            return view;
        }
        Map<String, Placement> placements = new LinkedHashMap<>();
        starts.forEach((id, year) -> placements.put(id, new Placement(year)));
        return new StartYears(Collections.unmodifiableMap(placements));
    }

    @Override
    public @Nullable Integer get(@Nullable Object id) {
        Placement placement = placements.get(id);
        return placement == null ? null : placement.year();
    }

    @Override
    public boolean containsKey(@Nullable Object id) {
        return placements.containsKey(id);
    }

    @Override
    public Set<String> keySet() {
        return placements.keySet();
    }

    @Override
    public Set<Entry<String, Integer>> entrySet() {
        return new AbstractSet<>() {
            @Override
            public Iterator<Entry<String, Integer>> iterator() {
                return placements.entrySet().stream()
                        .map(entry -> Map.entry(entry.getKey(), entry.getValue().year()))
                        .iterator();
            }

            @Override
            public int size() {
                return placements.size();
            }
        };
    }
}
