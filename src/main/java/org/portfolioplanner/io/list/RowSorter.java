package org.portfolioplanner.io.list;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.format.Words;

/** Tells a list's projects from its totals, headings and footnotes. */
final class RowSorter {
    static final String TOTAL = "a total";
    private static final String NOTE = "a heading or a note";
    private static final int LONGEST_LABEL = 60;

    private final ListTable table;
    private final Mapping mapping;
    private final Amounts amounts;
    private final List<Integer> costColumns;
    private final List<Integer> labelColumns;
    private final Map<String, List<Integer>> rowsByLabel;
    private final boolean projectsAreDescribed;
    private final Map<Integer, String> leftOut = new TreeMap<>();
    private final List<Question> doubts = new ArrayList<>();

    /** The costs of the projects since the last total, and of all so far. */
    private BigDecimal sinceTotal = BigDecimal.ZERO;

    private BigDecimal overall = BigDecimal.ZERO;
    private int closingTotal = Integer.MAX_VALUE;

    RowSorter(ListTable table, Mapping mapping, Amounts amounts) {
        this.table = table;
        this.mapping = mapping;
        this.amounts = amounts;
        costColumns = mapping.columns(Role::isCost);
        labelColumns = mapping.columns(role -> role == Role.ID || role == Role.NAME);
        rowsByLabel = table.rows().stream().collect(Collectors.groupingBy(this::label));
        List<Integer> costed = table.rows().stream()
                .filter(row -> amounts.cost(row).signum() != 0)
                .toList();
        projectsAreDescribed =
                costed.stream().filter(row -> description(row).size() > 1).count() > 0.6 * costed.size();
        int lastFull = table.rows().stream()
                .filter(row -> table.cells.filled(row).length > 1)
                .reduce(-1, Math::max);
        table.rows().forEach(row -> sort(row, row > lastFull));
        leaveOutBudgets();
        leaveOutRowsBelowTheTotal();
        leaveOutSums(projects().stream().collect(Collectors.toMap(row -> row, amounts::costs)));
    }

    /** Leaves out the rows that others add up to, given each project's costs by its first row. Says whether there were any. */
    boolean leaveOutSums(Map<Integer, List<BigDecimal>> costs) {
        int before = leftOut.size();
        Outline outline = new Outline(table, mapping, costs, this::description);
        leaveOut(outline.repeats(), outline.question());
        return leftOut.size() > before;
    }

    /** The rows that are not projects, each with the reason. */
    Map<Integer, String> leftOut() {
        return leftOut;
    }

    List<Integer> projects() {
        return table.rows().stream().filter(row -> !leftOut.containsKey(row)).toList();
    }

    List<Question> doubts() {
        return doubts;
    }

    private void sort(int row, boolean belowTheTable) {
        BigDecimal cost = amounts.cost(row);
        Boolean choice = mapping.rowChoice(row);
        String reason = choice != null ? (choice ? null : "left out by you") : reason(row, cost, belowTheTable);
        if (reason == null) {
            sinceTotal = sinceTotal.add(cost);
            overall = overall.add(cost);
            return;
        }
        leftOut.put(row, reason);
        if (reason.equals(TOTAL) && cost.signum() != 0) {
            boolean closes = Sums.isNear(cost, overall) && texts(row).anyMatch(text -> Vocabulary.is("grand", text));
            closingTotal = closes ? row : Sums.isNear(cost, sinceTotal) ? Integer.MAX_VALUE : closingTotal;
        }
        sinceTotal = BigDecimal.ZERO;
    }

    private @Nullable String reason(int row, BigDecimal cost, boolean belowTheTable) {
        int[] filled = table.cells.filled(row);
        if (filled.length == 0) {
            return NOTE;
        }
        if (mapping.skipsHidden() && table.cells.isHidden(row)) {
            return "hidden";
        }
        boolean labelled = !label(row).isBlank();
        boolean hasAmount = Arrays.stream(filled)
                .anyMatch(column -> mapping.roleOf(column).isAmount()
                        && (labelled
                                || Lines.isNumber(table.cells.cell(row, column))
                                || table.cells.cell(row, column).fault() != null
                                || labelColumns.isEmpty()));
        boolean isFootnote = CarriedLabels.isFootnote(table.text(row, filled[0]));
        if (!hasAmount && filled.length == 1 && (table.columns().size() > 2 || belowTheTable || isFootnote)) {
            return NOTE;
        }
        if (!hasAmount && (!labelled || (filled.length <= 2 && isFootnote))) {
            return "a note with no amounts";
        }
        if (filled.length > 1
                && Arrays.stream(filled)
                        .allMatch(column -> Words.tidy(table.text(row, column))
                                .equals(table.columns().get(column).title()))) {
            return "the titles again";
        }
        if (isTotal(row, cost, labelled)) {
            return TOTAL;
        }
        if (description(row).size() <= 1 && texts(row).anyMatch(text -> Vocabulary.is("limit", text))) {
            return "a budget";
        }
        // Formulas that were filled down give a heading its zeros.
        boolean onlyZeros = Arrays.stream(filled)
                .filter(column -> mapping.roleOf(column).isAmount())
                .allMatch(column ->
                        BigDecimal.ZERO.compareTo(requireNonNullElse(amounts.peek(row, column), BigDecimal.ONE)) == 0);
        return hasAmount
                        && onlyZeros
                        && Arrays.stream(filled)
                                .mapToObj(table.columns()::get)
                                .noneMatch(column -> column.period() != null
                                        && !column.isPercentage()
                                        && column.figure(row).signum() != 0)
                        && description(row).size() <= 1
                        && (projectsAreDescribed || (!labelled && !labelColumns.isEmpty()))
                ? NOTE
                : null;
    }

