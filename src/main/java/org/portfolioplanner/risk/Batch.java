package org.portfolioplanner.risk;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.portfolioplanner.model.Portfolio;

/** A batch of trials, small enough to stay in the processor's cache. It holds departures from the stated figures, which are exactly zero where nothing is uncertain. */
final class Batch {
    static final int SIZE = 500;

    /** By year and trial. */
    final double[][] overrun;

    final double[] gain;
    private final long seed;
    private final double[] common;
    private final double ownShare;
    private final double[] departure;

    Batch(Portfolio portfolio, int size, long seed) {
        this.seed = seed;
        overrun = new double[portfolio.horizon()][size];
        gain = new double[size];
        departure = new double[size];
        double correlation = portfolio.uncertainty().correlation().doubleValue();
        ownShare = Math.sqrt(1 - correlation);
        // One draw from each slice of the common factor (stratified sampling) takes most of the noise out of a large
        // plan.
        SplittableRandom random = new SplittableRandom(seed);
        common = IntStream.range(0, size)
                .mapToDouble(trial -> Math.sqrt(correlation)
                        * Normal.EXACT.inverseCumulativeProbability((trial + random.nextDouble(1e-9, 1 - 1e-9)) / size))
                .toArray();
    }

    void addCost(Exposure exposure) {
        if (exposure.cost.isCertain()) {
            return;
        }
        SplittableRandom random = new SplittableRandom(seed + 2L * exposure.position + 1);
        for (int trial = 0; trial < departure.length; trial++) {
            departure[trial] =
                    exposure.cost.quantile(Normal.cumulative(common[trial] + ownShare * random.nextGaussian())) - 1;
        }
        for (int year = 0; year < overrun.length; year++) {
            if (exposure.costs[year] != 0) {
                addDepartures(exposure.costs[year], overrun[year]);
            }
        }
        addDepartures(-exposure.presentCost, gain);
    }

    void addBenefit(Exposure exposure) {
        if (exposure.benefit.isCertain() && exposure.success == 1) {
            return;
        }
        SplittableRandom random = new SplittableRandom(seed + 2L * exposure.position + 2);
        for (int trial = 0; trial < departure.length; trial++) {
            // Below the chance of success, the same draw is still uniform, and so also gives the multiple.
            double luck = random.nextDouble();
            departure[trial] = luck < exposure.success ? exposure.benefit.quantile(luck / exposure.success) - 1 : -1;
        }
        addDepartures(exposure.presentBenefit, gain);
    }

    private void addDepartures(double amount, double[] sums) {
        for (int trial = 0; trial < sums.length; trial++) {
            sums[trial] += amount * departure[trial];
        }
    }
}
