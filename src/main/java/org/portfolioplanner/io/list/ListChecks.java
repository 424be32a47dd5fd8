package org.portfolioplanner.io.list;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.rules.Wording;

/** Sets a finished reading against the rest of what the list shows: its totals, what it hides, and its dates. */
final class ListChecks {
    private ListChecks() {}

    /** The list's own totals are the best check there is: one of them, or all together, should match the projects. */
    static void compareWithTotals(
            ListTable table, Mapping mapping, Amounts amounts, Map<Integer, String> leftOut, Remarks log) {
        Map<Integer, BigDecimal> totals = new TreeMap<>();
        leftOut.forEach(
                (row, reason) -> totals.put(row, reason.equals(RowSorter.TOTAL) ? amounts.cost(row) : BigDecimal.ZERO));
        BigDecimal counted = mapping.columns(Role::isCost).stream()
                .map(column -> amounts.totals().getOrDefault(column, BigDecimal.ZERO))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        BigDecimal together = totals.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        // Two levels of totals hold everything twice.
        boolean agree = Stream.concat(totals.values().stream(), Stream.of(together))
                        .anyMatch(total -> Sums.isNear(total, counted))
                || Sums.isNear(together, counted.add(counted));
        if (together.signum() != 0 && !agree) {
            Map.Entry<Integer, BigDecimal> largest = Collections.max(totals.entrySet(), Map.Entry.comparingByValue());
            log.warning(
                    table.rowName(largest.getKey()),
                    "The list's largest total is " + Wording.exact(largest.getValue())
                            + ", but the rows taken as projects add up to " + Wording.exact(counted)
                            + ". Check which rows are projects.");
        }
    }

    static void warnOfScaledFormats(ListTable table, Mapping mapping, Remarks log) {
        Map<Integer, List<String>> byScale = mapping.columns(Role::isAmount).stream()
                .collect(Collectors.groupingBy(
                        table.blocks().get(0).lines()::scaleOf,
                        TreeMap::new,
                        Collectors.mapping(column -> table.columns().get(column).label(), Collectors.toList())));
        byScale.remove(0);
        byScale.forEach((scale, labels) -> log.warning(
                "",
                Wording.list(labels) + (labels.size() == 1 ? " is" : " are") + " shown in "
                        + (scale == 3 ? "thousands" : scale == 6 ? "millions" : "billions")
                        + ", but the cells hold the full amounts, and those were read. Give budgets in full too."));
    }

    static void warnOfRankAsValue(ListTable table, Mapping mapping, Remarks log) {
        int rank = ValueReader.rankColumn(table, mapping);
        if (rank >= 0 && mapping.roleOf(rank) != Role.RANK) {
            log.warning(
                    "",
                    table.columns().get(rank).label()
                            + " looks like a rank where 1 is best, so the value is 1 for the last place, 2 for the next, and so on."
                            + " If more is better, score by that column instead and swap its worst and best on the Value page.");
        }
    }

    /** A filter may hide real projects, so they stay until the user says. */
    static Stream<Question> aboutHiddenRows(ListTable table, Mapping mapping, List<Integer> rows) {
        List<Integer> hidden = rows.stream()
                .filter(row -> table.cells.isHidden(row) && mapping.rowChoice(row) == null)
                .toList();
        return hidden.isEmpty()
                ? Stream.empty()
                : Stream.of(Question.of(
                        RowNames.subject(table, hidden) + " hidden in the sheet, but counted. Leave "
                                + (hidden.size() == 1 ? "it" : "them") + " out?",
                        "--skip-hidden",
                        answer -> answer.setSkipsHidden(true)));
    }

    static Stream<Question> aboutThePast(Mapping mapping, Portfolio portfolio, int thisYear) {
        int proposed = Math.min(thisYear + 1, portfolio.lastYear());
        return mapping.firstYear() != null || portfolio.firstYear() >= Math.min(thisYear, proposed)
                ? Stream.empty()
                : Stream.of(Question.of(
                        "The list reaches back to " + portfolio.firstYear() + ". Begin the plan in " + proposed
                                + ", with work under way as Ongoing and finished work left out?",
                        "--first-year " + proposed,
                        answer -> answer.setFirstYear(proposed)));
    }
}
