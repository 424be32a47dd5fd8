package org.portfolioplanner.io.list.when;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
import org.portfolioplanner.rules.Limits;

/** Reads rows' dates and durations. */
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

    public Dates(Table table, Mapping mapping, Remarks log) {
        this.table = table;
        this.mapping = mapping;
        this.log = log;
        monthFirst = Days.haveMonthFirst(mapping.columns(role -> role == Role.START || role == Role.END).stream()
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
    }

    /** Null if there is no such column or the cell is empty; an unreadable one is reported. */
    private @Nullable LocalDate dayIn(int row, Role role) {
        int column = mapping.column(role);
        GridCell cell = table.cells.shown(row, column);
        boolean from1904 = table.first().lines().grid().countsDaysFrom1904();
        LocalDate day = cell.isEmpty() ? null : Days.in(cell, role == Role.END, monthFirst, from1904);
        if (day == null && !cell.isEmpty()) {
            log.warning(
                    table.cells.address(row, column),
                    ReadLog.quote(cell.text()) + " cannot be read as a date or a year, so it is not used.");
        }
        return day;
    }

    public @Nullable Integer yearIn(int row, Role role) {
        LocalDate day = dayIn(row, role);
        return day == null ? null : day.getYear();
    }

    /** The earliest that the rows give; null if none has one. */
    public @Nullable LocalDate start(List<Integer> rows) {
        return rows.stream()
                .map(row -> dayIn(row, Role.START))
                .filter(Objects::nonNull)
                .min(Comparator.naturalOrder())
                .orElse(null);
    }

    /** From the first of these rows' starts to the last of their ends. A row with no start has its project's. */
    public Schedule schedule(List<Integer> rows, @Nullable LocalDate projectStart) {
        LocalDate fallback = requireNonNullElse(projectStart, UNDATED);
        LocalDate start = requireNonNullElse(start(rows), fallback);
        LocalDate end = start;
        for (int row : rows) {
            LocalDate own = end(row, requireNonNullElse(dayIn(row, Role.START), fallback));
            end = own.isAfter(end) ? own : end;
        }
        if (end.getYear() - start.getYear() >= Limits.YEARS) {
            log.warning(
                    table.rowName(rows.get(0)),
                    "The project lasts longer than the limit of " + Limits.YEARS + " years. Its cost was spread over "
                            + Limits.YEARS + ".");
            end = end.withYear(start.getYear() + Limits.YEARS - 1);
        }
        return Schedule.between(start, end);
    }

    private LocalDate end(int row, LocalDate start) {
        LocalDate end = dayIn(row, Role.END);
        if (end == null || start.equals(UNDATED)) {
            double days = days(row);
            double months = days / Unit.MONTHS.days;
            return (Math.abs(months - Math.rint(months)) < 1e-6
                            ? start.plusMonths(Math.round(months))
                            : start.plusDays(Math.round(days)))
                    .minusDays(1);
        }
        if (end.isBefore(start)) {
            log.warning(table.rowName(row), "The project ends before it starts. Its cost was put in its first year.");
        }
        return end;
    }

    /** Zero if it is not known. */
    private double days(int row) {
        int column = mapping.column(Role.DURATION);
        String text = table.text(row, column);
        Matcher number = LEADING_NUMBER.matcher(text);
        if (number.matches()) {
            return Double.parseDouble(number.group(1).replace(',', '.'))
                    * requireNonNullElse(Unit.namedIn(text), unit).days;
        }
        if (column >= 0) {
            log.warning(
                    table.cells.address(row, column),
                    (text.isEmpty() ? "The duration is empty." : ReadLog.quote(text) + " cannot be read as a duration.")
                            + " One year was assumed.");
        }
        return 0;
    }
}
