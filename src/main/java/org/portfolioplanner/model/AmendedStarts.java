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

/** A plan's starts as a few changes to another's, so that thousands of plans that are nearly the same take little room. Immutable. */
final class AmendedStarts extends AbstractMap<String, Integer> {
    private final Map<String, Integer> before;
    private final Map<String, Integer> placed;
    private final Set<String> dropped;

    AmendedStarts(Map<String, Integer> before, Map<String, Integer> placed, Collection<String> dropped) {
        this.before = before;
        this.placed = new LinkedHashMap<>(placed);
        this.dropped = new HashSet<>(dropped);
    }

    @Override
    public @Nullable Integer get(@Nullable Object id) {
        Integer start = placed.get(id);
        return start != null || dropped.contains(id) ? start : before.get(id);
    }

    @Override
    public boolean containsKey(@Nullable Object id) {
        return get(id) != null;
    }

    @Override
    public Set<Entry<String, Integer>> entrySet() {
        return new AbstractSet<>() {
            @Override
            public Iterator<Entry<String, Integer>> iterator() {
                return entries().iterator();
            }

            @Override
            public int size() {
                return (int) entries().count();
            }
        };
    }

    private Stream<Entry<String, Integer>> entries() {
        return Stream.concat(
                before.entrySet().stream()
                        .filter(entry -> !dropped.contains(entry.getKey()) && !placed.containsKey(entry.getKey())),
                Collections.unmodifiableMap(placed).entrySet().stream());
    }
}
