package org.portfolioplanner.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.portfolioplanner.model.Link;

/** Follows the links by which one project cannot be selected without another. Each answer includes the IDs it was given. */
final class Needs {
    private Needs() {}

    /** What these projects need. */
    static Set<String> of(List<String> ids, List<Link> links) {
        return reach(ids, links, Link::project);
    }

    /** What needs these projects. */
    static Set<String> ofOthersFor(List<String> ids, List<Link> links) {
        return reach(ids, links, Link::other);
    }

    private static Set<String> reach(List<String> ids, List<Link> links, Function<Link, String> nearEnd) {
        Map<String, List<Link>> leaving = new HashMap<>();
        for (Link link : links) {
            List<String> ends = switch (link.kind()) {
                case AFTER, REQUIRES -> List.of(nearEnd.apply(link));
                case ALL_OR_NONE -> link.projects();
                case AT_MOST_ONE, EXACTLY_ONE, AT_LEAST_ONE, REQUIRES_ANY -> List.of();
            };
            ends.forEach(
                    id -> leaving.computeIfAbsent(id, key -> new ArrayList<>()).add(link));
        }
        Set<String> reached = new HashSet<>(ids);
        // A large group is walked once, not once for each member.
        Set<Link> followed = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<String> waiting = new ArrayDeque<>(ids);
        while (!waiting.isEmpty()) {
            for (Link link : leaving.getOrDefault(waiting.remove(), List.of())) {
                if (followed.add(link)) {
                    link.projects().stream().filter(reached::add).forEach(waiting::add);
                }
            }
        }
        return reached;
    }
}
