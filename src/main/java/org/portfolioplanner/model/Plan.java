package org.portfolioplanner.model;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apiguardian.api.API;

/** The calendar year in which each selected project starts, by project ID. */
public record Plan(Map<String, Integer> starts) {
    public Plan {
        starts = starts instanceof AmendedStarts ? starts : Collections.unmodifiableMap(new LinkedHashMap<>(starts));
    }

    /** This plan with some projects given a start and others dropped. It shares this plan's memory. */
    @API(status = API.Status.INTERNAL)
    public Plan amended(Map<String, Integer> placed, Collection<String> dropped) {
        return new Plan(new AmendedStarts(starts, placed, dropped));
    }

    public boolean selects(String id) {
        return starts.containsKey(id);
    }

    /** The start year of a selected project. */
    public int startOf(String id) {
        return requireNonNull(starts.get(id), id);
    }
}
