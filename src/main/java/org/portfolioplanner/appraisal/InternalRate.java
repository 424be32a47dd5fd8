package org.portfolioplanner.appraisal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The yearly rates at which a cash flow's NPV is zero, rising. All are found, not just the one nearest to a guess, so that flows with
 * none or with several never show a wrong one.
 */
@API(status = API.Status.INTERNAL)
public record InternalRate(List<BigDecimal> rates) {
    private static final int DECIMALS = 12;

    /** Roots whose growth factors lie within this share of each other are one: where the NPV only touches zero, doubles cannot tell more. */
    private static final double SAME_ROOT = 1e-6;

    /** Null if there is none, or more than one. */
    public @Nullable BigDecimal rate() {
        return rates.size() == 1 ? rates.get(0) : null;
    }

    /** The NPV is a polynomial in a period's discount factor for rates above zero, and in its growth factor for those below. */
    static InternalRate of(double[] flows, int periodsPerYear) {
        int first = 0;
        int end = flows.length;
        while (first < end && flows[first] == 0) {
            first++;
        }
        while (end > first && flows[end - 1] == 0) {
            end--;
        }
        double[] forward = Arrays.copyOfRange(flows, first, end);
        double[] backward = IntStream.range(0, forward.length)
                .mapToDouble(index -> forward[forward.length - 1 - index])
                .toArray();
        double[] growths = DoubleStream.concat(
                        new Polynomial(backward).rootsUpToOne(),
                        new Polynomial(forward).rootsUpToOne().map(factor -> 1 / factor))
                .sorted()
                .toArray();
        List<BigDecimal> rates = new ArrayList<>();
        for (int from = 0, to = 0; from < growths.length; from = ++to) {
            while (to + 1 < growths.length && growths[to + 1] <= growths[to] * (1 + SAME_ROOT)) {
                to++;
            }
            double yearly = Math.pow((growths[from] + growths[to]) / 2, periodsPerYear) - 1;
            rates.add(BigDecimal.valueOf(Math.min(Double.MAX_VALUE, yearly))
                    .setScale(DECIMALS, RoundingMode.HALF_EVEN)
                    .stripTrailingZeros());
        }
        return new InternalRate(List.copyOf(rates));
    }
}
