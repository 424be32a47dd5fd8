package org.portfolioplanner.io.list;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.portfolioplanner.io.file.ReadLog;
import org.portfolioplanner.rules.Wording;

/** Among the rows of each project, finds those that would count its money twice. */
final class RepeatedRows {
    private static final double NEARLY_ALL = 0.8;
    private static final int LONGEST_WORD = 30;

    private final ListTable table;
    private final Mapping mapping;
    private final Amounts amounts;
    private final Map<Integer, String> leftOut = new TreeMap<>();
    private final List<Question> doubts = new ArrayList<>();
    private final boolean repeat;

    /** {@code projects} are those with several rows. */
    RepeatedRows(ListTable table, Mapping mapping, Amounts amounts, List<List<Integer>> projects) {
        this.table = table;
        this.mapping = mapping;
        this.amounts = amounts;
        int year = mapping.column(Role.YEAR);
        // Only rows of one year can repeat each other.
        List<List<Integer>> sets = projects.stream()
                .flatMap(rows -> rows.stream()
                        .collect(Collectors.groupingBy(
                                row -> table.text(row, year), LinkedHashMap::new, Collectors.toList()))
                        .values()
                        .stream())
                .filter(rows -> rows.size() > 1)
                .toList();
        List<ListColumn> kinds = sets.isEmpty()
                ? List.of()
                : table.columns().stream()
                        .filter(column -> column.isText()
                                && !mapping.roleOf(column.index()).isAmount()
                                && sets.stream()
                                        .anyMatch(rows -> rows.stream()
                                                        .map(row -> table.text(row, column.index()))
                                                        .distinct()
                                                        .count()
                                                > 1))
                        .toList();
        kinds.forEach(column -> leaveOutActuals(sets, column));
        Boolean chosen = mapping.figuresRepeat();
        repeat = chosen != null ? chosen : guessRepeat(remaining(sets), kinds);
        if (chosen == null && !repeat) {
            kinds.forEach(column -> leaveOutOtherView(remaining(sets), column));
        }
    }

    boolean figuresRepeat() {
        return repeat;
    }

    Map<Integer, String> leftOut() {
        return leftOut;
    }

    List<Question> doubts() {
        return doubts;
    }

    private List<List<Integer>> remaining(List<List<Integer>> sets) {
        return sets.stream()
                .map(rows ->
                        rows.stream().filter(row -> !leftOut.containsKey(row)).toList())
                .filter(rows -> rows.size() > 1
                        && rows.stream().anyMatch(row -> amounts.cost(row).signum() != 0))
                .toList();
    }

    private void leaveOutActuals(List<List<Integer>> sets, ListColumn column) {
        Set<String> past = values(sets, column).stream()
                .filter(text -> Vocabulary.is("past", Vocabulary.normal(text)))
                .collect(Collectors.toSet());
        for (List<Integer> rows : remaining(sets)) {
            List<Integer> spent = rows.stream()
                    .filter(row -> past.contains(table.text(row, column.index())))
                    .toList();
            if (spent.size() < rows.size()) {
                leaveOut(spent, "money already spent");
            }
        }
    }

    /** Equal shares from two funds look just like a repeated total, so either reading is put as a question. */
    private boolean guessRepeat(List<List<Integer>> sets, List<ListColumn> kinds) {
        List<List<Integer>> equal = sets.stream()
                .filter(rows -> rows.stream().map(amounts::costs).distinct().count() == 1)
                .toList();
        if (equal.isEmpty() || equal.size() < sets.size() * 0.5) {
            return false;
        }
        boolean once = equal.size() >= sets.size() * NEARLY_ALL
                && (equal.size() > 2 || kinds.stream().noneMatch(ProjectRows::isFundColumn));
        doubts.add(Question.of(
                RowNames.subject(table, equal.get(0)) + " one project, and each has the cost "
                        + Wording.exact(amounts.cost(equal.get(0).get(0)))
                        + (once
                                ? ". Such costs count once. Add them up instead?"
                                : ". Such costs were added up. Count them once instead?"),
                once ? "--repeats add" : "--repeats once",
                answer -> answer.setFiguresRepeat(!once)));
        return once;
    }

    /** Spending and its funding are the same money told twice; a request and its approval are two versions of it. */
    private void leaveOutOtherView(List<List<Integer>> sets, ListColumn column) {
        List<String> views = values(sets, column);
        if (views.size() < 2
                || views.size() > 4
                || ProjectRows.isFundColumn(column)
                || views.stream().anyMatch(view -> view.length() > LONGEST_WORD)) {
            return;
        }
        List<Map<String, BigDecimal>> sums = sets.stream()
                .map(rows -> rows.stream()
                        .collect(Collectors.toMap(
                                row -> table.text(row, column.index()), amounts::cost, BigDecimal::add)))
                .filter(each -> each.size() > 1)
                .toList();
        boolean equal = sums.stream()
                        .filter(each -> each.values().stream()
                                        .map(BigDecimal::stripTrailingZeros)
                                        .distinct()
                                        .count()
                                == 1)
                        .count()
                >= NEARLY_ALL * sums.size();
        boolean versions = views.stream().allMatch(view -> Vocabulary.mentions("version", Vocabulary.normal(view)));
        if (2 * sums.size() > sets.size() && (equal || versions)) {
            for (List<Integer> rows : sets) {
                String kept = table.text(rows.get(versions ? rows.size() - 1 : 0), column.index());
                leaveOut(
                        rows.stream()
                                .filter(row -> !table.text(row, column.index()).equals(kept))
                                .toList(),
                        "the same money again");
            }
            doubts.add(Question.of(
                    column.label() + " seems to give the same money as "
                            + Wording.list(views.stream().map(ReadLog::quote).toList()) + ", so only each project's "
                            + (versions ? "last" : "first") + " counts. Add them all up instead?",
                    "--repeats add",
                    answer -> answer.setFiguresRepeat(false)));
        }
    }

    private List<String> values(List<List<Integer>> sets, ListColumn column) {
        return sets.stream()
                .flatMap(List::stream)
                .map(row -> table.text(row, column.index()))
                .distinct()
                .toList();
    }

    private void leaveOut(List<Integer> rows, String reason) {
        rows.stream().filter(row -> mapping.rowChoice(row) == null).forEach(row -> leftOut.put(row, reason));
    }
}
