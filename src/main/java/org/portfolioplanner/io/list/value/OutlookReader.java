package org.portfolioplanner.io.list.value;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.io.file.ReadLog;
import org.portfolioplanner.io.list.Mapping;
import org.portfolioplanner.io.list.Role;
import org.portfolioplanner.io.list.choice.Amounts;
import org.portfolioplanner.io.list.cost.Costs;
import org.portfolioplanner.io.list.layout.Table;
import org.portfolioplanner.io.list.rows.ProjectRows;
import org.portfolioplanner.io.list.text.Band;
import org.portfolioplanner.io.list.text.Remarks;
import org.portfolioplanner.io.sheet.GridCell;
import org.portfolioplanner.model.Outlook;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Range;
import org.portfolioplanner.model.RangeEnd;
import org.portfolioplanner.model.Uncertainty;

/** Reads projects' own ranges and chances of success. Lists spell a range in several ways, so each pair of columns is read in the way that fits most rows. */
@API(status = API.Status.INTERNAL)
public final class OutlookReader {
    /** Beyond these, a figure is unlikely to be a multiple of the estimate. */
    private static final double LOWEST_MULTIPLE = 0.25;

    private static final double HIGHEST_MULTIPLE = 5;

    private static final MathContext BAND_DIGITS = new MathContext(12);

    /** In order of preference. */
    private enum Spelling {
        AMOUNTS("amounts"),
        MULTIPLES("multiples of the estimate"),
        DEPARTURES("percentages below and above the estimate");

        final String words;

        Spelling(String words) {
            this.words = words;
        }
    }

    /** A project's rows, with its total cost as the list gave it; null if that is not known. */
    private record Source(List<Integer> rows, @Nullable BigDecimal cost) {}

    private final Table table;
    private final Mapping mapping;
    private final Amounts amounts;
    private final ProjectRows grouped;
    private final Remarks log;
    private final Map<String, Source> sources = new HashMap<>();
    private final Map<Integer, Boolean> adding = new HashMap<>();

    public OutlookReader(Table table, Mapping mapping, Amounts amounts, ProjectRows grouped, Remarks log) {
        this.table = table;
        this.mapping = mapping;
        this.amounts = amounts;
        this.grouped = grouped;
        this.log = log;
    }

    public void note(String id, List<Integer> rows, Costs costs) {
        sources.put(id, new Source(rows, costs.total()));
    }

    /** Each project must have been noted. */
    public List<Project> addTo(List<Project> projects) {
        List<RangeEnd> ends =
                Stream.of(RangeEnd.values()).filter(end -> column(end) >= 0).toList();

        Map<RangeEnd, Spelling> spellings = new EnumMap<>(RangeEnd.class);
        ends.forEach(end -> spellings.put(
                end,
                spelling(
                        ends.stream()
                                .filter(other -> other.isCost() == end.isCost())
                                .toList(),
                        projects)));
        int success = mapping.column(Role.SUCCESS);
        boolean inPerCent = projects.stream()
                                .map(project -> figure(project, success, false))
                                .filter(Objects::nonNull)
                                .filter(chance -> chance.compareTo(BigDecimal.ONE) > 0)
                                .count()
                        * 2
                > projects.stream()
                        .filter(project -> row(project, success) >= 0)
                        .count();
        return projects.stream()
                .map(project -> {
                    Outlook outlook = new Outlook(band(project), null, chance(project, success, inPerCent));
                    for (Map.Entry<RangeEnd, Spelling> end : spellings.entrySet()) {
                        outlook = end.getKey()
                                .set(outlook, checked(project, end.getKey(), end.getValue()), Uncertainty.NONE);
                    }
                    return project.toBuilder().outlook(outlook).build();
                })
                .toList();
    }

    private @Nullable Range band(Project project) {
        List<Integer> rows = requireNonNull(sources.get(project.id())).rows();
        Band band = rows.size() == 1 ? amounts.band(rows.get(0), mapping.column(Role.TOTAL_COST)) : null;
        return band == null
                ? null
                : new Range(
                        band.low().divide(band.middle(), BAND_DIGITS),
                        band.high().divide(band.middle(), BAND_DIGITS));
    }

    private Spelling spelling(List<RangeEnd> pair, List<Project> projects) {
        boolean percentages =
                pair.stream().anyMatch(end -> table.column(column(end)).isPercentage());
        return Collections.max(
                percentages
                        ? List.of(Spelling.MULTIPLES, Spelling.DEPARTURES)
                        : List.of(Spelling.AMOUNTS, Spelling.MULTIPLES),
                Comparator.comparingLong(spelling -> projects.stream()
                        .filter(project -> pair.stream()
                                .allMatch(end -> isPlausible(end, multiple(project, end, spelling), spelling)))
                        .count()));
    }

