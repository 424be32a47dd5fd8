package org.portfolioplanner.io.list;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.format.DecimalMark;
import org.portfolioplanner.format.NumberText;
import org.portfolioplanner.io.file.ReadLog;
import org.portfolioplanner.io.sheet.GridCell;
import org.portfolioplanner.rules.Limits;

/** Reads a table's numbers, deciding the decimal mark column by column, and reports each cell that it cannot read. */
final class Amounts {
    private final ListTable table;
    private final Mapping mapping;
    private final Remarks log;
    private final Map<Integer, DecimalMark> marks = new HashMap<>();
    private final Set<List<Integer>> unreadable = new HashSet<>();
    private final Map<Integer, BigDecimal> totals = new TreeMap<>();
    private final Map<Integer, List<BigDecimal>> costsByRow = new HashMap<>();
    private final List<Integer> costColumns;
    private final int width;

    Amounts(ListTable table, Mapping mapping, Remarks log) {
        this.table = table;
        this.mapping = mapping;
        this.log = log;
        costColumns = mapping.columns(Role::isCost);
        int titled = table.columns().stream()
                .filter(column ->
                        column.index() < sheetWidth(table) && (!column.title().isEmpty() || column.fill() > 0.5))
                .mapToInt(ListColumn::index)
                .max()
                .orElse(0);
        width = table.list.separator() == ','
                        && !table.isInColumns()
                        && table.blocks().size() == 1
                ? titled + 1
                : Integer.MAX_VALUE;
    }

    private static int sheetWidth(ListTable table) {
        return table.blocks().get(0).titles().size();
    }

    boolean isBlank(int row, int column) {
        return table.cells.cell(row, column).isEmpty();
    }

    /** The row's figure in each cost column, with zero for a blank or an unreadable one. */
    List<BigDecimal> costs(int row) {
        return costsByRow.computeIfAbsent(
                row,
                each -> costColumns.stream()
                        .map(column -> requireNonNullElse(peek(row, column), BigDecimal.ZERO)
                                .stripTrailingZeros())
                        .toList());
    }

    BigDecimal cost(int row) {
        return costs(row).stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** Null for an empty cell, and for one that is reported as unreadable. It counts towards the column's total. */
    @Nullable
    BigDecimal read(int row, int column) {
        GridCell cell = table.cells.cell(row, column);
        BigDecimal number = peek(row, column);
        if (number != null) {
            totals.merge(column, number, BigDecimal::add);
        } else if (!cell.isEmpty()) {
            report(
                    row,
                    column,
                    isShifted(row)
                            ? "This row has more cells than there are titles, so its figures may have shifted. Put quotes around any cell with a comma."
                            : cell.kind() == GridCell.Kind.PERCENTAGE
                                    ? "This amount is formatted as a percentage."
                                    : requireNonNullElse(
                                            cell.fault(),
                                            ReadLog.quote(cell.text()) + " cannot be read as "
                                                    + (mapping.roleOf(column).isAmount()
                                                            ? "an amount."
                                                            : "a number.")));
        }
        return number;
    }

    /** Reads with no report and no totalling. */
    @Nullable
    BigDecimal peek(int row, int column) {
        GridCell cell = table.cells.cell(row, column);
        boolean money = mapping.roleOf(column).isAmount() && mapping.roleOf(column) != Role.BENEFIT;
        BigDecimal number = money && isShare(cell) ? null : cell.number();
        NumberText text = cell.kind() == GridCell.Kind.TEXT && !isShifted(row) ? NumberText.parse(cell.text()) : null;
        // "3m" under a title in millions could mean either of two things.
        if (text != null
                && !(text.isPercentage() && money)
                && !(text.hasMultiplier() && table.columns().get(column).mentions("multiple"))) {
            number = text.with(markOf(column));
        }
        return number != null && Limits.allows(number) ? number : null;
    }

    /** Thousands of per cent are an amount with a stray format. */
    private static boolean isShare(GridCell cell) {
        return cell.kind() == GridCell.Kind.PERCENTAGE
                && requireNonNull(cell.number()).signum() != 0
                && requireNonNull(cell.number()).abs().compareTo(BigDecimal.TEN) < 0;
    }

    private boolean isShifted(int row) {
        return width < sheetWidth(table)
                && Arrays.stream(table.cells.filled(row)).anyMatch(column -> column >= width);
    }

    void report(int row, int column, String what) {
        if (unreadable.add(List.of(row, column))) {
            log.warning(table.cells.address(row, column), what + " It is taken as not known.");
        }
    }

    Set<List<Integer>> unreadable() {
        return unreadable;
    }

    Map<Integer, BigDecimal> totals() {
        return totals;
    }

    private DecimalMark markOf(int column) {
        DecimalMark chosen = mapping.decimalMark();
        return chosen != null ? chosen : marks.computeIfAbsent(column, this::decideMark);
    }

    /** The column's own cells decide; then the other amounts; and where nothing tells, the user is told what was assumed. */
    private DecimalMark decideMark(int column) {
        DecimalMark shown = DecimalMark.shownBy(texts(column));
        if (shown != null) {
            return shown;
        }
        String doubtful = texts(column)
                .filter(text -> Optional.ofNullable(NumberText.parse(text))
                        .filter(NumberText::isAmbiguous)
                        .isPresent())
                .findFirst()
                .orElse(null);
        shown = doubtful == null
                ? DecimalMark.POINT
                : DecimalMark.shownBy(mapping.columns(role -> role.isAmount() || role == Role.RISK).stream()
                        .flatMap(this::texts));
        // A column of totals that is not imported can still show the format; one of coordinates must not.
        shown = shown != null
                ? shown
                : DecimalMark.shownBy(table.columns().stream()
                        .filter(other -> other.score("cost") > 0)
                        .flatMap(other -> texts(other.index())));
        if (shown != null) {
            return shown;
        }
        // Three digits after the mark are far more often thousands than thousandths, except as a program writes a CSV
        // file.
        DecimalMark assumed = requireNonNull(doubtful).contains(".") && table.list.separator() == ';'
                ? DecimalMark.COMMA
                : DecimalMark.POINT;
        NumberText number = requireNonNull(NumberText.parse(doubtful));
        log.warning(
                "column " + table.columns().get(column).label(),
                "The number format is ambiguous: " + ReadLog.quote(doubtful) + " was read as "
                        + number.preferring(assumed).toPlainString() + ", but could be "
                        + number.preferring(assumed == DecimalMark.POINT ? DecimalMark.COMMA : DecimalMark.POINT)
                                .toPlainString()
                        + ". If that is wrong, choose the decimal mark (--decimal on the command line).");
        return assumed;
    }

    private Stream<String> texts(int column) {
        return table.rows().stream()
                .map(row -> table.cells.cell(row, column))
                .filter(cell -> cell.kind() == GridCell.Kind.TEXT)
                .map(GridCell::text);
    }
}
