package org.portfolioplanner.io.msproject;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.LinkKind;

/**
 * The After links between a plan's tasks, as Project can hold them. It refuses two links between one pair, and circles, which overlaps
 * make possible here. So a pair keeps its longest lag, and a link that would close a circle is left out.
 */
final class Predecessors {
    private final Map<Task, Map<Task, Integer>> lags = new HashMap<>();

    Predecessors(List<Task> tasks, List<Link> links) {
        Map<String, Task> byId = new HashMap<>();
        for (Task task : tasks) {
            Task project = byId.putIfAbsent(task.option().project().id(), task);
            lags.put(task, new LinkedHashMap<>(project == null ? Map.of() : Map.of(project, 0)));
        }
        for (Link link : links) {
            Task task = link.kind() == LinkKind.AFTER ? byId.get(link.project()) : null;
            Task other = task == null ? null : byId.get(link.other());
            if (task != null && other != null) {
                of(task).merge(other, link.lag(), Math::max);
            }
        }
        Set<Task> seen = new HashSet<>();
        tasks.forEach(task -> breakCircles(task, seen));
    }

    /** Each with its lag in periods. */
    Map<Task, Integer> of(Task task) {
        return requireNonNull(lags.get(task));
    }

    /** A depth-first search that drops its back edges. A long chain would overflow the call stack, so it keeps its own. */
    private void breakCircles(Task root, Set<Task> seen) {
        Map<Task, Iterator<Task>> open = new HashMap<>();
        Deque<Task> path = new ArrayDeque<>(seen.add(root) ? List.of(root) : List.of());
        while (!path.isEmpty()) {
            Iterator<Task> rest = open.computeIfAbsent(
                    path.getFirst(), task -> of(task).keySet().iterator());
            Task next = rest.hasNext() ? rest.next() : null;
            if (next == null) {
                open.remove(path.pop());
            } else if (open.containsKey(next)) {
                rest.remove();
            } else if (seen.add(next)) {
                path.push(next);
            }
        }
    }
}
