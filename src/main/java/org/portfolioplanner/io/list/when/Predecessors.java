package org.portfolioplanner.io.list.when;

import static java.util.Objects.requireNonNull;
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
import org.portfolioplanner.model.When;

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
            Table table,
            Mapping mapping,
            Remarks log,
            List<List<Integer>> groups,
            List<Project> projects,
            int perYear) {
        Map<String, List<String>> idsByKey = new HashMap<>();
        projects.stream()
                .filter(project -> !project.name().isEmpty())
                .forEach(project -> idsByKey.computeIfAbsent(
                                project.name().toLowerCase(Locale.ROOT), key -> new ArrayList<>())
                        .add(project.id()));
        projects.forEach(project -> idsByKey.put(project.id().toLowerCase(Locale.ROOT), List.of(project.id())));
        Map<String, Project> byId = projects.stream().collect(Collectors.toMap(Project::id, project -> project));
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
                    Project own = projects.get(index);
                    Project theirs = requireNonNull(byId.get(matches.get(0)));
                    int lag = isTyped ? lag(typed, theirs.duration(), own.duration(), perYear) : 0;
                    links.add(Link.after(
                            own.id(), theirs.id(), lag == 0 && takesOverWithinAPeriod(own, theirs) ? -1 : lag));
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

    /** In periods from the predecessor's end to the project's start, which is how any type of link can be said. Of years, only whole ones count. */
    private static int lag(Matcher typed, int theirs, int own, int perYear) {
        String type = requireNonNullElse(typed.group(2), "FS").toUpperCase(Locale.ROOT);
        String unit = requireNonNullElse(typed.group(4), "").toLowerCase(Locale.ROOT);
        double inAYear = unit.startsWith("y")
                ? 1
                : unit.startsWith("q")
                        ? 4
                        : unit.startsWith("mo") ? 12 : unit.startsWith("w") ? 52 : unit.startsWith("h") ? 2080 : 260;
        int stated = Integer.parseInt(requireNonNullElse(typed.group(3), "0").replace(" ", ""));
        double periods = unit.equals("%") ? stated * theirs / 100.0 : stated * perYear / inAYear;
        return (int) (perYear == 1 ? periods : Math.rint(periods))
                - (type.startsWith("S") ? theirs : 0)
                - (type.endsWith("F") ? own : 0);
    }

    /** Work that ends on the 12th hands over on the 13th. A link that waited for the next month would contradict the list's own dates. */
    private static boolean takesOverWithinAPeriod(Project own, Project theirs) {
        When start = own.window().earliestStart();
        When before = theirs.window().earliestStart();
        return start != null
                && before != null
                && !start.isYear()
                && (start.year() - before.year()) * start.parts() + start.part() - before.part()
                        == theirs.duration() - 1;
    }
}
