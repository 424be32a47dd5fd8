package org.portfolioplanner.rules;

import java.math.BigDecimal;

/** What some selected projects cost, and how much of that is high risk. */
public record Spend(BigDecimal total, BigDecimal highRisk) {
    static final Spend NONE = new Spend(BigDecimal.ZERO, BigDecimal.ZERO);

    Spend plus(Spend other) {
        return new Spend(total.add(other.total), highRisk.add(other.highRisk));
    }
}
