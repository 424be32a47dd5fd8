package org.portfolioplanner.risk;

import java.util.Arrays;
import org.apiguardian.api.API;

/** How a figure turned out over the trials of a simulation. */
@API(status = API.Status.INTERNAL)
public final class Spread {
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

    /** The share of the trials from {@code low} up to, but not at, {@code high}. */
    public double shareBetween(double low, double high) {
        return (double) Arrays.stream(departures)
                        .filter(departure -> stated + departure >= low && stated + departure < high)
                        .count()
                / departures.length;
    }
}
