package org.portfolioplanner.model;

import java.util.List;

/**
 * A rule between projects. A group lists its members; the other kinds list exactly two IDs, the project and then the
 * one it needs. Only {@link LinkKind#AFTER} has a lag.
 */
public record Link(LinkKind kind, List<String> projects, int lag) {
    public Link {
        projects = List.copyOf(projects);
        if (!kind.isGroup() && projects.size() != 2) {
            throw new IllegalArgumentException(kind + " links two projects, not " + projects);
        }
        if (kind != LinkKind.AFTER && lag != 0) {
            throw new IllegalArgumentException(kind + " has no lag");
        }
    }

    public static Link after(String project, String other, int lag) {
        return new Link(LinkKind.AFTER, List.of(project, other), lag);
    }

    public static Link requires(String project, String other) {
        return new Link(LinkKind.REQUIRES, List.of(project, other), 0);
    }

    public static Link group(LinkKind kind, List<String> members) {
        return new Link(kind, members, 0);
    }

    /** The dependent project of a link that is not a group. */
    public String project() {
        return projects.get(0);
    }

    /** The needed project of a link that is not a group. */
    public String other() {
        return projects.get(1);
    }
}
