package org.portfolioplanner.io.list;

import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said of where the table is. Whatever is null is detected.
 *
 * @param sheet a position in {@link ProjectList#sheetNames}
 * @param headerLine the row of titles from 0, or their column for a list in columns
 * @param range the table's cells, titles included, such as A3:K40
 */
@API(status = API.Status.INTERNAL)
public record TableChoice(
        @Nullable Integer sheet,
        @Nullable Boolean inColumns,
        @Nullable Integer headerLine,
        @Nullable String range,
        boolean allSheets) {
    public static final TableChoice DETECT = new TableChoice(null, null, null, null, false);
    private static final Pattern RANGE = Pattern.compile(
            "[A-Z]{1,3}[1-9]\\d{0,6}:[A-Z]{1,3}[1-9]\\d{0,6}|[A-Z]{1,3}:[A-Z]{1,3}|[1-9]\\d{0,6}:[1-9]\\d{0,6}");

    /** Throws {@link IllegalArgumentException} for a range that is none. */
    public TableChoice {
        String given = range;
        range = given == null ? null : given.replaceAll("[\\s$]", "").toUpperCase(Locale.ROOT);
        if (range != null && !RANGE.matcher(range).matches()) {
            throw new IllegalArgumentException(
                    "\"" + given + "\" is not a range. Give its first and last cell, such as A3:K40.");
        }
    }

    @Nullable
    CellRangeAddress cells() {
        if (range == null) {
            return null;
        }
        CellReference first = new CellReference(range.substring(0, range.indexOf(':')));
        CellReference last = new CellReference(range.substring(range.indexOf(':') + 1));
        return new CellRangeAddress(
                Math.min(first.getRow(), last.getRow()),
                Math.max(first.getRow(), last.getRow()),
                Math.min(first.getCol(), last.getCol()),
                Math.max(first.getCol(), last.getCol()));
    }
}
