package org.portfolioplanner.io.standard;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.portfolioplanner.io.file.ReadLog;
import org.portfolioplanner.io.sheet.Grid;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.LinkKind;
import org.portfolioplanner.rules.Place;

/** Gathers the links from the Links sheet and from the Predecessors column, and remembers where each came from. */
final class LinksSheet {
    private final List<Link> links = new ArrayList<>();
    private final List<Entry> projectCells = new ArrayList<>();
    private final List<Entry> otherCells = new ArrayList<>();

    LinksSheet(Grid grid, ProjectsSheet projects, ReadLog log) {
        projects.readPredecessors((link, cell) -> add(link, cell, cell));
        Table table = new Table(grid, Layout.LINK_COLUMNS, log);
        table.otherColumns().forEach(table::ignore);
        table.rows().forEach(row -> readRow(table, row));
    }

    private void readRow(Table table, int row) {
        Entry kindCell = table.cell(row, Layout.KIND);
        Entry projects = table.cell(row, Layout.PROJECTS);
        Entry others = table.cell(row, Layout.OTHER);
        Entry lagCell = table.cell(row, Layout.LAG);
        LinkKind kind = kindCell.constant(LinkKind.class);
        int lag = requireNonNullElse(lagCell.years(), 0);
        if (kind == null) {
            if (kindCell.isEmpty()) {
                kindCell.error("This link has no kind. Enter one of: "
                        + Stream.of(LinkKind.values()).map(LinkKind::label).collect(Collectors.joining(", ")) + ".");
            }
        } else if (kind != LinkKind.AFTER && lag != 0) {
            lagCell.error("Only an After link has a lag. Clear the cell, or change the kind.");
        } else if (kind.isGroup()) {
            if (!others.isEmpty()) {
                others.error("A group lists all its members under Projects. Move this one there.");
            }
            add(Link.group(kind, projects.list()), projects, others);
        } else if (projects.list().isEmpty() || others.list().isEmpty()) {
            (projects.list().isEmpty() ? projects : others)
                    .error(
                            "This link needs a project under Projects, and under Other the one it depends on. Enter the ID.");
        } else if (kind == LinkKind.REQUIRES_ANY) {
            projects.list().forEach(project -> add(Link.requiresAny(project, others.list()), projects, others));
        } else {
            for (String project : projects.list()) {
                others.list().forEach(other -> add(new Link(kind, List.of(project, other), lag), projects, others));
            }
        }
    }

    private void add(Link link, Entry projectCell, Entry otherCell) {
        links.add(link);
        projectCells.add(projectCell);
        otherCells.add(otherCell);
    }

    List<Link> links() {
        return links;
    }

    String locate(Place place) {
        return (place.field().equals("other") ? otherCells : projectCells)
                .get(place.index())
                .place();
    }
}
