package org.portfolioplanner.io.standard;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.format.DecimalMark;
import org.portfolioplanner.format.NumberText;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.io.file.ReadLog;
import org.portfolioplanner.io.sheet.GridCell;
import org.portfolioplanner.model.SpendLimit;
import org.portfolioplanner.rules.Limits;

/** One cell of a table, read as the type its column needs. What does not fit is logged, and a stand-in returned. */
final class Entry {
    private final Table table;
    private final int row;
    private final int column;
    private final GridCell cell;

    Entry(Table table, int row, int column) {
        this.table = table;
        this.row = row;
        this.column = column;
        this.cell = table.grid().cell(row, column);
    }

    boolean isEmpty() {
        return cell.isEmpty();
    }

    boolean isUnknown() {
        return cell.text().equals(Layout.UNKNOWN);
    }

    String text() {
        return isFaulty() ? "" : cell.text();
    }

    List<String> list() {
        return Words.splitList(text());
    }

    /** Null for an empty cell. */
    @Nullable
    BigDecimal number() {
        if (isEmpty()) {
            return null;
        }
        BigDecimal number = isFaulty() ? BigDecimal.ZERO : cell.number() != null ? cell.number() : parse();
        if (!Limits.allows(number)) {
            error(Limits.numberRefusal());
            return BigDecimal.ZERO;
        }
        return number;
    }

    private BigDecimal parse() {
        NumberText number = NumberText.parse(cell.text());
        if (number == null || number.hasMultiplier()) {
            error(ReadLog.quote(cell.text()) + " is not a number. Enter it in digits.");
            return BigDecimal.ZERO;
        }
        DecimalMark mark = number.isAmbiguous() ? table.decimalMark() : DecimalMark.POINT;
        if (mark == null) {
            error(ReadLog.quote(cell.text()) + " is stored as text, and could mean "
                    + number.preferring(DecimalMark.POINT).toPlainString() + " or "
                    + number.preferring(DecimalMark.COMMA).toPlainString() + ". Enter it as a number.");
            return BigDecimal.ZERO;
        }
        return number.preferring(mark);
    }

    @Nullable
    SpendLimit spendLimit() {
        BigDecimal number = number();
        return number == null
                ? null
                : new SpendLimit(
                        number,
                        cell.kind() == GridCell.Kind.PERCENTAGE || cell.text().endsWith("%"));
    }

    /** A year or a number of years; a date stands for its year. */
    @Nullable
    Integer years() {
        if (cell.kind() == GridCell.Kind.DATE && cell.text().matches("\\d{4}-.*")) {
            return Integer.valueOf(cell.text().substring(0, 4));
        }
        if (isEmpty() || isFaulty()) {
            return null;
        }
        NumberText text = NumberText.parse(cell.isCode() ? String.valueOf(cell.number()) : cell.text());
        // Of "2,027" and "2.027", only the reading with thousands can be a year.
        BigDecimal number = text == null
                ? null
                : Stream.of(DecimalMark.values())
                        .map(text::preferring)
                        .filter(Limits::isYears)
                        .findFirst()
                        .orElse(null);
        if (number == null || (cell.number() != null && !Limits.isYears(cell.number()))) {
            error(ReadLog.quote(cell.text())
                    + " is not a whole number of at most four digits. Enter one, such as 2027 for a year.");
            return null;
        }
        return number.intValue();
    }

    @Nullable
    Boolean flag() {
        Boolean flag = Words.yesOrNo(cell.text());
        if (flag == null && !isEmpty()) {
            error(ReadLog.quote(cell.text()) + " is neither yes nor no. Enter Yes or No, or leave it empty.");
        }
        return flag;
    }

    <E extends Enum<E>> @Nullable E constant(Class<E> type) {
        E constant = Words.constant(type, cell.text());
        if (constant == null && !isEmpty()) {
            error(ReadLog.quote(cell.text()) + " is not a choice here. Enter one of: "
                    + Arrays.stream(type.getEnumConstants())
                            .map(each -> Words.capitalised(each).replace('_', ' '))
                            .collect(Collectors.joining(", "))
                    + ".");
        }
        return constant;
    }

    private boolean isFaulty() {
        String fault = cell.fault();
        if (fault != null) {
            error(fault);
        }
        return fault != null;
    }

    void error(String message) {
        table.log().error(place(), message);
    }

    void warning(String message) {
        table.log().warning(place(), message);
    }

    String place() {
        return row < 0
                ? table.place()
                : column < 0
                        ? table.place() + ", row " + (row + 1)
                        : table.grid().address(row, column);
    }
}
