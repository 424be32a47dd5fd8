package org.portfolioplanner.io.list;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.portfolioplanner.format.Words;

/** Names the fund that an amount is drawn from, where a list splits its costs by rows or by columns. */
final class Funds {
    private static final int MOST_FUNDS = 60;
    private static final Pattern YEARS =
            Pattern.compile("(?i)\\b(?:FY\\s*|Q|Y)?\\d[\\d/–-]*|\\b(?:years?|yr|jahr|année|año|ano|anno|jaar)\\b|_");

    private final ListTable table;
    private final Map<Integer, String> byColumn = new HashMap<>();
    private final int fundColumn;

    Funds(ListTable table, Mapping mapping, Map<Integer, Period> periods) {
        this.table = table;
        List<ListColumn> columns =
                periods.keySet().stream().map(table.columns()::get).toList();
        boolean splitsYears = columns.stream()
                        .map(column -> List.of(column.wording(), requireNonNull(periods.get(column.index()))))
                        .distinct()
                        .count()
                > new HashSet<>(periods.values()).size();
        if (splitsYears) {
            Map<String, String> nameByWording = new HashMap<>();
            columns.stream()
                    .filter(column -> !column.mentions("total"))
                    .forEach(column -> byColumn.put(
                            column.index(),
                            nameByWording.computeIfAbsent(
                                    column.wording(),
                                    wording -> Words.tidy(
                                            YEARS.matcher(column.title().replace('_', ' '))
                                                    .replaceAll(" ")))));
        }
        fundColumn = splitsYears
                ? -1
                : table.columns().stream()
                        .filter(column ->
                                mapping.roleOf(column.index()) == Role.IGNORED && ProjectRows.isFundColumn(column))
                        .filter(column -> table.rows().stream()
                                        .map(row -> table.text(row, column.index()))
                                        .distinct()
                                        .limit(MOST_FUNDS + 1L)
                                        .count()
                                <= MOST_FUNDS)
                        .mapToInt(ListColumn::index)
                        .findFirst()
                        .orElse(-1);
    }

    /** Empty if the list does not say. */
    String of(int row, int column) {
        return byColumn.getOrDefault(column, Words.tidy(table.text(row, fundColumn)));
    }
}
