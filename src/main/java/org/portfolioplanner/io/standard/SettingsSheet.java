package org.portfolioplanner.io.standard;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.document.FormatVersion;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.io.file.ReadLog;
import org.portfolioplanner.io.sheet.Grid;
import org.portfolioplanner.model.PlanCalendar;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Range;
import org.portfolioplanner.model.ShareBase;
import org.portfolioplanner.model.Uncertainty;
import org.portfolioplanner.rules.Wording;

/** Reads the Settings sheet: a name and a value in each row. */
final class SettingsSheet {
    /**
     * Releases before version 3 only warn of settings and sheets that they do not know, and would plan without those rules. They refuse a
     * first year that is no year, and quote it; so a hidden row gives them this one.
     */
    static final String GUARD = "Update Portfolio Planner to open this workbook";

    /** In the order of {@link PlanCalendar#PERIODS_PER_YEAR}. */
    enum Periods {
        YEARS,
        QUARTERS,
        MONTHS
    }

    private final Table table;
    private final Map<String, Integer> rowByKey = new HashMap<>();
    private boolean hasGuard;

    SettingsSheet(Grid grid, ReadLog log) {
        table = new Table(grid, List.of(Layout.SETTING, Layout.VALUE), log);
        if (!table.rows().isEmpty() && !table.has(Layout.VALUE)) {
            log.error(table.place(), "There is no column titled \"Value\". Add that title above the settings' values.");
        }
        Set<String> known = Layout.SETTING_NAMES.stream().map(Words::key).collect(Collectors.toSet());
        for (int row : table.rows()) {
            Entry name = table.cell(row, Layout.SETTING);
            if (table.grid().cell(row, table.columnOf(Layout.VALUE)).text().equals(GUARD)) {
                hasGuard = true;
            } else if (!known.contains(Words.key(name.text()))) {
                name.warning("The setting " + ReadLog.quote(name.text())
                        + " is not known, so it is ignored. The settings are " + Wording.list(Layout.SETTING_NAMES)
                        + ".");
            } else if (rowByKey.put(Words.key(name.text()), row) != null) {
                name.error("The setting " + ReadLog.quote(name.text()) + " appears twice. Keep one.");
            }
        }
    }

    /** Takes a setting's name on the sheet or in the .portfolio format, which have the same key. */
    Entry value(String setting) {
        return table.cell(rowByKey.getOrDefault(Words.key(setting), -1), Layout.VALUE);
    }

    /** Whether the sheet says anything of its version. */
    static boolean namesVersion(Grid grid) {
        return grid.texts().anyMatch(text -> text.equals(GUARD) || Layout.isAmong(List.of(Layout.FILE_VERSION), text));
    }

    /** The first year is null if no sheet gives it. A newer workbook is refused at once, since little of it may make sense. */
    Edition edition(@Nullable Integer firstYear) throws FileProblemException {
        Entry cell = value(Layout.FILE_VERSION);
        BigDecimal version = cell.amount();
        if (version.compareTo(BigDecimal.valueOf(FormatVersion.LATEST)) > 0) {
            throw table.log()
                    .fatal(
                            cell.place(),
                            "The workbook has file version " + version.toPlainString() + ", newer than the version "
                                    + FormatVersion.LATEST + " that this program reads. Update Portfolio Planner.");
        }
        if (version.intValue() < 3 && !hasGuard) {
            Layout.LATER_SETTING_NAMES.stream()
                    .map(this::value)
                    .filter(setting -> !setting.isEmpty())
                    .forEach(setting -> setting.warning("This setting is ignored. " + Edition.HOW_TO_UPGRADE));
            return Edition.EARLIER;
        }
        Periods periods = requireNonNullElse(value(Layout.PERIODS).constant(Periods.class), Periods.YEARS);
        PlanCalendar calendar = new PlanCalendar(
                PlanCalendar.PERIODS_PER_YEAR.get(List.of(Periods.values()).indexOf(periods)), 0);
        YearMonth begins = value(Layout.YEAR_BEGINS).month();
        return new Edition(
                true,
                begins == null
                        ? calendar
                        : calendar.beginning(requireNonNullElse(firstYear, begins.getYear()), begins));
    }

    void applyTo(Portfolio.Builder portfolio, Edition edition) {
        if (edition.isVersion3()) {
            portfolio
                    .calendar(edition.calendar())
                    .lastStartYear(value(Layout.LAST_START).years())
                    .inflation(value(Layout.INFLATION).amount());
        }
        portfolio
                .name(value(Layout.NAME).text())
                .currency(value(Layout.CURRENCY).text())
                .totalBudget(value(Layout.TOTAL_BUDGET).number())
                .carryOver(isOn(Layout.CARRY_OVER))
                .discountRate(value(Layout.DISCOUNT_RATE).amount())
                .highRiskThreshold(requireNonNullElse(
                        value(Layout.HIGH_RISK_THRESHOLD).number(), Portfolio.DEFAULT_HIGH_RISK_THRESHOLD))
                .maxHighRiskShare(value(Layout.MAX_HIGH_RISK_SHARE).number())
                .sharesOf(requireNonNullElse(value(Layout.SHARES_OF).constant(ShareBase.class), ShareBase.BUDGET))
                .uncertainty(new Uncertainty(
                        range(Layout.COST_LOW, Layout.COST_HIGH),
                        range(Layout.BENEFIT_LOW, Layout.BENEFIT_HIGH),
                        value(Layout.CORRELATION).amount(),
                        value(Layout.CONFIDENCE).number(),
                        isOn(Layout.EXPECTED_VALUE)));
    }

    boolean isOn(String setting) {
        return Boolean.TRUE.equals(value(setting).flag());
    }

    private Range range(String low, String high) {
        return requireNonNullElse(EstimateSheets.range(value(low), value(high)), Range.CERTAIN);
    }
}
