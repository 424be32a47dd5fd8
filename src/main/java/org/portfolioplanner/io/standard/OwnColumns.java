package org.portfolioplanner.io.standard;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.io.file.ReadLog;
import org.portfolioplanner.io.sheet.GridCell;
import org.portfolioplanner.model.FieldValue;
import org.portfolioplanner.rules.Limits;

/** Reads the columns of the Projects sheet that are the user's own. */
final class OwnColumns {
    private final Table table;
    private final Map<String, Integer> columnByTitle = new LinkedHashMap<>();
    /** Most columns repeat a few values, which can then share their room. */
    private final Map<GridCell, FieldValue> seen = new HashMap<>();

    /** A title that differs from a known one only in letter case is that one. */
    OwnColumns(Table table, List<Integer> columns, List<String> known) {
        this.table = table;
        if (columns.size() > Limits.OWN_COLUMNS) {
            table.header(columns.get(Limits.OWN_COLUMNS)).error(Limits.ownColumnsRefusal());
            return;
        }
        for (int column : columns) {
            String given = Layout.asAmong(known, Layout.ownName(table.title(column)));
            String title = Words.unusedName(given, columnByTitle.keySet());
            if (!title.equals(given)) {
                table.header(column)
                        .warning("The column " + ReadLog.quote(given) + " appears twice, so this one is read as "
                                + ReadLog.quote(title) + ".");
            }
            columnByTitle.put(title, column);
        }
    }

    List<String> titles() {
        return List.copyOf(columnByTitle.keySet());
    }

    Map<String, FieldValue> fields(int row) {
        Map<String, FieldValue> fields = new LinkedHashMap<>();
        columnByTitle.forEach((title, column) -> {
            GridCell cell = table.grid().cell(row, column);
            String fault = cell.fault();
            if (fault != null) {
                // A broken look-up in a column of notes is no reason to refuse the workbook.
                table.cell(row, column).warning(fault + " Until then it is read as blank.");
            } else if (!cell.isEmpty()) {
                fields.put(title, seen.computeIfAbsent(cell, OwnCells::read));
            }
        });
        return fields;
    }
}
