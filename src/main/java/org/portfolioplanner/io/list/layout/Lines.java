package org.portfolioplanner.io.list.layout;

import java.util.Arrays;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apiguardian.api.API;
import org.portfolioplanner.format.NumberText;
import org.portfolioplanner.io.sheet.Grid;
import org.portfolioplanner.io.sheet.GridCell;

/**
 * A part of a grid, seen with a project on each row and so turned if need be. Cells outside it are empty. Positions and
 * addresses stay those of the user's own sheet.
 */
@API(status = API.Status.INTERNAL)
public record Lines(Grid grid, boolean turned, int firstRow, int rowCount, int firstColumn, int columnCount) {

    public static Lines of(Grid grid, boolean turned) {
        return new Lines(
                grid,
                turned,
                0,
                turned ? grid.columnCount() : grid.rowCount(),
                0,
                turned ? grid.rowCount() : grid.columnCount());
    }

    public Lines within(CellRangeAddress range) {
        int top = Math.max(0, range.getFirstRow());
        int bottom = range.getLastRow() < 0 ? grid.rowCount() : range.getLastRow() + 1;
        int left = Math.max(0, range.getFirstColumn());
        int right = range.getLastColumn() < 0 ? grid.columnCount() : range.getLastColumn() + 1;
        return turned
                ? rows(left, right).columns(top, bottom)
                : rows(top, bottom).columns(left, right);
    }

    Lines rows(int first, int end) {
        return new Lines(grid, turned, first, Math.min(rowCount, end), firstColumn, columnCount);
    }

    Lines columns(int first, int end) {
        return new Lines(grid, turned, firstRow, rowCount, first, Math.min(columnCount, end));
    }

    public GridCell cell(int row, int column) {
        if (row < firstRow || row >= rowCount || column < firstColumn || column >= columnCount) {
            return GridCell.EMPTY;
        }
        return turned ? grid.cell(column, row) : grid.cell(row, column);
    }

    /** The cell itself, or the one that is merged over it: from above, or with {@code sideways} from the left too. */
    GridCell shown(int row, int column, boolean sideways) {
        GridCell cell = cell(row, column);
        CellRangeAddress merge = !cell.isEmpty()
                ? null
                : turned
                        ? grid.appearance().mergeAt(column, row)
                        : grid.appearance().mergeAt(row, column);
        if (merge == null) {
            return cell;
        }
        int left = turned ? merge.getFirstRow() : merge.getFirstColumn();
        return sideways || left == column ? cell(turned ? merge.getFirstColumn() : merge.getFirstRow(), left) : cell;
    }

    /** The columns of this row that hold anything. */
    int[] filled(int row) {
        int end = turned ? columnCount : Math.min(columnCount, grid.width(row));
        int[] filled = new int[Math.max(0, end - firstColumn)];
        int count = 0;
        for (int column = firstColumn; column < end; column++) {
            if (!cell(row, column).isEmpty()) {
                filled[count++] = column;
            }
        }
        return Arrays.copyOf(filled, count);
    }

    String address(int row, int column) {
        return turned ? grid.address(column, row) : grid.address(row, column);
    }

    /** Such as "A3:K40". */
    String range(int top, int bottom) {
        int right = Math.max(firstColumn, columnCount - 1);
        return turned
                ? Grid.letter(top) + (firstColumn + 1) + ":" + Grid.letter(bottom) + (right + 1)
                : Grid.letter(firstColumn) + (top + 1) + ":" + Grid.letter(right) + (bottom + 1);
    }

    /** Such as "row 5", or "column E" when turned. */
    public String rowName(int row) {
        return turned ? "column " + Grid.letter(row) : "row " + (row + 1);
    }

    /** A column's letter, or its row number when turned. */
    public String columnKey(int column) {
        return turned ? String.valueOf(column + 1) : Grid.letter(column);
    }

    boolean hidesRow(int row) {
        return turned ? grid.appearance().hidesColumn(row) : grid.appearance().hidesRow(row);
    }

    public boolean hidesColumn(int column) {
        return turned ? grid.appearance().hidesRow(column) : grid.appearance().hidesColumn(column);
    }

    public int scaleOf(int column) {
        return turned ? grid.appearance().scaleOfRow(column) : grid.appearance().scaleOfColumn(column);
    }

    public static boolean isNumber(GridCell cell) {
        return cell.number() != null || (cell.kind() == GridCell.Kind.TEXT && NumberText.parse(cell.text()) != null);
    }

    /** A dash is zero among amounts, but "no unit" among titles. */
    static boolean isFigure(GridCell cell) {
        return cell.kind() == GridCell.Kind.UNCALCULATED
                || (isNumber(cell) && cell.text().chars().anyMatch(Character::isDigit));
    }
}
