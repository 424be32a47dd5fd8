package org.portfolioplanner.io.list;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.portfolioplanner.io.file.ReadLog;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.rules.Wording;

/** Says what an import read, so that the user can check it against the list. */
final class ImportSummary {
    private ImportSummary() {}

    static List<String> lines(
            ListTable table, Mapping mapping, Portfolio portfolio, Map<Integer, String> leftOut, Amounts amounts) {
        List<String> lines = new ArrayList<>();
        BigDecimal cost =
                portfolio.projects().stream().map(Project::totalCost).reduce(BigDecimal.ZERO, BigDecimal::add);
        lines.add(Wording.count(portfolio.projects().size(), "project") + " costing " + Wording.exact(cost) + ", from "
                + table.location() + ".");
        for (int column : mapping.columns(role -> true)) {
            BigDecimal total = amounts.totals().get(column);
            lines.add(mapping.roleOf(column).label() + ": "
                    + table.columns().get(column).label() + (total == null ? "" : ", total " + Wording.exact(total)));
        }
        List<String> unused = table.columns().stream()
                .filter(column -> mapping.roleOf(column.index()) == Role.IGNORED && column.fill() > 0)
                .map(ListColumn::label)
                .toList();
        if (!unused.isEmpty()) {
            lines.add("Columns not used: " + String.join(", ", unused.subList(0, Math.min(60, unused.size())))
                    + (unused.size() > 60 ? " and more" : ""));
        }
        List<String> otherSheets = IntStream.range(0, table.list.sheetNames().size())
                .filter(sheet -> sheet != table.sheet())
                .mapToObj(table.list.sheetNames()::get)
                .toList();
        if (!otherSheets.isEmpty()) {
            lines.add("Sheets not read: " + Wording.list(otherSheets));
        }
        leftOut.entrySet().stream()
                .collect(Collectors.groupingBy(
                        entry -> Boolean.FALSE.equals(mapping.rowChoice(entry.getKey()))
                                ? "you chose"
                                : entry.getValue(),
                        LinkedHashMap::new,
                        Collectors.mapping(entry -> describe(table, entry.getKey()), Collectors.toList())))
                .forEach((reason, rows) -> lines.add("Left out as " + reason + ": " + Wording.list(rows)));
        if (!amounts.unreadable().isEmpty()) {
            lines.add(Wording.count(amounts.unreadable().size(), "cell") + " could not be read, and "
                    + (amounts.unreadable().size() == 1 ? "is" : "are") + " taken as not known.");
        }
        return lines;
    }

    private static String describe(ListTable table, int row) {
        return table.rowName(row) + " "
                + ReadLog.quote(table.text(row, table.lines.filled(row)[0]));
    }
}
