package org.portfolioplanner.io.list.rows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apiguardian.api.API;
import org.portfolioplanner.io.list.Choices;
import org.portfolioplanner.io.list.Flag;
import org.portfolioplanner.io.list.Mapping;
import org.portfolioplanner.io.list.Role;
import org.portfolioplanner.io.list.choice.Amounts;
import org.portfolioplanner.io.list.choice.Guess;
import org.portfolioplanner.io.list.choice.Shortlist.Candidate;
import org.portfolioplanner.io.list.choice.Topic;
import org.portfolioplanner.io.list.cost.Sums;
import org.portfolioplanner.io.list.layout.Column;
import org.portfolioplanner.io.list.layout.Table;
import org.portfolioplanner.io.list.text.Days;
import org.portfolioplanner.io.list.text.Vocabulary;
import org.portfolioplanner.io.sheet.GridCell;

/** The rows of each project, and the reason for each row that is left out. */
@API(status = API.Status.INTERNAL)
public final class ProjectRows {
    private final Guess guess;
    private final Table table;
    private final Mapping mapping;
    private final Amounts amounts;
    private final RowSorter sorter;
    private final Map<Integer, String> leftOut;
    private List<List<Integer>> groups = List.of();

    /** Takes the two decisions about rows. */
    public ProjectRows(Guess guess, Amounts amounts) {
        this.guess = guess;
        this.amounts = amounts;
        table = guess.table;
        mapping = guess.mapping();
        sorter = new RowSorter(table, mapping, amounts);
        leftOut = sorter.leftOut();
        decideRows();
        new GroupingDecision(guess, amounts, rows()).take();
        regroup();
        if (groups.size() < rows().size()) {
            leaveOutRepeatedMoney();
            regroup();
            // Where rows repeat money, a subtotal only shows once they are merged.
            leaveOut(outlineOf(groups).repeats(mapping.choices().get(Flag.ROWS)));
            regroup();
        }
    }

    /** A filter may hide real projects, so hidden rows stay until the user says. */
    private void decideRows() {
        Outline outline = outlineOf(rows().stream().map(List::of).toList());
        List<Integer> below = rows().stream().filter(sorter::isBelowTheTotal).toList();
        List<Integer> hidden = rows().stream().filter(table.cells::isHidden).toList();
        Map<Choices, Double> levels = new LinkedHashMap<>(Map.of(Choices.NONE, 0.0));
        for (String level : List.of("parents", "parts", "all")) {
            boolean isNew = !outline.repeats(level)
                    .keySet()
                    .equals(outline.repeats(null).keySet());
            boolean isAll = level.equals("all");
            if (isNew || (isAll && !below.isEmpty())) {
                levels.put(Choices.of(Flag.ROWS, level), (isAll ? below.size() > 2 : outline.isOpen()) ? -0.5 : -1.5);
            }
        }
        addFilters(levels, outline.repeats(null).keySet());
        List<Candidate> candidates = new ArrayList<>();
        levels.forEach((level, evidence) -> {
            candidates.add(new Candidate(level, evidence));
            if (!hidden.isEmpty()) {
                candidates.add(new Candidate(level.with(Flag.SKIP_HIDDEN), evidence - 0.6));
            }
        });
        guess.decide(Topic.ROWS, candidates, false);
        String filter = mapping.choices().get(Flag.ONLY_WITH);
        int needed = filter == null ? -1 : table.find(filter).index();
        sorter.sums.stream()
                .filter(row -> needed >= 0 && !amounts.isBlank(row, needed))
                .forEach(leftOut::remove);
        leaveOut(
                rows().stream()
                        .filter(row -> needed >= 0 && amounts.isBlank(row, needed))
                        .toList(),
                "blank in " + filter);
        leaveOut(filter != null ? Map.of() : outline.repeats(mapping.choices().get(Flag.ROWS)));
        leaveOut(mapping.choices().is(Flag.ROWS, "all") ? List.of() : below, "below the total");
        leaveOut(mapping.choices().has(Flag.SKIP_HIDDEN) ? hidden : List.of(), "hidden");
    }

    /** Projects have a code or an owner where headings and details have none. The list's own total shows which column tells them apart. */
    private void addFilters(Map<Choices, Double> ways, Set<Integer> repeats) {
        List<Integer> rows = table.rows().stream()
                .filter(row -> !leftOut.containsKey(row) || sorter.sums.contains(row))
                .toList();
        List<Integer> usual =
                rows().stream().filter(row -> !repeats.contains(row)).toList();
        boolean isOff = unmatchedTotal(cost(usual)).isPresent();
        for (Column column : table.columns()) {
            boolean isId = mapping.roleOf(column.index()) == Role.ID;
            List<Integer> kept = isId || (isOff && column.isText())
                    ? rows.stream()
                            .filter(row -> !amounts.isBlank(row, column.index()))
                            .toList()
                    : List.of();
            if (kept.size() > 1 && kept.size() < rows.size() && !kept.equals(usual)) {
                double evidence = isOff && unmatchedTotal(cost(kept)).isEmpty()
                        ? 1 + column.distinctShare()
                        : !isId
                                ? -9
                                : Sums.isNear(cost(kept), cost(usual)) && kept.size() < 0.9 * usual.size()
                                        ? -0.5
                                        : -1.5;
                ways.put(guess.choice(Flag.ONLY_WITH, column), evidence);
            }
        }
        ways.values().removeIf(evidence -> evidence < -5);
    }

    private double cost(List<Integer> rows) {
        return rows.stream().mapToDouble(amounts::cost).sum();
    }

