package org.portfolioplanner.io.standard;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.io.file.ReadLog;
import org.portfolioplanner.io.sheet.Grid;
import org.portfolioplanner.io.sheet.Look;
import org.portfolioplanner.io.sheet.SheetWriter;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Variant;
import org.portfolioplanner.rules.Wording;

/**
 * The Resource use sheet, in both directions: a row for each resource that a project or a variant uses. Beside each other on Projects,
 * thirty roles by the month would be unreadable, and could pass Excel's last column.
 */
final class UsesSheet {
    static final String NAME = "Resource use";
    static final String RESOURCE = "Resource";

    /** A variant with no row uses what its project does, so one that uses nothing has a row with this and no figures. */
    private static final String NONE = "(none)";

    private final Table table;
    private final Map<WayName, Map<String, List<BigDecimal>>> uses = new HashMap<>();
    private final Set<String> used = new LinkedHashSet<>();

    UsesSheet(Grid grid, Edition edition, Collection<String> resources, ReadLog log) {
        table = new Table(grid, List.of(Layout.ID, Layout.VARIANT, RESOURCE), log);
        Series series = Series.only(table, edition.unit());
        for (int row : table.rows()) {
            Entry cell = table.cell(row, RESOURCE);
            String resource = Layout.asAmong(resources, cell.text());
            List<BigDecimal> amounts = series.amounts(row);
            Map<String, List<BigDecimal>> ofWay =
                    uses.computeIfAbsent(WayName.in(table, row), name -> new LinkedHashMap<>());
            if (amounts.isEmpty()) {
                continue;
            }
            if (cell.isEmpty()) {
                cell.error("This row does not say which resource is used. Enter its name.");
            } else if (ofWay.put(resource, amounts) != null) {
                cell.error("An earlier row gives this use too. Keep one row for each project, variant and resource.");
            } else {
                used.add(resource);
            }
        }
    }

    /** Null if it has no row. */
    @Nullable
    Map<String, List<BigDecimal>> of(WayName name) {
        return uses.get(name);
    }

    Set<String> resources() {
        return used;
    }

    Table table() {
        return table;
    }

    /** In a yearly plan the projects' own uses are on Projects, as in earlier versions. */
    static void write(Portfolio portfolio, Edition edition, Function<String, SheetWriter> newSheet) {
        List<Map.Entry<WayName, Map<String, List<BigDecimal>>>> ways = WayName.gather(
                portfolio,
                project -> edition.calendar().isYearly() || project.uses().isEmpty() ? null : project.uses(),
                Variant::uses);
        if (ways.isEmpty()
                && (edition.calendar().isYearly() || portfolio.resources().isEmpty())) {
            return;
        }
        List<String> naming = WayName.titles(portfolio);
        List<String> titles = new ArrayList<>(naming);
        titles.add(RESOURCE);
        int first = titles.size();
        int periods = Series.addTitles(
                titles,
                Wording.sentenceCase(edition.unit()),
                ways.stream().flatMap(way -> way.getValue().values().stream()).mapToInt(List::size));
        SheetWriter sheet = newSheet.apply(NAME).header(titles, first).freeze(first);
        for (Map.Entry<WayName, Map<String, List<BigDecimal>>> way : ways) {
            if (way.getValue().isEmpty()) {
                way.getKey().beginRow(sheet, naming).text(NONE);
            }
            way.getValue()
                    .forEach((resource, amounts) -> Series.write(
                            way.getKey().beginRow(sheet, naming).text(resource), amounts, periods, Look.BODY));
        }
        sheet.finish();
    }
}
