package org.portfolioplanner.model;

import java.math.BigDecimal;

/** A category's minimum or maximum: an amount of money, or a share given as a fraction of one. */
public record SpendLimit(BigDecimal value, boolean isShare) {
    public SpendLimit {
        value = Decimals.canonical(value);
    }

    public static SpendLimit amount(BigDecimal amount) {
        return new SpendLimit(amount, false);
    }

    public static SpendLimit share(BigDecimal fraction) {
        return new SpendLimit(fraction, true);
    }

    /** The limit in money, where shares are of {@code base}. */
    public BigDecimal amountOf(BigDecimal base) {
        return isShare ? value.multiply(base) : value;
    }

    /** The limit as files spell it: "900" or "20%". */
    public String text() {
        return isShare ? Decimals.canonical(value.movePointRight(2)).toPlainString() + "%" : value.toPlainString();
    }
}
