package org.portfolioplanner.io.standard;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.YearMonth;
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
import org.portfolioplanner.model.PlanCalendar;
import org.portfolioplanner.model.SpendLimit;
import org.portfolioplanner.model.When;
import org.portfolioplanner.rules.Limits;
import org.portfolioplanner.rules.TimeWording;

/** One cell of a table, read as the type its column needs. What does not fit is logged, and a stand-in returned. */
final class Entry {
    private static final int LAST_YEAR_OF_MISREAD_DATES = 1910;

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

    /** A year or a period; a date or a calendar month stands for the period that holds it. */
    @Nullable
    When when(PlanCalendar calendar) {
        if (isEmpty() || isFaulty()) {
            return null;
        }
        String text = Words.tidy(cell.text());
        YearMonth month = TimeCells.month(text);
        if (month != null) {
            return isYearShownAsDate(month) ? null : calendar.periodOf(month);
        }
        When period = TimeCells.period(text);
        if (period != null || calendar.isYearly() || cell.number() != null || text.matches("-?[\\d., ]{1,5}")) {
            return period != null ? period : When.ofNullable(years());
        }
        error(ReadLog.quote(text) + " is neither a year nor a " + TimeWording.unit(calendar)
                + ". Enter one such as 2027 or "
                + TimeWording.label(new When(2027, 1, calendar.periodsPerYear()), calendar)
                + ", or a date such as 2027-04-30.");
        return null;
    }

    /** Null for an empty cell. */
    @Nullable
    YearMonth month() {
        YearMonth month = TimeCells.month(Words.tidy(text()));
        if (month == null && !text().isEmpty()) {
            error(ReadLog.quote(cell.text()) + " is not a month of a year. Enter one such as Jul 2026.");
        }
        return month == null || isYearShownAsDate(month) ? null : month;
    }

    /** A cell that once held a date keeps its format, and Excel then takes 2028 for the 2,028th day from 1900. */
    private boolean isYearShownAsDate(YearMonth month) {
        boolean isMisread = cell.kind() == GridCell.Kind.DATE && month.getYear() <= LAST_YEAR_OF_MISREAD_DATES;
        if (isMisread) {
            error("Excel has taken this number for the date " + cell.text()
                    + ". Set the cell's format to General, and enter it again.");
        }
        return isMisread;
    }

    BigDecimal amount() {
        return requireNonNullElse(number(), BigDecimal.ZERO);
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
