package org.portfolioplanner.io.report;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.format.Palette;
import org.portfolioplanner.io.sheet.Look;
import org.portfolioplanner.io.sheet.SheetWriter;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Profile;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Timeline;
import org.portfolioplanner.model.When;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.TimeWording;

/** The plan over time. A yearly Gantt chart has its costs in its bars; one of quarters or months has narrow bars, and its costs on a second sheet. */
final class GanttSheets {
    private static final double MONTH_WIDTH = 2.5;
    private static final double QUARTER_WIDTH = 4.5;
    private static final int PERIODS_ON_A_PAGE = 60;
    private static final int OTHER_YEAR = 0xF1F4F8;

    private final PlanFrame frame;
    private final PlanTotals totals;
    private final Portfolio portfolio;
    private final Timeline timeline;
    private final Palette palette;

    GanttSheets(PlanFrame frame) {
        this.frame = frame;
        totals = frame.totals;
        portfolio = frame.portfolio;
        timeline = totals.timeline();
        palette = new Palette(portfolio);
    }

    void write(Function<String, SheetWriter> newSheet) {
        if (portfolio.calendar().isYearly()) {
            writeCosts(newSheet.apply("Gantt"), "Gantt chart");
        } else {
            String costs = "Costs by " + TimeWording.unit(portfolio.calendar());
            writeBars(newSheet.apply("Gantt"));
            writeCosts(newSheet.apply(costs), costs);
        }
    }

    private String timeNotes() {
        return PlanNotes.deadlines(totals.selected()) + PlanNotes.years(portfolio);
    }

    private void writeCosts(SheetWriter sheet, String title) {
        frame.begin(
                sheet,
                title,
                "Each bar shows the project's cost in each " + TimeWording.unit(portfolio.calendar()) + "."
                        + timeNotes());
        List<String> titles = frame.titles("Category", "Marks");
        PeriodHeader header = new PeriodHeader(timeline, timeline.periods());
        header.freeze(header.write(sheet, titles, titles.size()), 2);
        int first = sheet.rowIndex() + 1;
        for (Option option : frame.schedule()) {
            beginRow(sheet, option);
            Profile costs = option.costs();
            for (int period = 0; period < timeline.periods(); period++) {
                if (runs(option, period)) {
                    sheet.number(costs.in(period), frame.money.filled(colourOf(option)));
                } else {
                    writeMark(sheet, option, period, Look.BODY);
                }
            }
        }
        PlanFrame.labelRow(sheet, "Spend", PlanFrame.TOTAL, titles.size());
        IntStream.range(0, timeline.periods())
                .forEach(
                        period -> sheet.sumAbove(first, totals.spendInPeriod(period), frame.money.as(Look.Role.TOTAL)));
        if (portfolio.calendar().isYearly()) {
            writeYears(
                    PlanFrame.labelRow(sheet, frame.budgetTitle(), Look.BODY, titles.size()),
                    totals::availableIn,
                    frame.money);
        }
        finish(sheet);
    }

    private void writeBars(SheetWriter sheet) {
        frame.begin(sheet, "Gantt chart", "When each project runs." + timeNotes());
        List<String> titles = frame.titles("Category", "Marks", "Cost");
        boolean inMonths = timeline.periodsPerYear() == 12;
        PeriodHeader header =
                new PeriodHeader(timeline, timeline.periods(), name -> inMonths ? name.substring(0, 1) : name);
        header.freeze(header.write(sheet, titles, titles.size() - 1), 2);
        sheet.fixWidths(titles.size(), timeline.periods(), inMonths ? MONTH_WIDTH : QUARTER_WIDTH);
        int first = sheet.rowIndex() + 1;
        for (Option option : frame.schedule()) {
            beginRow(sheet, option).number(option.costs().total(), frame.money);
            for (int period = 0; period < timeline.periods(); period++) {
                boolean isOtherYear = period / timeline.periodsPerYear() % 2 == 1;
                writeMark(
                        sheet,
                        option,
                        period,
                        runs(option, period)
                                ? Look.BODY.filled(colourOf(option))
                                : isOtherYear ? Look.BODY.filled(OTHER_YEAR) : Look.BODY);
            }
        }
        Look total = frame.money.as(Look.Role.TOTAL);
        PlanFrame.labelRow(sheet, "Spend", PlanFrame.TOTAL, titles.size() - 1)
                .sumAbove(first, totals.spend().total(), total);
        writeYears(sheet, totals::spendIn, total.centred());
        writeYears(
                PlanFrame.labelRow(sheet, frame.budgetTitle(), Look.BODY, titles.size()),
                totals::availableIn,
                frame.money.centred());
        finish(sheet);
        sheet.sheet().getPrintSetup().setFitWidth((short) (1 + (timeline.periods() - 1) / PERIODS_ON_A_PAGE));
    }

    private SheetWriter beginRow(SheetWriter sheet, Option option) {
        Project project = option.project();
        When due = project.window().latestFinish();
        String marks = Stream.of(
                        project.decision() == Decision.INCLUDE ? "Mandatory" : "",
                        portfolio.isHighRisk(project) ? "High risk" : "",
                        due == null ? "" : "Due " + TimeWording.label(due, portfolio.calendar()))
                .filter(mark -> !mark.isEmpty())
                .collect(Collectors.joining(", "));
        return frame.name(sheet.row().height(19), option)
                .text(project.category())
                .text(marks, Look.BODY.as(Look.Role.NOTE));
    }

    private static boolean runs(Option option, int period) {
        return period >= option.start() && period <= option.finish();
    }

    private int colourOf(Option option) {
        return palette.colourOf(option.project().category());
    }

    private static void writeMark(SheetWriter sheet, Option option, int period, Look look) {
        boolean isDue = PlanNotes.isDue(option, period, period);
        sheet.text(isDue ? PlanNotes.DEADLINE_MARK : "", isDue ? look.centred() : look);
    }

    private void writeYears(SheetWriter sheet, IntFunction<@Nullable BigDecimal> byYear, Look look) {
        for (int year = 0; year < portfolio.horizon(); year++) {
            BigDecimal amount = byYear.apply(year);
            if (amount == null) {
                sheet.skip(timeline.periodsPerYear());
            } else {
                sheet.number(amount, look).across(timeline.periodsPerYear());
            }
        }
    }

    private static void finish(SheetWriter sheet) {
        sheet.sheet().setDisplayGridlines(false);
        sheet.finish();
    }
}
