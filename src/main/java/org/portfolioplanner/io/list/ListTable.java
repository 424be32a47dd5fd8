package org.portfolioplanner.io.list;

import java.util.List;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.io.list.layout.Table;
import org.portfolioplanner.io.list.table.ColumnDecisions;

/** One table of a list, with its titles found and a guess at what its columns mean. */
public final class ListTable {
    final ProjectList list;
    final Table table;

    ListTable(ProjectList list, Table table) {
        this.list = list;
        this.table = table;
    }

    /** A fresh mapping with the guessed roles. */
    public Mapping guess() {
        return ColumnDecisions.take(table, Choices.NONE).mapping();
    }

    /** A position in {@link ProjectList#sheetNames}. */
    public int sheet() {
        return list.sheetNames().indexOf(table.first().sheetName());
    }

    public boolean isInColumns() {
        return table.isInColumns();
    }

    /** The first row of titles, from 0. */
    public int headerLine() {
        return table.first().firstTitleRow();
    }

    /** The rows below the titles that hold anything. */
    public List<Integer> rows() {
        return table.rows();
    }

    public List<ListColumn> columns() {
        return List.copyOf(table.columns());
    }

    public String text(int row, int column) {
        return table.text(row, column);
    }

    /** Such as "row 5", or "column E" in a list laid out in columns. */
    public String rowName(int row) {
        return table.rowName(row);
    }

    /** The column with this title, else this letter (a row number in a list laid out in columns), else this part of a title. */
    public ListColumn find(String titleOrKey) throws FileProblemException {
        try {
            return table.find(titleOrKey);
        } catch (IllegalArgumentException none) {
            throw new FileProblemException(list.source(), String.valueOf(none.getMessage()));
        }
    }

    /** Lists with the same titles share this. */
    public String signature() {
        return table.signature();
    }
}
