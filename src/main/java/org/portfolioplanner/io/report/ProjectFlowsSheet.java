package org.portfolioplanner.io.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.usermodel.Workbook;
import org.portfolioplanner.appraisal.AppraisalWording;
import org.portfolioplanner.appraisal.CashFlow;
import org.portfolioplanner.appraisal.InternalRate;
import org.portfolioplanner.io.sheet.Grid;
import org.portfolioplanner.io.sheet.Look;
import org.portfolioplanner.io.sheet.SheetWriter;
import org.portfolioplanner.model.Option;

/** The cash flow of each selected project that has benefits: a row each for its costs, its benefits and their sum, with its NPV and IRR. */
final class ProjectFlowsSheet {
    static final String NAME = "Cash flow by project";
    static final String COSTS = "Costs";
    static final String BENEFITS = "Benefits";
    private static final String FLOW = "Flow";

    private final PlanFrame frame;
    private final List<String> titles;

    ProjectFlowsSheet(PlanFrame frame) {
        this.frame = frame;
        titles = frame.titles(FLOW, "Total", "NPV", "IRR", "Payback", "Discounted payback");
    }

    /** For another sheet: the sum of all rows of one kind in a period. It takes in any rows that the reader adds. */
    String sum(String kind, int period) {
        return "SUMIF(" + column(titles.indexOf(FLOW)) + ",\"" + kind + "\"," + column(titles.size() + period) + ")";
    }

    private static String column(int index) {
        return "'" + NAME + "'!$" + Grid.letter(index) + ":$" + Grid.letter(index);
    }

    /** The rate is the address, on another sheet, of that for one period. */
    void write(SheetWriter sheet, String rate) {
        frame.begin(
                sheet,
                NAME,
                "Each NPV is at the plan's beginning. Paybacks are years from the project's own start, and are not formulas.");
        PeriodHeader header = new PeriodHeader(
                frame.totals.timeline(), CashFlow.of(frame.totals).costs().size());
        header.freeze(header.write(sheet, titles, titles.indexOf(FLOW) + 1), 2);
        List<String> notes = new ArrayList<>();
        for (Option option : frame.schedule()) {
            if (option.figures().benefits() != null) {
                CashFlow flow = CashFlow.of(option);
                InternalRate irr = flow.irr();
                writeAmounts(
                        frame.name(sheet.row(), option).text(COSTS),
                        flow,
                        flow.costs().stream().map(BigDecimal::negate).toList());
                writeAmounts(sheet.row().skip(titles.indexOf(FLOW)).text(BENEFITS), flow, flow.benefits());
                writeNet(sheet.row().skip(titles.indexOf(FLOW)).text("Net", PlanFrame.TOTAL), flow, irr, rate);
                if (irr.rate() == null) {
                    notes.add(option.project().label() + ": " + AppraisalWording.whyNoIrr(irr));
                }
            }
        }
        sheet.row();
        notes.forEach(note -> sheet.line(note, Look.Role.NOTE));
        sheet.finish();
        if (!frame.portfolio.calendar().isYearly()) {
            // Years of flows by the month would take dozens of pages.
            Workbook workbook = sheet.sheet().getWorkbook();
            workbook.setPrintArea(workbook.getSheetIndex(NAME), 0, titles.size() - 1, 0, sheet.rowIndex());
            sheet.sheet().getPrintSetup().setFitWidth((short) 1);
        }
    }

    private void writeAmounts(SheetWriter sheet, CashFlow flow, List<BigDecimal> amounts) {
        writeTotal(sheet, flow, amounts, frame.money).skip(titles.size() - titles.indexOf("NPV") + flow.first());
        amounts.forEach(amount -> sheet.number(amount.signum() == 0 ? null : amount, frame.money));
    }

    private SheetWriter writeTotal(SheetWriter sheet, CashFlow flow, List<BigDecimal> amounts, Look look) {
        return sheet.formula(
                PlanFrame.sumAlong(sheet, titles.size() + flow.first(), amounts.size()),
                amounts.stream().reduce(BigDecimal.ZERO, BigDecimal::add),
                look);
    }

    /** Every period has a cell, since NPV() and IRR() skip empty ones. */
    private void writeNet(SheetWriter sheet, CashFlow flow, InternalRate irr, String rate) {
        int row = sheet.rowIndex() + 1;
        int firstColumn = titles.size() + flow.first();
        List<BigDecimal> net = flow.net();
        Look total = frame.money.as(Look.Role.TOTAL);
        FlowFormulas formulas = new FlowFormulas(flow, index -> Grid.letter(firstColumn + index) + row);
        formulas.writeIrr(formulas.writeNpv(writeTotal(sheet, flow, net, total), rate, frame.value), irr);
        FlowFormulas.writePayback(sheet, flow.payback());
        FlowFormulas.writePayback(sheet, flow.discountedPayback()).skip(flow.first());
        net.forEach(amount -> sheet.sumAbove(row - 3, amount, total));
    }
}
