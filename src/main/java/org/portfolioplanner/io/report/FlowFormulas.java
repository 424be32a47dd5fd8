package org.portfolioplanner.io.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.appraisal.AppraisalWording;
import org.portfolioplanner.appraisal.CashFlow;
import org.portfolioplanner.appraisal.InternalRate;
import org.portfolioplanner.io.sheet.Look;
import org.portfolioplanner.io.sheet.SheetWriter;

/** Excel's formulas for a cash flow's NPV and IRR. Both functions count in periods, and NPV() discounts even its first cell. */
final class FlowFormulas {
    static final Look YEARS = Look.BODY.withFormat("0.0");

    private final CashFlow flow;
    private final IntFunction<String> cell;

    /** The function gives the address of a net flow, counted from 0. */
    FlowFormulas(CashFlow flow, IntFunction<String> cell) {
        this.flow = flow;
        this.cell = cell;
    }

    private String from(int index) {
        return cell.apply(index) + ":" + cell.apply(flow.costs().size() - 1);
    }

    /** The rate is the address of that for one period. */
    SheetWriter writeNpv(SheetWriter sheet, String rate, Look look) {
        String atStart = cell.apply(0) + (flow.costs().size() == 1 ? "" : "+NPV(" + rate + "," + from(1) + ")");
        return sheet.formula(
                flow.first() == 0 ? atStart : "(" + atStart + ")/(1+" + rate + ")^" + flow.first(), flow.npv(), look);
    }

    /** IRR() gives whichever root its search comes to, if any. So it is used only where there is just one, and begins there. */
    SheetWriter writeIrr(SheetWriter sheet, InternalRate irr) {
        BigDecimal rate = irr.rate();
        if (rate == null) {
            return sheet.text(AppraisalWording.irr(irr), Look.BODY.right());
        }
        int perYear = flow.timeline().periodsPerYear();
        BigDecimal guess = BigDecimal.valueOf(Math.pow(1 + rate.doubleValue(), 1.0 / perYear) - 1)
                .setScale(12, RoundingMode.DOWN)
                .stripTrailingZeros();
        String inAPeriod = "IRR(" + from(0) + "," + guess.toPlainString() + ")";
        return sheet.formula(perYear == 1 ? inAPeriod : "(1+" + inAPeriod + ")^" + perYear + "-1", rate, Look.PERCENT);
    }

    static SheetWriter writePayback(SheetWriter sheet, @Nullable BigDecimal years) {
        return years == null
                ? sheet.text(AppraisalWording.payback(null), Look.BODY.right())
                : sheet.number(years, YEARS);
    }
}
