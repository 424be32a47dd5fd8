package org.portfolioplanner.ui.grid;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.document.Draft;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.rules.Place;

/** What a grid shows and how its rows come and go. Rows are positions in one of the portfolio's lists. */
public interface GridModel {
    /** What a row is, for messages: "project". */
    String noun();

    /** Whether findings at this place belong to the grid. */
    Place.Section section();

    int rowCount(Portfolio portfolio);

    /** Titles must be unique. */
    List<Column> columns(Portfolio portfolio);

    /** Adds an empty row at the end. */
    void addRow(Draft draft);

    /** Adds a copy of a row at the end. */
    void duplicateRow(Draft draft, int row);

    void deleteRows(Draft draft, Set<Integer> rows);

    /** Named subsets of the rows to filter by. */
    default Map<String, IntPredicate> filters(Portfolio portfolio) {
        return Map.of();
    }

    /** The row under which this one is indented, and which comes before it; else the row itself. */
    @API(status = API.Status.INTERNAL)
    default int parentOf(Portfolio portfolio, int row) {
        return row;
    }

    /** The row that shows the item at a finding's index. */
    @API(status = API.Status.INTERNAL)
    default int rowShowing(Portfolio portfolio, int index) {
        return index;
    }

    /** The field of the column that shows a finding about this one. */
    @API(status = API.Status.INTERNAL)
    default String fieldShowing(String field) {
        return field;
    }

    /** Opens a form for a row that cannot all be typed, or at {@link #rowCount} for a new one. Null if there is no form. */
    @API(status = API.Status.INTERNAL)
    default @Nullable IntConsumer form() {
        return null;
    }
}
