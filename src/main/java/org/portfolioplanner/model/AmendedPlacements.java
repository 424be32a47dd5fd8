package org.portfolioplanner.model;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A plan's placements as a few changes to another's, so that thousands of plans that are nearly the same take little room. Immutable. */
final class AmendedPlacements extends AbstractMap<String, Placement> {
    private final Map<String, Placement> before;
    private final Map<String, Placement> placed;
    private final Set<String> dropped;

    AmendedPlacements(Map<String, Placement> before, Map<String, Placement> placed, Collection<String> dropped) {
        this.before = before;
        this.placed = new LinkedHashMap<>(placed);
        this.dropped = new HashSet<>(dropped);
    }

    @Override
    public @Nullable Placement get(@Nullable Object id) {
        Placement placement = placed.get(id);
        return placement != null || dropped.contains(id) ? placement : before.get(id);
    }

    @Override
    public boolean containsKey(@Nullable Object id) {
        return get(id) != null;
    }

    @Override
    public Set<Entry<String, Placement>> entrySet() {
        return new AbstractSet<>() {
            @Override
            public Iterator<Entry<String, Placement>> iterator() {
                return entries().iterator();
            }

            @Override
            public int size() {
                return (int) entries().count();
            }
        };
    }

    private Stream<Entry<String, Placement>> entries() {
        return Stream.concat(
                before.entrySet().stream()
                        .filter(entry -> !dropped.contains(entry.getKey()) && !placed.containsKey(entry.getKey())),
                Collections.unmodifiableMap(placed).entrySet().stream());
    }
}
