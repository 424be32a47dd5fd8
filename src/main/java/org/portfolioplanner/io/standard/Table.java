package org.portfolioplanner.io.standard;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.format.DecimalMark;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.io.file.ReadLog;
import org.portfolioplanner.io.sheet.Grid;
import org.portfolioplanner.rules.Wording;

/** A sheet with a header row: finds columns by title, in any order and letter case, and hands out their cells. */
final class Table {
    private static final int ROWS_BEFORE_HEADER = 30;

    private final Grid grid;
    private final ReadLog log;
    private final int headerRow;
    private final Map<String, Integer> columnByKey = new HashMap<>();
    private final List<Integer> otherColumns = new ArrayList<>();
    private final List<Integer> rows = new ArrayList<>();
    private @Nullable DecimalMark mark;
    private boolean markSought;

    /** The first of {@code titles} marks the header row, and is required unless the sheet is empty. */
    Table(Grid grid, List<String> titles, ReadLog log) {
        this.grid = grid;
        this.log = log;
        headerRow = headerRow(grid, titles.get(0));
        if (headerRow < 0) {
            if (grid.rowCount() > 0) {
                log.error(
                        "sheet " + grid.name(),
                        "There is no column titled \"" + titles.get(0) + "\". Put the titles " + Wording.list(titles)
                                + " in the first row.");
            }
            return;
        }
        Set<String> keys = titles.stream().map(Words::key).collect(Collectors.toSet());
        for (int column = 0; column < grid.columnCount(); column++) {
            String key = Words.key(title(column));
            if (!keys.contains(key)) {
                otherColumns.add(column);
            } else if (columnByKey.putIfAbsent(key, column) != null) {
                header(column)
                        .error("The column " + ReadLog.quote(title(column)) + " appears twice. Remove or rename one.");
            }
        }
        IntStream.range(headerRow + 1, grid.rowCount())
                .filter(row -> !grid.isBlank(row))
                .forEach(rows::add);
        otherColumns.removeIf(this::dropIfUntitled);
    }

    /** The first row near the top with this title, or -1. */
    static int headerRow(Grid grid, String title) {
        int found = -1;
        for (int row = 0; row < Math.min(grid.rowCount(), ROWS_BEFORE_HEADER); row++) {
            int filled = 0;
            boolean titled = false;
            for (int column = 0; column < grid.columnCount(); column++) {
                String text = grid.cell(row, column).text();
                filled += text.isEmpty() ? 0 : 1;
                titled |= !text.isEmpty() && Words.key(text).equals(Words.key(title));
            }
            // The word alone in its row may be a heading above the real header.
            if (titled && filled > 1) {
                return row;
            }
            found = titled && found < 0 ? row : found;
        }
        return found;
    }

    private boolean dropIfUntitled(int column) {
        if (!title(column).isEmpty()) {
            return false;
        }
        rows.stream()
                .filter(row -> !grid.cell(row, column).isEmpty())
                .findFirst()
                .ifPresent(row -> cell(row, column).warning("This column has no title, so it is ignored."));
        return true;
    }

    /** The rows below the header that hold anything. */
    List<Integer> rows() {
        return rows;
    }

    /** Titled columns beyond those asked for. */
    List<Integer> otherColumns() {
        return otherColumns;
    }

    void ignore(int column) {
        header(column)
                .warning("The column " + ReadLog.quote(title(column))
                        + " is not part of the layout, so it is ignored. Check its spelling.");
    }

    String title(int column) {
        return grid.cell(headerRow, column).text();
    }

    boolean has(String title) {
        return columnOf(title) >= 0;
    }

    int columnOf(String title) {
        return columnByKey.getOrDefault(Words.key(title), -1);
    }

    Entry header(int column) {
        return cell(headerRow, column);
    }

    /** An empty entry if the sheet lacks the column. */
    Entry cell(int row, String title) {
        return cell(row, columnOf(title));
    }

    Entry cell(int row, int column) {
        return new Entry(this, row, column);
    }

    Grid grid() {
        return grid;
    }

    ReadLog log() {
        return log;
    }

    /** How the sheet's numbers stored as text mark their decimals, if any of them shows it. */
    @Nullable
    DecimalMark decimalMark() {
        if (!markSought) {
            markSought = true;
            mark = DecimalMark.shownBy(grid.texts());
        }
        return mark;
    }

    String place() {
        return "sheet " + grid.name();
    }
}
