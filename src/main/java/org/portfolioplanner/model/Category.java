package org.portfolioplanner.model;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A strategic category and its limits; a null limit does not apply. */
public record Category(
        String name,
        @Nullable SpendLimit min,
        @Nullable SpendLimit max,
        @Nullable BigDecimal maxHighRiskShare) {
    public Category {
        maxHighRiskShare = Decimals.canonicalOrNull(maxHighRiskShare);
    }
}
