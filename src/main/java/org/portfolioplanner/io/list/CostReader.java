package org.portfolioplanner.io.list;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.io.file.ReadLog;
import org.portfolioplanner.io.sheet.GridCell;
import org.portfolioplanner.rules.Limits;

/** Reads a project's costs in whichever form the list has them. */
final class CostReader {
    private static final Pattern LEADING_NUMBER = Pattern.compile("(\\d{1,5}(?:[.,]\\d{1,6})?)\\s*\\p{L}*\\.?");

    private final ListTable table;
    private final Mapping mapping;
    private final Amounts amounts;
    private final ReadLog log;
    private final List<Integer> yearlyColumns;
    private final List<@Nullable Integer> years = new ArrayList<>();
    private final boolean calendar;
    private final int total;

    CostReader(ListTable table, Mapping mapping, Amounts amounts, ReadLog log) {
        this.table = table;
        this.mapping = mapping;
        this.amounts = amounts;
        this.log = log;
        total = mapping.column(Role.TOTAL_COST);
        yearlyColumns = new ArrayList<>(mapping.columns(role -> role == Role.YEARLY_COST));
        if (yearlyColumns.stream()
                .allMatch(column -> table.columns().get(column).ordinal() != null)) {
            yearlyColumns.sort(Comparator.comparing(
                    column -> requireNonNull(table.columns().get(column).ordinal())));
        }
        yearlyColumns.forEach(column -> years.add(table.columns().get(column).year()));
        calendar = !years.isEmpty() && !years.contains(null);
    }

    /** The calendar years that the cost columns cover; empty if they have none. */
    IntStream columnYears() {
        return calendar ? years.stream().mapToInt(year -> requireNonNull(year)) : IntStream.empty();
    }

    /** The rows are those of one project: several in a list with a row for each year. */
    Costs read(List<Integer> rows) {
        int row = rows.get(0);
        if (total >= 0) {
            return mapping.has(Role.YEAR) ? byRowYear(rows) : fromTotal(row);
        }
        return calendar ? byColumnYear(row) : byProjectYear(row);
    }

    private Costs byColumnYear(int row) {
        NavigableMap<Integer, @Nullable BigDecimal> byYear = new TreeMap<>();
        for (int index = 0; index < years.size(); index++) {
            add(byYear, requireNonNull(years.get(index)), row, yearlyColumns.get(index));
        }
        return Costs.ofCalendar(byYear);
    }

    private Costs byRowYear(List<Integer> rows) {
        NavigableMap<Integer, @Nullable BigDecimal> byYear = new TreeMap<>();
        boolean dated = true;
        for (int row : rows) {
            Integer year = yearIn(row, Role.YEAR);
            if (year != null) {
                if (byYear.containsKey(year) && !table.text(row, total).isEmpty()) {
                    log.warning(
                            table.rowName(row),
                            "This project already has a row for " + year + ". The amounts were added together.");
                }
                add(byYear, year, row, total);
            } else if (!table.text(row, total).isEmpty()) {
                amounts.report(row, total, "This amount has no year.");
                dated = false;
            }
        }
        return dated ? Costs.ofCalendar(byYear) : Costs.UNKNOWN;
    }

    /** An empty cell is no spend; anything unreadable makes its year not known. */
    private void add(Map<Integer, @Nullable BigDecimal> byYear, int year, int row, int column) {
        if (!table.text(row, column).isEmpty()) {
            BigDecimal amount = amounts.read(row, column);
            BigDecimal sum = byYear.containsKey(year) ? byYear.get(year) : BigDecimal.ZERO;
            byYear.put(year, amount == null || sum == null ? null : sum.add(amount));
        }
    }

    private Costs byProjectYear(int row) {
        List<@Nullable BigDecimal> costs = new ArrayList<>();
        yearlyColumns.forEach(
                column -> costs.add(table.text(row, column).isEmpty() ? BigDecimal.ZERO : amounts.read(row, column)));
        // Lists pad short projects with zeros or dashes as often as with nothing.
        while (costs.size() > 1
                && costs.get(costs.size() - 1) != null
                && requireNonNull(costs.get(costs.size() - 1)).signum() == 0) {
            costs.remove(costs.size() - 1);
        }
        return costs.isEmpty() ? Costs.UNKNOWN : new Costs(costs, yearIn(row, Role.START));
    }

    private Costs fromTotal(int row) {
        if (table.text(row, total).isEmpty()) {
            amounts.report(row, total, "The cost is empty.");
        }
        Integer start = yearIn(row, Role.START);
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
        return Costs.spread(amounts.read(row, total), Math.max(1, Math.min(Limits.YEARS, length)), start);
    }

    /** In years, rounded up; the unit may be in the cell or in the title. */
    private int duration(int row) {
        int column = mapping.column(Role.DURATION);
        String text = table.text(row, column);
        Matcher number = LEADING_NUMBER.matcher(text);
        if (!number.matches()) {
            if (column >= 0) {
                log.warning(
                        table.lines.address(row, column),
                        ReadLog.quote(text) + " cannot be read as a duration. One year was assumed.");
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

    /** Null if there is no such column or the cell is empty; an unreadable one is reported. */
    @Nullable
    Integer yearIn(int row, Role role) {
        int column = mapping.column(role);
        GridCell cell = table.lines.cell(row, column);
        Integer year = cell.isEmpty() ? null : Years.inCell(cell);
        if (year == null && !cell.isEmpty()) {
            log.warning(
                    table.lines.address(row, column),
                    ReadLog.quote(cell.text()) + " cannot be read as a date or a year, so it is not used.");
        }
        return year;
    }
}
