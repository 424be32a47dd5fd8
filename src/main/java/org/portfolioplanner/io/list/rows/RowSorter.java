package org.portfolioplanner.io.list.rows;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.io.list.Mapping;
import org.portfolioplanner.io.list.Role;
import org.portfolioplanner.io.list.choice.Amounts;
import org.portfolioplanner.io.list.cost.Sums;
import org.portfolioplanner.io.list.layout.CarriedLabels;
import org.portfolioplanner.io.list.layout.Column;
import org.portfolioplanner.io.list.layout.Lines;
import org.portfolioplanner.io.list.layout.Table;
import org.portfolioplanner.io.list.text.Vocabulary;
import org.portfolioplanner.io.sheet.GridCell;

/** Tells a list's projects from the totals, headings and footnotes that words or formulas mark as such. */
final class RowSorter {
    static final String TOTAL = "a total";

    private static final String NOTE = "a heading or a note";
    private static final int LONGEST_TOTAL_LABEL = 30;
    private static final int MOST_ROW_KINDS = 12;

    private final Table table;
    private final Mapping mapping;
    private final Amounts amounts;
    private final List<Integer> costColumns;
    private final List<Integer> labelColumns;
    private final Set<Integer> amountColumns = new HashSet<>();
    private final Map<List<String>, List<Integer>> rowsByLabel;
    private final boolean projectsAreDescribed;

    /** The columns that say what each row is, such as "Item" or "Project total". */
    private final List<Column> rowKinds;

    private final Map<Integer, String> leftOut = new TreeMap<>();
    private final Map<String, Boolean> speakOfTotals = new HashMap<>();

    /** The totals that only a formula marks, and that may be projects with their parts below them. */
    final Set<Integer> sums = new HashSet<>();

    /** The costs of the projects since the last total, and of all so far. */
    private double sinceTotal;

    private double overall;
    private int closingTotal = Integer.MAX_VALUE;

    RowSorter(Table table, Mapping mapping, Amounts amounts) {
        this.table = table;
        this.mapping = mapping;
        this.amounts = amounts;
        costColumns = mapping.columns(Role::isCost);
        labelColumns = mapping.columns(role -> role == Role.ID || role == Role.NAME);
        table.columns().stream().filter(this::holdsAmounts).forEach(column -> amountColumns.add(column.index()));
        rowsByLabel = table.rows().stream().collect(Collectors.groupingBy(row -> table.texts(row, labelColumns)));
        List<Integer> costed =
                table.rows().stream().filter(row -> amounts.cost(row) != 0).toList();
        projectsAreDescribed =
                costed.stream().filter(row -> description(row).size() > 1).count() > 0.6 * costed.size();
        rowKinds = table.columns().stream()
                .filter(column -> column.isText()
                        && column.variety() <= MOST_ROW_KINDS
                        && column.fill() > 0.9
                        && !labelColumns.contains(column.index()))
                .filter(column -> {
                    double share = column.share(cell -> endsInTotal(cell.text()));
                    return share > 0 && share < 0.4;
                })
                .toList();
        int lastFull = table.rows().stream()
                .filter(row -> table.cells.filled(row).length > 1)
                .reduce(-1, Math::max);
        table.rows().forEach(row -> sort(row, row > lastFull));
        leaveOutBudgets();
    }

    private boolean holdsAmounts(Column column) {
        Role role = mapping.roleOf(column.index());
        return role.isAmount()
                || (role == Role.IGNORED
                        && column.isNumeric()
                        && column.score("year") == 0
                        && (column.period() != null
                                || column.mentions("cost", "past", "change", "remaining", "version", "benefit")));
    }

    /** The rows that are not projects, each with the reason. */
    Map<Integer, String> leftOut() {
        return leftOut;
    }

    boolean isBelowTheTotal(int row) {
        return row > closingTotal && table.cells.blockOf(row).equals(table.cells.blockOf(closingTotal));
    }

    private void sort(int row, boolean belowTheTable) {
        double cost = amounts.cost(row);
        Boolean choice = mapping.rowChoice(row);
        String reason = choice != null ? (choice ? null : "left out by you") : reason(row, cost, belowTheTable);
        if (reason == null) {
            sinceTotal += cost;
            overall += cost;
            return;
        }
        leftOut.put(row, reason);
        if (reason.equals(TOTAL) && cost != 0) {
            boolean closes = Sums.isNear(cost, overall) && says(row, text -> Vocabulary.is("grand", text));
            closingTotal = closes ? row : Sums.isNear(cost, sinceTotal) ? Integer.MAX_VALUE : closingTotal;
        }
        sinceTotal = 0;
    }

