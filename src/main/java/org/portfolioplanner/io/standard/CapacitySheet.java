package org.portfolioplanner.io.standard;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.io.file.ReadLog;
import org.portfolioplanner.io.sheet.Grid;
import org.portfolioplanner.io.sheet.Look;
import org.portfolioplanner.io.sheet.SheetWriter;
import org.portfolioplanner.model.PlanCalendar;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Resource;
import org.portfolioplanner.model.Timeline;
import org.portfolioplanner.model.When;
import org.portfolioplanner.rules.TimeWording;

/** The Capacity sheet, in both directions: a column for each resource, and a row for each period from which the capacities change. */
final class CapacitySheet {
    static final String NAME = "Capacity";
    static final String FROM = "From";

    private final Table table;

    CapacitySheet(Grid grid, ReadLog log) {
        table = new Table(grid, List.of(FROM), log);
    }

    List<String> names() {
        return table.otherColumns().stream()
                .map(column -> Layout.resourceName(table.title(column)))
                .toList();
    }

    List<Resource> resources(Timeline timeline) {
        NavigableMap<Integer, Integer> rowByPeriod = rowByPeriod(timeline);
        List<Resource> resources = new ArrayList<>();
        for (int column : table.otherColumns()) {
            List<@Nullable BigDecimal> capacity = new ArrayList<>();
            for (int period = 0; period < timeline.periods(); period++) {
                Map.Entry<Integer, Integer> latest = rowByPeriod.floorEntry(period);
                capacity.add(
                        period > 0 && !rowByPeriod.containsKey(period)
                                ? capacity.get(period - 1)
                                : latest == null
                                        ? null
                                        : table.cell(latest.getValue(), column).number());
            }
            resources.add(new Resource(Layout.resourceName(table.title(column)), capacity));
        }
        return resources;
    }

    private NavigableMap<Integer, Integer> rowByPeriod(Timeline timeline) {
        NavigableMap<Integer, Integer> rowByPeriod = new TreeMap<>();
        PlanCalendar calendar = timeline.calendar();
        for (int row : table.rows()) {
            Entry cell = table.cell(row, FROM);
            When from = cell.when(calendar);
            if (cell.isEmpty() || (from != null && !calendar.has(from))) {
                cell.error("This row needs the " + TimeWording.unit(calendar)
                        + " from which it holds. Enter one such as " + TimeWording.label(0, timeline) + ".");
            } else if (from != null && rowByPeriod.put(timeline.firstPeriodOf(from), row) != null) {
                cell.error("An earlier row begins in " + TimeWording.label(timeline.firstPeriodOf(from), timeline)
                        + " too. Keep one.");
            } else if (from != null && timeline.firstPeriodOf(from) >= timeline.periods()) {
                cell.warning("This row begins after the plan has ended, so it is not used. Check its date.");
            }
        }
        if (!rowByPeriod.isEmpty() && rowByPeriod.firstKey() > 0) {
            table.cell(rowByPeriod.firstEntry().getValue(), FROM)
                    .warning("No resource here has a limit before this first row. Add a row from "
                            + TimeWording.label(0, timeline) + ".");
        }
        return rowByPeriod;
    }

    /** Of the resource at this position among the sheet's. */
    String locate(int index) {
        return index < table.otherColumns().size()
                ? table.header(table.otherColumns().get(index)).place()
                : table.place();
    }

    static void write(Portfolio portfolio, SheetWriter sheet) {
        List<String> titles = new ArrayList<>(List.of(FROM));
        portfolio.resources().forEach(resource -> titles.add(Layout.resourceTitle(resource.name(), List.of(FROM))));
        sheet.header(titles, 0).freeze(1);
        Timeline timeline = portfolio.timeline();
        for (int period = 0; period < timeline.periods(); period++) {
            List<@Nullable BigDecimal> capacities = in(period, portfolio);
            if (period == 0 || !capacities.equals(in(period - 1, portfolio))) {
                TimeCells.write(sheet.row(), timeline.when(period), portfolio.calendar());
                capacities.forEach(capacity -> sheet.exactNumber(capacity, Look.BODY));
            }
        }
        sheet.finish();
    }

    /** Each resource's capacity. */
    static List<@Nullable BigDecimal> in(int period, Portfolio portfolio) {
        List<@Nullable BigDecimal> capacities = new ArrayList<>();
        portfolio
                .resources()
                .forEach(resource -> capacities.add(
                        period < resource.capacity().size()
                                ? resource.capacity().get(period)
                                : null));
        return capacities;
    }
}
