package org.portfolioplanner.io.standard;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.io.file.ReadLog;
import org.portfolioplanner.io.sheet.Grid;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.PartFunding;
import org.portfolioplanner.model.PlanCalendar;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.TimeWindow;
import org.portfolioplanner.model.Variant;
import org.portfolioplanner.model.Ways;
import org.portfolioplanner.rules.Place;

/** Reads the Projects sheet. */
final class ProjectsSheet {
    private final Table table;
    private final PlanCalendar calendar;
    private final FigureColumns figures;
    private final OwnColumns own;

    ProjectsSheet(Grid grid, Edition edition, Collection<String> resources, ReadLog log) {
        table = new Table(grid, edition.projectColumns(), log);
        calendar = edition.calendar();
        figures = new FigureColumns(table, edition, resources);
        own = new OwnColumns(table, figures.own(), List.of());
        table.rows().stream()
                .map(row -> table.cell(row, Layout.ID))
                .filter(id -> Layout.isAmong(List.of("Total", "Totals"), id.text()))
                .forEach(id -> id.warning("This row is read as a project. If it only adds up the others, delete it."));
        for (int column : figures.own()) {
            if (Layout.isAmong(Layout.PROJECT_COLUMNS, table.title(column))) {
                table.header(column)
                        .warning("The column " + ReadLog.quote(table.title(column))
                                + " is read as your own, and sets no rule. " + Edition.HOW_TO_UPGRADE);
            }
        }
    }

    /** Whether the sheet has the two columns that every standard workbook has. */
    static boolean fits(Grid grid, boolean mayHavePeriods) {
        int header = Table.headerRow(grid, Layout.ID);
        String cost = "costs?" + (mayHavePeriods ? "(year|quarter|month)" : "year") + "\\d{1,3}";
        return header >= 0
                && IntStream.range(0, grid.columnCount())
                        .anyMatch(column ->
                                Words.key(grid.cell(header, column).text()).matches(cost));
    }

    void warnIfWithoutNpv() {
        if (!table.has(Layout.NPV)) {
            table.log().warning(table.place(), "There is no NPV column, so every NPV is not known yet.");
        }
    }

    /** The resources that have columns here. */
    Set<String> resources() {
        return figures.resources();
    }

    List<String> ownColumns() {
        return own.titles();
    }

    /** The function begins a project, by ID, with the uses, benefits and variants that other sheets give it. */
    List<Project> projects(Function<String, Project.Builder> begin) {
        return table.rows().stream()
                .map(row -> project(
                        row, begin.apply(table.cell(row, Layout.ID).text()).build()))
                .toList();
    }

    private Project project(int row, Project begun) {
        List<@Nullable BigDecimal> costs = figures.costs().costs(row);
        if (costs.isEmpty()) {
            costs.add(null);
        }
        Entry npv = table.cell(row, Layout.NPV);
        return begun.toBuilder()
                .name(table.cell(row, Layout.NAME).text())
                .category(table.cell(row, Layout.CATEGORY).text())
                .npv(npv.isUnknown() ? null : npv.number())
                .costs(costs)
                .pricedFor(table.cell(row, Layout.PRICED_FOR).years())
                .risk(table.cell(row, Layout.RISK).number())
                .highRisk(table.cell(row, Layout.HIGH_RISK).flag())
                .decision(requireNonNullElse(
                        table.cell(row, Layout.DECISION).constant(Decision.class), Decision.OPTIONAL))
                .window(new TimeWindow(
                        table.cell(row, Layout.EARLIEST_START).when(calendar),
                        table.cell(row, Layout.LATEST_START).when(calendar),
                        table.cell(row, Layout.LATEST_FINISH).when(calendar)))
                .uses(figures.uses(row, begun.uses()))
                .fields(own.fields(row))
                .ways(ways(row, begun.ways().variants()))
                .build();
    }

    private Ways ways(int row, List<Variant> variants) {
        BigDecimal least = table.cell(row, Layout.LEAST_SHARE).number();
        Entry step = table.cell(row, Layout.SHARE_STEP);
        Entry share = table.cell(row, Layout.FIXED_SHARE);
        Entry variant = table.cell(row, Layout.FIXED_VARIANT);
        if (least == null && !(step.isEmpty() && share.isEmpty())) {
            (step.isEmpty() ? share : step)
                    .error("This project has no least share, so it is funded whole or not at all. Enter one under "
                            + Layout.LEAST_SHARE + ", or clear this cell.");
        }
        if (variants.isEmpty() && !variant.isEmpty() && !variant.text().equals(Layout.AS_IT_IS)) {
            variant.error("This project has no variants. Add them on the sheet " + VariantsSheet.NAME
                    + ", or clear this cell.");
        }
        return new Ways(
                variants,
                least == null
                        ? null
                        : new PartFunding(least, requireNonNullElse(step.number(), PartFunding.DEFAULT_STEP)),
                variant.isEmpty() ? null : variant.text().equals(Layout.AS_IT_IS) ? "" : variant.text(),
                share.number());
    }

    /** Passes on each predecessor as a link, with the cell that it came from. */
    void readPredecessors(BiConsumer<Link, Entry> sink) {
        for (int row : table.rows()) {
            Entry entry = table.cell(row, Layout.PREDECESSORS);
            entry.list()
                    .forEach(other ->
                            sink.accept(Link.after(table.cell(row, Layout.ID).text(), other, 0), entry));
        }
    }

    String locate(Place place) {
        if (place.index() < 0) {
            return table.place();
        }
        int row = table.rows().get(place.index());
        Entry step = table.cell(row, Layout.SHARE_STEP);
        Entry entry = switch (place.field()) {
            case "costs" ->
                figures.costs().unknownIn(row).orElse(figures.costs().first(row));
            case "partFunding" ->
                !step.isEmpty() && step.amount().signum() <= 0 ? step : table.cell(row, Layout.LEAST_SHARE);
            default -> table.cell(row, place.field());
        };
        return entry.place();
    }
}
