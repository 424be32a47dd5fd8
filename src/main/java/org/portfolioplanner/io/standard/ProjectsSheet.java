package org.portfolioplanner.io.standard;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.format.NumberText;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.io.file.ReadLog;
import org.portfolioplanner.io.sheet.Grid;
import org.portfolioplanner.io.sheet.GridCell;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.rules.Place;

/** Reads the Projects sheet. */
final class ProjectsSheet {

    private final Table table;
    private final NavigableMap<Integer, Integer> costColumns = new TreeMap<>();
    private final Map<String, NavigableMap<Integer, Integer>> useColumns = new LinkedHashMap<>();
    private final OwnColumns own;

    ProjectsSheet(Grid grid, Collection<String> resources, ReadLog log) {
        table = new Table(grid, Layout.PROJECT_COLUMNS, log);
        table.otherColumns().forEach(column -> sortColumn(column, resources));
        useColumns
                .entrySet()
                .removeIf(series -> !resources.contains(series.getKey()) && !couldBeUse(series.getValue()));
        Set<Integer> yearly = new HashSet<>(costColumns.values());
        useColumns.values().forEach(columns -> yearly.addAll(columns.values()));
        own = new OwnColumns(
                table,
                table.otherColumns().stream()
                        .filter(column -> !yearly.contains(column))
                        .toList());

        requireEveryYear(Layout.COST, costColumns);
        useColumns.forEach(this::requireEveryYear);
    }

    /** Whether the sheet has the two columns that every standard workbook has. */
    static boolean fits(Grid grid) {
        int header = Table.headerRow(grid, Layout.ID);
        return header >= 0
                && IntStream.range(0, grid.columnCount())
                        .anyMatch(column ->
                                Words.key(grid.cell(header, column).text()).matches("costs?year\\d{1,3}"));
    }

    private void sortColumn(int column, Collection<String> resources) {
        Matcher yearly = Layout.YEARLY.matcher(table.title(column));
        if (!yearly.matches() || Integer.parseInt(yearly.group(2)) == 0) {
            return;
        }
        String name = Layout.resourceName(yearly.group(1));
        boolean isCost = !resources.contains(yearly.group(1))
                ? Words.key(yearly.group(1)).matches("costs?")
                : yearly.group(1).equalsIgnoreCase(Layout.COST);
        String resource = resources.contains(name)
                ? name
                : resources.stream().filter(name::equalsIgnoreCase).findFirst().orElse(name);
        NavigableMap<Integer, Integer> series =
                isCost ? costColumns : useColumns.computeIfAbsent(resource, key -> new TreeMap<>());
        if (series.put(Integer.parseInt(yearly.group(2)), column) != null) {
            table.header(column)
                    .error("The column " + ReadLog.quote(table.title(column))
                            + " appears twice. Remove or rename one.");
        }
    }

    /** "Review year 3" by itself, or "Goal year 1" with words in it, is the user's own and no forgotten resource. */
    private boolean couldBeUse(NavigableMap<Integer, Integer> columns) {
        List<GridCell> filled = columns.values().stream()
                .flatMap(column -> table.rows().stream().map(row -> table.grid().cell(row, column)))
                .filter(cell -> !cell.isEmpty())
                .toList();
        return columns.containsKey(1)
                && (filled.isEmpty()
                        || filled.stream()
                                .anyMatch(cell -> cell.number() != null || NumberText.parse(cell.text()) != null));
    }

    private void requireEveryYear(String series, NavigableMap<Integer, Integer> columns) {
        IntStream.rangeClosed(1, columns.size())
                .filter(year -> !columns.containsKey(year))
                .findFirst()
                .ifPresent(year -> table.log()
                        .error(
                                table.place(),
                                "The column \"" + Layout.yearlyTitle(series, year)
                                        + "\" is missing, though later years are there. Add it."));
    }

    void warnIfWithoutNpv() {
        if (!table.has(Layout.NPV)) {
            table.log().warning(table.place(), "There is no NPV column, so every NPV is not known yet.");
        }
    }

    /** The resources that have columns here. */
    Set<String> resources() {
        return useColumns.keySet();
    }

    List<String> ownColumns() {
        return own.titles();
    }

    List<Project> projects() {
        return table.rows().stream().map(this::project).toList();
    }

    private Project project(int row) {
        List<@Nullable BigDecimal> costs = new ArrayList<>();
        series(row, costColumns).forEach(entry -> costs.add(entry.isUnknown() ? null : amount(entry)));
        if (costs.isEmpty()) {
            costs.add(null);
        }
        Map<String, List<BigDecimal>> uses = new LinkedHashMap<>();
        useColumns.forEach((resource, columns) -> uses.put(
                resource,
                series(row, columns).stream().map(ProjectsSheet::amount).toList()));
        Entry npv = table.cell(row, Layout.NPV);
        return Project.builder(table.cell(row, Layout.ID).text())
                .name(table.cell(row, Layout.NAME).text())
                .category(table.cell(row, Layout.CATEGORY).text())
                .npv(npv.isUnknown() ? null : npv.number())
                .costs(costs)
                .risk(table.cell(row, Layout.RISK).number())
                .highRisk(table.cell(row, Layout.HIGH_RISK).flag())
                .decision(requireNonNullElse(
                        table.cell(row, Layout.DECISION).constant(Decision.class), Decision.OPTIONAL))
                .earliestStart(table.cell(row, Layout.EARLIEST_START).years())
                .latestStart(table.cell(row, Layout.LATEST_START).years())
                .uses(uses)
                .fields(own.fields(row))
                .build();
    }

    /** The row's cells in these columns, up to the last that is filled. */
    private List<Entry> series(int row, NavigableMap<Integer, Integer> columns) {
        List<Entry> entries = new ArrayList<>();
        columns.values().forEach(column -> entries.add(table.cell(row, column)));
        while (!entries.isEmpty() && entries.get(entries.size() - 1).isEmpty()) {
            entries.remove(entries.size() - 1);
        }
        return entries;
    }

    private static BigDecimal amount(Entry entry) {
        return requireNonNullElse(entry.number(), BigDecimal.ZERO);
    }

    /** Passes on each predecessor as a link, with the cell that it came from. */
    void readPredecessors(BiConsumer<Link, Entry> sink) {
        for (int row : table.rows()) {
            Entry entry = table.cell(row, Layout.PREDECESSORS);
            entry.list()
                    .forEach(other ->
                            sink.accept(Link.after(table.cell(row, Layout.ID).text(), other, 0), entry));
        }
    }

    String locate(Place place) {
        if (place.index() < 0) {
            return table.place();
        }
        int row = table.rows().get(place.index());
        if (place.field().equals("costs")) {
            Entry first = table.cell(row, costColumns.getOrDefault(1, -1));
            return series(row, costColumns).stream()
                    .filter(Entry::isUnknown)
                    .findFirst()
                    .orElse(first)
                    .place();
        }
        return table.cell(row, place.field()).place();
    }
}
