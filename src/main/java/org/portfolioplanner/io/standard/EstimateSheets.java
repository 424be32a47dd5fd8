package org.portfolioplanner.io.standard;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.io.file.ReadLog;
import org.portfolioplanner.io.sheet.Grid;
import org.portfolioplanner.io.sheet.Look;
import org.portfolioplanner.io.sheet.SheetWriter;
import org.portfolioplanner.model.Outlook;
import org.portfolioplanner.model.PlanCalendar;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Range;
import org.portfolioplanner.model.When;
import org.portfolioplanner.rules.TimeWording;

/**
 * The sheets that say more of some projects, in both directions: their ranges, and their NPV by start. As columns of Projects,
 * these could be mistaken for the user's own.
 */
final class EstimateSheets {
    static final String RANGES = "Ranges";
    static final String BY_START = "NPV by start";
    private static final String SUCCESS = "Success";
    private static final String START = "Start";
    private static final List<String> RANGE_COLUMNS =
            List.of(Layout.ID, Layout.COST_LOW, Layout.COST_HIGH, Layout.BENEFIT_LOW, Layout.BENEFIT_HIGH, SUCCESS);
    private static final List<String> BY_START_COLUMNS = List.of(Layout.ID, START, Layout.NPV);

    private final Table ranges;
    private final Table byStart;
    private final Map<String, Integer> rangeRowById = new HashMap<>();
    private final Map<When, Entry> startCells = new LinkedHashMap<>();

    EstimateSheets(Grid rangeGrid, Grid byStartGrid, ReadLog log) {
        ranges = new Table(rangeGrid, RANGE_COLUMNS, log);
        byStart = new Table(byStartGrid, BY_START_COLUMNS, log);
        Stream.of(ranges, byStart).forEach(table -> table.otherColumns().forEach(table::ignore));
    }

    List<Project> addTo(List<Project> projects, PlanCalendar calendar) {
        if (ranges.rows().isEmpty() && byStart.rows().isEmpty()) {
            return projects;
        }

        for (int row : ranges.rows()) {
            if (rangeRowById.put(ranges.cell(row, Layout.ID).text(), row) != null) {
                ranges.cell(row, Layout.ID).error("This project has two rows here. Keep one.");
            }
        }
        Map<String, Map<When, BigDecimal>> values = new HashMap<>();
        for (int row : byStart.rows()) {
            When start = byStart.cell(row, START).when(calendar);
            BigDecimal npv = byStart.cell(row, Layout.NPV).number();
            if (start == null
                    || npv == null
                    || values.computeIfAbsent(byStart.cell(row, Layout.ID).text(), id -> new HashMap<>())
                                    .put(start, npv)
                            != null) {
                byStart.cell(row, npv == null ? Layout.NPV : START)
                        .error("Each row needs a start " + TimeWording.unit(calendar)
                                + " of its own and the NPV for it. Correct the row, or delete it.");
            } else {
                startCells.putIfAbsent(start, byStart.cell(row, START));
            }
        }
        return projects.stream()
                .map(project -> project.toBuilder()
                        .npvByStart(values.getOrDefault(project.id(), Map.of()))
                        .outlook(outlook(rangeRowById.getOrDefault(project.id(), -1)))
                        .build())
                .toList();
    }

    List<Table> tables() {
        return List.of(ranges, byStart);
    }

    private Outlook outlook(int row) {
        return row < 0
                ? Outlook.USUAL
                : new Outlook(
                        range(ranges.cell(row, Layout.COST_LOW), ranges.cell(row, Layout.COST_HIGH)),
                        range(ranges.cell(row, Layout.BENEFIT_LOW), ranges.cell(row, Layout.BENEFIT_HIGH)),
                        requireNonNullElse(ranges.cell(row, SUCCESS).number(), BigDecimal.ONE));
    }

    /** Null if both cells are empty. One empty end is the estimate itself. */
    static @Nullable Range range(Entry low, Entry high) {
        return low.isEmpty() && high.isEmpty()
                ? null
                : new Range(
                        requireNonNullElse(low.number(), BigDecimal.ONE),
                        requireNonNullElse(high.number(), BigDecimal.ONE));
    }

    /** Null for a field of a project that is not on these sheets. */
    @Nullable
    String locate(Project project, String field, PlanCalendar calendar) {
        if (field.equals("npvByStart")) {
            return project.npvByStart().keySet().stream()
                    .filter(start -> !calendar.has(start))
                    .flatMap(start -> Stream.ofNullable(startCells.get(start)))
                    .map(Entry::place)
                    .findFirst()
                    .orElse(byStart.place());
        }
        Outlook outlook = project.outlook();
        String column = switch (field) {
            case "costRange" -> endsTooLow(outlook.costRange()) ? Layout.COST_HIGH : Layout.COST_LOW;
            case "benefitRange" -> endsTooLow(outlook.benefitRange()) ? Layout.BENEFIT_HIGH : Layout.BENEFIT_LOW;
            case "success" -> SUCCESS;
            default -> null;
        };
        return column == null
                ? null
                : ranges.cell(rangeRowById.getOrDefault(project.id(), -1), column)
                        .place();
    }

    private static boolean endsTooLow(@Nullable Range range) {
        return range != null && range.high().compareTo(BigDecimal.ONE) < 0;
    }

    /** Such a value is never used, and is most likely a year counted from 1. */
    void warnOfStartsOutside(Portfolio portfolio) {
        startCells.forEach((start, cell) -> {
            if (start.year() < portfolio.firstYear() || start.year() > portfolio.lastYear()) {
                cell.warning("Nothing can start in " + TimeWording.label(start, portfolio.calendar())
                        + ", so this NPV is not used. Enter a calendar year from " + portfolio.firstYear() + " to "
                        + portfolio.lastYear() + ".");
            }
        });
    }

    static void write(Portfolio portfolio, Function<String, SheetWriter> newSheet, Look money) {
        List<Project> ranged = portfolio.projects().stream()
                .filter(project -> !project.outlook().equals(Outlook.USUAL))
                .toList();
        if (!ranged.isEmpty()) {
            SheetWriter sheet = newSheet.apply(RANGES).header(RANGE_COLUMNS, 1).freeze(0);
            for (Project project : ranged) {
                Outlook outlook = project.outlook();
                sheet.row().text(project.id());
                Stream.of(outlook.costRange(), outlook.benefitRange())
                        .forEach(range -> sheet.exactNumber(range == null ? null : range.low(), Look.BODY)
                                .exactNumber(range == null ? null : range.high(), Look.BODY));
                sheet.exactNumber(
                        outlook.success().compareTo(BigDecimal.ONE) == 0 ? null : outlook.success(), Look.BODY);
            }
            sheet.finish();
        }
        if (portfolio.projects().stream()
                .anyMatch(project -> !project.npvByStart().isEmpty())) {
            SheetWriter sheet =
                    newSheet.apply(BY_START).header(BY_START_COLUMNS, 1).freeze(0);
            for (Project project : portfolio.projects()) {
                project.npvByStart()
                        .forEach((start, npv) -> TimeCells.write(
                                        sheet.row().text(project.id()), start, portfolio.calendar())
                                .exactNumber(npv, money));
            }
            sheet.finish();
        }
    }
}
