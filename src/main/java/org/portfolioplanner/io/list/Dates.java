package org.portfolioplanner.io.list;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.io.file.ReadLog;
import org.portfolioplanner.io.sheet.GridCell;
import org.portfolioplanner.rules.Limits;

/** Reads a row's dates and duration. */
final class Dates {
    private static final Pattern LEADING_NUMBER = Pattern.compile("(\\d{1,5}(?:[.,]\\d{1,6})?)\\s*\\p{L}*\\.?");

    private final ListTable table;
    private final Mapping mapping;
    private final Remarks log;

    Dates(ListTable table, Mapping mapping, Remarks log) {
        this.table = table;
        this.mapping = mapping;
        this.log = log;
    }

    /** Null if there is no such column or the cell is empty; an unreadable one is reported. */
    @Nullable
    Integer yearIn(int row, Role role) {
        int column = mapping.column(role);
        GridCell cell = table.cells.shown(row, column);
        Integer year = cell.isEmpty() ? null : Years.inCell(cell);
        if (year == null && !cell.isEmpty()) {
            log.warning(
                    table.cells.address(row, column),
                    ReadLog.quote(cell.text()) + " cannot be read as a date or a year, so it is not used.");
        }
        return year;
    }

    /** How many years the row's work takes, if it begins in {@code start}. */
    int length(int row, @Nullable Integer start) {
        Integer end = yearIn(row, Role.END);
        int length = start != null && end != null ? end - start + 1 : duration(row);
        if (length < 1 || length > Limits.YEARS) {
            log.warning(
                    table.rowName(row),
                    length < 1
                            ? "The project ends before it starts. Its cost was put in its first year."
                            : "The project lasts longer than the limit of " + Limits.YEARS
                                    + " years. Its cost was spread over " + Limits.YEARS + ".");
        }
        return Math.max(1, Math.min(Limits.YEARS, length));
    }

    /** In years, rounded up; the unit may be in the cell or in the title. */
    private int duration(int row) {
        int column = mapping.column(Role.DURATION);
        String text = table.text(row, column);
        Matcher number = LEADING_NUMBER.matcher(text);
        if (!number.matches()) {
            if (column >= 0) {
                log.warning(
                        table.cells.address(row, column),
                        (text.isEmpty()
                                        ? "The duration is empty."
                                        : ReadLog.quote(text) + " cannot be read as a duration.")
                                + " One year was assumed.");
            }
            return 1;
        }
        String unit = Vocabulary.normal(
                text.length() > number.end(1)
                        ? text
                        : table.columns().get(column).title());
        double inAYear = Vocabulary.mentions("months", unit)
                ? 12
                : Vocabulary.mentions("weeks", unit) ? 52 : Vocabulary.mentions("days", unit) ? 365 : 1;
        return Math.max(1, (int) Math.ceil(Double.parseDouble(number.group(1).replace(',', '.')) / inAYear));
    }
}
