package org.portfolioplanner.io.report;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.portfolioplanner.analysis.review.Review;
import org.portfolioplanner.appraisal.AppraisalWording;
import org.portfolioplanner.appraisal.CashFlow;
import org.portfolioplanner.format.Palette;
import org.portfolioplanner.io.sheet.Look;
import org.portfolioplanner.io.sheet.Looks;
import org.portfolioplanner.io.sheet.SheetWriter;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.RiskUsage;
import org.portfolioplanner.rules.SideNpv;
import org.portfolioplanner.rules.Usage;
import org.portfolioplanner.rules.UsageGroup;
import org.portfolioplanner.rules.ValueWording;
import org.portfolioplanner.rules.Wording;

/** The first sheet: what to query, the plan's value, how good it is, two charts, and each limit against its use. */
final class SummarySheet {
    private static final int CHART_ROWS = 17;
    private static final int COLUMNS = 6;

    private final PlanFrame frame;
    private final PlanTotals totals;
    private final Portfolio portfolio;
    private final SheetWriter sheet;
    private final SummaryCharts charts;
    private final Look money;

    SummarySheet(PlanFrame frame, XSSFSheet target, Looks looks) {
        this.frame = frame;
        totals = frame.totals;
        portfolio = totals.portfolio();
        sheet = new SheetWriter(target, looks);
        charts = new SummaryCharts(target);
        money = frame.money;
    }

    void write(String verdict, Review review, List<String> notes) {
        writeTitle();
        new ReviewRows(sheet, portfolio).write(review);
        writeHeadline(verdict, frame.broken);
        notes.forEach(note -> sheet.paragraph(note, Look.BODY.as(Look.Role.NOTE), COLUMNS));
        int chartTop = sheet.row().rowIndex() + 1;
        IntStream.range(0, CHART_ROWS).forEach(row -> sheet.row());
        CellRangeAddress years = writeUsage(
                portfolio.carryOver() ? "Annual budgets, with carry-over" : "Annual budgets",
                "Year",
                Usage.ofYears(totals),
                money);
        CellRangeAddress categories = writeUsage("Category balance", "Category", Usage.ofCategories(totals), money);
        writeRisk();
        boolean isMapped = Heat.isMappedFor(portfolio);
        if (isMapped) {
            writeUsage(
                    "Each resource at its fullest; the heat map has the rest",
                    "Resource",
                    UsageGroup.fullestCapacities(totals));
        }
        for (UsageGroup group : UsageGroup.of(totals)) {
            if (!isMapped || group.own() || !group.yearly()) {
                writeUsage(
                        group.title(),
                        !group.yearly() ? "Limit" : portfolio.calendar().isYearly() ? "Year" : "When",
                        group.usages());
            }
        }
        if (CashFlow.isKnownIn(portfolio)) {
            writeGains(RankingGain.of(totals));
        }
        sheet.finish();
        sheet.sheet().setDisplayGridlines(false);
        sheet.sheet().getPrintSetup().setLandscape(false);
        charts.draw(chartTop, CHART_ROWS, years, categories);
    }

    private void writeTitle() {
        sheet.line(portfolio.name(), Look.Role.TITLE);
        sheet.line(
                "Plan for " + PlanNotes.span(portfolio) + "." + frame.unit() + PlanNotes.discounting(portfolio),
                Look.Role.NOTE);
        String further = (PlanNotes.years(portfolio) + PlanNotes.inflation(portfolio)).strip();
        if (!further.isEmpty()) {
            sheet.line(further, Look.Role.NOTE);
        }
        sheet.row();
    }

    private void writeHeadline(String verdict, List<String> broken) {
        if (broken.isEmpty()) {
            sheet.line(verdict, Look.Role.HEADING);
        } else {
            sheet.line("This plan breaks " + Wording.count(broken.size(), "rule") + ":", Look.Role.ALERT);
            broken.forEach(rule -> sheet.paragraph(rule, Look.BODY.as(Look.Role.ALERT), COLUMNS));
        }
        sheet.row().text(ValueWording.heading(portfolio, "")).number(totals.value(), frame.value);
        Optional.ofNullable(SideNpv.in(totals))
                .ifPresent(npv -> sheet.row().text(npv.title()).number(npv.total(), frame.value));
        sheet.row().text("Spend").number(totals.spend().total(), money);
        sheet.row().text("Projects selected").whole(totals.selected().size());
        sheet.row().text("Projects proposed").whole(portfolio.projects().size());
        if (frame.hasCashFlow()) {
            sheet.paragraph(
                    AppraisalWording.summary(totals) + " See the " + CashFlowSheet.NAME + " sheet.",
                    Look.BODY,
                    COLUMNS);
        }
    }

    private void writeGains(List<RankingGain> gains) {
        if (!gains.isEmpty()) {
            sheet.row()
                    .line("Against funding projects in order, under the same rules", Look.Role.HEADING)
                    .header(List.of("Ranking", ValueWording.shortTitle(portfolio), "This plan's gain"), 1);
        }
        for (RankingGain each : gains) {
            if (each.value() == null) {
                sheet.row().text(each.ranking()).text("Breaks a rule", Look.BODY.right());
            } else {
                sheet.row()
                        .text(each.ranking())
                        .number(each.value(), frame.value)
                        .number(each.gain(), frame.value);
            }
        }
    }

    private void writeUsage(String heading, String subject, List<Usage> usages) {
        writeUsage(
                heading,
                subject,
                usages,
                Look.forAmounts(usages.stream().flatMap(each -> Stream.of(each.used(), each.min(), each.max()))));
    }

    /** Returns the rows of figures. */
    private CellRangeAddress writeUsage(String heading, String subject, List<Usage> usages, Look look) {
        sheet.row()
                .line(heading, Look.Role.HEADING)
                .header(List.of(subject, "Planned", "Minimum", "Maximum", "Left", "Status"), 1);
        int first = sheet.rowIndex() + 1;
        for (Usage usage : usages) {
            BigDecimal max = usage.max();
            sheet.row()
                    .text(Palette.labelOf(usage.name()))
                    .number(usage.used(), look)
                    .number(usage.min(), look)
                    .number(max, look);
            if (max == null) {
                sheet.skip(1);
            } else {
                int row = sheet.rowIndex() + 1;
                sheet.formula("D" + row + "-B" + row, max.subtract(usage.used()), look);
            }
            writeStatus(max != null || usage.min() != null, usage.isKept());
        }
        return new CellRangeAddress(first, Math.max(first, sheet.rowIndex()), 0, 0);
    }

    private void writeRisk() {
        sheet.row()
                .line("High-risk spend", Look.Role.HEADING)
                .header(List.of("Scope", "High risk", "All spend", "Share", "Cap", "Status"), 1);
        for (RiskUsage risk : RiskUsage.of(totals)) {
            sheet.row()
                    .text(risk.name())
                    .number(risk.spend().highRisk(), money)
                    .number(risk.spend().total(), money)
                    .number(risk.share(), Look.PERCENT)
                    .number(risk.cap(), Look.PERCENT);
            writeStatus(risk.cap() != null, risk.isKept());
        }
    }

    private void writeStatus(boolean limited, boolean kept) {
        sheet.text(
                !limited ? "No limit" : kept ? "Kept" : "Broken",
                Look.BODY.right().as(kept ? Look.Role.NOTE : Look.Role.ALERT));
    }
}
