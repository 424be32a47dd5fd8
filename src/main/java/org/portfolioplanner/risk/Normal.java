package org.portfolioplanner.risk;

import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;

/** The standard normal distribution. Its cumulative function is read from a table, since a simulation calls it millions of times. */
final class Normal {
    static final NormalDistribution EXACT = new NormalDistribution(null, 0, 1);
    private static final int WIDEST = 6;
    /** A straight line between entries this close is right to one part in a million. */
    private static final int ENTRIES_A_UNIT = 200;

    private static final double[] TABLE = IntStream.rangeClosed(0, 2 * WIDEST * ENTRIES_A_UNIT + 1)
            .mapToDouble(index -> EXACT.cumulativeProbability((double) index / ENTRIES_A_UNIT - WIDEST))
            .toArray();

    private Normal() {}

    static double cumulative(double score) {
        double position = ((score < -WIDEST ? -WIDEST : score > WIDEST ? WIDEST : score) + WIDEST) * ENTRIES_A_UNIT;
        int index = (int) position;
        return TABLE[index] + (position - index) * (TABLE[index + 1] - TABLE[index]);
    }
}
