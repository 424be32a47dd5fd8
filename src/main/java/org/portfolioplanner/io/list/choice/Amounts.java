package org.portfolioplanner.io.list.choice;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.format.DecimalMark;
import org.portfolioplanner.format.NumberText;
import org.portfolioplanner.io.file.ReadLog;
import org.portfolioplanner.io.list.Mapping;
import org.portfolioplanner.io.list.Role;
import org.portfolioplanner.io.list.layout.Column;
import org.portfolioplanner.io.list.layout.Table;
import org.portfolioplanner.io.list.text.Band;
import org.portfolioplanner.io.list.text.Remarks;
import org.portfolioplanner.io.list.text.Vocabulary;
import org.portfolioplanner.io.sheet.GridCell;
import org.portfolioplanner.rules.Limits;
import org.portfolioplanner.rules.Wording;

/** Reads a table's numbers, deciding the decimal mark column by column, and reports each cell that it cannot read. */
@API(status = API.Status.INTERNAL)
public final class Amounts {
    private static final Pattern CODE =
            Pattern.compile("\\(([kM]?(?:EUR|USD|GBP|CHF|CAD|AUD|JPY|CNY|INR|BRL|SEK|NOK|DKK|PLN))\\)");

    private final Table table;
    private final Mapping mapping;
    private final Remarks log;
    private final Map<Integer, DecimalMark> marks = new HashMap<>();
    private final Set<List<Integer>> unreadable = new HashSet<>();
    private final Map<Integer, BigDecimal> totals = new TreeMap<>();
    private final Map<Integer, List<Double>> costsByRow = new HashMap<>();

    private final List<Column> costColumns;

    /** The powers of ten that bring columns whose titles state another unit to the costs' smallest. */
    private final Map<Integer, Integer> shifts = new TreeMap<>();

    /** Whether the list writes every cost as an outflow, below zero. */
    private final boolean areOutflows;

    /** A row of a comma-separated file with a cell beyond this has had its figures split. */
    private final int width;

    public Amounts(Table table, Mapping mapping, Remarks log) {
        this.table = table;
        this.mapping = mapping;
        this.log = log;
        costColumns = table.columns(mapping.columns(Role::isCost));
        int titled = table.columns().stream()
                .limit(table.first().titles().size())
                .filter(column -> !column.title().isEmpty() || column.fill() > 0.5)
                .mapToInt(Column::index)
                .max()
                .orElse(0);
        width = table.separator() == ','
                        && !table.isInColumns()
                        && table.blocks().size() == 1
                ? titled + 1
                : Integer.MAX_VALUE;

        areOutflows = costColumns.stream().anyMatch(Column::isNegative)
                && costColumns.stream().flatMapToDouble(Column::numbers).noneMatch(figure -> figure > 0);
        Integer base = costColumns.stream()
                .map(Column::unit)
                .filter(Objects::nonNull)
                .min(Comparator.naturalOrder())
                .orElse(null);
        for (Column column : table.columns(mapping.columns(Role::isAmount))) {
            Integer unit = column.unit();
            if (base != null && unit != null && !unit.equals(base)) {
                shifts.put(column.index(), unit - base);
            }
        }
    }

    public boolean isBlank(int row, int column) {
        return table.cells.cell(row, column).isEmpty();
    }

    /** For weighing rows: the figure in each cost column, with zero for a blank or an unreadable one. */
    public List<Double> costs(int row) {
        return costsByRow.computeIfAbsent(
                row,
                each -> costColumns.stream()
                        .map(column -> requireNonNullElse(peek(row, column.index()), BigDecimal.ZERO)
                                .doubleValue())
                        .toList());
    }

    public double cost(int row) {
        return costs(row).stream().mapToDouble(Double::doubleValue).sum();
    }

    /** Null for an empty cell, and for one that is reported as unreadable. It counts towards the column's total. */
    public @Nullable BigDecimal read(int row, int column) {
        GridCell cell = table.cells.cell(row, column);
        BigDecimal number = peek(row, column);
        if (number != null) {
            totals.merge(column, number, BigDecimal::add);
        } else if (isShifted(row) && !cell.isEmpty()) {
            report(
                    row,
                    column,
                    "This row has more cells than there are titles, so its figures may have shifted. Put quotes around any cell with a comma.");
        } else if (cell.kind() == GridCell.Kind.PERCENTAGE) {
            report(row, column, "This amount is formatted as a percentage.");
        } else if (!cell.isEmpty()) {
            report(
                    row,
                    column,
                    requireNonNullElse(
                            cell.fault(),
                            ReadLog.quote(cell.text()) + " cannot be read as "
                                    + (mapping.roleOf(column).isAmount() ? "an amount." : "a number.")));
        }
        if (band(row, column) != null) {
            log.warning(
                    table.cells.address(row, column),
                    ReadLog.quote(cell.text())
                            + " is a band, so the cost is its midpoint, and its ends are the project's range.");
        }
        return number;
    }

