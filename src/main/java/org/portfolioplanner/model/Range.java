package org.portfolioplanner.model;

import java.math.BigDecimal;
import java.math.MathContext;
import org.apiguardian.api.API;

/** The lowest and the highest multiple of a stated figure. The multiple is triangular, with its peak at 1. */
@API(status = API.Status.INTERNAL)
public record Range(BigDecimal low, BigDecimal high) {
    public static final Range CERTAIN = new Range(BigDecimal.ONE, BigDecimal.ONE);

    public Range {
        low = Decimals.canonical(low);
        high = Decimals.canonical(high);
    }

    public BigDecimal mean() {
        return low.add(high).add(BigDecimal.ONE).divide(BigDecimal.valueOf(3), MathContext.DECIMAL128);
    }
}
