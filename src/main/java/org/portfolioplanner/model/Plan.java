package org.portfolioplanner.model;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A placement for each selected project. {@link Options#in} gives the options that these come to in a portfolio.
 *
 * @param starts a view of them as plan years, by project ID
 */
public record Plan(Map<String, Integer> starts) {
    public Plan {
        starts = StartYears.copyOf(starts);
    }

    @API(status = API.Status.INTERNAL)
    public static Plan of(Collection<Option> options) {
        Map<String, Placement> placements = new LinkedHashMap<>();
        options.forEach(option -> placements.put(option.project().id(), option.placement()));
        return placing(placements);
    }

    /** By project ID. */
    @API(status = API.Status.INTERNAL)
    public static Plan placing(Map<String, Placement> placements) {
        return new Plan(new StartYears(Collections.unmodifiableMap(new LinkedHashMap<>(placements))));
    }

    /** By project ID. */
    @API(status = API.Status.INTERNAL)
    public Map<String, Placement> placements() {
        return ((StartYears) starts).placements;
    }

    /** This plan with some projects placed anew and others dropped. It shares this plan's memory. */
    @API(status = API.Status.INTERNAL)
    public Plan amended(Map<String, Placement> placed, Collection<String> dropped) {
        return new Plan(new StartYears(new AmendedPlacements(placements(), placed, dropped)));
    }

    /** That of a selected project. */
    @API(status = API.Status.INTERNAL)
    public Placement placementOf(String id) {
        return requireNonNull(placements().get(id), id);
    }

    public boolean selects(String id) {
        return starts.containsKey(id);
    }

    /** The start year of a selected project. */
    public int startOf(String id) {
        return placementOf(id).year();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Plan plan && placements().equals(plan.placements());
    }

    @Override
    public int hashCode() {
        return placements().hashCode();
    }
}
