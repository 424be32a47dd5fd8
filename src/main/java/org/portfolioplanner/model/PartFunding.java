package org.portfolioplanner.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** The shares in which a project may be done: the least, each step above it, or whole. Both must be above zero to be of use. */
@API(status = API.Status.INTERNAL)
public record PartFunding(BigDecimal min, BigDecimal step) {
    public static final BigDecimal DEFAULT_STEP = new BigDecimal("0.1");

    public PartFunding {
        min = Decimals.canonical(min);
        step = Decimals.canonical(step);
    }

    /** How many shares there are, the whole among them. Ask before listing them: a tiny step has billions. */
    public int count() {
        return step.signum() <= 0 || min.signum() <= 0
                ? 1
                : BigDecimal.ONE
                                .subtract(min)
                                .divide(step, 0, RoundingMode.CEILING)
                                .max(BigDecimal.ZERO)
                                .min(BigDecimal.valueOf(Integer.MAX_VALUE - 1L))
                                .intValue()
                        + 1;
    }

    /** The whole first, then falling. */
    public List<BigDecimal> shares() {
        int count = count();
        return IntStream.range(0, count)
                .mapToObj(index -> index == 0
                        ? BigDecimal.ONE
                        : Decimals.canonical(min.add(step.multiply(BigDecimal.valueOf(count - 1L - index)))))
                .toList();
    }

    /** Whether it is one of the shares below the whole. */
    boolean hasPart(BigDecimal share) {
        return step.signum() > 0
                && share.compareTo(min) >= 0
                && share.compareTo(BigDecimal.ONE) < 0
                && share.subtract(min).remainder(step).signum() == 0;
    }
}
