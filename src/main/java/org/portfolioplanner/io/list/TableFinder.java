package org.portfolioplanner.io.list;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.apache.poi.ss.util.CellRangeAddress;
import org.portfolioplanner.io.sheet.Grid;

/** Finds every table in a list, joins those that continue one another, and picks the one most like a list of projects. */
final class TableFinder {
    /** A list in columns has a row for each attribute; one with more rows than this is not laid out that way. */
    private static final int MOST_ATTRIBUTES = 300;

    private final ProjectList list;
    private final TableChoice choice;

    TableFinder(ProjectList list, TableChoice choice) {
        this.list = list;
        this.choice = choice;
    }

    ListTable find() {
        List<ListTable> tables = new ArrayList<>();
        for (int sheet = 0; sheet < list.sheets().size(); sheet++) {
            Integer wanted = choice.sheet();
            if (wanted == null || wanted == sheet || choice.allSheets()) {
                tables.addAll(tablesOn(sheet));
            }
        }
        List<ListTable> leaders = leaders(tables);
        ListTable best = Collections.max(
                leaders.stream()
                        .filter(table -> choice.sheet() == null || Objects.equals(choice.sheet(), table.sheet()))
                        .toList(),
                Comparator.comparingInt(ListTable::plausibility)
                        .thenComparing(table -> !table.isInColumns())
                        .thenComparingInt(table -> table.rows().size()));
        List<ListTable> alike = leaders(tables.stream()
                .filter(table -> table.sheet() == best.sheet()
                        ? table.equals(best)
                        : !table.isHidden() && best.hasLayoutOf(table))
                .toList());
        if (choice.allSheets() && alike.size() > 1) {
            return new ListTable(
                    list,
                    alike.get(0).sheet(),
                    alike.stream().flatMap(table -> table.blocks().stream()).toList());
        }
        best.setDoubts(TableDoubts.about(best, alike, tables, choice), TableDoubts.ends(best, tables));
        return best;
    }

    /** Each sheet's likeliest table; of equals, the first, however long the others are. */
    private static List<ListTable> leaders(List<ListTable> tables) {
        Map<Integer, ListTable> bySheet = new TreeMap<>();
        tables.forEach(table -> bySheet.merge(
                table.sheet(), table, (first, later) -> later.plausibility() > first.plausibility() ? later : first));
        return List.copyOf(bySheet.values());
    }

    private List<ListTable> tablesOn(int sheet) {
        Grid grid = list.sheets().get(sheet);
        Boolean inColumns = choice.inColumns();
        CellRangeAddress range = choice.cells();
        List<ListTable> tables = new ArrayList<>();
        for (boolean turned : new boolean[] {false, true}) {
            if (inColumns != null
                    ? inColumns == turned
                    : !turned || (grid.rowCount() > 1 && grid.rowCount() <= MOST_ATTRIBUTES)) {
                Lines lines = range == null
                        ? Lines.of(grid, turned)
                        : Lines.of(grid, turned).within(range);
                tables.addAll(joined(
                        sheet,
                        turned || range != null
                                ? List.of(Block.of(lines, new Header(lines, choice.headerLine()), lines.rowCount()))
                                : Blocks.in(lines, choice.headerLine())));
            }
        }
        return tables;
    }

    /** A block continues an earlier one if it has the same layout and other projects. With the same projects it is another view of them. */
    private List<ListTable> joined(int sheet, List<Block> blocks) {
        List<List<ListTable>> groups = new ArrayList<>();
        for (Block block : blocks) {
            ListTable table = new ListTable(list, sheet, List.of(block));
            groups.stream()
                    .filter(group -> group.get(0).hasLayoutOf(table) && !table.repeatsProjectsOf(group))
                    .findFirst()
                    .ifPresentOrElse(group -> group.add(table), () -> groups.add(new ArrayList<>(List.of(table))));
        }
        return groups.stream()
                .map(group -> group.size() == 1
                        ? group.get(0)
                        : new ListTable(
                                list,
                                sheet,
                                group.stream()
                                        .flatMap(table -> table.blocks().stream())
                                        .toList()))
                .toList();
    }
}
