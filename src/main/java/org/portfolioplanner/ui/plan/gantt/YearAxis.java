package org.portfolioplanner.ui.plan.gantt;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.portfolioplanner.ui.common.Figures;

/** Where the years lie across the page. The Gantt and the budget bars both use it, which keeps them in line. */
record YearAxis(double left, double yearWidth) {
    /** Room for the Gantt's scroll bar. */
    static final double GUTTER = 12;

    static YearAxis across(double width, int years) {
        double left = Math.rint(Math.max(170, Math.min(290, width * (years > 8 ? 0.29 : 0.34))));
        return new YearAxis(left, Math.max(1, width - left - GUTTER) / Math.max(1, years));
    }

    /** The left edge of a year, counted from 0. */
    double x(int year) {
        return Math.rint(left + year * yearWidth);
    }

    /** Every how many years a label fits. */
    int labelStride() {
        return (int) Math.ceil(44 / yearWidth);
    }

    /** In whole units where a year is wide enough for them. */
    String figure(BigDecimal amount) {
        String whole = Figures.exact(amount.setScale(0, RoundingMode.HALF_EVEN));
        return amount.abs().doubleValue() >= 1000 && yearWidth >= 100 && whole.length() <= 11
                ? whole
                : Figures.brief(amount);
    }
}
