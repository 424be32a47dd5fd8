package org.portfolioplanner.io.list.cost;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.io.list.Mapping;
import org.portfolioplanner.io.list.Role;
import org.portfolioplanner.io.list.layout.Column;
import org.portfolioplanner.io.list.layout.Table;
import org.portfolioplanner.io.list.text.Period;

/** Names the fund that an amount is drawn from, where a list splits its costs by rows or by columns. */
final class Funds {
    private static final int MOST_FUNDS = 60;
    private static final Pattern YEARS =
            Pattern.compile("(?i)\\b(?:FY\\s*|Q|Y)?\\d[\\d/–-]*|\\b(?:years?|yr|jahr|année|año|ano|anno|jaar)\\b|_");

    private final Table table;
    private final Map<Integer, String> byColumn = new HashMap<>();
    private final int fundColumn;

    Funds(Table table, Mapping mapping, Map<Integer, Period> periods) {
        this.table = table;
        Set<List<Object>> parts = new HashSet<>();
        periods.forEach((index, period) -> parts.add(List.of(table.column(index).wording(), period)));
        boolean splitsYears = parts.size() > new HashSet<>(periods.values()).size();
        Map<String, String> nameByWording = new HashMap<>();
        for (Column column : table.columns(List.copyOf(periods.keySet()))) {
            if (splitsYears && !column.mentions("total") && !Efforts.isEffort(column)) {
                String name = Words.tidy(
                        YEARS.matcher(column.title().replace('_', ' ')).replaceAll(" "));
                byColumn.put(column.index(), nameByWording.computeIfAbsent(column.wording(), wording -> name));
            }
        }
        fundColumn = table.columns().stream()
                .filter(column -> !splitsYears && mapping.roleOf(column.index()) == Role.IGNORED && column.listsFunds())
                .mapToInt(Column::index)
                .filter(column -> table.distinct(table.rows(), column) <= MOST_FUNDS)
                .findFirst()
                .orElse(-1);
    }

    /** Empty if the list does not say. */
    String of(int row, int column) {
        return byColumn.getOrDefault(column, Words.tidy(table.text(row, fundColumn)));
    }
}
