package org.portfolioplanner.document;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apiguardian.api.API;

/** Divides money among periods in readable figures whose sum is exact. */
@API(status = API.Status.INTERNAL)
public final class Spread {
    private static final MathContext PRECISION = MathContext.DECIMAL128;
    /** Of an average part. */
    private static final int DIGITS = 4;

    private static final int MOST_DECIMALS = 20;

    private Spread() {}

    public static List<BigDecimal> evenly(BigDecimal total, int periods) {
        return roundedTo(total, Collections.nCopies(periods, total.divide(BigDecimal.valueOf(periods), PRECISION)));
    }

    /** Another total in the same shape, or evenly if the amounts have no shape to keep. */
    public static List<BigDecimal> scaled(List<BigDecimal> amounts, BigDecimal total) {
        BigDecimal old = sum(amounts);
        return old.signum() == 0 || isEven(amounts)
                ? evenly(total, amounts.size())
                : roundedTo(
                        total,
                        amounts.stream()
                                .map(amount -> amount.multiply(total).divide(old, PRECISION))
                                .toList());
    }

    /** The same total and shape over more periods, or fewer. */
    public static List<BigDecimal> stretched(List<BigDecimal> amounts, int periods) {
        return periods == amounts.size()
                ? amounts
                : isEven(amounts)
                        ? evenly(sum(amounts), periods)
                        : roundedTo(sum(amounts), resampled(amounts, periods, periods));
    }

    /** The same for levels, such as people, which keep their height instead of their sum. */
    public static List<BigDecimal> stretchedLevels(List<BigDecimal> levels, int periods) {
        int decimals = levels.stream().mapToInt(BigDecimal::scale).reduce(2, Math::max);
        return resampled(levels, periods, levels.size()).stream()
                .map(level -> level.setScale(decimals, RoundingMode.HALF_UP))
                .toList();
    }

    public static BigDecimal sum(List<BigDecimal> amounts) {
        return amounts.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** Whether they differ by no more than rounding would make them. */
    private static boolean isEven(List<BigDecimal> amounts) {
        BigDecimal most = Collections.max(amounts);
        return most.subtract(Collections.min(amounts)).compareTo(most.abs().movePointLeft(DIGITS - 1)) <= 0;
    }

    /** Cuts each old period into as many slices as there are new ones, and gives each new period its run of slices. */
    private static List<BigDecimal> resampled(List<BigDecimal> values, int periods, int divisor) {
        List<BigDecimal> result = new ArrayList<>();
        for (int period = 0; period < periods; period++) {
            int begin = period * values.size();
            int end = begin + values.size();
            BigDecimal sum = BigDecimal.ZERO;
            for (int old = begin / periods; old * periods < end; old++) {
                int slices = Math.min(end, (old + 1) * periods) - Math.max(begin, old * periods);
                sum = sum.add(values.get(old).multiply(BigDecimal.valueOf(slices)));
            }
            result.add(sum.divide(BigDecimal.valueOf(divisor), PRECISION));
        }
        return result;
    }

    /** Rounds the running sum, so that no error builds up. */
    private static List<BigDecimal> roundedTo(BigDecimal total, List<BigDecimal> parts) {
        BigDecimal size = sum(parts.stream().map(BigDecimal::abs).toList())
                .divide(BigDecimal.valueOf(parts.size()), MathContext.DECIMAL64);
        int wanted = size.signum() == 0 ? 0 : DIGITS - (size.precision() - size.scale());
        int decimals = Math.max(Math.max(0, total.scale()), Math.min(wanted, MOST_DECIMALS));
        List<BigDecimal> rounded = new ArrayList<>();
        BigDecimal running = BigDecimal.ZERO;
        BigDecimal given = BigDecimal.ZERO;
        for (BigDecimal part : parts) {
            running = running.add(part);
            BigDecimal upTo =
                    rounded.size() == parts.size() - 1 ? total : running.setScale(decimals, RoundingMode.HALF_UP);
            rounded.add(upTo.subtract(given));
            given = upTo;
        }
        return rounded;
    }
}
