package org.portfolioplanner.io.list.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.io.list.Choices;
import org.portfolioplanner.io.list.Flag;
import org.portfolioplanner.io.list.choice.Topic;
import org.portfolioplanner.io.list.layout.Block;
import org.portfolioplanner.io.list.layout.Blocks;
import org.portfolioplanner.io.list.layout.Lines;
import org.portfolioplanner.io.list.layout.Sheets;
import org.portfolioplanner.io.list.layout.Table;
import org.portfolioplanner.io.sheet.Grid;
import org.portfolioplanner.rules.Wording;

/** Which table is the list of projects: one on a sheet, or the like tables of several sheets together. */
@API(status = API.Status.INTERNAL)
public final class TableDecision {
    /** A list in columns has a row for each attribute; one with more rows than this is not laid out that way. */
    private static final int MOST_ATTRIBUTES = 300;

    private static final int MOST_COMPARED = 30;

    private static final Pattern RANGE = Pattern.compile(
            "[A-Z]{1,3}[1-9]\\d{0,6}:[A-Z]{1,3}[1-9]\\d{0,6}|[A-Z]{1,3}:[A-Z]{1,3}|[1-9]\\d{0,6}:[1-9]\\d{0,6}");

    /** A candidate, with the options that select it. */
    public record Place(Table table, Choices choices, double evidence) {}

    private final Sheets sheets;
    private final Map<Choices, List<Place>> ranked = new HashMap<>();
    private final Map<List<Object>, List<FoundTable>> found = new HashMap<>();

    public TableDecision(Sheets sheets) {
        this.sheets = sheets;
    }

    /** Those that the given options allow, the best first; never empty. A bad option throws {@link IllegalArgumentException}. */
    public List<Place> rank(Choices given) {
        return ranked.computeIfAbsent(given.only(Topic.TABLE::owns), this::rankAfresh);
    }

    private List<Place> rankAfresh(Choices given) {
        Choices within = given.without(Flag.SHEET, Flag.ALL_SHEETS);
        Grid named = namedSheet(given.get(Flag.SHEET));
        boolean joins = given.has(Flag.ALL_SHEETS);
        List<FoundTable> all = new ArrayList<>();
        for (Grid grid : named == null || joins ? sheets.grids() : List.of(named)) {
            all.addAll(found.computeIfAbsent(List.of(grid, within), each -> tablesOn(grid, within)));
        }
        List<Place> places = new ArrayList<>();
        List<FoundTable> joined = new ArrayList<>();
        Set<Grid> led = new HashSet<>();
        List<FoundTable> likeliest = all.stream()
                .filter(table -> named == null || named.equals(table.grid()))
                .sorted(Comparator.comparingDouble(table -> -table.evidence()))
                .limit(MOST_COMPARED)
                .toList();
        List<FoundTable> compared = all.stream().filter(likeliest::contains).toList();
        Map<FoundTable, Double> evidence =
                likeliest.stream().collect(Collectors.toMap(table -> table, table -> table.evidenceAmong(compared)));
        for (FoundTable table : likeliest.stream()
                .sorted(Comparator.comparingDouble(each -> -evidence.getOrDefault(each, 0.0)))
                .toList()) {
            double points = evidence.getOrDefault(table, 0.0);
            boolean leads = led.add(table.grid());
            Choices choices = table.choices(leads).with(within);
            List<FoundTable> alike = leads && (named == null || joins) ? table.withItsLikes(all, joins) : List.of();
            if (alike.size() > 1 && !joined.contains(table)) {
                joined.addAll(alike);
                Table whole = new Table(
                        alike.stream().flatMap(FoundTable::blocksToJoin).toList(), sheets.separator());
                // Many sheets of one layout, each with other projects, are the sites or departments of one list.
                boolean isSummedUp = all.stream().anyMatch(other -> other.sumsUp(alike));
                places.add(new Place(
                        whole,
                        choices.with(Flag.ALL_SHEETS),
                        points + (joins ? 100 : isSummedUp ? 1.5 : alike.size() > 3 ? 0.6 : -0.3)));
            }
            places.add(new Place(table.table(), choices, points));
        }
        places.sort(Comparator.comparingDouble(place -> -place.evidence()));
        return places;
    }

    private @Nullable Grid namedSheet(@Nullable String name) {
        List<Grid> named = sheets.grids().stream()
                .filter(grid -> name != null && grid.name().strip().equalsIgnoreCase(name.strip()))
                .toList();
        if (name != null && named.isEmpty()) {
            throw new IllegalArgumentException("There is no sheet \"" + name + "\" with anything on it. "
                    + (sheets.separator() != 0
                            ? "A text file has no sheets."
                            : "Give one of: " + Wording.list(sheets.names()) + "."));
        }
        return named.stream()
                .filter(grid -> grid.name().equals(name))
                .findFirst()
                .orElse(name == null ? null : named.get(0));
    }

    private List<FoundTable> tablesOn(Grid grid, Choices given) {
        String range = given.get(Flag.RANGE);
        String row = given.get(Flag.HEADER_ROW);
        if (row != null && !row.matches("[1-9]\\d{0,8}")) {
            throw new IllegalArgumentException("\"" + row + "\" is not the number of a row. Give one from 1.");
        }
        Integer header = row == null ? null : Integer.valueOf(Integer.parseInt(row) - 1);
        List<FoundTable> tables = new ArrayList<>();
        for (boolean turned : new boolean[] {false, true}) {
            boolean couldBe = !turned
                    || given.has(Flag.IN_COLUMNS)
                    || (grid.rowCount() > 1 && grid.rowCount() <= MOST_ATTRIBUTES);
            if (couldBe && !given.has(turned ? Flag.IN_ROWS : Flag.IN_COLUMNS)) {
                Lines lines = range == null
                        ? Lines.of(grid, turned)
                        : Lines.of(grid, turned).within(cells(range));
                tables.addAll(
                        joined(turned || range != null ? List.of(Block.of(lines, header)) : Blocks.in(lines, header)));
            }
        }
        return tables;
    }

    private static CellRangeAddress cells(String given) {
        String range = given.replaceAll("[\\s$]", "").toUpperCase(Locale.ROOT);
        if (!RANGE.matcher(range).matches()) {
            throw new IllegalArgumentException(
                    "\"" + given + "\" is not a range. Give its first and last cell, such as A3:K40.");
        }
        CellReference first = new CellReference(range.substring(0, range.indexOf(':')));
        CellReference last = new CellReference(range.substring(range.indexOf(':') + 1));
        return new CellRangeAddress(
                Math.min(first.getRow(), last.getRow()),
                Math.max(first.getRow(), last.getRow()),
                Math.min(first.getCol(), last.getCol()),
                Math.max(first.getCol(), last.getCol()));
    }

    /** A block continues an earlier one if it has the same layout and other projects. With the same projects it is another view of them. */
    private List<FoundTable> joined(List<Block> blocks) {
        List<List<FoundTable>> groups = new ArrayList<>();
        for (Block block : blocks) {
            FoundTable table = new FoundTable(new Table(List.of(block), sheets.separator()));
            groups.stream()
                    .filter(group -> group.get(0).hasLayoutOf(table) && !table.repeatsProjectsOf(group))
                    .findFirst()
                    .ifPresentOrElse(group -> group.add(table), () -> groups.add(new ArrayList<>(List.of(table))));
        }
        return groups.stream()
                .map(group -> group.size() == 1
                        ? group.get(0)
                        : new FoundTable(new Table(
                                group.stream().flatMap(FoundTable::blocksToJoin).toList(), sheets.separator())))
                .toList();
    }
}
