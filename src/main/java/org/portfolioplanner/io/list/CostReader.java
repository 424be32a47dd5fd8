package org.portfolioplanner.io.list;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a project's costs in whichever form the list has them. */
final class CostReader {
    private final ListTable table;
    private final Mapping mapping;
    private final Amounts amounts;
    private final Dates dates;
    private final boolean figuresRepeat;
    private final Map<Integer, Period> periods = new LinkedHashMap<>();
    private final Funds funds;
    private final boolean calendar;

    /** Whether the cost columns give no years, so that dates or a duration must. */
    private final boolean areTotals;

    CostReader(ListTable table, Mapping mapping, Amounts amounts, Dates dates, boolean figuresRepeat) {
        this.table = table;
        this.mapping = mapping;
        this.amounts = amounts;
        this.dates = dates;
        this.figuresRepeat = figuresRepeat;
        List<ListColumn> columns =
                mapping.columns(Role::isCost).stream().map(table.columns()::get).toList();
        List<Period> stated =
                columns.stream().map(mapping::periodOf).filter(Objects::nonNull).toList();
        boolean agree = stated.size() == columns.size()
                && stated.stream().map(Period::isCalendar).distinct().count() == 1;
        // A single total keeps to its dates, unless it has none and its title names several years.
        boolean usesTitles = agree
                && (!mapping.has(Role.TOTAL_COST)
                        || (stated.get(0).length() > 1
                                && Stream.of(Role.YEAR, Role.START, Role.DURATION)
                                        .noneMatch(mapping::has)));
        for (int index = 0; index < columns.size(); index++) {
            periods.put(columns.get(index).index(), usesTitles ? stated.get(index) : Period.of(index + 1));
        }
        calendar = usesTitles && stated.get(0).isCalendar();
        areTotals = (mapping.has(Role.TOTAL_COST) && !usesTitles)
                || (columns.size() > 1 && periods.values().stream().allMatch(Period.of(1)::equals));
        funds = new Funds(table, mapping, periods);
    }

    /** The calendar years that the cost columns cover; empty if they have none. */
    IntStream columnYears() {
        return calendar
                ? periods.values().stream().flatMapToInt(period -> IntStream.of(period.first(), period.last()))
                : IntStream.empty();
    }

    /** The rows are those of one project. */
    Costs read(List<Integer> rows) {
        if (areTotals) {
            return mapping.has(Role.YEAR) ? byRowYear(rows) : fromTotals(rows);
        }
        CostSheet sheet = new CostSheet();
        counted(rows).forEach(row -> periods.forEach((column, years) -> add(sheet, row, column, years)));
        boolean isUnderWay = spent(rows).signum() > 0;
        if (calendar) {
            return ofCalendar(sheet, isUnderWay);
        }
        // Lists pad short projects with zeros or dashes as often as with nothing.
        int first = periods.values().stream().mapToInt(Period::first).min().orElse(1);
        Period spending = sheet.spendingYears();
        return sheet.toCosts(
                new Period(first, spending == null ? first : spending.last()),
                dates.yearIn(rows.get(0), Role.START),
                isUnderWay);
    }

    private List<Integer> counted(List<Integer> rows) {
        Set<List<Object>> seen = new HashSet<>();
        return figuresRepeat
                ? rows.stream()
                        .filter(row ->
                                seen.add(List.of(table.text(row, mapping.column(Role.YEAR)), amounts.costs(row))))
                        .toList()
                : rows;
    }

    /** An empty cell is no spend; anything unreadable makes its years not known. */
    private void add(CostSheet sheet, int row, int column, Period years) {
        if (!amounts.isBlank(row, column)) {
            sheet.add(amounts.read(row, column), years, funds.of(row, column));
        }
    }

    private static Costs ofCalendar(CostSheet sheet, boolean isUnderWay) {
        Period years = sheet.spendingYears();
        return years == null
                ? sheet.toCosts(Period.of(0), null, isUnderWay)
                : sheet.toCosts(years, years.first(), isUnderWay);
    }

    private Costs byRowYear(List<Integer> rows) {
        CostSheet sheet = new CostSheet();
        boolean dated = true;
        for (int row : counted(rows)) {
            Integer year = dates.yearIn(row, Role.YEAR);
            for (int column : periods.keySet()) {
                if (year != null) {
                    add(sheet, row, column, Period.of(year));
                } else if (!amounts.isBlank(row, column)) {
                    amounts.report(row, column, "This amount has no year.");
                    dated = false;
                }
            }
        }
        return dated ? ofCalendar(sheet, false) : new Costs(Collections.singletonList(null), null, Map.of(), false);
    }

    /** Each row's amount is spread over its own dates. A repeated total is spread over those of all the rows. */
    private Costs fromTotals(List<Integer> rows) {
        Integer start = rows.stream()
                .map(row -> dates.yearIn(row, Role.START))
                .filter(Objects::nonNull)
                .min(Comparator.naturalOrder())
                .orElse(null);
        Map<Integer, Period> spans = new HashMap<>();
        rows.forEach(row -> spans.put(row, spanOf(row, start)));
        Period whole = new Period(
                spans.values().stream().mapToInt(Period::first).min().orElseThrow(),
                spans.values().stream().mapToInt(Period::last).max().orElseThrow());
        CostSheet sheet = new CostSheet();
        counted(rows)
                .forEach(row -> periods.keySet()
                        .forEach(column ->
                                add(sheet, row, column, figuresRepeat ? whole : requireNonNull(spans.get(row)))));
        if (sheet.years() == null && periods.size() == 1) {
            amounts.report(rows.get(0), periods.keySet().iterator().next(), "The cost is empty.");
            sheet.add(null, whole, "");
        }
        BigDecimal spent = spent(rows);
        Costs costs = sheet.toCosts(
                whole,
                start == null ? null : whole.first(),
                spent.signum() > 0 || (start != null && start < whole.first()));
        BigDecimal total = costs.presentValue(BigDecimal.ZERO);
        if (spent.signum() == 0 || total == null) {
            return costs;
        }
        CostSheet rest = new CostSheet();
        rest.add(total.subtract(spent).max(BigDecimal.ZERO), whole, funds.of(rows.get(0), -1));
        return rest.toCosts(whole, costs.firstYear(), true);
    }

    /** Money that is known to be left falls in the years that are left. */
    private Period spanOf(int row, @Nullable Integer projectStart) {
        Integer own = dates.yearIn(row, Role.START);
        int first = requireNonNullElse(own, requireNonNullElse(projectStart, 1));
        int last = first + dates.length(row, own != null ? own : projectStart) - 1;
        Integer planned = mapping.firstYear();
        boolean isLeft = mapping.has(Role.SPENT)
                || periods.keySet().stream()
                        .allMatch(column -> table.columns().get(column).mentions("remaining"));
        return isLeft && planned != null && projectStart != null && first < planned
                ? new Period(planned, Math.max(planned, last))
                : new Period(first, last);
    }

    private BigDecimal spent(List<Integer> rows) {
        BigDecimal sum = BigDecimal.ZERO;
        for (int column : mapping.columns(role -> role == Role.SPENT)) {
            for (int row : counted(rows)) {
                sum = sum.add(requireNonNullElse(amounts.read(row, column), BigDecimal.ZERO));
            }
        }
        return sum;
    }
}
