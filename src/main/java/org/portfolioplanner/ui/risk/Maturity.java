package org.portfolioplanner.ui.risk;

import java.math.BigDecimal;
import org.portfolioplanner.model.Range;

/** How far an estimate has come, with the ranges usual for it. They are rules of thumb, and lean the way that estimates tend to miss. */
enum Maturity {
    CONCEPT("Concept", range(-50, 100), range(-50, 30)),
    STUDY("Feasibility study", range(-30, 50), range(-40, 25)),
    BUDGET("Budget estimate", range(-20, 30), range(-30, 20)),
    DESIGN("Detailed design", range(-15, 20), range(-20, 15)),
    TENDER("Tendered or contracted", range(-10, 15), range(-10, 10)),
    CERTAIN("Certain", Range.CERTAIN, Range.CERTAIN);

    final String label;

    @SuppressWarnings("ImmutableEnumChecker")
    final Range cost;

    @SuppressWarnings("ImmutableEnumChecker")
    final Range benefit;

    Maturity(String label, Range cost, Range benefit) {
        this.label = label;
        this.cost = cost;
        this.benefit = benefit;
    }

    private static Range range(int lowPercent, int highPercent) {
        return new Range(BigDecimal.valueOf(100 + lowPercent, 2), BigDecimal.valueOf(100 + highPercent, 2));
    }
}
