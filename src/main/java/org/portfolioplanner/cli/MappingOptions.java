package org.portfolioplanner.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.format.DecimalMark;
import org.portfolioplanner.format.NumberText;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.io.list.ListColumn;
import org.portfolioplanner.io.list.ListTable;
import org.portfolioplanner.io.list.Mapping;
import org.portfolioplanner.io.list.Role;
import org.portfolioplanner.io.list.Valuation;
import picocli.CommandLine.Option;

/** The options that correct {@code import}'s guess at a list's columns. */
final class MappingOptions {
    @Option(names = "--id", paramLabel = "COL", description = "The projects' IDs.")
    @Nullable
    String id;

    @Option(names = "--name", paramLabel = "COL", description = "Their names.")
    @Nullable
    String name;

    @Option(names = "--category", paramLabel = "COL", description = "Their categories.")
    @Nullable
    String category;

    @Option(names = "--value", paramLabel = "COL", description = "The NPV, or a score to use in its place.")
    @Nullable
    String value;

    @Option(names = "--costs", paramLabel = "COL,COL,...", description = "One total cost, or a cost for each year.")
    @Nullable
    String costs;

    @Option(names = "--benefit", paramLabel = "COL", description = "A gross benefit: the value is benefit minus cost.")
    @Nullable
    String benefit;

    @Option(
            names = "--rate",
            paramLabel = "R",
            description = "Work out the NPV from yearly inflows at this rate, such as 0.08 or 8%%.")
    @Nullable
    String rate;

    @Option(names = "--equal-value", description = "Give every project the value 1.")
    boolean equalValue;

    @Option(
            names = "--role",
            paramLabel = "COL=ROLE",
            description =
                    "Any other role: ignored, year, duration, start, end, inflow, risk, predecessors, decision, earliest_start or latest_start. May be repeated.")
    Map<String, Role> roles = new LinkedHashMap<>();

    @Option(
            names = "--skip-rows",
            paramLabel = "N,N,...",
            split = ",",
            converter = Converters.Count.class,
            description = "Rows that are not projects.")
    List<Integer> skippedRows = new ArrayList<>();

    @Option(
            names = "--keep-rows",
            paramLabel = "N,N,...",
            split = ",",
            converter = Converters.Count.class,
            description = "Rows that are projects, though taken for totals or notes.")
    List<Integer> keptRows = new ArrayList<>();

    @Option(names = "--decimal", paramLabel = "MARK", description = "point or comma, for numbers stored as text.")
    @Nullable
    DecimalMark decimalMark;

    @Option(names = "--fixed-dates", description = "Dated projects may not be delayed.")
    boolean fixedDates;

    boolean namesColumns() {
        return Stream.of(id, name, category, value, costs, benefit).anyMatch(Objects::nonNull) || !roles.isEmpty();
    }

    Mapping applyTo(ListTable table, Path file) throws FileProblemException {
        if (Stream.of(value != null, benefit != null, rate != null, equalValue)
                        .filter(given -> given)
                        .count()
                > 1) {
            throw new FileProblemException(file, "Give only one of --value, --benefit, --rate and --equal-value.");
        }
        Mapping mapping = table.guess();
        assign(table, mapping, id, Role.ID);
        assign(table, mapping, name, Role.NAME);
        assign(table, mapping, category, Role.CATEGORY);
        assign(table, mapping, value, Role.NPV);
        assign(table, mapping, benefit, Role.BENEFIT);
        if (costs != null) {
            assignCosts(table, mapping, costs);
        }
        for (Map.Entry<String, Role> role : roles.entrySet()) {
            assign(table, mapping, role.getKey(), role.getValue());
        }
        chooseValue(mapping, file);
        skippedRows.forEach(row -> mapping.chooseRow(row - 1, false));
        keptRows.forEach(row -> mapping.chooseRow(row - 1, true));
        mapping.setDecimalMark(decimalMark);
        mapping.setDatesFixed(fixedDates);
        return mapping;
    }

    private static void assign(ListTable table, Mapping mapping, @Nullable String column, Role role)
            throws FileProblemException {
        if (column != null) {
            mapping.assign(table.find(column).index(), role);
        }
    }

    /** A title may itself hold a comma, so the whole text is tried first. */
    private static void assignCosts(ListTable table, Mapping mapping, String text) throws FileProblemException {
        boolean whole =
                table.columns().stream().anyMatch(column -> column.title().equalsIgnoreCase(Words.tidy(text)));
        List<ListColumn> columns = new ArrayList<>();
        for (String item : whole ? new String[] {text} : text.split(",", -1)) {
            columns.add(table.find(item));
        }
        boolean yearly = columns.size() > 1 || columns.get(0).year() != null;
        mapping.clear(Role.YEARLY_COST);
        if (yearly) {
            Stream.of(Role.YEAR, Role.DURATION, Role.END).forEach(mapping::clear);
        }
        columns.forEach(column -> mapping.assign(column.index(), yearly ? Role.YEARLY_COST : Role.TOTAL_COST));
    }

    private void chooseValue(Mapping mapping, Path file) throws FileProblemException {
        Valuation source = benefit != null
                ? Valuation.BENEFIT_LESS_COST
                : rate != null ? Valuation.INFLOWS : equalValue ? Valuation.EQUAL : Valuation.LATER;
        if (!source.suits(mapping)) {
            throw new FileProblemException(
                    file, "--rate needs yearly inflows, and none were recognised. Name each with --role COL=inflow.");
        }
        if (source != Valuation.LATER) {
            mapping.clear(Role.NPV);
        }
        mapping.setValuation(source);
        if (rate != null) {
            NumberText number = NumberText.parse(rate);
            try {
                mapping.setRate(number == null ? BigDecimal.ONE.negate() : number.preferring(DecimalMark.POINT));
            } catch (IllegalArgumentException outOfRange) {
                throw new FileProblemException(
                        file, "--rate " + rate + " is not a rate from 0 to 1. Give one such as 0.08 or 8%.");
            }
        }
    }
}
