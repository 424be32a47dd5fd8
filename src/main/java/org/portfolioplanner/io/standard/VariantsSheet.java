package org.portfolioplanner.io.standard;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.io.file.ReadLog;
import org.portfolioplanner.io.sheet.Grid;
import org.portfolioplanner.io.sheet.Look;
import org.portfolioplanner.io.sheet.SheetWriter;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Variant;

/** The Variants sheet, in both directions: a row for each other way to do a project, with only what differs. */
final class VariantsSheet {
    static final String NAME = "Variants";
    private static final List<String> COLUMNS = List.of(Layout.ID, Layout.VARIANT, Layout.NPV);

    private final Table table;
    private final FigureColumns figures;
    private final OwnColumns own;
    private final Map<String, List<Integer>> rowsById = new HashMap<>();

    VariantsSheet(Grid grid, Edition edition, Collection<String> resources, List<String> ownColumns, ReadLog log) {
        table = new Table(grid, COLUMNS, log);
        figures = new FigureColumns(table, edition, resources);
        Map<Boolean, List<Integer>> isKnown = figures.own().stream()
                .collect(Collectors.partitioningBy(column ->
                        ownColumns.contains(Layout.asAmong(ownColumns, Layout.ownName(table.title(column))))));
        own = new OwnColumns(table, isKnown.getOrDefault(true, List.of()), ownColumns);
        for (int column : isKnown.getOrDefault(false, List.of())) {
            table.header(column)
                    .warning(
                            "The column " + ReadLog.quote(table.title(column))
                                    + " is ignored. A variant can differ in its NPV, costs, uses, benefits and your own columns of Projects. Check its spelling.");
        }
        Set<WayName> seen = new HashSet<>();
        for (int row : table.rows()) {
            WayName name = WayName.in(table, row);
            if (name.variant().isEmpty() || !seen.add(name)) {
                table.cell(row, Layout.VARIANT)
                        .error("Each variant of a project needs a name of its own. Enter one, such as Bought in.");
            } else {
                rowsById.computeIfAbsent(name.id(), id -> new ArrayList<>()).add(row);
            }
        }
    }

    List<Variant> of(String id, UsesSheet uses, BenefitsSheet benefits) {
        return rowsById.getOrDefault(id, List.of()).stream()
                .map(row -> variant(row, uses, benefits))
                .toList();
    }

    private Variant variant(int row, UsesSheet uses, BenefitsSheet benefits) {
        WayName name = WayName.in(table, row);
        List<@Nullable BigDecimal> costs = figures.costs().costs(row);
        Map<String, List<BigDecimal>> listed = uses.of(name);
        Map<String, List<BigDecimal>> all = figures.uses(row, requireNonNullElse(listed, Map.of()));
        return new Variant(
                name.variant(),
                costs.isEmpty() ? null : costs,
                listed == null && all.isEmpty() ? null : all,
                table.cell(row, Layout.NPV).number(),
                benefits.of(name),
                own.fields(row));
    }

    Set<String> resources() {
        return figures.resources();
    }

    Table table() {
        return table;
    }

    /** A finding does not say which variant it is about, but its words do. */
    String locate(Project project) {
        List<Integer> rows = rowsById.getOrDefault(project.id(), List.of());
        return rows.stream()
                .flatMap(row -> figures.costs().unknownIn(row).stream())
                .findFirst()
                .orElse(table.cell(rows.size() == 1 ? rows.get(0) : -1, Layout.VARIANT))
                .place();
    }

    static void write(Portfolio portfolio, Edition edition, Function<String, SheetWriter> newSheet, Look money) {
        List<Map.Entry<WayName, Variant>> ways = WayName.gather(portfolio, project -> null, variant -> variant);
        if (ways.isEmpty()) {
            return;
        }
        List<String> titles = new ArrayList<>(COLUMNS);
        int periods = Series.addTitles(
                titles,
                edition.stem(Layout.COST),
                ways.stream().mapToInt(way -> costsOf(way.getValue()).size()));
        int firstOwn = titles.size();
        Set<String> differing = ways.stream()
                .flatMap(way -> way.getValue().fields().keySet().stream())
                .collect(Collectors.toSet());
        List<String> own =
                portfolio.ownColumns().stream().filter(differing::contains).toList();
        own.forEach(title -> titles.add(edition.ownTitle(title)));
        SheetWriter sheet = newSheet.apply(NAME)
                .header(titles, column -> column >= 2 && column < firstOwn)
                .freeze(2);
        for (Map.Entry<WayName, Variant> way : ways) {
            Variant variant = way.getValue();
            Series.write(
                    way.getKey().beginRow(sheet, COLUMNS).exactNumber(variant.npv(), money),
                    costsOf(variant),
                    periods,
                    money);
            own.forEach(title -> OwnCells.write(sheet, variant.fields().get(title)));
        }
        sheet.finish();
    }

    private static List<@Nullable BigDecimal> costsOf(Variant variant) {
        return requireNonNullElse(variant.costs(), List.of());
    }
}
