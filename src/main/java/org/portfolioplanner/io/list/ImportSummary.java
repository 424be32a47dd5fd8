package org.portfolioplanner.io.list;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.portfolioplanner.io.file.ReadLog;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.rules.Wording;

/** Says what an import read, so that the user can check it against the list. */
record ImportSummary(ListTable table, Mapping mapping, Amounts amounts) {
    private static final int MOST_COLUMNS = 60;

    List<String> lines(Portfolio portfolio, ProjectRows grouped, Map<Integer, String> leftOut, int finished) {
        List<String> lines = new ArrayList<>();
        BigDecimal cost =
                portfolio.projects().stream().map(Project::totalCost).reduce(BigDecimal.ZERO, BigDecimal::add);
        lines.add(Wording.count(portfolio.projects().size(), "project") + " costing " + Wording.exact(cost) + ", from "
                + table.location() + ".");
        mapping.columns(role -> role != Role.DROPPED)
                .forEach(column -> lines.add(role(table.columns().get(column))));
        addColumns(lines, "Kept as your own columns: ", column -> OwnColumns.isKept(column, mapping));
        addColumns(lines, "Columns left out: ", column -> mapping.roleOf(column.index()) == Role.DROPPED);
        Optional.ofNullable(grouped.summary()).ifPresent(lines::add);
        if (mapping.firstYear() != null) {
            long ongoing = portfolio.projects().stream()
                    .filter(project -> project.decision() == Decision.INCLUDE
                            && Objects.equals(project.latestStart(), mapping.firstYear()))
                    .count();
            lines.add("The plan begins in " + mapping.firstYear() + ", and earlier spend is cut off: "
                    + Wording.count(ongoing) + " ongoing, " + Wording.count(finished) + " finished and left out.");
        }
        Set<String> read = table.blocks().stream().map(Block::sheetName).collect(Collectors.toSet());
        List<String> otherSheets = table.list.sheets().stream()
                .filter(sheet -> !read.contains(sheet.name()))
                .map(sheet -> sheet.name() + (sheet.appearance().isHidden() ? " (hidden)" : ""))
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
                        Collectors.mapping(entry -> describe(entry.getKey()), Collectors.toList())))
                .forEach((reason, rows) -> lines.add("Left out as " + reason + ": " + Wording.list(rows)));
        if (!amounts.unreadable().isEmpty()) {
            lines.add(Wording.count(amounts.unreadable().size(), "cell") + " could not be read, and "
                    + (amounts.unreadable().size() == 1 ? "is" : "are") + " taken as not known.");
        }
        return lines;
    }

    private String role(ListColumn column) {
        Role role = mapping.roleOf(column.index());
        BigDecimal total = amounts.totals().get(column.index());
        Period period = mapping.periodOf(column);
        boolean isSurprising =
                role == Role.YEARLY_COST && period != null && (period.length() > 1 || !period.equals(column.period()));
        return role.label() + ": " + column.label()
                + (isSurprising ? " in " + (requireNonNull(period).isCalendar() ? "" : "year ") + period : "")
                + (total == null ? "" : ", total " + Wording.exact(total))
                + (role == Role.BENEFIT && mapping.valuation() == Valuation.BENEFIT && !mapping.has(Role.NPV)
                        ? ", used as the value"
                        : "");
    }

    private void addColumns(List<String> lines, String heading, Predicate<ListColumn> wanted) {
        List<String> labels = table.columns().stream()
                .filter(column -> column.fill() > 0 && wanted.test(column))
                .map(column -> column.label() + (column.isHidden() ? " (hidden)" : ""))
                .toList();
        if (!labels.isEmpty()) {
            lines.add(heading
                    + String.join(", ", labels.subList(0, Math.min(MOST_COLUMNS, labels.size())))
                    + (labels.size() > MOST_COLUMNS ? " and more" : ""));
        }
    }

    private String describe(int row) {
        return table.rowName(row)
                + Arrays.stream(table.cells.filled(row))
                        .limit(1)
                        .mapToObj(column -> " " + ReadLog.quote(table.text(row, column)))
                        .collect(Collectors.joining());
    }
}
