package org.portfolioplanner.io.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.portfolioplanner.analysis.Skipped;
import org.portfolioplanner.format.Palette;
import org.portfolioplanner.io.sheet.Grid;
import org.portfolioplanner.io.sheet.Look;
import org.portfolioplanner.io.sheet.SheetWriter;
import org.portfolioplanner.io.standard.StandardWriter;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.Wording;

/** The sheets that list a plan's projects: the Gantt, those selected and those not. */
final class PlanSheets {
    private final PlanTotals totals;
    private final Portfolio portfolio;
    private final List<String> broken;
    private final Map<String, String> skipReasons = new HashMap<>();
    private final Look money;
    private final Look value;

    PlanSheets(PlanTotals totals, List<String> broken, Skipped skipped) {
        this.totals = totals;
        this.broken = broken;
        portfolio = totals.portfolio();
        money = StandardWriter.moneyLook(portfolio);
        value = valueLook(portfolio);
        skipped.projects().forEach(project -> skipReasons.put(project.id(), "Its figures are not known"));
        skipped.heldBack()
                .forEach(project -> skipReasons.put(project.id(), "It needs a project whose figures are not known"));
    }

    /** Discounting brings decimals that the inputs lack. */
    static Look valueLook(Portfolio portfolio) {
        Look money = StandardWriter.moneyLook(portfolio);
        return portfolio.discountRate().signum() == 0 || money.numberFormat().contains(".00")
                ? money
                : money.withFormat("#,##0.00");
    }

    void writeGantt(SheetWriter sheet) {
        begin(sheet, "Gantt chart", "Each bar shows the project's cost in each year.");
        sheet.header(withYears(List.of("ID", "Project", "Category", "Marks")), 4)
                .freeze(2);
        int first = sheet.rowIndex() + 1;
        Palette palette = new Palette(portfolio);
        for (Project project : totals.schedule()) {
            sheet.row()
                    .height(19)
                    .text(project.id())
                    .text(project.title())
                    .text(project.category())
                    .text(marks(project), Look.BODY.as(Look.Role.NOTE));
            writeCosts(sheet, project, money.filled(palette.colourOf(project.category())));
        }
        Look total = Look.BODY.as(Look.Role.TOTAL);
        sheet.row().text("", total).text("Spend", total).text("", total).text("", total);
        writeYearTotals(sheet, first);
        sheet.row()
                .skip(1)
                .text(portfolio.carryOver() ? "Budget with carry-over" : "Budget")
                .skip(2);
        IntStream.range(0, portfolio.horizon()).forEach(year -> sheet.number(totals.availableIn(year), money));
        sheet.sheet().setDisplayGridlines(false);
        sheet.finish();
    }

    void writeSelected(SheetWriter sheet) {
        begin(sheet, "Selected projects", "Value is the NPV at the planned start. Spend is by calendar year.");
        List<String> leading = List.of("ID", "Project", "Category", "Start", "End", "Value", "Cost");
        sheet.header(withYears(leading), 3).freeze(2);
        int first = sheet.rowIndex() + 1;
        for (Project project : totals.schedule()) {
            int start = totals.plan().startOf(project.id());
            int row = sheet.row().rowIndex() + 1;
            sheet.text(project.id())
                    .text(project.title())
                    .text(project.category())
                    .whole(start)
                    .whole(start + project.duration() - 1)
                    .number(totals.valueOf(project), value)
                    .formula(
                            "SUM(" + Grid.letter(leading.size()) + row + ":"
                                    + Grid.letter(leading.size() + portfolio.horizon() - 1) + row + ")",
                            project.totalCost(),
                            money);
            writeCosts(sheet, project, money);
        }
        Look total = Look.BODY.as(Look.Role.TOTAL);
        sheet.row()
                .text("", total)
                .text("Total", total)
                .text("", total)
                .text("", total)
                .text("", total)
                .sumAbove(first, totals.value(), value.as(Look.Role.TOTAL))
                .sumAbove(first, totals.spend().total(), money.as(Look.Role.TOTAL));
        writeYearTotals(sheet, first);
        sheet.finish();
    }

    void writeNotSelected(SheetWriter sheet, Map<String, String> reasons) {
        begin(
                sheet,
                "Projects not selected",
                "NPV is for a start in " + portfolio.firstYear() + "."
                        + (reasons.isEmpty()
                                ? " For reasons, open Not selected in the program before exporting."
                                : ""));
        sheet.header(
                        List.of("ID", "Project", "Category", "NPV", "Cost", "Years", "Reason"),
                        column -> column >= 3 && column <= 5)
                .freeze(2);
        for (Project project : portfolio.projects()) {
            if (!totals.plan().selects(project.id())) {
                String evident = project.decision() == Decision.EXCLUDE
                        ? "Excluded by decision"
                        : portfolio.firstStart(project) > portfolio.lastStart(project)
                                ? "It has no possible start"
                                : skipReasons.getOrDefault(project.id(), "");
                sheet.row()
                        .text(project.id())
                        .text(project.title())
                        .text(project.category())
                        .number(project.npv(), money)
                        .number(project.costs().contains(null) ? null : project.totalCost(), money)
                        .whole(project.duration())
                        .text(reasons.getOrDefault(project.id(), evident), Look.BODY.wrapped());
            }
        }
        sheet.finish();
    }

    private void begin(SheetWriter sheet, String title, String note) {
        sheet.line(title, Look.Role.TITLE)
                .line(
                        note + (portfolio.currency().isEmpty() ? "" : " Amounts in " + portfolio.currency() + "."),
                        Look.Role.NOTE);
        if (broken.isEmpty()) {
            sheet.row();
        } else {
            sheet.line(
                    "This plan breaks " + Wording.count(broken.size(), "rule") + ": see the Summary.", Look.Role.ALERT);
        }
    }

    private List<String> withYears(List<String> leading) {
        return Stream.concat(
                        leading.stream(),
                        IntStream.rangeClosed(portfolio.firstYear(), portfolio.lastYear())
                                .mapToObj(String::valueOf))
                .toList();
    }

    private String marks(Project project) {
        return Stream.of(
                        project.decision() == Decision.INCLUDE ? "Mandatory" : "",
                        portfolio.isHighRisk(project) ? "High risk" : "")
                .filter(mark -> !mark.isEmpty())
                .collect(Collectors.joining(", "));
    }

    private void writeCosts(SheetWriter sheet, Project project, Look look) {
        int start = totals.plan().startOf(project.id());
        for (int year = portfolio.firstYear(); year <= portfolio.lastYear(); year++) {
            sheet.number(year >= start && year < start + project.duration() ? project.cost(year - start) : null, look);
        }
    }

    private void writeYearTotals(SheetWriter sheet, int firstRow) {
        IntStream.range(0, portfolio.horizon())
                .forEach(year -> sheet.sumAbove(firstRow, totals.spendIn(year), money.as(Look.Role.TOTAL)));
    }
}
