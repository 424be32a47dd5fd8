package org.portfolioplanner.risk;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apiguardian.api.API;
import org.portfolioplanner.rules.Wording;

/** How a figure turned out over the trials of a simulation. */
@API(status = API.Status.INTERNAL)
public final class Spread {
    /** How many steps from P10 to P90 the usual number of trials can tell apart, at least. */
    private static final int STEPS_KNOWN = 20;

    private static final int MOST_BANDS = 30;

    private final double stated;
    private final double meanDeparture;
    private final double[] departures;

    Spread(double stated, double meanDeparture, double[] departures) {
        this.stated = stated;
        this.meanDeparture = meanDeparture;
        this.departures = departures;
        Arrays.sort(departures);
    }

    /** The figure if every estimate is right. */
    public double stated() {
        return stated;
    }

    public double mean() {
        return stated + meanDeparture;
    }

    /** The figure that this share of the trials stay at or under: 0.8 gives P80, and 0 and 1 give the extremes. */
    public double percentile(double share) {
        return stated + departures[Math.min(departures.length - 1, (int) (share * departures.length))];
    }

    /** What must be set aside beyond the stated figure to cover this share of the trials. */
    public double contingency(double share) {
        return Math.max(0, percentile(share) - stated);
    }

    /** An amount of this spread, without the digits that other trials would change. */
    public BigDecimal rounded(double amount) {
        double middle = percentile(0.9) - percentile(0.1);
        double width = middle > 0 ? middle : percentile(1) - percentile(0);
        return width <= 0
                ? Wording.round(BigDecimal.valueOf(amount))
                : BigDecimal.valueOf(amount)
                        .setScale(-(int) Math.floor(Math.log10(width / STEPS_KNOWN)), RoundingMode.HALF_EVEN);
    }

    /** The share of the trials from {@code low} up to, but not at, {@code high}. */
    public record Band(BigDecimal low, BigDecimal high, double share) {}

    /** Bands of one round width, so that none spans zero. Empty if every trial is the same. */
    public List<Band> histogram() {
        double span = percentile(1) - percentile(0);
        if (span <= 0) {
            return List.of();
        }
        int power = (int) Math.floor(Math.log10(span / MOST_BANDS));
        BigDecimal width = IntStream.of(1, 2, 5, 10, 20)
                .mapToObj(digits -> BigDecimal.valueOf(digits, -power))
                .filter(each -> each.doubleValue() * MOST_BANDS >= span)
                .findFirst()
                .orElseThrow();
        // The margin keeps rounding error from putting an outcome of exactly zero among the losses.
        NavigableMap<Long, Long> counts = Arrays.stream(departures)
                .mapToObj(departure -> (long) Math.floor((stated + departure) / width.doubleValue() + 1e-9))
                .collect(Collectors.groupingBy(band -> band, TreeMap::new, Collectors.counting()));
        return LongStream.rangeClosed(counts.firstKey(), counts.lastKey())
                .mapToObj(band -> new Band(
                        width.multiply(BigDecimal.valueOf(band)),
                        width.multiply(BigDecimal.valueOf(band + 1)),
                        (double) counts.getOrDefault(band, 0L) / departures.length))
                .toList();
    }
}
