package org.portfolioplanner.solver;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.List;

/**
 * Turns decimals into whole numbers of one unit, few enough that doubles add them without error. Numbers with too many
 * digits for that are rounded down, and {@link #isExact} says so.
 */
final class WholeUnits {
    /** Sums stay under 10^15, and so under 2^53. */
    private static final int DIGITS = 15;

    private final int scale;
    private final long divisor;
    private final boolean exact;

    WholeUnits(Collection<List<BigDecimal>> amounts) {
        int finest = 0;
        BigDecimal size = BigDecimal.ZERO;
        for (List<BigDecimal> list : amounts) {
            for (BigDecimal amount : list) {
                finest = Math.max(finest, amount.scale());
                size = size.add(amount.abs());
            }
        }
        int affordable = DIGITS - (size.precision() - size.scale());
        exact = size.signum() == 0 || finest <= affordable;
        scale = exact ? finest : affordable;
        long common = 0;
        for (List<BigDecimal> list : amounts) {
            for (int index = 0; index < list.size() && common != 1; index++) {
                common = greatestCommonDivisor(
                        common, Math.abs(floor(list.get(index)).longValueExact()));
            }
        }
        divisor = Math.max(1, common);
    }

    private static long greatestCommonDivisor(long first, long second) {
        return second == 0 ? first : greatestCommonDivisor(second, first % second);
    }

    private BigDecimal floor(BigDecimal number) {
        return number.scaleByPowerOfTen(scale).setScale(0, RoundingMode.FLOOR);
    }

    /** Rounding amounts and capacity down alike never shuts out a plan that keeps the decimal limit. */
    double unitsIn(BigDecimal number) {
        BigDecimal scaled = floor(number);
        return scaled.precision() > DIGITS + 2
                ? scaled.signum() * 1e17
                : (double) Math.floorDiv(scaled.longValue(), divisor);
    }

    BigDecimal unit() {
        return BigDecimal.valueOf(divisor, scale);
    }

    boolean isExact() {
        return exact;
    }
}
