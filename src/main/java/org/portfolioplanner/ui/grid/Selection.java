package org.portfolioplanner.ui.grid;

/** A rectangle of cells in view order, from the anchor to the lead. The anchor is the cell that typing edits. */
record Selection(int anchorRow, int anchorColumn, int leadRow, int leadColumn) {
    static Selection of(int row, int column) {
        return new Selection(row, column, row, column);
    }

    Selection extendedTo(int row, int column) {
        return new Selection(anchorRow, anchorColumn, row, column);
    }

    Selection within(int rows, int columns) {
        return new Selection(
                clamp(anchorRow, rows), clamp(anchorColumn, columns), clamp(leadRow, rows), clamp(leadColumn, columns));
    }

    private static int clamp(int position, int count) {
        return Math.max(0, Math.min(position, count - 1));
    }

    int top() {
        return Math.min(anchorRow, leadRow);
    }

    int bottom() {
        return Math.max(anchorRow, leadRow);
    }

    int left() {
        return Math.min(anchorColumn, leadColumn);
    }

    int right() {
        return Math.max(anchorColumn, leadColumn);
    }

    boolean contains(int row, int column) {
        return row >= top() && row <= bottom() && column >= left() && column <= right();
    }
}
