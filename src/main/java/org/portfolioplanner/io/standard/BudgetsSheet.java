package org.portfolioplanner.io.standard;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.io.file.ReadLog;
import org.portfolioplanner.io.sheet.Grid;
import org.portfolioplanner.io.sheet.Look;
import org.portfolioplanner.io.sheet.SheetWriter;
import org.portfolioplanner.model.PlanCalendar;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Resource;
import org.portfolioplanner.rules.Place;

/** The Budgets sheet, in both directions: a row for each year, with its budget and each resource's capacity. */
final class BudgetsSheet {
    private final Table table;
    private final NavigableMap<Integer, Integer> rowByYear = new TreeMap<>();

    BudgetsSheet(Grid grid, ReadLog log) {
        table = new Table(grid, List.of(Layout.YEAR, Layout.BUDGET), log);
        table.rows().forEach(this::addRow);
        if (!rowByYear.isEmpty() && !table.has(Layout.BUDGET)) {
            log.warning(table.place(), "There is no column titled \"Budget\", so no year has a budget.");
        }
        rowByYear.forEach((year, row) -> {
            if (!rowByYear.containsKey(year - 1) && year > rowByYear.firstKey()) {
                table.cell(row, Layout.YEAR)
                        .error("The year " + (year - 1)
                                + " has no row. Add one for each year; an empty budget means no limit.");
            }
        });
    }

    private void addRow(int row) {
        Entry entry = table.cell(row, Layout.YEAR);
        if (entry.isEmpty()) {
            entry.error("This row has no year. Enter one, or delete the row.");
        } else if (Words.key(entry.text()).equals("total")) {
            entry.warning("This row of totals is ignored. A total budget belongs on the Settings sheet.");
        } else {
            Integer year = entry.years();
            if (year != null && rowByYear.putIfAbsent(year, row) != null) {
                entry.error("The year " + year + " appears twice. Keep one row for each year.");
            }
        }
    }

    /** Null when the sheet has no years. */
    @Nullable
    Integer firstYear() {
        return rowByYear.isEmpty() ? null : rowByYear.firstKey();
    }

    List<@Nullable BigDecimal> budgets() {
        return column(table.columnOf(Layout.BUDGET));
    }

    /** A year's capacity is that of each of its periods. */
    List<Resource> resources(PlanCalendar calendar) {
        List<Resource> resources = new ArrayList<>();
        for (int column : table.otherColumns()) {
            List<@Nullable BigDecimal> capacity = new ArrayList<>();
            column(column).forEach(yearly -> capacity.addAll(Collections.nCopies(calendar.periodsPerYear(), yearly)));
            resources.add(new Resource(Layout.resourceName(table.title(column)), capacity));
        }
        return resources;
    }

    private List<@Nullable BigDecimal> column(int column) {
        List<@Nullable BigDecimal> values = new ArrayList<>();
        rowByYear.values().forEach(row -> values.add(table.cell(row, column).number()));
        return values;
    }

    String locate(Place place) {
        boolean resource = place.section() == Place.Section.RESOURCES;
        if (place.index() < 0
                || place.index() >= (resource ? table.otherColumns().size() : rowByYear.size())) {
            return table.place();
        }
        return resource
                ? table.header(table.otherColumns().get(place.index())).place()
                : table.cell(List.copyOf(rowByYear.values()).get(place.index()), Layout.BUDGET)
                        .place();
    }

    /** Capacities by quarter or month have a sheet of their own. */
    static void write(Portfolio portfolio, Function<String, SheetWriter> newSheet, Look money) {
        boolean isYearly = portfolio.calendar().isYearly();
        List<String> titles = new ArrayList<>(List.of(Layout.YEAR, Layout.BUDGET));
        if (isYearly) {
            portfolio.resources().forEach(resource -> titles.add(Layout.resourceTitle(resource.name())));
        }
        SheetWriter sheet = newSheet.apply(Layout.BUDGETS).header(titles, 0).freeze(0);
        for (int year = 0; year < portfolio.horizon(); year++) {
            sheet.row()
                    .whole(portfolio.firstYear() + year)
                    .exactNumber(portfolio.annualBudgets().get(year), money);
            if (isYearly) {
                CapacitySheet.in(year, portfolio).forEach(capacity -> sheet.exactNumber(capacity, Look.BODY));
            }
        }
        sheet.finish();
        if (!isYearly && !portfolio.resources().isEmpty()) {
            CapacitySheet.write(portfolio, newSheet.apply(CapacitySheet.NAME));
        }
    }
}
