package org.portfolioplanner.io.report;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.portfolioplanner.appraisal.AppraisalWording;
import org.portfolioplanner.appraisal.CashFlow;
import org.portfolioplanner.appraisal.InternalRate;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.io.sheet.Look;
import org.portfolioplanner.io.sheet.Looks;
import org.portfolioplanner.io.sheet.SheetWriter;
import org.portfolioplanner.model.PlanCalendar;
import org.portfolioplanner.model.Timeline;
import org.portfolioplanner.rules.TimeWording;
import org.portfolioplanner.rules.Wording;

/** The plan's business case: its NPV, IRR and paybacks, a chart of the running cash flow, and the flows that these formulas read. */
final class CashFlowSheet {
    static final String NAME = "Cash flow";
    private static final String YEARLY_RATE = "$B$4";
    private static final int CHART_ROWS = 18;
    private static final int COLUMNS = 7;

    private static final Look NOTE = Look.BODY.as(Look.Role.NOTE);
    private static final Look RATE = Look.BODY.withFormat("0.00##%");

    /** From the NPV to the table's first flows: the four figures, a note, a gap, the chart and the titles. */
    private static final int ROWS_ABOVE_FLOWS = 4 + 2 + CHART_ROWS + 1;

    private final PlanFrame frame;
    private final Timeline timeline;
    private final CashFlow flow;
    private final ProjectFlowsSheet projects;

    private final String rate;

    CashFlowSheet(PlanFrame frame) {
        this.frame = frame;
        timeline = frame.totals.timeline();
        flow = CashFlow.of(frame.totals);
        projects = new ProjectFlowsSheet(frame);
        rate = rate(timeline.calendar());
    }

    /** The address of the discount rate for one period. */
    private static String rate(PlanCalendar calendar) {
        return calendar.isYearly() ? YEARLY_RATE : "$B$5";
    }

    static String rateFromElsewhere(PlanCalendar calendar) {
        return "'" + NAME + "'!" + rate(calendar);
    }

    void write(XSSFSheet target, Looks looks) {
        SheetWriter sheet = new SheetWriter(target, looks);
        frame.begin(
                sheet,
                NAME,
                "Each flow falls at the start of its " + TimeWording.unit(timeline.calendar())
                        + ", and the first is not discounted.");
        writeRates(sheet);
        int first = sheet.rowIndex() + 1 + ROWS_ABOVE_FLOWS;
        writeFigures(sheet, first);
        int chartTop = sheet.rowIndex() + 1;
        while (sheet.rowIndex() < first - 2) {
            sheet.row();
        }
        writeFlows(sheet);

        sheet.finish();
        target.setDisplayGridlines(false);
        target.getPrintSetup().setLandscape(false);
        new BarChart(
                        target,
                        new CellRangeAddress(chartTop, chartTop + CHART_ROWS - 1, 0, COLUMNS - 1),
                        "Running cash flow",
                        new CellRangeAddress(first, first + flow.costs().size() - 1, 0, 0))
                .withLegend()
                .asHistogram()
                .add(4, "Running", BarChart.BLUE)
                .addLine(6, "Running, discounted", BarChart.ORANGE)
                .draw();
    }

    private void writeRates(SheetWriter sheet) {
        sheet.row().text("Discount rate a year").number(frame.portfolio.discountRate(), RATE);
        if (!timeline.calendar().isYearly()) {
            sheet.row()
                    .text("Discount rate a " + TimeWording.unit(timeline.calendar()))
                    .formula(
                            "(1+" + YEARLY_RATE + ")^(1/" + timeline.periodsPerYear() + ")-1",
                            timeline.growth(1).subtract(BigDecimal.ONE),
                            RATE);
        }
    }

    private void writeFigures(SheetWriter sheet, int firstFlow) {
        FlowFormulas formulas = new FlowFormulas(flow, index -> "D" + (firstFlow + 1 + index));
        InternalRate irr = flow.irr();
        formulas.writeNpv(sheet.row().text("NPV"), rate, frame.value);
        formulas.writeIrr(sheet.row().text("IRR"), irr);
        FlowFormulas.writePayback(sheet.row().text("Payback, years"), flow.payback());
        FlowFormulas.writePayback(sheet.row().text("Discounted payback, years"), flow.discountedPayback());
        sheet.paragraph(
                Words.tidy(AppraisalWording.coverage(frame.totals) + " " + AppraisalWording.whyNoIrr(irr)
                        + " The NPV, the IRR and the totals follow the next sheet; the paybacks are not formulas."),
                NOTE,
                COLUMNS);
    }

    private void writeFlows(SheetWriter sheet) {
        sheet.header(
                List.of(
                        Wording.sentenceCase(TimeWording.unit(timeline.calendar())),
                        ProjectFlowsSheet.COSTS,
                        ProjectFlowsSheet.BENEFITS,
                        "Net flow",
                        "Running",
                        "Discounted",
                        "Running, discounted"),
                1);
        int first = sheet.rowIndex() + 1;
        List<BigDecimal> net = flow.net();
        List<BigDecimal> discounted = flow.discounted();
        List<BigDecimal> running = CashFlow.running(net);
        List<BigDecimal> runningDiscounted = CashFlow.running(discounted);
        for (int period = 0; period < net.size(); period++) {
            int row = sheet.row().rowIndex() + 1;
            sheet.text(TimeWording.label(period, timeline))
                    .formula(
                            projects.sum(ProjectFlowsSheet.COSTS, period),
                            flow.costs().get(period).negate(),
                            frame.money)
                    .formula(
                            projects.sum(ProjectFlowsSheet.BENEFITS, period),
                            flow.benefits().get(period),
                            frame.money)
                    .formula("B" + row + "+C" + row, net.get(period), frame.money)
                    .formula("SUM(D$" + (first + 1) + ":D" + row + ")", running.get(period), frame.money)
                    .formula("D" + row + "/(1+" + rate + ")^" + period, discounted.get(period), frame.value)
                    .formula("SUM(F$" + (first + 1) + ":F" + row + ")", runningDiscounted.get(period), frame.value);
        }
        sheet.row().text("Total", PlanFrame.TOTAL);
        Stream.of(flow.costs().stream().map(BigDecimal::negate), flow.benefits().stream(), net.stream())
                .forEach(amounts -> sheet.sumAbove(
                        first, amounts.reduce(BigDecimal.ZERO, BigDecimal::add), frame.money.as(Look.Role.TOTAL)));
        sheet.text("", PlanFrame.TOTAL)
                .sumAbove(first, flow.npv(), frame.value.as(Look.Role.TOTAL))
                .text("", PlanFrame.TOTAL);
    }
}
