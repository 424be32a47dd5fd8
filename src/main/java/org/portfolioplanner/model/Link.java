package org.portfolioplanner.model;

import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * A rule between projects. A group lists its members; the other kinds list the project and then the one it needs, or
 * for {@link LinkKind#REQUIRES_ANY} all those of which it needs one. Only {@link LinkKind#AFTER} has a lag, in periods.
 */
public record Link(LinkKind kind, List<String> projects, int lag) {
    public Link {
        projects = List.copyOf(projects);
        if (kind == LinkKind.REQUIRES_ANY ? projects.size() < 2 : !kind.isGroup() && projects.size() != 2) {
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

    /** What the dependent project needs, or needs one of. */
    @API(status = API.Status.INTERNAL)
    public List<String> others() {
        return projects.subList(1, projects.size());
    }

    /** With no others, it has one blank for validation to name. */
    @API(status = API.Status.INTERNAL)
    public static Link requiresAny(String project, List<String> others) {
        return new Link(
                LinkKind.REQUIRES_ANY,
                Stream.concat(Stream.of(project), others.isEmpty() ? Stream.of("") : others.stream())
                        .toList(),
                0);
    }
}
