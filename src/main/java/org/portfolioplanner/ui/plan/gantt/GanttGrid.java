package org.portfolioplanner.ui.plan.gantt;

import static java.util.Objects.requireNonNullElse;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.TextAlignment;
import org.portfolioplanner.model.PlanCalendar;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.When;
import org.portfolioplanner.rules.TimeWording;
import org.portfolioplanner.ui.common.Theme;
import org.portfolioplanner.ui.plan.listing.Spotlight;

/** What lies behind the Gantt chart's rows, and the years and periods above them. */
final class GanttGrid {
    private static final double YEARS_HEIGHT = 24;
    private static final double PERIODS_HEIGHT = 12;
    private static final double YEAR_LABEL_WIDTH = 44;
    private static final double MONTH_NAME_WIDTH = 21;
    private static final double LETTER_WIDTH = 6.6;

    private final GraphicsContext pen;
    private final GanttRow.Frame frame;
    private final TimeAxis axis;
    private final PlanCalendar calendar;

    GanttGrid(GraphicsContext pen, GanttRow.Frame frame) {
        this.pen = pen;
        this.frame = frame;
        axis = frame.axis();
        calendar = axis.timeline().calendar();
    }

    static double headerHeight(PlanCalendar calendar) {
        return YEARS_HEIGHT + (calendar.isYearly() ? 0 : PERIODS_HEIGHT);
    }

    void draw(double height) {
        Portfolio portfolio = frame.facts().portfolio();
        frame.breaches().times().forEach(when -> tint(when, Theme.current().danger(), height));
        Spotlight spotlight = frame.spotlight();
        if (spotlight != null) {
            tint(spotlight.when(), Theme.current().accent(), height);
        }
        Drawing.periods(pen, axis, headerHeight(calendar), height);
        Drawing.years(pen, axis, portfolio, height);
        int stride = (int) Math.ceil(YEAR_LABEL_WIDTH / axis.yearWidth());
        for (int year = portfolio.firstYear(); year <= portfolio.lastYear(); year += stride) {
            labelYear(When.of(year), year > requireNonNullElse(portfolio.lastStartYear(), year));
        }
        if (!calendar.isYearly()) {
            labelPeriods();
        }
    }

    private void tint(When when, int colour, double height) {
        Drawing.tint(pen, axis, when, colour, when.isYear() ? 0 : YEARS_HEIGHT - 4, height);
    }

    /** With as much as there is room for: its months where they are not the calendar year's, and that nothing starts in it. */
    private void labelYear(When year, boolean runsOn) {
        String name = (isBroken(year) ? GanttBar.BROKEN + " " : "") + year.year();
        boolean isShifted = calendar.monthsAfterJanuary() != 0;
        PlanCalendar monthly = calendar.withPeriodsPerYear(12);
        String months = isShifted ? " (" + TimeWording.months(year, calendar) + ")" : "";
        String from = isShifted ? " (from " + TimeWording.label(new When(year.year(), 0, 12), monthly) + ")" : "";
        String note = runsOn ? ", no new starts" : "";
        pen.setFill(colourOf(
                year, runsOn ? Theme.current().muted() : Theme.current().text()));
        pen.fillText(
                Stream.of(name + months + note, name + from + note, name + note, name + (runsOn ? ", run-on" : ""))
                        .filter(text -> text.length() * LETTER_WIDTH <= axis.yearWidth() - 6)
                        .findFirst()
                        .orElse(name),
                axis.from(year) + axis.yearWidth() / 2,
                calendar.isYearly() ? YEARS_HEIGHT / 2 : YEARS_HEIGHT / 2 - 2);
    }

    /** Each by name; else months by their initials, or the first of each quarter. */
    private void labelPeriods() {
        double width = axis.periodWidth();
        boolean months = calendar.periodsPerYear() == 12;
        boolean initials = months && width < MONTH_NAME_WIDTH && width >= 10;
        int stride = months && width < 10 ? 3 : 1;
        if (!initials && stride * width < (months ? MONTH_NAME_WIDTH : 16)) {
            return;
        }
        pen.setFont(Font.font(months && !initials && stride * width < 27 ? 9 : 10));
        pen.setTextAlign(stride == 1 ? TextAlignment.CENTER : TextAlignment.LEFT);
        for (int period = 0; period < axis.timeline().periods(); period += stride) {
            When when = axis.timeline().when(period);
            String name = TimeWording.brief(when, calendar);
            pen.setFill(colourOf(when, Theme.current().muted()));
            pen.fillText(
                    initials ? name.substring(0, 1) : months ? name : name + monthsOf(when),
                    axis.x(period) + (stride == 1 ? width / 2 : 2),
                    YEARS_HEIGHT + 4,
                    stride * width - 2);
        }
    }

    /** Such as " Jul–Sep", for a quarter that is not the calendar's and has the room. */
    private String monthsOf(When quarter) {
        PlanCalendar monthly = calendar.withPeriodsPerYear(12);
        return calendar.monthsAfterJanuary() % 12 == 0 || axis.periodWidth() < 58
                ? ""
                : Stream.of(calendar.firstMonthOf(quarter), calendar.lastMonthOf(quarter))
                        .map(month -> TimeWording.brief(monthly.periodOf(month), monthly))
                        .collect(Collectors.joining("–", " ", ""));
    }

    private boolean isBroken(When when) {
        return frame.breaches().times().contains(when);
    }

    private Color colourOf(When when, int usual) {
        return Theme.colour(isBroken(when) ? Theme.current().danger() : usual);
    }
}