    /** With zero for a blank or an unreadable cell. */
    public BigDecimal sum(List<Integer> rows, int column) {
        boolean isCounted = mapping.roleOf(column).isCost();
        return rows.stream()
                .map(row -> isCounted ? peek(row, column) : read(row, column))
                .filter(Objects::nonNull)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** Reads with no report and no totalling. */
    public @Nullable BigDecimal peek(int row, int column) {
        GridCell cell = table.cells.cell(row, column);
        boolean money = mapping.roleOf(column).isAmount() && mapping.roleOf(column) != Role.BENEFIT;
        // Thousands of per cent are an amount with a stray format.
        boolean isShare = cell.kind() == GridCell.Kind.PERCENTAGE
                && Math.abs(requireNonNull(cell.number()).doubleValue()) < 10
                && cell.number().signum() != 0;
        Band band = band(row, column);
        BigDecimal number = band != null ? band.middle() : money && isShare ? null : cell.number();
        NumberText text = cell.kind() == GridCell.Kind.TEXT && !isShifted(row) ? NumberText.parse(cell.text()) : null;
        // "3m" under a title in millions could mean either of two things.
        if (text != null
                && !(text.isPercentage() && money)
                && !(text.hasMultiplier() && table.column(column).mentions("multiple"))) {
            number = text.with(markOf(column));
        }
        number = number != null && shifts.containsKey(column) ? number.movePointRight(shifts.get(column)) : number;
        return number == null || !Limits.allows(number)
                ? null
                : areOutflows && mapping.roleOf(column).isCost() ? number.negate() : number;
    }

    /** Null unless the cell is a total cost that is given as one. */
    public @Nullable Band band(int row, int column) {
        GridCell cell = table.cells.cell(row, column);
        return cell.kind() == GridCell.Kind.TEXT && mapping.roleOf(column) == Role.TOTAL_COST
                ? Band.in(cell.text())
                : null;
    }

    private boolean isShifted(int row) {
        return width < table.first().titles().size()
                && IntStream.of(table.cells.filled(row)).anyMatch(column -> column >= width);
    }

    public void report(int row, int column, String what) {
        if (unreadable.add(List.of(row, column))) {
            log.warning(table.cells.address(row, column), what + " It is taken as not known.");
        }
    }

    public Set<List<Integer>> unreadable() {
        return unreadable;
    }

    public Map<Integer, BigDecimal> totals() {
        return totals;
    }

    public void warnOfUnits() {
        if (areOutflows) {
            log.warning("", "Every cost is below zero, as in a cash flow, so the signs were turned.");
        }
        shifts.forEach((column, shift) -> log.warning(
                "column " + table.column(column).label(),
                "Its title gives another unit than the costs', so its figures were multiplied by "
                        + Wording.exact(BigDecimal.ONE.movePointRight(shift)) + "."));
        table.columns(mapping.columns(Role::isAmount)).stream()
                .filter(column -> table.first().lines().scaleOf(column.index()) > 0)
                .collect(Collectors.groupingBy(
                        column -> table.first().lines().scaleOf(column.index()),
                        TreeMap::new,
                        Collectors.mapping(Column::label, Collectors.toList())))
                .forEach(
                        (scale, labels) -> log.warning(
                                "",
                                Wording.list(labels) + (labels.size() == 1 ? " is" : " are") + " shown in "
                                        + (scale == 3 ? "thousands" : scale == 6 ? "millions" : "billions")
                                        + ", but the cells hold the full amounts, and those were read. Give budgets in full too."));
    }

    /** The code that all the costs' titles give, as in "Cost (kEUR)", or else their one sign, unless their unit is a multiple such as millions. */
    public String currency() {
        List<String> codes =
                costColumns.stream().map(Amounts::codeIn).distinct().toList();
        if (codes.size() == 1 && !codes.get(0).isEmpty()) {
            return codes.get(0);
        }
        Set<String> signs = costColumns.stream()
                .flatMap(column -> Stream.concat(
                        Stream.of(column.title()),
                        table.rows().stream().limit(50).map(row -> table.text(row, column.index()))))
                .flatMapToInt(String::chars)
                .filter(letter -> Character.getType(letter) == Character.CURRENCY_SYMBOL)
                .mapToObj(Character::toString)
                .collect(Collectors.toSet());
        return signs.size() == 1
                        && costColumns.stream()
                                .noneMatch(column -> column.mentions("multiple") && !shifts.containsKey(column.index()))
                ? String.join("", signs)
                : "";
    }

    /** Empty if it has none, or a multiple beside it. */
    private static String codeIn(Column column) {
        Matcher code = CODE.matcher(column.title());
        String found = code.find() ? code.group(1) : "";
        return Vocabulary.mentions("multiple", Vocabulary.normal(code.replaceAll(""))) ? "" : found;
    }

    private DecimalMark markOf(int column) {
        DecimalMark chosen = mapping.decimalMark();
        return chosen != null ? chosen : marks.computeIfAbsent(column, this::decideMark);
    }

    /** The column's own cells decide; then the other amounts; and where nothing tells, the user is told what was assumed. */
    private DecimalMark decideMark(int column) {
        DecimalMark shown = DecimalMark.shownBy(texts(column));
        String doubtful = shown != null
                ? null
                : texts(column)
                        .filter(text -> Optional.ofNullable(NumberText.parse(text))
                                .filter(NumberText::isAmbiguous)
                                .isPresent())
                        .findFirst()
                        .orElse(null);
        if (doubtful == null) {
            return requireNonNullElse(shown, DecimalMark.POINT);
        }
        // A column of totals that is not imported can still show the format; one of coordinates must not.
        shown = DecimalMark.shownBy(table.columns().stream()
                .filter(other -> other.score("cost") > 0
                        || mapping.roleOf(other.index()).isAmount()
                        || mapping.roleOf(other.index()) == Role.RISK)
                .flatMap(other -> texts(other.index())));
        if (shown != null) {
            return shown;
        }
        // Three digits after the mark are far more often thousands than thousandths, except as a program writes them.
        DecimalMark assumed =
                doubtful.contains(".") && table.separator() == ';' ? DecimalMark.COMMA : DecimalMark.POINT;
        NumberText number = requireNonNull(NumberText.parse(doubtful));
        log.warning(
                "column " + table.column(column).label(),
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
