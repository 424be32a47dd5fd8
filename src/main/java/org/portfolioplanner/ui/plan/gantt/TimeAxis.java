package org.portfolioplanner.ui.plan.gantt;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.portfolioplanner.model.Timeline;
import org.portfolioplanner.model.When;
import org.portfolioplanner.ui.common.Figures;

/** Where the periods lie across the page. The Gantt, the heat map and the budget bars all use it, which keeps them in line. */
record TimeAxis(double left, double periodWidth, Timeline timeline) {
    /** Room for a scroll bar. */
    static final double GUTTER = 12;

    static TimeAxis across(double width, Timeline timeline) {
        double left = Math.rint(Math.max(170, Math.min(290, width * (timeline.periods() > 8 ? 0.29 : 0.34))));
        return new TimeAxis(left, Math.max(1, width - left - GUTTER) / Math.max(1, timeline.periods()), timeline);
    }

    /** The left edge of a period. What lies outside the plan is at its nearer end. */
    double x(int period) {
        return Math.rint(left + Math.max(0, Math.min(timeline.periods(), period)) * periodWidth);
    }

    double from(When when) {
        return x(timeline.firstPeriodOf(when));
    }

    double to(When when) {
        return x(timeline.lastPeriodOf(when) + 1);
    }

    double right() {
        return x(timeline.periods());
    }

    /** -1 beside the plan. */
    int periodAt(double x) {
        int period = (int) Math.floor((x - left) / periodWidth);
        return period >= 0 && period < timeline.periods() ? period : -1;
    }

    int years() {
        return timeline.periods() / timeline.periodsPerYear();
    }

    /** The left edge of a year, counted from 0. */
    double yearX(int year) {
        return x(year * timeline.periodsPerYear());
    }

    double yearWidth() {
        return periodWidth * timeline.periodsPerYear();
    }

    /** In whole units where a year is wide enough for them. */
    String figure(BigDecimal amount) {
        String whole = Figures.exact(amount.setScale(0, RoundingMode.HALF_EVEN));
        return amount.abs().doubleValue() >= 1000 && yearWidth() >= 100 && whole.length() <= 11
                ? whole
                : Figures.brief(amount);
    }
}
