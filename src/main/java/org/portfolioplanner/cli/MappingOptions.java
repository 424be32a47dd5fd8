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
import org.portfolioplanner.io.list.Period;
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
            names = "--score",
            paramLabel = "COL",
            split = ",",
            description = "Score the projects by these columns, with proposed ratings and equal weights.")
    List<String> score = new ArrayList<>();

    @Option(names = "--rank", paramLabel = "COL", description = "A rank where 1 is best, to make the value from.")
    @Nullable
    String rank;

    @Option(
            names = "--years",
            paramLabel = "COL=YEARS",
            split = ",",
            description =
                    "Count a column as a cost of these years, such as F=2027, G=2028-2031 or, for a project's own years, H=2-5.")
    Map<String, String> years = new LinkedHashMap<>();

    @Option(names = "--merge-by", paramLabel = "COL", description = "Rows that share this column are one project.")
    @Nullable
    String mergeBy;

    @Option(names = "--no-merge", description = "Each row is a project, even where names or IDs recur.")
    boolean noMerge;

    /** What equal costs on a project's rows mean. */
    enum Repeats {
        ADD,
        ONCE
    }

    @Option(
            names = "--repeats",
            paramLabel = "add|once",
            description = "Whether equal costs on a project's rows are added up or count once.")
    @Nullable
    Repeats repeats;

    @Option(
            names = "--first-year",
            paramLabel = "YEAR",
            description =
                    "The year in which the plan begins. Work under way becomes ongoing, and finished work is left out.")
    @Nullable
    Integer firstYear;

    @Option(names = "--fund-limits", description = "Make each fund that the costs are split by a yearly limit.")
    boolean fundLimits;

    @Option(
            names = "--role",
            paramLabel = "COL=ROLE",
            description =
                    "Any other role: year, duration, start, end, inflow, risk, predecessors, decision, earliest_start, latest_start, spent, cost_low, cost_high, benefit_low, benefit_high, success, ignored (kept as an own column) or dropped. May be repeated.")
    Map<String, Role> roles = new LinkedHashMap<>();

    @Option(
            names = "--skip-rows",
            paramLabel = "N,N-N,...",
            split = ",",
            converter = Converters.RowRange.class,
            description = "Rows that are not projects.")
    List<Converters.Rows> skippedRows = new ArrayList<>();

    @Option(
            names = "--keep-rows",
            paramLabel = "N,N-N,...",
            split = ",",
            converter = Converters.RowRange.class,
            description = "Rows that are projects, though taken for totals or notes.")
    List<Converters.Rows> keptRows = new ArrayList<>();

    @Option(names = "--skip-hidden", description = "Leave out the rows that the sheet hides.")
    boolean skipHidden;

    @Option(names = "--decimal", paramLabel = "MARK", description = "point or comma, for numbers stored as text.")
    @Nullable
    DecimalMark decimalMark;

    @Option(names = "--fixed-dates", description = "Dated projects may not be delayed.")
    boolean fixedDates;

    boolean namesColumns() {
        return Stream.of(id, name, category, value, costs, benefit, rank, mergeBy, firstYear)
                        .anyMatch(Objects::nonNull)
                || !score.isEmpty()
                || !roles.isEmpty()
                || !years.isEmpty();
    }

    Mapping applyTo(ListTable table, Path file) throws FileProblemException {
        if (Stream.of(value != null, benefit != null, rate != null, rank != null, equalValue, !score.isEmpty())
                        .filter(given -> given)
                        .count()
                > 1) {
            throw new FileProblemException(
                    file, "Give only one of --value, --benefit, --rate, --rank, --score and --equal-value.");
        }
        Mapping mapping = table.guess();
        assign(table, mapping, id, Role.ID);
        assign(table, mapping, name, Role.NAME);
        assign(table, mapping, category, Role.CATEGORY);
        assign(table, mapping, value, Role.NPV);
        assign(table, mapping, benefit, Role.BENEFIT);
        assign(table, mapping, rank, Role.RANK);
        if (costs != null) {
            assignCosts(table, mapping, costs);
        }
        assignYears(table, mapping, file);
        for (Map.Entry<String, Role> role : roles.entrySet()) {
            assign(table, mapping, role.getKey(), role.getValue());
        }
        chooseValue(mapping, file);
        if (!score.isEmpty()) {
            mapping.setValuation(Valuation.SCORE);
        }
        chooseRows(table, mapping, file);
        mapping.setDecimalMark(decimalMark);
        mapping.setDatesFixed(fixedDates);
        mapping.setLimitsFunds(fundLimits);
        try {
            mapping.setFirstYear(firstYear);
        } catch (IllegalArgumentException outOfRange) {
            throw new FileProblemException(file, String.valueOf(outOfRange.getMessage()));
        }
        return mapping;
    }

    private void chooseRows(ListTable table, Mapping mapping, Path file) throws FileProblemException {
        if (noMerge && mergeBy != null) {
            throw new FileProblemException(file, "Give only one of --merge-by and --no-merge.");
        }
        for (int row : table.rows()) {
            boolean kept = keptRows.stream().anyMatch(rows -> rows.contain(row + 1));
            if (kept || skippedRows.stream().anyMatch(rows -> rows.contain(row + 1))) {
                mapping.chooseRow(row, kept);
            }
        }
        if (noMerge || mergeBy != null) {
            mapping.setMergeColumn(
                    mergeBy == null ? Mapping.NO_MERGING : table.find(mergeBy).index());
        }
        mapping.setFiguresRepeat(repeats == null ? null : repeats == Repeats.ONCE);
        mapping.setSkipsHidden(skipHidden);
    }

    private void assignYears(ListTable table, Mapping mapping, Path file) throws FileProblemException {
        for (Map.Entry<String, String> column : years.entrySet()) {
            Period period = Period.parse(column.getValue());
            if (period == null) {
                throw new FileProblemException(
                        file,
                        "--years " + column
                                + " names no years. Give one such as 2027, or a run such as 2028-2031 or 2-5.");
            }
            mapping.assignYears(table.find(column.getKey()).index(), period);
        }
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
        mapping.settleCosts();
        if (yearly) {
            Stream.of(Role.YEAR, Role.DURATION, Role.END).forEach(mapping::clear);
        }
        columns.forEach(column -> mapping.assign(column.index(), yearly ? Role.YEARLY_COST : Role.TOTAL_COST));
    }

    private void chooseValue(Mapping mapping, Path file) throws FileProblemException {
        Valuation source = benefit != null
                ? Valuation.BENEFIT_LESS_COST
                : rate != null
                        ? Valuation.INFLOWS
                        : equalValue ? Valuation.EQUAL : rank != null ? Valuation.RANK : Valuation.LATER;
        if (!source.suits(mapping)) {
            throw new FileProblemException(
                    file, "--rate needs yearly inflows, and none were recognised. Name each with --role COL=inflow.");
        }
        if (source != Valuation.LATER) {
            mapping.clear(Role.NPV);
            mapping.setValuation(source);
        } else if (!mapping.valuation().suits(mapping)) {
            mapping.setValuation(source);
        }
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
