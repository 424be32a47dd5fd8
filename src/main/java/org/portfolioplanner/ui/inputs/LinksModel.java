package org.portfolioplanner.ui.inputs;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.portfolioplanner.document.Draft;
import org.portfolioplanner.document.RefusedEditException;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.LinkKind;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.rules.Place;
import org.portfolioplanner.rules.TimeWording;
import org.portfolioplanner.rules.Wording;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.grid.Column;
import org.portfolioplanner.ui.grid.Column.Kind;
import org.portfolioplanner.ui.grid.ListModel;

/** The table of links. */
final class LinksModel extends ListModel<Link> {
    private static final List<String> KINDS =
            Stream.of(LinkKind.values()).map(LinkKind::label).toList();

    LinksModel() {
        super("link", Place.Section.LINKS, Portfolio::links, Draft::links);
    }

    @Override
    public List<Column> columns(Portfolio portfolio) {
        Map<String, Project> projects = portfolio.projectsById();
        UnaryOperator<String> title =
                id -> projects.containsKey(id) ? projects.get(id).title() : id.isEmpty() ? "?" : id;
        // A list keeps the editor open after each pick, which only Requires any has use for.
        boolean hasChoices = portfolio.links().stream().anyMatch(link -> link.kind() == LinkKind.REQUIRES_ANY);
        return List.of(
                column("Kind", "kind", Kind.TEXT, 120, link -> link.kind().label(), replace(LinksModel::withKind))
                        .suggesting(all -> Column.Suggestion.of(KINDS.stream()))
                        .explained(
                                "After: starts once the other has finished. Requires: needs the other, at any time. Requires any: needs at least one of several others. The rest are groups of projects."),
                column(
                                "Projects",
                                "projects",
                                Kind.LIST,
                                160,
                                link -> Words.joinList(
                                        link.kind().isGroup() ? link.projects() : List.of(link.project())),
                                inDraft(LinksModel::withProjects))
                        .suggesting(Cells::projects)
                        .explained(
                                "The dependent project, or a group's members separated by semicolons. Type part of a name to search."),
                column(
                                "Other",
                                "other",
                                hasChoices ? Kind.LIST : Kind.TEXT,
                                130,
                                link -> link.kind() == LinkKind.REQUIRES_ANY
                                        ? Words.joinList(link.others())
                                        : link.kind().isGroup() ? "" : link.other(),
                                inDraft(LinksModel::withOther))
                        .suggesting(Cells::projects)
                        .explained(
                                "For After and Requires: the project that is needed. For Requires any: those of which it needs one, separated by semicolons."),
                column(
                                portfolio.calendar().isYearly()
                                        ? "Lag"
                                        : "Lag in " + TimeWording.unit(portfolio.calendar()) + "s",
                                "lag",
                                Kind.NUMBER,
                                64,
                                link -> link.lag() == 0 ? null : link.lag(),
                                replace(LinksModel::withLag))
                        .explained("For After: " + TimeWording.unit(portfolio.calendar())
                                + "s to wait once the other has finished. A negative lag allows overlap."),
                column("Meaning", "-", Kind.TEXT, 580, link -> Wording.link(link, title, portfolio.calendar()), null));
    }

    private interface Change {
        Link apply(Draft draft, Link link, String text);
    }

    private static Column.Writer inDraft(Change change) {
        return (draft, row, text) ->
                draft.links().set(row, change.apply(draft, draft.links().get(row), text));
    }

    private static Link withKind(Link link, String text) {
        LinkKind kind = requireNonNull(Words.constant(LinkKind.class, Cells.oneOf(text, KINDS)));
        if (kind.isGroup()) {
            return Link.group(
                    kind, link.projects().stream().filter(id -> !id.isEmpty()).toList());
        }
        if (kind == LinkKind.REQUIRES_ANY) {
            List<String> ids = link.projects();
            return ids.isEmpty() ? Link.requiresAny("", ids) : Link.requiresAny(link.project(), link.others());
        }
        if (link.projects().size() > 2) {
            throw new RefusedEditException(
                    kind.label() + " links two projects, and this link has more. Remove some first.");
        }
        return new Link(
                kind,
                Stream.concat(link.projects().stream(), Stream.of("", ""))
                        .limit(2)
                        .toList(),
                kind == LinkKind.AFTER ? link.lag() : 0);
    }

    private static Link withProjects(Draft draft, Link link, String text) {
        List<String> ids = Cells.projectIds(draft, text);
        if (link.kind().isGroup()) {
            return Link.group(link.kind(), ids);
        }
        if (ids.size() > 1) {
            throw new RefusedEditException(link.kind().label()
                    + " takes one project here. Add a row for each, or change the kind to a group.");
        }
        return new Link(
                link.kind(),
                Stream.concat(Stream.of(ids.isEmpty() ? "" : ids.get(0)), link.others().stream())
                        .toList(),
                link.lag());
    }

    private static Link withOther(Draft draft, Link link, String text) {
        if (link.kind().isGroup() && !text.isEmpty()) {
            throw new RefusedEditException("A group lists all its members under Projects. Add this one there.");
        }
        if (link.kind().isGroup()) {
            return link;
        }
        String whole = Cells.projectId(draft, text);
        // One project's ID or name may itself hold a semicolon.
        List<String> ids =
                draft.projects().stream().anyMatch(project -> project.id().equals(whole))
                        ? List.of(whole)
                        : Cells.projectIds(draft, text);
        if (link.kind() == LinkKind.REQUIRES_ANY) {
            return Link.requiresAny(link.project(), ids);
        }
        if (ids.size() > 1) {
            throw new RefusedEditException(
                    link.kind().label()
                            + " takes one project here. Add a row for each, or change the kind to Requires any if one of them will do.");
        }
        return new Link(link.kind(), List.of(link.project(), ids.isEmpty() ? "" : ids.get(0)), link.lag());
    }

    private static Link withLag(Link link, String text) {
        int lag = requireNonNullElse(Figures.parseYears(text), 0);
        if (lag != 0 && link.kind() != LinkKind.AFTER) {
            throw new RefusedEditException("Only an After link has a lag. Change the kind first.");
        }
        return new Link(link.kind(), link.projects(), lag);
    }

    @Override
    public void addRow(Draft draft) {
        draft.links().add(Link.after("", "", 0));
    }

    @Override
    public Map<String, IntPredicate> filters(Portfolio portfolio) {
        Map<String, IntPredicate> filters = new LinkedHashMap<>();
        Stream.of(LinkKind.values())
                .forEach(kind -> filters.put(
                        kind.label(), row -> portfolio.links().get(row).kind() == kind));
        return filters;
    }
}