    private static boolean isPlausible(RangeEnd end, @Nullable BigDecimal multiple, Spelling spelling) {
        return multiple != null
                && end.allows(multiple)
                // "50% and 100%" is the usual range of a concept, not one that cannot overrun.
                && (spelling != Spelling.MULTIPLES
                        || (end.isLow()
                                ? multiple.doubleValue() >= LOWEST_MULTIPLE
                                : multiple.doubleValue() > 1 && multiple.doubleValue() <= HIGHEST_MULTIPLE));
    }

    private @Nullable BigDecimal multiple(Project project, RangeEnd end, Spelling spelling) {
        BigDecimal figure = figure(project, column(end), spelling == Spelling.AMOUNTS);
        if (figure == null) {
            return null;
        }
        BigDecimal fraction = lacksPerCentSign(project, column(end)) ? figure.movePointLeft(2) : figure;
        return switch (spelling) {
            case AMOUNTS -> ofAmount(project, end, figure);
            case MULTIPLES -> fraction;
            case DEPARTURES -> BigDecimal.ONE.add(end.isLow() ? fraction.abs().negate() : fraction);
        };
    }

    /** Whether the cell is a bare number of per cent, such as 30 under "High %". */
    private boolean lacksPerCentSign(Project project, int column) {
        GridCell cell = table.cells.cell(row(project, column), column);
        return table.column(column).isPercentage()
                && cell.kind() != GridCell.Kind.PERCENTAGE
                && !cell.text().contains("%");
    }

    /** A low or high NPV is taken as a change in the benefit alone. */
    private @Nullable BigDecimal ofAmount(Project project, RangeEnd end, BigDecimal amount) {
        BigDecimal cost = requireNonNull(sources.get(project.id())).cost();
        BigDecimal npv = project.npv();
        boolean isNpv = table.column(column(end)).mentions("npv");
        BigDecimal listed = isNpv
                ? null
                : figure(project, mapping.column(project.benefits() == null ? Role.BENEFIT : Role.SAVINGS), true);
        BigDecimal estimate =
                end.isCost() ? cost : listed != null ? listed : npv == null || cost == null ? null : npv.add(cost);
        return estimate == null
                ? null
                : RangeEnd.multiple(isNpv && !end.isCost() && cost != null ? amount.add(cost) : amount, estimate);
    }

    private @Nullable BigDecimal checked(Project project, RangeEnd end, Spelling spelling) {
        BigDecimal multiple = multiple(project, end, spelling);
        if (multiple != null && end.allows(multiple)) {
            return multiple;
        }
        warn(
                project,
                column(end),
                " gives no " + end.title().toLowerCase(Locale.ROOT) + " that is at " + (end.isLow() ? "most" : "least")
                        + " the estimate, so it is not used. The column is read as " + spelling.words
                        + ". Correct the cell, or the column's role.");
        return null;
    }

    private BigDecimal chance(Project project, int column, boolean inPerCent) {
        BigDecimal figure = figure(project, column, false);
        BigDecimal chance = figure != null && inPerCent ? figure.movePointLeft(2) : figure;
        if (chance != null && chance.signum() >= 0 && chance.compareTo(BigDecimal.ONE) <= 0) {
            return chance;
        }
        warn(
                project,
                column,
                " is no chance from 0% to 100%, so the project counts as certain. Enter one such as 60%.");
        return BigDecimal.ONE;
    }

    /** A blank is no mistake. */
    private void warn(Project project, int column, String what) {
        int row = row(project, column);
        if (row >= 0) {
            log.warning(table.cells.address(row, column), ReadLog.quote(table.text(row, column)) + what);
        }
    }

    private int column(RangeEnd end) {
        return mapping.column(Role.valueOf(end.name()));
    }

    /** The project's first row with something in the column, or -1. */
    private int row(Project project, int column) {
        return requireNonNull(sources.get(project.id())).rows().stream()
                .filter(row -> !amounts.isBlank(row, column))
                .findFirst()
                .orElse(-1);
    }

    /** Amounts on several rows add up, unless the list repeats them. */
    private @Nullable BigDecimal figure(Project project, int column, boolean isAmount) {
        List<Integer> rows = requireNonNull(sources.get(project.id())).rows();
        Stream<BigDecimal> figures =
                rows.stream().map(row -> amounts.peek(row, column)).filter(Objects::nonNull);
        return (isAmount && rows.size() > 1 && adding.computeIfAbsent(column, each -> !grouped.isRepeated(each))
                        ? figures.reduce(BigDecimal::add)
                        : figures.findFirst())
                .orElse(null);
    }
}
