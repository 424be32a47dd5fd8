package org.portfolioplanner.io.standard;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.io.sheet.Look;
import org.portfolioplanner.io.sheet.SheetWriter;
import org.portfolioplanner.model.PlanCalendar;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.ShareBase;
import org.portfolioplanner.model.Uncertainty;
import org.portfolioplanner.model.When;

/** Writes the Settings sheet. */
final class SettingsWriter {
    private static final Look FIGURE = Look.BODY.left();
    private static final Look PERCENT = StandardWriter.EXACT_PERCENT.left();

    private final Portfolio portfolio;
    private final SheetWriter sheet;

    SettingsWriter(Portfolio portfolio, SheetWriter sheet) {
        this.portfolio = portfolio;
        this.sheet = sheet;
    }

    void write(Edition edition, Look money) {
        sheet.header(List.of(Layout.SETTING, Layout.VALUE), 2).freeze(0);
        if (edition.isVersion3()) {
            setting(Layout.FIRST_YEAR)
                    .text(SettingsSheet.GUARD)
                    .sheet()
                    .getRow(sheet.rowIndex())
                    .setZeroHeight(true);
        }
        setting(Layout.NAME).text(portfolio.name());
        setting(Layout.CURRENCY).text(portfolio.currency());
        setting(Layout.TOTAL_BUDGET).exactNumber(portfolio.totalBudget(), money.left());
        DropDowns.forSetting(setting(Layout.CARRY_OVER).text(Words.of(portfolio.carryOver())), Stream.of("Yes", "No"));
        setting(Layout.DISCOUNT_RATE).exactNumber(portfolio.discountRate(), PERCENT);
        setting(Layout.HIGH_RISK_THRESHOLD).exactNumber(portfolio.highRiskThreshold(), FIGURE);
        setting(Layout.MAX_HIGH_RISK_SHARE).exactNumber(portfolio.maxHighRiskShare(), PERCENT);
        writeChoice(Layout.SHARES_OF, portfolio.sharesOf(), ShareBase.values());
        Optional.ofNullable(portfolio.scoring())
                .ifPresent(scoring -> setting(Layout.TIMES_COST).text(Words.of(scoring.timesCost())));
        if (!portfolio.uncertainty().equals(Uncertainty.NONE)) {
            writeUncertainty(portfolio.uncertainty());
        }
        if (edition.isVersion3()) {
            writeVersion3(portfolio.calendar());
        }
        sheet.finish();
    }

    private void writeUncertainty(Uncertainty uncertainty) {
        setting(Layout.COST_LOW).exactNumber(uncertainty.costRange().low(), FIGURE);
        setting(Layout.COST_HIGH).exactNumber(uncertainty.costRange().high(), FIGURE);
        setting(Layout.BENEFIT_LOW).exactNumber(uncertainty.benefitRange().low(), FIGURE);
        setting(Layout.BENEFIT_HIGH).exactNumber(uncertainty.benefitRange().high(), FIGURE);
        setting(Layout.CORRELATION).exactNumber(uncertainty.correlation(), FIGURE);
        setting(Layout.CONFIDENCE).exactNumber(uncertainty.confidence(), PERCENT);
        setting(Layout.EXPECTED_VALUE).text(Words.of(uncertainty.expectedValue()));
    }

    private void writeVersion3(PlanCalendar calendar) {
        SettingsSheet.Periods[] periods = SettingsSheet.Periods.values();
        writeChoice(Layout.PERIODS, periods[PlanCalendar.PERIODS_PER_YEAR.indexOf(calendar.periodsPerYear())], periods);
        // Left empty for January, so that the years on Budgets can be changed by themselves.
        setting(Layout.YEAR_BEGINS)
                .text(
                        calendar.monthsAfterJanuary() == 0
                                ? ""
                                : TimeCells.text(calendar.firstMonthOf(When.of(portfolio.firstYear()))),
                        FIGURE);
        Integer lastStart = portfolio.lastStartYear();
        setting(Layout.LAST_START).number(lastStart == null ? null : BigDecimal.valueOf(lastStart), FIGURE);
        setting(Layout.INFLATION).exactNumber(portfolio.inflation(), PERCENT);
        setting(Layout.FILE_VERSION).number(BigDecimal.valueOf(3), FIGURE);
    }

    private void writeChoice(String name, Enum<?> chosen, Enum<?>[] choices) {
        DropDowns.forSetting(
                setting(name).text(Words.capitalised(chosen)),
                Stream.of(choices).map(Words::capitalised));
    }

    private SheetWriter setting(String name) {
        return sheet.row().text(name);
    }
}
