package org.portfolioplanner.io.list;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.io.file.ReadLog;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.Project;

/** Turns a list's predecessors, given by ID or by name, into links. */
final class Predecessors {
    private static final Pattern LIST_SEPARATOR = Pattern.compile("[;,、，；\\n]");

    private Predecessors() {}

    /** {@code groups} has the rows of each project, in the order of {@code projects}. */
    static List<Link> links(
            ListTable table, Mapping mapping, Remarks log, List<List<Integer>> groups, List<Project> projects) {
        Map<String, List<String>> idsByKey = new HashMap<>();
        projects.stream()
                .filter(project -> !project.name().isEmpty())
                .forEach(project -> idsByKey.computeIfAbsent(
                                project.name().toLowerCase(Locale.ROOT), key -> new ArrayList<>())
                        .add(project.id()));
        projects.forEach(project -> idsByKey.put(project.id().toLowerCase(Locale.ROOT), List.of(project.id())));
        List<Link> links = new ArrayList<>();
        for (int index = 0; index < groups.size(); index++) {
            int row = groups.get(index).get(0);
            String cell = table.text(row, mapping.column(Role.PREDECESSORS));
            // A name may itself hold a comma, so the whole cell and its semicolons are tried first.
            List<String> items = Stream.of(List.of(Words.tidy(cell)), Words.splitList(cell))
                    .filter(list -> list.stream().allMatch(item -> idsByKey.containsKey(item.toLowerCase(Locale.ROOT))))
                    .findFirst()
                    .orElse(LIST_SEPARATOR.splitAsStream(cell).map(Words::tidy).toList());
            for (String item : items.stream()
                    .filter(each -> !each.matches("(?i)|[-–—]|none|n/?a"))
                    .distinct()
                    .toList()) {
                List<String> matches = idsByKey.getOrDefault(item.toLowerCase(Locale.ROOT), List.of());
                if (matches.size() == 1) {
                    links.add(Link.after(projects.get(index).id(), matches.get(0), 0));
                } else {
                    log.warning(
                            table.cells.address(row, mapping.column(Role.PREDECESSORS)),
                            "The predecessor " + ReadLog.quote(item)
                                    + (matches.isEmpty() ? " is not in the list" : " fits several projects")
                                    + ", so no link was made.");
                }
            }
        }
        return links;
    }
}
