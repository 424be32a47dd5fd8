package org.portfolioplanner.io.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellReference;
import org.apiguardian.api.API;
import org.portfolioplanner.rules.Limits;

/** One sheet's cells, by row and column from 0. Only rows with content take room. */
public final class Grid {
    private static final GridCell[] NO_CELLS = {};

    private static final Pattern OWN_COLUMN_SUM = Pattern.compile("(?=.*#)(?:SUM\\(|SUBTOTAL\\(\\d+,|[-+#:,;() ])++");

    private static final Pattern DIFFERENCE = Pattern.compile("\\+?[A-Z]+(\\d{1,7})-[A-Z]+(\\d{1,7})");

    private final String name;
    private final Appearance appearance = new Appearance();
    private final Set<List<Integer>> columnSums = new HashSet<>();
    private final Map<List<Integer>, List<Integer>> differences = new HashMap<>();
    private final List<GridCell[]> rows = new ArrayList<>();
    private int columnCount;
    private int filledRows;
    private long slots;
    private boolean from1904;

    public Grid(String name) {
        this.name = name;
    }

    public String name() {
        return name;
    }

    @API(status = API.Status.INTERNAL)
    public Appearance appearance() {
        return appearance;
    }

    /** Whether day 0 is 1 January 1904, so that a bare count of days is 1,462 less than usual for the same date. */
    @API(status = API.Status.INTERNAL)
    public boolean countsDaysFrom1904() {
        return from1904;
    }

    void countDaysFrom1904(boolean from1904) {
        this.from1904 = from1904;
    }

    public int rowCount() {
        return rows.size();
    }

    public int columnCount() {
        return columnCount;
    }

    public GridCell cell(int row, int column) {
        GridCell[] cells = row >= 0 && row < rows.size() ? rows.get(row) : NO_CELLS;
        return column >= 0 && column < cells.length ? cells[column] : GridCell.EMPTY;
    }

    public boolean isBlank(int row) {
        return Arrays.stream(rows.get(row)).allMatch(GridCell::isEmpty);
    }

    public void put(int row, int column, GridCell cell) {
        if (cell.isEmpty() && cell(row, column).isEmpty()) {
            return;
        }
        while (rows.size() <= row) {
            rows.add(NO_CELLS);
        }
        GridCell[] cells = rows.get(row);
        if (column >= cells.length) {
            int filled = cells.length;
            cells = Arrays.copyOf(cells, Math.max(column + 1, 2 * filled));
            Arrays.fill(cells, filled, cells.length, GridCell.EMPTY);
            rows.set(row, cells);
            slots += cells.length - filled;
            filledRows += filled == 0 ? 1 : 0;
        }
        cells[column] = cell;
        columnCount = Math.max(columnCount, column + 1);
    }

    /** The texts of all text cells, as evidence of how the sheet spells numbers. */
    public Stream<String> texts() {
        return rows.stream()
                .flatMap(Arrays::stream)
                .filter(cell -> cell.kind() == GridCell.Kind.TEXT)
                .map(GridCell::text);
    }

    /** Such as "Projects!C5", or "C5" for a sheet with no name. */
    public String address(int row, int column) {
        return (name.isEmpty() ? "" : name + "!") + letter(column) + (row + 1);
    }

    public static String letter(int column) {
        return CellReference.convertNumToColString(column);
    }

    /** No cell of the row lies at or beyond this column. */
    public int width(int row) {
        return row >= 0 && row < rows.size() ? Math.min(columnCount, rows.get(row).length) : 0;
    }

    public boolean isTooLarge() {
        return slots + rows.size() > Limits.CELLS;
    }

    /** Whether the cell's formula only adds up other cells of its column, as a subtotal's does. */
    public boolean sumsItsColumn(int row, int column) {
        return !columnSums.isEmpty() && columnSums.contains(List.of(row, column));
    }

    /** The two rows, if the cell's formula takes one cell of its column from another; else empty. */
    @API(status = API.Status.INTERNAL)
    public List<Integer> rowsComparedBy(int row, int column) {
        return differences.getOrDefault(List.of(row, column), List.of());
    }

    /** For a formula that was filled along its row from another cell. */
    void noteFormulaLike(int row, int source, int column) {
        if (sumsItsColumn(row, source)) {
            columnSums.add(List.of(row, column));
            differences.put(List.of(row, column), rowsComparedBy(row, source));
        }
    }

    void noteFormula(int row, int column, String formula) {
        String rest = formula.toUpperCase(Locale.ROOT).replace("$", "");
        String letter = letter(column);
        if (rest.indexOf(letter) >= 0
                && OWN_COLUMN_SUM
                        .matcher(rest.replaceAll("(?<![A-Z])" + letter + "\\d+", "#"))
                        .matches()) {
            columnSums.add(List.of(row, column));
            Matcher difference = DIFFERENCE.matcher(rest);
            if (difference.matches()) {
                differences.put(
                        List.of(row, column),
                        List.of(Integer.parseInt(difference.group(1)) - 1, Integer.parseInt(difference.group(2)) - 1));
            }
        }
    }

    int filledRows() {
        return filledRows;
    }

    /** The memory taken, counted in cells. */
    long slots() {
        return slots;
    }
}
