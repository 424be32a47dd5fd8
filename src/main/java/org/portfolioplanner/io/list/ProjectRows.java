package org.portfolioplanner.io.list;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.io.file.ReadLog;
import org.portfolioplanner.rules.Wording;

/** Decides which rows are one project, and whether their figures add up or merely repeat. */
final class ProjectRows {
    private final ListTable table;
    private final Mapping mapping;
    private final Amounts amounts;
    private final int id;
    private final int name;
    private final int key;
    private final List<List<Integer>> groups;
    private final List<List<Integer>> several;
    private final @Nullable ListColumn partColumn;
    private final boolean repeat;
    private final Map<Integer, String> leftOut = new TreeMap<>();
    private final List<Question> doubts = new ArrayList<>();

    ProjectRows(ListTable table, Mapping mapping, Amounts amounts, List<Integer> rows) {
        this.table = table;
        this.mapping = mapping;
        this.amounts = amounts;
        id = mapping.column(Role.ID);
        name = mapping.column(Role.NAME);
        Integer chosen = mapping.mergeColumn();
        int label = id >= 0 ? id : name;
        List<List<Integer>> alike = group(rows, chosen != null ? chosen : label, chosen == null);
        key = chosen != null
                ? chosen
                : mapping.has(Role.YEAR) || areParts(severalOf(alike)) ? label : Mapping.NO_MERGING;
        List<List<Integer>> found = key < 0 ? rows.stream().map(List::of).toList() : alike;
        RepeatedRows repeated = new RepeatedRows(table, mapping, amounts, severalOf(found));
        leftOut.putAll(repeated.leftOut());
        groups = found.stream()
                .map(group ->
                        group.stream().filter(row -> !leftOut.containsKey(row)).toList())
                .toList();
        several = severalOf(groups);
        partColumn = partColumn(several);
        repeat = repeated.figuresRepeat();
        doubts.addAll(repeated.doubts());
        if (chosen == null) {
            askWhetherOne(label, key < 0 ? severalOf(group(rows, label, false)) : List.of());
        }
    }

    List<List<Integer>> groups() {
        return groups;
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

    /** Each project's figure in each cost column, by its first row; empty if no project has several rows. */
    Map<Integer, List<BigDecimal>> mergedCosts() {
        Map<Integer, List<BigDecimal>> merged = new HashMap<>();
        for (List<Integer> rows : several.isEmpty() && leftOut.isEmpty() ? List.<List<Integer>>of() : groups) {
            List<List<BigDecimal>> parts = rows.stream()
                    .limit(repeat ? 1 : rows.size())
                    .map(amounts::costs)
                    .toList();
            merged.put(
                    rows.get(0),
                    IntStream.range(0, parts.get(0).size())
                            .mapToObj(column -> parts.stream()
                                    .map(part -> part.get(column))
                                    .reduce(BigDecimal.ZERO, BigDecimal::add))
                            .toList());
        }
        return merged;
    }

    /** What was merged, for the summary; null if nothing was. */
    @Nullable
    String summary() {
        return several.isEmpty()
                ? null
                : "Rows that share " + table.columns().get(key).label() + " are one project ("
                        + Wording.count(several.size(), "such project") + "), and their costs "
                        + (repeat ? "repeat, so they count once." : "are added up.");
    }

    /** Whether most projects have the same figure on each of their rows in this column. */
    boolean isRepeated(int column) {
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

    /**
     * A row with no label continues the one above in a list by years. A guess keeps apart rows that only share a name but
     * are in different categories, and rows that share an ID but not a name.
     */
    private List<List<Integer>> group(List<Integer> rows, int column, boolean isGuess) {
        int qualifier = !isGuess || mapping.has(Role.YEAR) ? -1 : column == id ? name : mapping.column(Role.CATEGORY);
        Map<List<String>, List<Integer>> byKey = new LinkedHashMap<>();
        List<String> previous = List.of();
        for (int row : rows) {
            String own = Words.tidy(table.text(row, column));
            previous = !own.isEmpty()
                    ? List.of(
                            own,
                            Words.key(table.text(row, qualifier)),
                            isGuess && column != id ? table.cells.blockOf(row).sheetName() : "")
                    : mapping.has(Role.YEAR) && column >= 0 ? previous : List.of(String.valueOf(row));
            byKey.computeIfAbsent(previous, each -> new ArrayList<>()).add(row);
        }
        return List.copyOf(byKey.values());
    }

    private static List<List<Integer>> severalOf(List<List<Integer>> groups) {
        return groups.stream().filter(rows -> rows.size() > 1).toList();
    }

    /** Equal names alone prove nothing: many works are called "Roof repairs". */
    private boolean areParts(List<List<Integer>> alike) {
        if (alike.isEmpty()) {
            return false;
        }
        boolean labelledOnce = alike.stream()
                        .allMatch(rows -> table.cells
                                .cell(rows.get(1), id >= 0 ? id : name)
                                .isEmpty())
                && (alike.size() > 1 || alike.get(0).size() > 2);
        boolean oneValue = mapping.has(Role.NPV)
                && alike.size() > 1
                && alike.stream().allMatch(rows -> distinct(rows, mapping.column(Role.NPV)) == 1);
        return partColumn(alike) != null || labelledOnce || oneValue || (id >= 0 && name >= 0 && alike.size() > 1);
    }

    /** A column of funds or tasks that tells a project's rows apart. */
    private @Nullable ListColumn partColumn(List<List<Integer>> alike) {
        return table.columns().stream()
                .filter(column -> column.isText() && column.index() != id && column.index() != name)
                .filter(column -> column.score("part") > 0
                        || isFundColumn(column)
                        || column.share(cell -> Vocabulary.is("phase", Vocabulary.normal(cell.text()))) > 0.5)
                .filter(column -> 2
                                * alike.stream()
                                        .filter(rows -> distinct(rows, column.index()) > 1)
                                        .count()
                        > alike.size())
                .findFirst()
                .orElse(null);
    }

    static boolean isFundColumn(ListColumn column) {
        return column.isText()
                && (column.score("funding") > 0
                        || column.share(cell -> Vocabulary.is("fund", Vocabulary.normal(cell.text()))) > 0.5);
    }

    private long distinct(List<Integer> rows, int column) {
        return rows.stream().map(row -> table.text(row, column)).distinct().count();
    }

    private void askWhetherOne(int label, List<List<Integer>> apart) {
        if (!apart.isEmpty()) {
            doubts.add(Question.of(
                    example(apart, label) + (apart.size() > 1 ? " One project each?" : " One project?"),
                    "--merge-by " + table.columns().get(label).key(),
                    answer -> answer.setMergeColumn(label)));
        } else if (!several.isEmpty() && partColumn == null && !mapping.has(Role.YEAR)) {
            doubts.add(Question.of(
                    example(several, key) + " They were taken as one project. Keep them apart?",
                    "--no-merge",
                    answer -> answer.setMergeColumn(Mapping.NO_MERGING)));
        }
    }

    private String example(List<List<Integer>> alike, int column) {
        List<Integer> rows = alike.get(0);
        return RowNames.subject(table, rows)
                + (rows.size() == 2 ? " both " : " all ")
                + ReadLog.quote(table.text(rows.get(0), column))
                + (alike.size() > 1
                        ? ", and " + Wording.count(alike.size() - 1L) + " more " + (column == id ? "ID" : "name")
                                + (alike.size() > 2 ? "s recur." : " recurs.")
                        : ".");
    }
}
