package org.portfolioplanner.io.list.when;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apiguardian.api.API;

/**
 * The {@link Periods} over which an amount is shared out.
 *
 * @param weights each period's part, in any unit
 */
@API(status = API.Status.INTERNAL)
public record Schedule(int first, List<Long> weights) {
    public static Schedule even(int first, int last) {
        return new Schedule(first, Collections.nCopies(last - first + 1, 1L));
    }

    public int last() {
        return first + weights.size() - 1;
    }

    /** What is left from this period on, or that period alone if nothing is. */
    public Schedule from(int period) {
        return period <= first
                ? this
                : period > last()
                        ? even(period, period)
                        : new Schedule(period, weights.subList(period - first, weights.size()));
    }

    /** The remainder falls in the last period, so that the sum is exact. */
    public List<BigDecimal> shares(BigDecimal amount) {
        if (weights.size() == 1) {
            return List.of(amount);
        }
        BigDecimal whole =
                BigDecimal.valueOf(weights.stream().mapToLong(Long::longValue).sum());
        List<BigDecimal> shares = new ArrayList<>();
        BigDecimal left = amount;
        for (long weight : weights.subList(0, weights.size() - 1)) {
            shares.add(amount.multiply(BigDecimal.valueOf(weight))
                    .divide(whole, Math.max(2, amount.scale()), RoundingMode.DOWN));
            left = left.subtract(shares.get(shares.size() - 1));
        }
        shares.add(left);
        return shares;
    }
}
