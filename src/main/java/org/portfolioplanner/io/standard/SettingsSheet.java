package org.portfolioplanner.io.standard;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.io.file.ReadLog;
import org.portfolioplanner.io.sheet.Grid;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Range;
import org.portfolioplanner.model.ShareBase;
import org.portfolioplanner.model.Uncertainty;
import org.portfolioplanner.rules.Wording;

/** Reads the Settings sheet: a name and a value in each row. */
final class SettingsSheet {
    private final Table table;
    private final Map<String, Integer> rowByKey = new HashMap<>();

    SettingsSheet(Grid grid, ReadLog log) {
        table = new Table(grid, List.of(Layout.SETTING, Layout.VALUE), log);
        if (!table.rows().isEmpty() && !table.has(Layout.VALUE)) {
            log.error(table.place(), "There is no column titled \"Value\". Add that title above the settings' values.");
        }
        Set<String> known = Layout.SETTING_NAMES.stream().map(Words::key).collect(Collectors.toSet());
        for (int row : table.rows()) {
            Entry name = table.cell(row, Layout.SETTING);
            if (!known.contains(Words.key(name.text()))) {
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

    void applyTo(Portfolio.Builder portfolio) {
        portfolio
                .name(value(Layout.NAME).text())
                .currency(value(Layout.CURRENCY).text())
                .totalBudget(value(Layout.TOTAL_BUDGET).number())
                .carryOver(isOn(Layout.CARRY_OVER))
                .discountRate(requireNonNullElse(value(Layout.DISCOUNT_RATE).number(), BigDecimal.ZERO))
                .highRiskThreshold(requireNonNullElse(
                        value(Layout.HIGH_RISK_THRESHOLD).number(), Portfolio.DEFAULT_HIGH_RISK_THRESHOLD))
                .maxHighRiskShare(value(Layout.MAX_HIGH_RISK_SHARE).number())
                .sharesOf(requireNonNullElse(value(Layout.SHARES_OF).constant(ShareBase.class), ShareBase.BUDGET))
                .uncertainty(new Uncertainty(
                        range(Layout.COST_LOW, Layout.COST_HIGH),
                        range(Layout.BENEFIT_LOW, Layout.BENEFIT_HIGH),
                        requireNonNullElse(value(Layout.CORRELATION).number(), BigDecimal.ZERO),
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