    /** A name such as "Total quality programme" is not enough: the row must also add up, or lack what projects have. */
    private boolean isTotal(int row, BigDecimal cost, boolean labelled) {
        if (costColumns.stream().anyMatch(column -> table.cells.sumsOtherRows(row, column))) {
            return true;
        }
        boolean addsUp = cost.signum() != 0 && (Sums.isNear(cost, sinceTotal) || Sums.isNear(cost, overall));
        if (texts(row).anyMatch(text -> Vocabulary.mentions("total", text))) {
            boolean incomplete = (projectsAreDescribed && description(row).size() <= 1)
                    || labelColumns.stream()
                            .anyMatch(column -> table.cells.cell(row, column).isEmpty());
            return addsUp || incomplete || texts(row).anyMatch(text -> Vocabulary.is("total", text));
        }
        if (labelled) {
            return isProjectsTotal(row);
        }
        return !labelColumns.isEmpty()
                && (addsUp || description(row).stream().anyMatch(column -> callsItTotal(row, column)));
    }

    /** One of a project's rows, with a word for total where its other rows name a fund or a task. */
    private boolean isProjectsTotal(int row) {
        List<Integer> siblings = rowsByLabel.getOrDefault(label(row), List.of());
        return siblings.size() > 1
                && description(row).stream()
                        .anyMatch(column -> callsItTotal(row, column)
                                && siblings.stream().anyMatch(other -> !callsItTotal(other, column)));
    }

    private boolean callsItTotal(int row, int column) {
        String text = table.text(row, column);
        return text.length() <= LONGEST_LABEL / 2 && Vocabulary.mentions("total", Vocabulary.normal(text));
    }

    /** A row that a formula sets against a total is the money there is, not a call on it. */
    private void leaveOutBudgets() {
        for (int row : List.copyOf(leftOut.keySet())) {
            costColumns.stream()
                    .map(column -> table.cells.rowsComparedBy(row, column))
                    .filter(pair -> pair.stream().anyMatch(other -> TOTAL.equals(leftOut.get(other))))
                    .findFirst()
                    .ifPresent(pair -> {
                        leftOut.put(row, "a difference");
                        pair.stream()
                                .filter(other ->
                                        mapping.rowChoice(other) == null && table.cells.filled(other).length > 0)
                                .forEach(other -> leftOut.putIfAbsent(other, "a budget"));
                    });
        }
    }

    private void leaveOutRowsBelowTheTotal() {
        Map<Integer, String> below = new TreeMap<>();
        projects().stream()
                .filter(row -> row > closingTotal && table.cells.blockOf(row).equals(table.cells.blockOf(closingTotal)))
                .forEach(row -> below.put(row, "below the total"));
        leaveOut(below, "below the list's total");
    }

    private void leaveOut(Map<Integer, String> rows, String because) {
        List<Integer> undecided = rows.keySet().stream()
                .filter(row -> mapping.rowChoice(row) == null)
                .toList();
        undecided.forEach(row -> leftOut.put(row, rows.get(row)));
        if (!undecided.isEmpty()) {
            doubts.add(Question.of(
                    RowNames.subject(table, undecided) + " left out as " + because + ". Take "
                            + (undecided.size() == 1 ? "it as a project?" : "them as projects?"),
                    "--keep-rows " + RowNames.ranges(undecided),
                    answer -> undecided.forEach(row -> answer.chooseRow(row, true))));
        }
    }

    private String label(int row) {
        return labelColumns.stream().map(column -> table.text(row, column)).collect(Collectors.joining(" "));
    }

    /** The columns in which the row has anything but an amount. */
    private List<Integer> description(int row) {
        return Arrays.stream(table.cells.filled(row))
                .filter(column -> !mapping.roleOf(column).isAmount()
                        && !isOtherAmount(table.columns().get(column)))
                .boxed()
                .toList();
    }

    private boolean isOtherAmount(ListColumn column) {
        return mapping.roleOf(column.index()) == Role.IGNORED
                && column.isNumeric()
                && (column.period() != null || column.score("cost") > 0)
                && column.score("year") == 0;
    }

    /** The row's first cell and its labels, normalised. */
    private Stream<String> texts(int row) {
        return IntStream.concat(
                        IntStream.of(table.cells.filled(row)[0]),
                        labelColumns.stream().mapToInt(Integer::intValue))
                .distinct()
                .mapToObj(column -> table.cells.cell(row, column).text())
                .filter(text -> !text.isEmpty())
                .map(Vocabulary::normal);
    }
}
