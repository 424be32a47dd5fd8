package org.portfolioplanner.io.list;

import java.util.stream.IntStream;
import org.portfolioplanner.format.NumberText;
import org.portfolioplanner.io.sheet.Grid;
import org.portfolioplanner.io.sheet.GridCell;

/** A grid seen with a project on each row, turned if need be. Addresses stay those of the user's own sheet. */
record Lines(Grid grid, boolean turned) {
    int rowCount() {
        return turned ? grid.columnCount() : grid.rowCount();
    }

    int columnCount() {
        return turned ? grid.rowCount() : grid.columnCount();
    }

    GridCell cell(int row, int column) {
        return turned ? grid.cell(column, row) : grid.cell(row, column);
    }

    /** The columns of this row that hold anything. */
    int[] filled(int row) {
        return IntStream.range(0, turned ? columnCount() : grid.width(row))
                .filter(column -> !cell(row, column).isEmpty())
                .toArray();
    }

    String address(int row, int column) {
        return turned ? grid.address(column, row) : grid.address(row, column);
    }

    /** Such as "row 5", or "column E" when turned. */
    String rowName(int row) {
        return turned ? "column " + Grid.letter(row) : "row " + (row + 1);
    }

    /** A column's letter, or its row number when turned. */
    String columnKey(int column) {
        return turned ? String.valueOf(column + 1) : Grid.letter(column);
    }

    boolean sumsOtherRows(int row, int column) {
        return !turned && grid.sumsItsColumn(row, column);
    }

    static boolean isNumber(GridCell cell) {
        return cell.number() != null || (cell.kind() == GridCell.Kind.TEXT && NumberText.parse(cell.text()) != null);
    }
}
