package org.portfolioplanner.analysis.review;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.LinkKind;
import org.portfolioplanner.model.Options;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;

/** How long each project must wait for those that it follows, if they all start as soon and finish as fast as they can: the critical path method's forward pass. */
@API(status = API.Status.INTERNAL)
public final class Predecessors {
    private final Options options;
    private final Map<String, Integer> readyIn = new HashMap<>();

    /** Links that form a circle hold nothing up. */
    public Predecessors(Portfolio portfolio) {
        options = new Options(portfolio);
        Map<String, Project> projects = portfolio.projectsById();
        Map<String, List<Link>> followers = new HashMap<>();
        Map<String, Integer> awaited = new HashMap<>();
        for (Link link : portfolio.links()) {
            if (link.kind() == LinkKind.AFTER && projects.containsKey(link.other())) {
                followers.computeIfAbsent(link.other(), id -> new ArrayList<>()).add(link);
                awaited.merge(link.project(), 1, Integer::sum);
            }
        }
        Deque<String> settled = new ArrayDeque<>(followers.keySet());
        settled.removeIf(awaited::containsKey);
        while (!settled.isEmpty()) {
            String id = settled.remove();
            int end = options.soonestFinish(waiting(requireNonNull(projects.get(id)))) + 1;
            for (Link link : requireNonNull(followers.get(id))) {
                readyIn.merge(link.project(), end + link.lag(), Math::max);
                if (awaited.merge(link.project(), -1, Integer::sum) == 0 && followers.containsKey(link.project())) {
                    settled.add(link.project());
                }
            }
        }
    }

    /** With that wait as its earliest start; itself if it has none. */
    public Project waiting(Project project) {
        int ready = readyIn.getOrDefault(project.id(), 0);
        return ready <= options.firstStart(project)
                ? project
                : project.toBuilder()
                        .window(project.window()
                                .withEarliestStart(options.timeline().when(ready)))
                        .build();
    }
}
