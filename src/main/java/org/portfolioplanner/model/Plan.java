package org.portfolioplanner.model;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** The calendar year in which each selected project starts, by project ID. */
public record Plan(Map<String, Integer> starts) {
    public Plan {
        starts = Collections.unmodifiableMap(new LinkedHashMap<>(starts));
    }

    public boolean selects(String id) {
        return starts.containsKey(id);
    }

    /** The start year of a selected project. */
    public int startOf(String id) {
        return requireNonNull(starts.get(id), id);
    }
}
