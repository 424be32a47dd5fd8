package org.portfolioplanner.rules.validation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.LinkKind;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.rules.Place;
import org.portfolioplanner.rules.Place.Section;
import org.portfolioplanner.rules.Wording;

/** The part of validation that concerns links: unknown IDs, repeats and cycles. */
final class LinkValidation {
    private final List<Link> links;
    private final Set<String> ids;
    private final Findings findings;

    LinkValidation(Portfolio portfolio, Findings findings) {
        this.links = portfolio.links();
        this.ids = portfolio.projectsById().keySet();
        this.findings = findings;
    }

    void check() {
        Map<String, Deque<Integer>> precedences = new LinkedHashMap<>();
        for (int index = 0; index < links.size(); index++) {
            Link link = links.get(index);
            if (checkMembers(index, link) && link.kind() == LinkKind.AFTER) {
                precedences
                        .computeIfAbsent(link.project(), id -> new ArrayDeque<>())
                        .add(index);
            }
        }
        precedences.keySet().forEach(id -> reportCyclesFrom(id, precedences));
    }

    private boolean checkMembers(int index, Link link) {
        String name = "The link \"" + link.kind().label() + "\"";
        if (link.projects().isEmpty()) {
            findings.error(
                    new Place(Section.LINKS, index, "projects"),
                    name + " has no projects. List them, or remove the link.");
        }
        boolean sound = true;
        Set<String> seen = new HashSet<>();
        for (int position = 0; position < link.projects().size(); position++) {
            String id = link.projects().get(position);
            String field = link.kind().isGroup() || position == 0 ? "projects" : "other";
            Place place = new Place(Section.LINKS, index, field);
            if (id.isBlank() && !sound) {
                continue;
            }
            if (!ids.contains(id)) {
                sound = false;
                findings.error(
                        place,
                        id.isBlank()
                                ? name + " is not filled in yet. Name its projects, or remove it."
                                : name + " names the unknown project \"" + id
                                        + "\". Correct the ID, or remove the link.");
            } else if (!seen.add(id)) {
                sound = false;
                findings.error(
                        place,
                        link.kind().isGroup()
                                ? name + " lists " + id + " twice. List it once."
                                : name + " ties " + id
                                        + " to itself, a cycle. Name another project, or remove the link.");
            }
        }
        return sound;
    }

    /** A depth-first walk that uses each link up. Its path is explicit because chains can outgrow the call stack. */
    private void reportCyclesFrom(String root, Map<String, Deque<Integer>> unwalked) {
        List<String> path = new ArrayList<>(List.of(root));
        Map<String, Integer> depthOf = new HashMap<>(Map.of(root, 0));
        while (!path.isEmpty()) {
            Deque<Integer> onward = unwalked.get(path.get(path.size() - 1));
            Integer index = onward == null ? null : onward.poll();
            if (index == null) {
                depthOf.remove(path.remove(path.size() - 1));
                continue;
            }
            String next = links.get(index).other();
            Integer depth = depthOf.putIfAbsent(next, path.size());
            if (depth == null) {
                path.add(next);
            } else {
                findings.error(
                        new Place(Section.LINKS, index, "other"),
                        "The precedences of " + Wording.list(path.subList(depth, path.size()))
                                + " form a cycle: each waits for the next, and the last for the first. Remove one of those links.");
            }
        }
    }
}
