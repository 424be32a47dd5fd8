package org.portfolioplanner.io.sheet;

import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.util.CellRangeAddress;
import org.portfolioplanner.io.file.ReadLog;
import org.portfolioplanner.rules.Wording;

/** Empties the cells that a merge covers. A file may keep their old content, which its owner cannot see. */
final class CoveredCells {
    private static final int MOST_NAMED = 5;

    private CoveredCells() {}

    static void leaveOut(Grid grid, ReadLog log) {
        List<String> named = new ArrayList<>();
        int lost = 0;
        for (int row = 0; row < grid.rowCount(); row++) {
            for (CellRangeAddress merge : grid.appearance().mergesIn(row)) {
                int left = merge.getFirstColumn();
                GridCell shown = grid.cell(merge.getFirstRow(), left);
                int end = Math.min(grid.width(row), merge.getLastColumn() + 1);
                for (int column = row == merge.getFirstRow() ? left + 1 : left; column < end; column++) {
                    GridCell covered = grid.cell(row, column);
                    boolean repeats = covered.equals(shown);
                    // A label repeated down its merge says what is shown; a repeated amount would count twice.
                    if (covered.isEmpty() || (repeats && column == left && covered.kind() == GridCell.Kind.TEXT)) {
                        continue;
                    }
                    grid.put(row, column, GridCell.EMPTY);
                    if (!repeats && ++lost <= MOST_NAMED) {
                        named.add(grid.address(row, column));
                    }
                }
            }
        }
        if (lost > 0) {
            log.warning(
                    String.join(", ", named)
                            + (lost > MOST_NAMED ? " and " + Wording.count(lost - MOST_NAMED) + " more" : ""),
                    "What is hidden under a merged cell was left out. If it should count, unmerge the cells.");
        }
    }
}
