package org.portfolioplanner.ui.plan;

/** Where the years lie across the page. The Gantt and the budget bars both use it, which keeps them in line. */
record YearAxis(double left, double yearWidth) {
    /** Room for the Gantt's scroll bar. */
    static final double GUTTER = 12;

    static YearAxis across(double width, int years) {
        double left = Math.rint(Math.max(170, Math.min(290, width * 0.27)));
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
}
