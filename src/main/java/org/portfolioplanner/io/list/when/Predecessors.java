package org.portfolioplanner.io.list.when;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.io.file.ReadLog;
import org.portfolioplanner.io.list.Mapping;
import org.portfolioplanner.io.list.Role;
import org.portfolioplanner.io.list.layout.Table;
import org.portfolioplanner.io.list.text.Remarks;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.Project;

/** Turns a list's predecessors, given by ID or by name, into links. */
@API(status = API.Status.INTERNAL)
public final class Predecessors {
    private static final Pattern LIST_SEPARATOR = Pattern.compile("[;,、，；\\n]");

    /** As Microsoft Project writes a link: the task, then perhaps FS, SS, FF or SF, then perhaps a lag such as +10d. */
    private static final Pattern TYPED =
            Pattern.compile("(?i)(.+?) ?(FS|SS|FF|SF)? ?(?:([-+] ?\\d{1,4})(?:[.,]\\d+)? ?e?(\\p{L}*|%)\\??)?");

    private Predecessors() {}

    /** {@code groups} has the rows of each project, in the order of {@code projects}. */
    public static List<Link> links(
            Table table, Mapping mapping, Remarks log, List<List<Integer>> groups, List<Project> projects) {
        Map<String, List<String>> idsByKey = new HashMap<>();
        projects.stream()
                .filter(project -> !project.name().isEmpty())
                .forEach(project -> idsByKey.computeIfAbsent(
                                project.name().toLowerCase(Locale.ROOT), key -> new ArrayList<>())
                        .add(project.id()));
        projects.forEach(project -> idsByKey.put(project.id().toLowerCase(Locale.ROOT), List.of(project.id())));
        Map<String, Integer> durations = projects.stream().collect(Collectors.toMap(Project::id, Project::duration));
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
                Matcher typed = TYPED.matcher(item);
                boolean isTyped = !idsByKey.containsKey(item.toLowerCase(Locale.ROOT)) && typed.matches();
                List<String> matches =
                        idsByKey.getOrDefault((isTyped ? typed.group(1) : item).toLowerCase(Locale.ROOT), List.of());
                if (matches.size() == 1) {
                    int lag = isTyped
                            ? lag(
                                    typed,
                                    durations.getOrDefault(matches.get(0), 1),
                                    projects.get(index).duration())
                            : 0;
                    links.add(Link.after(projects.get(index).id(), matches.get(0), lag));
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

    /** In whole years from the predecessor's end to the project's start, which is how any type of link can be said. */
    private static int lag(Matcher typed, int theirs, int own) {
        String type = requireNonNullElse(typed.group(2), "FS").toUpperCase(Locale.ROOT);
        String unit = requireNonNullElse(typed.group(4), "").toLowerCase(Locale.ROOT);
        int inAYear = unit.startsWith("y") ? 1 : unit.startsWith("mo") ? 12 : unit.startsWith("w") ? 52 : 260;
        int years = Integer.parseInt(requireNonNullElse(typed.group(3), "0").replace(" ", "")) / inAYear;
        return years - (type.startsWith("S") ? theirs : 0) - (type.endsWith("F") ? own : 0);
    }
}
