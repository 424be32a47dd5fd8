package org.portfolioplanner.io.report;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.analysis.sensitivity.ConfidenceCurve;
import org.portfolioplanner.io.sheet.Look;
import org.portfolioplanner.io.sheet.Looks;
import org.portfolioplanner.io.sheet.SheetWriter;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.risk.Driver;
import org.portfolioplanner.risk.RiskProfile;
import org.portfolioplanner.risk.RiskWording;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.ValueWording;

/** The workbook's Risk sheet: what the Risk page shows, as tables under native charts. */
final class RiskSheet {
    private static final int CHART_ROWS = 16;
    private static final int LAST_COLUMN = 8;
    private static final int NARROWEST = 14;
    private static final Look WHOLE_PERCENT = Look.BODY.withFormat("0%");

    private final PlanTotals plan;
    private final Portfolio portfolio;
    private final RiskProfile risk;
    private final XSSFSheet target;
    private final SheetWriter sheet;

    RiskSheet(PlanTotals plan, RiskProfile risk, XSSFSheet target, Looks looks) {
        this.plan = plan;
        this.risk = risk;
        this.target = target;
        portfolio = plan.portfolio();
        sheet = new SheetWriter(target, looks);
    }

    void write(List<ConfidenceCurve.Point> curve) {
        writeHeadline();
        int top = leaveRoomForCharts();
        CellRangeAddress budgets = write(RiskTables.budgets(risk, portfolio), WHOLE_PERCENT);
        write(RiskTables.value(risk, portfolio), WHOLE_PERCENT);
        write(RiskTables.drivers(Driver.of(plan), portfolio), WHOLE_PERCENT);
        target.setRowBreak(sheet.rowIndex());
        CellRangeAddress points = write(RiskTables.confidence(curve, portfolio), WHOLE_PERCENT);
        int curveTop = points == null ? 0 : leaveRoomForCharts();
        CellRangeAddress bands = write(RiskTables.distribution(risk), Look.PERCENT);
        finish();

        // The last row is the total, which would dwarf the years.
        CellRangeAddress years =
                new CellRangeAddress(requireNonNull(budgets).getFirstRow(), budgets.getLastRow() - 1, 0, 0);
        new BarChart(target, place(top, 0, 3), "Each year's spend", years)
                .withLegend()
                .add(4, "P10", 0x56B4E9)
                .add(2, "Planned", BarChart.BLUE)
                .add(5, "P90", BarChart.ORANGE)
                .add(1, "Budget", BarChart.GREY)
                .draw();
        if (bands != null) {
            new BarChart(
                            target,
                            place(top, 4, LAST_COLUMN),
                            ValueWording.outcomeTitle(portfolio) + " in the trials",
                            bands)
                    .asHistogram()
                    .add(2, "Share of trials", BarChart.BLUE)
                    .draw();
        }
        if (points != null) {
            new BarChart(target, place(curveTop, 0, 4), "What each confidence gives up", points)
                    .add(2, "Given up", BarChart.BLUE)
                    .draw();
        }
    }

    private void writeHeadline() {
        sheet.line("Risk", Look.Role.TITLE)
                .line(
                        RiskWording.ranges(portfolio)
                                + (portfolio.currency().isEmpty() ? "" : " Amounts in " + portfolio.currency() + "."),
                        Look.Role.NOTE)
                .row()
                .line(RiskWording.chances(risk), Look.Role.HEADING);
        if (RiskWording.missesConfidence(risk, portfolio)) {
            sheet.line(RiskWording.whyMissed(risk, portfolio), Look.Role.ALERT);
        }
    }

    /** Returns the first row. */
    private int leaveRoomForCharts() {
        int top = sheet.row().rowIndex() + 1;
        IntStream.range(0, CHART_ROWS).forEach(row -> sheet.row());
        return top;
    }

    private static CellRangeAddress place(int top, int left, int right) {
        return new CellRangeAddress(top, top + CHART_ROWS - 1, left, right);
    }

    /** Returns the first cell of each row; a table with no rows is left out. */
    private @Nullable CellRangeAddress write(ReportTable table, Look shares) {
        if (table.rows().isEmpty()) {
            return null;
        }
        sheet.row()
                .line(table.sheetName(), Look.Role.HEADING)
                .line(table.note(), Look.Role.NOTE)
                .header(table.titles(), table::isNumeric);
        int first = sheet.rowIndex() + 1;
        table.writeRows(sheet, shares);
        return new CellRangeAddress(first, sheet.rowIndex(), 0, 0);
    }

    private void finish() {
        sheet.finish();
        IntStream.rangeClosed(0, LAST_COLUMN)
                .forEach(column ->
                        target.setColumnWidth(column, Math.max(target.getColumnWidth(column), 256 * NARROWEST)));
        target.setDisplayGridlines(false);
    }
}
