package org.portfolioplanner.io.sheet;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.rules.Limits;

/** How a spreadsheet program shows a sheet, where that differs from what its cells hold. */
@API(status = API.Status.INTERNAL)
public final class Appearance {
    private final BitSet hiddenRows = new BitSet();
    private final BitSet hiddenColumns = new BitSet();
    private final Map<Integer, List<CellRangeAddress>> mergesByRow = new HashMap<>();
    private final Map<Integer, Integer> scaleByRow = new HashMap<>();
    private final Map<Integer, Integer> scaleByColumn = new HashMap<>();
    private long mergedRows;
    private boolean hidden;

    Appearance() {}

    public boolean isHidden() {
        return hidden;
    }

    public boolean hidesRow(int row) {
        return row >= 0 && hiddenRows.get(row);
    }

    public boolean hidesColumn(int column) {
        return column >= 0 && hiddenColumns.get(column);
    }

    /** The merged range that holds this cell, if any. */
    public @Nullable CellRangeAddress mergeAt(int row, int column) {
        for (CellRangeAddress range : mergesIn(row)) {
            if (range.containsColumn(column)) {
                return range;
            }
        }
        return null;
    }

    /** The power of ten by which some number in the row is shown smaller than it is. */
    public int scaleOfRow(int row) {
        return scaleByRow.getOrDefault(row, 0);
    }

    public int scaleOfColumn(int column) {
        return scaleByColumn.getOrDefault(column, 0);
    }

    List<CellRangeAddress> mergesIn(int row) {
        return mergesByRow.getOrDefault(row, List.of());
    }

    void hide() {
        hidden = true;
    }

    void hideRow(int row) {
        hiddenRows.set(row);
    }

    void hideColumns(int first, int last) {
        hiddenColumns.set(first, last + 1);
    }

    /** Whole columns are sometimes merged, so the rows remembered are capped. */
    void merge(CellRangeAddress range) {
        int last = Math.min(range.getLastRow(), range.getFirstRow() + Limits.PROJECTS);
        for (int row = Math.max(0, range.getFirstRow()); row <= last && mergedRows++ < Limits.CELLS / 8; row++) {
            mergesByRow.computeIfAbsent(row, each -> new ArrayList<>(2)).add(range);
        }
    }

    void noteLook(int row, int column, NumberLook look) {
        if (look.scale() > 0) {
            scaleByRow.put(row, look.scale());
            scaleByColumn.put(column, look.scale());
        }
    }
}