    private @Nullable String reason(int row, double cost, boolean belowTheTable) {
        int[] filled = table.cells.filled(row);
        boolean labelled = labelColumns.stream()
                .anyMatch(column -> !table.text(row, column).isEmpty());
        List<GridCell> figures = IntStream.of(filled)
                .filter(column -> mapping.roleOf(column).isAmount())
                .mapToObj(column -> table.cells.cell(row, column))
                .toList();
        boolean hasAmount = figures.stream()
                .anyMatch(cell -> labelled || labelColumns.isEmpty() || Lines.isNumber(cell) || cell.fault() != null);
        boolean isFootnote = !hasAmount && filled.length > 0 && CarriedLabels.isFootnote(table.text(row, filled[0]));
        if (filled.length == 0
                || (!hasAmount && filled.length == 1 && (table.columns().size() > 2 || belowTheTable || isFootnote))) {
            return NOTE;
        }
        if (!hasAmount && (!labelled || (filled.length <= 2 && isFootnote))) {
            return "a note with no amounts";
        }
        if (cost == 0 && labelColumns.stream().anyMatch(column -> isTitle(row, column)) && filled.length > 1) {
            return "the titles again";
        }
        if (isTotal(row, cost, labelled)) {
            return TOTAL;
        }
        boolean isBare = description(row).size() <= 1;
        if (isBare && says(row, text -> Vocabulary.is("limit", text))) {
            return "a budget";
        }
        // Formulas that were filled down give a heading its zeros.
        boolean onlyZeros = isBare
                && hasAmount
                && figures.stream().allMatch(Lines::isNumber)
                && IntStream.of(filled)
                        .mapToObj(table::column)
                        .filter(column -> mapping.roleOf(column.index()).isAmount()
                                || (column.period() != null && !column.isPercentage()))
                        .allMatch(column -> column.figure(row) == 0);
        return onlyZeros && (projectsAreDescribed || (!labelled && !labelColumns.isEmpty())) ? NOTE : null;
    }

    private boolean isTitle(int row, int column) {
        return !table.column(column).title().isEmpty()
                && Words.tidy(table.text(row, column))
                        .equals(table.column(column).title());
    }

    /** A name such as "Total quality programme" is not enough: the row must also add up, or lack what projects have. */
    private boolean isTotal(int row, double cost, boolean labelled) {
        if (costColumns.stream().anyMatch(column -> table.cells.sumsOtherRows(row, column))) {
            if (labelled && !says(row, text -> Vocabulary.mentions("total", text))) {
                sums.add(row);
            }
            return true;
        }
        if (rowKinds.stream().anyMatch(column -> endsInTotal(table.text(row, column.index())))) {
            return true;
        }
        boolean addsUp = cost != 0 && (Sums.isNear(cost, sinceTotal) || Sums.isNear(cost, overall));
        if (says(row, text -> Vocabulary.mentions("total", text))) {
            return addsUp
                    || (projectsAreDescribed && description(row).size() <= 1)
                    || labelColumns.stream()
                            .anyMatch(column -> table.cells.cell(row, column).isEmpty())
                    || says(row, text -> Vocabulary.is("total", text));
        }
        if (!labelled) {
            return !labelColumns.isEmpty()
                    && (addsUp || description(row).stream().anyMatch(column -> callsItTotal(row, column)));
        }
        // One of a project's rows may have a word for total where its others name a fund or a task.
        List<Integer> siblings = rowsByLabel.getOrDefault(table.texts(row, labelColumns), List.of());
        return siblings.size() > 1
                && description(row).stream()
                        .anyMatch(column -> callsItTotal(row, column)
                                && siblings.stream().anyMatch(other -> !callsItTotal(other, column)));
    }

    private static boolean endsInTotal(String text) {
        String words = text.length() > LONGEST_TOTAL_LABEL ? "" : Vocabulary.normal(text);
        return Vocabulary.is("total", words.substring(words.lastIndexOf(' ') + 1));
    }

    private boolean callsItTotal(int row, int column) {
        String text = table.text(row, column);
        return text.length() <= LONGEST_TOTAL_LABEL
                && table.column(column).isText()
                && speakOfTotals.computeIfAbsent(text, each -> Vocabulary.mentions("total", Vocabulary.normal(text)));
    }

    /** A row that a formula sets against a total is the money there is, not a call on it. */
    private void leaveOutBudgets() {
        for (int row : List.copyOf(leftOut.keySet())) {
            for (int column : costColumns) {
                List<Integer> pair = table.cells.rowsComparedBy(row, column);
                if (pair.stream().anyMatch(other -> TOTAL.equals(leftOut.get(other)))) {
                    leftOut.put(row, "a difference");
                    pair.stream()
                            .filter(other -> mapping.rowChoice(other) == null && table.cells.filled(other).length > 0)
                            .forEach(other -> leftOut.putIfAbsent(other, "a budget"));
                }
            }
        }
    }

    /** The columns in which the row has anything but an amount. */
    List<Integer> description(int row) {
        return IntStream.of(table.cells.filled(row))
                .filter(column -> !amountColumns.contains(column))
                .boxed()
                .toList();
    }

    /** Whether the row's first cell or one of its labels, normalised, passes the test. */
    private boolean says(int row, Predicate<String> test) {
        return Stream.concat(Stream.of(table.cells.filled(row)[0]), labelColumns.stream())
                .distinct()
                .anyMatch(column -> test.test(table.cells.words(row, column)));
    }
}
