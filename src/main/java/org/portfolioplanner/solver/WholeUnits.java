package org.portfolioplanner.solver;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;

/**
 * Turns decimals into whole numbers of one unit, few enough that doubles add them without error. Numbers with too many
 * digits for that are rounded down, and each leaves a fraction of a unit over.
 */
final class WholeUnits {
    /** Sums stay under 10^15, and so under 2^53. */
    private static final int DIGITS = 15;

    private final BigDecimal unit;
    private final boolean exact;

    WholeUnits(List<BigDecimal> amounts) {
        int finest = 0;
        BigDecimal size = BigDecimal.ZERO;
        for (BigDecimal amount : amounts) {
            finest = Math.max(finest, amount.scale());
            size = size.add(amount.abs());
        }
        BigDecimal divisor = greatestCommonDivisor(amounts, finest);
        exact = size.compareTo(divisor.scaleByPowerOfTen(DIGITS)) < 0;
        unit = exact ? divisor : BigDecimal.ONE.scaleByPowerOfTen(size.precision() - size.scale() - DIGITS);
    }

    private static BigDecimal greatestCommonDivisor(List<BigDecimal> amounts, int scale) {
        BigInteger common = BigInteger.ZERO;
        for (int index = 0; index < amounts.size() && !common.equals(BigInteger.ONE); index++) {
            common = common.gcd(amounts.get(index).setScale(scale).unscaledValue());
        }
        return new BigDecimal(common.max(BigInteger.ONE), scale);
    }

    /** Rounding amounts and capacity down alike never shuts out a plan that keeps the decimal limit. */
    double unitsIn(BigDecimal number) {
        BigDecimal units = number.divide(unit, 0, RoundingMode.FLOOR);
        return units.precision() > DIGITS + 2 ? units.signum() * 1e17 : (double) units.longValue();
    }

    /** What {@link #unitsIn} rounds off, from 0 up to 1. Zero where every amount is whole, as it then decides nothing. */
    BigDecimal fractionIn(BigDecimal number) {
        if (exact) {
            return BigDecimal.ZERO;
        }
        BigDecimal units = number.scaleByPowerOfTen(unit.scale());
        return units.subtract(units.setScale(0, RoundingMode.FLOOR));
    }

    BigDecimal unit() {
        return unit;
    }

    boolean isExact() {
        return exact;
    }
}