    private Outline outlineOf(List<List<Integer>> projects) {
        Map<Integer, double[]> costs = new HashMap<>();
        boolean once = mapping.choices().is(Flag.REPEATS, "once");
        for (List<Integer> rows : projects) {
            double[] sums = new double[amounts.costs(rows.get(0)).size()];
            for (int row : once ? rows.subList(0, 1) : rows) {
                Arrays.setAll(sums, column -> sums[column] + amounts.costs(row).get(column));
            }
            costs.put(rows.get(0), sums);
        }
        return new Outline(table, mapping, costs, sorter);
    }

    private void regroup() {
        String key = mapping.choices().get(Flag.MERGE_BY);
        groups = group(table, mapping, rows(), key == null ? List.of() : table.findAll(key));
    }

    /** A row with no label stands alone, but continues the one above in a list by years. */
    static List<List<Integer>> group(Table table, Mapping mapping, List<Integer> rows, List<Column> key) {
        List<Integer> columns = key.stream().map(Column::index).toList();
        Map<Object, List<Integer>> byKey = new LinkedHashMap<>();
        Object previous = "";
        for (int row : rows) {
            List<String> own = table.texts(row, columns);
            previous = !own.isEmpty() && !own.get(0).isEmpty()
                    ? own
                    : mapping.has(Role.YEAR) && !own.isEmpty() ? previous : row;
            byKey.computeIfAbsent(previous, each -> new ArrayList<>()).add(row);
        }
        return List.copyOf(byKey.values());
    }

    /** Only rows of one year can repeat each other. */
    static List<List<Integer>> byYear(Table table, Mapping mapping, List<List<Integer>> groups) {
        int year = mapping.column(Role.YEAR);
        return groups.stream()
                .flatMap(rows -> rows.stream()
                        .collect(Collectors.groupingBy(
                                row -> table.text(row, year), LinkedHashMap::new, Collectors.toList()))
                        .values()
                        .stream())
                .filter(rows -> rows.size() > 1)
                .toList();
    }

    private void leaveOutRepeatedMoney() {
        List<Column> kinds = table.columns().stream()
                .filter(column -> column.isText() && column.variety() < 10 && column.shareAmong("past") > 0)
                .toList();
        String versions = mapping.choices().get(Flag.LATEST);
        Function<Integer, String> version = versions == null ? row -> "" : versionIn(table.find(versions));
        for (List<Integer> rows : byYear(table, mapping, groups)) {
            List<Integer> planned = rows.stream()
                    .filter(row -> kinds.stream()
                            .noneMatch(kind -> Vocabulary.is("past", Vocabulary.normal(table.text(row, kind.index())))))
                    .toList();
            if (!planned.isEmpty()) {
                leaveOut(rows.stream().filter(row -> !planned.contains(row)).toList(), "money already spent");
                String last = planned.stream()
                        .map(version)
                        .reduce((earlier, later) ->
                                later.matches("\\d.*") && later.compareTo(earlier) < 0 ? earlier : later)
                        .orElseThrow();
                leaveOut(
                        planned.stream()
                                .filter(row -> !version.apply(row).equals(last))
                                .toList(),
                        "an earlier version");
            }
        }
    }

    /** Dates are spelt so that they sort; any other version is the later for standing lower. */
    private Function<Integer, String> versionIn(Column column) {
        boolean monthFirst = Days.haveMonthFirst(table.rows().stream().map(row -> table.text(row, column.index())));
        return row -> {
            GridCell cell = table.cells.shown(row, column.index());
            Days days = Days.in(cell, monthFirst, false);
            return days == null ? " " + cell.text() : days.first().toString();
        };
    }

    private void leaveOut(List<Integer> rows, String reason) {
        rows.stream().filter(row -> mapping.rowChoice(row) == null).forEach(row -> leftOut.put(row, reason));
    }

    private void leaveOut(Map<Integer, String> reasons) {
        reasons.forEach((row, reason) -> leaveOut(List.of(row), reason));
    }

    public List<Integer> rows() {
        return table.rows().stream().filter(row -> !leftOut.containsKey(row)).toList();
    }

    public List<List<Integer>> groups() {
        return groups;
    }

    public List<List<Integer>> several() {
        return groups.stream().filter(rows -> rows.size() > 1).toList();
    }

    public Map<Integer, String> leftOut() {
        return leftOut;
    }

    /** Whether most projects have the same figure on each of their rows in this column. */
    public boolean isRepeated(int column) {
        List<List<Integer>> several = several();
        return 2
                        * several.stream()
                                .filter(rows -> rows.stream()
                                                .map(row -> table.cells
                                                        .cell(row, column)
                                                        .text())
                                                .filter(text -> !text.isEmpty())
                                                .distinct()
                                                .count()
                                        <= 1)
                                .count()
                > several.size();
    }

    /** The list's own totals are the best check there is. This is the row of the largest, unless one of them or all together match the projects. */
    public OptionalInt unmatchedTotal(double counted) {
        List<Integer> totals = leftOut.keySet().stream()
                .filter(row -> RowSorter.TOTAL.equals(leftOut.get(row)) && amounts.cost(row) != 0)
                .toList();
        double together = totals.stream().mapToDouble(amounts::cost).sum();
        // Two levels of totals hold everything twice.
        boolean agree = DoubleStream.concat(
                        totals.stream().mapToDouble(amounts::cost), DoubleStream.of(together, together / 2))
                .anyMatch(total -> Sums.isNear(total, counted));
        return agree || totals.isEmpty()
                ? OptionalInt.empty()
                : OptionalInt.of(Collections.max(totals, Comparator.comparingDouble(amounts::cost)));
    }
}
