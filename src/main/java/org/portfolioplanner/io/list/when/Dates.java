package org.portfolioplanner.io.list.when;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.io.file.ReadLog;
import org.portfolioplanner.io.list.Flag;
import org.portfolioplanner.io.list.Mapping;
import org.portfolioplanner.io.list.Role;
import org.portfolioplanner.io.list.layout.Column;
import org.portfolioplanner.io.list.layout.Table;
import org.portfolioplanner.io.list.text.Days;
import org.portfolioplanner.io.list.text.Remarks;
import org.portfolioplanner.io.sheet.GridCell;
import org.portfolioplanner.model.When;
import org.portfolioplanner.rules.Limits;
import org.portfolioplanner.rules.TimeWording;

/** Reads rows' dates and durations, as plan days and {@link Periods}. */
@API(status = API.Status.INTERNAL)
public final class Dates {
    private static final Pattern LEADING_NUMBER = Pattern.compile("(\\d{1,5}(?:[.,]\\d{1,6})?)\\s*\\p{L}*\\.?\\??");

    /** Stands for the start of work that has a duration and no date, so that its years count from 1. */
    private static final LocalDate UNDATED = LocalDate.of(1, 1, 1);

    private final Table table;
    private final Mapping mapping;
    private final Remarks log;
    private final boolean monthFirst;
    private final Unit unit;
    private final Periods periods;
    /** A month that Excel shows as "Mar-28" is stored as its first day. */
    private final boolean endsAreMonths;
    /** The months of the year in which anything begins, or that follow an end. */
    private final BitSet turns = new BitSet();

    public Dates(Table table, Mapping mapping, Periods periods, Remarks log) {
        this.periods = periods;
        this.table = table;
        this.mapping = mapping;
        this.log = log;
        monthFirst = Days.haveMonthFirst(
                mapping.columns(role -> role == Role.START || role == Role.END || role == Role.DUE).stream()
                        .flatMap(column -> table.rows().stream().map(row -> table.text(row, column))));
        Optional<Column> duration =
                table.columns(mapping.columns(Role.DURATION::equals)).stream().findFirst();
        unit = mapping.choices().each(Flag.WHEN).stream()
                .filter(pair ->
                        pair.subject().equals(duration.map(table::reference).orElse(null)))
                .findFirst()
                .map(pair -> Words.constant(Unit.class, pair.value()))
                .or(() -> duration.map(Unit::statedBy))
                .orElse(Unit.YEARS);
        endsAreMonths = periods.perYear() > 1
                && mapping.has(Role.END)
                && table.column(mapping.column(Role.END))
                                .share(cell -> cell.text().matches("\\d{4}-\\d\\d-01"))
                        == 1;
    }

    /** Null if there is no such column or the cell is empty; an unreadable one is reported. */
    private @Nullable Days daysIn(int row, Role role) {
        int column = mapping.column(role);
        GridCell cell = table.cells.shown(row, column);
        Days days = cell.isEmpty()
                ? null
                : Days.in(cell, monthFirst, table.first().lines().grid().countsDaysFrom1904());
        if (days == null && !cell.isEmpty()) {
            log.warning(
                    table.cells.address(row, column),
                    ReadLog.quote(cell.text()) + " cannot be read as a date or a year, so it is not used.");
        }
        return days == null ? null : periods.inPlanDays(days);
    }

    /** The periods that a cell names; null if it names none. */
    public @Nullable Schedule periodsIn(int row, Role role) {
        Days days = daysIn(row, role);
        if (days != null && role == Role.YEAR) {
            turns.set(days.first().getMonthValue());
        }
        return days == null ? null : Schedule.even(periods.of(days.first()), periods.of(days.last()));
    }

    /** The period of the rows' last due date; null if they have none. An end that is titled as one is a due date too. */
    public @Nullable When due(List<Integer> rows) {
        boolean endIsDue = !mapping.has(Role.DUE)
                && mapping.choices().has(Flag.PERIODS)
                && mapping.has(Role.END)
                && table.column(mapping.column(Role.END)).score("due") > 0;
        return rows.stream()
                .map(row -> periodsIn(row, endIsDue ? Role.END : Role.DUE))
                .filter(Objects::nonNull)
                .map(due -> periods.when(due.last()))
                .max(Comparator.naturalOrder())
                .orElse(null);
    }

    /** The months in the longest period that loses nothing of the dates that have been read. */
    public int grain() {
        int first = turns.nextSetBit(0);
        return IntStream.of(12, 3)
                .filter(months -> turns.stream().allMatch(turn -> (turn - first) % months == 0))
                .findFirst()
                .orElse(1);
    }

    /** The earliest that the rows give; null if none has one. */
    public @Nullable LocalDate start(List<Integer> rows) {
        return rows.stream()
                .map(row -> daysIn(row, Role.START))
                .filter(Objects::nonNull)
                .map(Days::first)
                .min(Comparator.naturalOrder())
                .orElse(null);
    }

    /** From the first of these rows' starts to the last of their ends. A row with no start has its project's. */
    public Schedule schedule(List<Integer> rows, @Nullable LocalDate projectStart) {
        LocalDate fallback = requireNonNullElse(projectStart, UNDATED);
        LocalDate start = requireNonNullElse(start(rows), fallback);
        LocalDate end = start;
        for (int row : rows) {
            LocalDate own = end(row, requireNonNullElse(start(List.of(row)), fallback));
            end = own.isAfter(end) ? own : end;
        }
        if (end.getYear() - start.getYear() >= Limits.YEARS) {
            log.warning(
                    table.rowName(rows.get(0)),
                    "The project lasts longer than the limit of " + Limits.YEARS + " years. Its cost was spread over "
                            + Limits.YEARS + ".");
            end = end.withYear(start.getYear() + Limits.YEARS - 1);
        }
        if (projectStart != null || !end.equals(start)) {
            turns.set(start.getMonthValue());
            turns.set((end.equals(start) ? end : end.plusDays(1)).getMonthValue());
        }
        return periods.between(start, end);
    }

    private LocalDate end(int row, LocalDate start) {
        Days listed = daysIn(row, Role.END);
        if (listed == null || start.equals(UNDATED)) {
            // Work of unknown length takes a year, which in a yearly plan is the one that it starts in.
            double days = days(row).orElse(periods.perYear() > 1 ? Unit.YEARS.days : 0);
            double months = days / Unit.MONTHS.days;
            return (Math.abs(months - Math.rint(months)) < 1e-6
                            ? start.plusMonths(Math.round(months))
                            : start.plusDays(Math.round(days)))
                    .minusDays(1);
        }
        LocalDate end = endsAreMonths ? YearMonth.from(listed.last()).atEndOfMonth() : listed.last();
        if (end.isBefore(start)) {
            log.warning(
                    table.rowName(row),
                    "The project ends before it starts. Its cost was put in its first "
                            + TimeWording.unit(periods.calendar()) + ".");
        }
        return end;
    }

    private OptionalDouble days(int row) {
        int column = mapping.column(Role.DURATION);
        String text = table.text(row, column);
        Matcher number = LEADING_NUMBER.matcher(text);
        if (number.matches()) {
            return OptionalDouble.of(Double.parseDouble(number.group(1).replace(',', '.'))
                    * requireNonNullElse(Unit.namedIn(text), unit).days);
        }
        if (column >= 0) {
            log.warning(
                    table.cells.address(row, column),
                    (text.isEmpty() ? "The duration is empty." : ReadLog.quote(text) + " cannot be read as a duration.")
                            + " One year was assumed.");
        }
        return OptionalDouble.empty();
    }
}
