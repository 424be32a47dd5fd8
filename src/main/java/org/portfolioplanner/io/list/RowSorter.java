package org.portfolioplanner.io.list;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.io.file.ReadLog;
import org.portfolioplanner.rules.Wording;

/** Tells a list's projects from its totals, headings and footnotes. */
final class RowSorter {
    private static final Pattern FOOTNOTE = Pattern.compile(
            "(?is)([*#†¹²³(]|\\d\\)|notes?\\b|sources?\\b|quelle|hinweis|fuente|nota\\b|注|註|备注|備註).*|.{80,}");

    private static final String TOTAL = "a total";

    private final Map<Integer, BigDecimal> totals = new LinkedHashMap<>();
    private final ListTable table;
    private final Mapping mapping;
    private final Amounts amounts;
    private final List<Integer> costColumns;
    private final List<Integer> labelColumns;
    private final Map<Integer, String> leftOut = new LinkedHashMap<>();

    /** The costs of the projects since the last total, and of all so far. */
    private BigDecimal sinceTotal = BigDecimal.ZERO;

    private BigDecimal overall = BigDecimal.ZERO;

    private RowSorter(ListTable table, Mapping mapping, Amounts amounts) {
        this.table = table;
        this.mapping = mapping;
        this.amounts = amounts;
        costColumns = mapping.columns(Role::isCost);
        labelColumns = mapping.columns(role -> role == Role.ID || role == Role.NAME);
    }

    /** The rows that are not projects, each with the reason. */
    static Map<Integer, String> leftOut(ListTable table, Mapping mapping, Amounts amounts, ReadLog log) {
        RowSorter sorter = new RowSorter(table, mapping, amounts);
        int lastFull = table.rows().stream()
                .filter(row -> table.lines.filled(row).length > 1)
                .reduce(-1, Math::max);
        table.rows().forEach(row -> sorter.sort(row, row > lastFull));
        sorter.compareWithTotals(log);
        return sorter.leftOut;
    }

    /** The list's own totals are the best check there is: one of them, or all together, should match the projects. */
    private void compareWithTotals(ReadLog log) {
        BigDecimal together = totals.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        if (together.signum() != 0
                && !isNear(together, overall)
                && totals.values().stream().noneMatch(total -> isNear(total, overall))) {
            Map.Entry<Integer, BigDecimal> largest = Collections.max(totals.entrySet(), Map.Entry.comparingByValue());
            log.warning(
                    table.rowName(largest.getKey()),
                    "The list's largest total is " + Wording.exact(largest.getValue())
                            + ", but the rows taken as projects add up to " + Wording.exact(overall)
                            + ". Check which rows are projects.");
        }
    }

    private void sort(int row, boolean belowTheTable) {
        BigDecimal cost = costColumns.stream()
                .map(column -> amounts.peek(row, column))
                .filter(Objects::nonNull)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        Boolean choice = mapping.rowChoice(row);
        String reason = choice != null ? choice ? null : "left out by you" : reason(row, cost, belowTheTable);
        if (reason == null) {
            sinceTotal = sinceTotal.add(cost);
            overall = overall.add(cost);
        } else {
            leftOut.put(row, reason);
            if (reason.equals(TOTAL)) {
                totals.put(row, cost);
            }
            sinceTotal = BigDecimal.ZERO;
        }
    }

    private @Nullable String reason(int row, BigDecimal cost, boolean belowTheTable) {
        int[] filled = table.lines.filled(row);
        boolean labelled = labelColumns.stream()
                .anyMatch(column -> !table.text(row, column).isEmpty());
        boolean hasAmount =
                Arrays.stream(filled).anyMatch(column -> mapping.roleOf(column).isAmount());
        if (!hasAmount
                && filled.length == 1
                && (table.columns().size() > 2
                        || belowTheTable
                        || FOOTNOTE.matcher(table.text(row, filled[0])).matches())) {
            return "a heading or a note";
        }
        if (!hasAmount
                && (!labelled
                        || (filled.length <= 2
                                && FOOTNOTE.matcher(table.text(row, filled[0])).matches()))) {
            return "a note with no amounts";
        }
        if (filled.length > 1
                && Arrays.stream(filled)
                        .allMatch(column -> Words.tidy(table.text(row, column))
                                .equals(table.columns()
                                        .get(Math.min(column, table.columns().size() - 1))
                                        .title()))) {
            return "the titles again";
        }
        return isTotal(row, filled, cost, labelled) ? TOTAL : null;
    }

    /** A name such as "Total quality programme" is not enough: the row must also add up, or lack what projects have. */
    private boolean isTotal(int row, int[] filled, BigDecimal cost, boolean labelled) {
        if (costColumns.stream().anyMatch(column -> table.lines.sumsOtherRows(row, column))) {
            return true;
        }
        boolean addsUp = cost.signum() != 0 && (isNear(cost, sinceTotal) || isNear(cost, overall));
        List<String> texts = IntStream.concat(
                        IntStream.of(filled[0]), labelColumns.stream().mapToInt(Integer::intValue))
                .distinct()
                .mapToObj(column -> table.text(row, column))
                .filter(text -> !text.isEmpty())
                .map(Vocabulary::normal)
                .toList();
        if (texts.stream().anyMatch(text -> Vocabulary.mentions("total", text))) {
            boolean incomplete = labelColumns.stream()
                    .anyMatch(column -> table.text(row, column).isEmpty());
            return addsUp || incomplete || texts.stream().anyMatch(text -> Vocabulary.is("total", text));
        }
        return addsUp && !labelled && !labelColumns.isEmpty();
    }

    /** Printed totals are often sums of figures that were rounded afterwards. */
    private static boolean isNear(BigDecimal total, BigDecimal sum) {
        return total.subtract(sum).abs().compareTo(sum.abs().movePointLeft(3)) <= 0;
    }
}
