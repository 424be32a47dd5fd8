package org.portfolioplanner.io.list.cost;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.io.list.Flag;
import org.portfolioplanner.io.list.Mapping;
import org.portfolioplanner.io.list.Role;
import org.portfolioplanner.io.list.choice.Amounts;
import org.portfolioplanner.io.list.layout.Table;
import org.portfolioplanner.io.list.text.Period;
import org.portfolioplanner.io.list.when.Dates;
import org.portfolioplanner.io.list.when.Periods;
import org.portfolioplanner.io.list.when.Schedule;

/** Reads a project's costs in whichever form the list has them. */
@API(status = API.Status.INTERNAL)
public final class CostReader {
    private final Table table;
    private final Mapping mapping;
    private final Amounts amounts;
    private final Dates dates;
    private final CostColumns columns;
    private final Map<Integer, Schedule> schedules;
    private final Periods periods;
    private final Funds funds;
    private final boolean figuresRepeat;

    /** The period from which the costs are known to be what is left to spend; else null. */
    private final @Nullable Integer leftFrom;

    public CostReader(Table table, Mapping mapping, Amounts amounts, Periods periods, Dates dates) {
        this.periods = periods;
        this.table = table;
        this.mapping = mapping;
        this.amounts = amounts;
        this.dates = dates;
        columns = new CostColumns(table, mapping);
        schedules = columns.schedules(periods);
        funds = new Funds(table, mapping, columns.periods());
        figuresRepeat = mapping.choices().is(Flag.REPEATS, "once");
        boolean areLeft = mapping.has(Role.SPENT)
                || columns.periods().keySet().stream()
                        .allMatch(column -> table.column(column).mentions("remaining"));
        Integer firstYear = mapping.choices().firstYear();
        leftFrom = areLeft && firstYear != null && !mapping.choices().is(Flag.PAST, "move")
                ? Integer.valueOf(periods.firstOf(firstYear))
                : null;
    }

    /** The rows are those of one project. */
    public Costs read(List<Integer> rows) {
        if (columns.areTotals() && !mapping.has(Role.YEAR)) {
            return fromTotals(rows);
        }
        CostSheet sheet = new CostSheet();
        Map<Integer, Schedule> times = new HashMap<>();
        rows.stream()
                .filter(row -> columns.areTotals())
                .forEach(row -> times.computeIfAbsent(row, each -> dates.periodsIn(row, Role.YEAR)));
        // An amount with no year falls in its project's last.
        Schedule last = times.values().stream()
                .max(Comparator.comparingInt(Schedule::last))
                .orElse(null);
        for (int row : counted(rows)) {
            Schedule time = times.getOrDefault(row, last);
            schedules.forEach((column, own) -> add(sheet, row, column, requireNonNullElse(time, own)));
        }
        boolean isUnderWay = spent(rows).signum() > 0;
        Schedule spending = sheet.spending();
        int first = schedules.values().stream().mapToInt(Schedule::first).min().orElse(1);
        if (last != null || Period.of(periods.when(first).year()).isCalendar()) {
            return spending == null
                    ? sheet.toCosts(Schedule.even(0, 0), null, isUnderWay)
                    : sheet.toCosts(spending, spending.first(), isUnderWay);
        }
        // Lists pad short projects with zeros or dashes as often as with nothing.

        Schedule start = dates.periodsIn(rows.get(0), Role.START);
        return sheet.toCosts(
                Schedule.even(first, spending == null ? first : spending.last()),
                start == null ? null : start.first(),
                isUnderWay);
    }

    /** The first and last plan year of each column; empty if they are a project's own. */
    public IntStream calendarYears() {
        return schedules.values().stream()
                .flatMapToInt(time -> IntStream.of(time.first(), time.last()))
                .map(period -> periods.when(period).year())
                .filter(year -> Period.of(year).isCalendar());
    }

    /** The months in the longest period that loses nothing of the costs that have been read. */
    public int grain() {
        return Math.min(columns.grain(), dates.grain());
    }

    /** Those whose figures count. */
    public List<Integer> counted(List<Integer> rows) {
        Set<List<Object>> seen = new HashSet<>();
        return figuresRepeat && rows.size() > 1
                ? rows.stream()
                        .filter(row ->
                                seen.add(List.of(table.text(row, mapping.column(Role.YEAR)), amounts.costs(row))))
                        .toList()
                : rows;
    }

    /** An empty cell is no spend; anything unreadable makes its periods not known. */
    private void add(CostSheet sheet, int row, int column, Schedule time) {
        if (!amounts.isBlank(row, column)) {
            sheet.add(amounts.read(row, column), time, funds.of(row, column));
        }
    }

    /** Each row's amount is spread over its own dates. A repeated total is spread over those of all the rows. */
    private Costs fromTotals(List<Integer> rows) {
        LocalDate start = dates.start(rows);
        Schedule whole = schedule(rows, start);
        CostSheet sheet = new CostSheet();
        for (int row : counted(rows)) {
            Schedule own = figuresRepeat || rows.size() == 1 ? whole : schedule(List.of(row), start);
            columns.periods().keySet().forEach(column -> add(sheet, row, column, own));
        }
        if (sheet.isEmpty() && columns.periods().size() == 1) {
            amounts.report(rows.get(0), columns.periods().keySet().iterator().next(), "The cost is empty.");
            sheet.add(null, whole, "");
        }
        BigDecimal spent = spent(rows);
        Integer first = start == null ? null : whole.first();
        Costs costs =
                sheet.toCosts(whole, first, spent.signum() > 0 || (start != null && periods.of(start) < whole.first()));
        BigDecimal total = costs.total();
        if (spent.signum() == 0 || total == null) {
            return costs;
        }
        CostSheet rest = new CostSheet();
        rest.add(total.subtract(spent).max(BigDecimal.ZERO), whole, funds.of(rows.get(0), -1));
        return rest.toCosts(whole, first, true);
    }

    /** Money that is known to be left falls in the periods that are left. */
    private Schedule schedule(List<Integer> rows, @Nullable LocalDate projectStart) {
        Schedule schedule = dates.schedule(rows, projectStart);
        return leftFrom == null || projectStart == null ? schedule : schedule.from(leftFrom);
    }

    private BigDecimal spent(List<Integer> rows) {
        return mapping.columns(Role.SPENT::equals).stream()
                .map(column -> amounts.sum(counted(rows), column))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
