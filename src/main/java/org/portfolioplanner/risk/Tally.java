package org.portfolioplanner.risk;

import java.util.Arrays;

/** Counts one figure's departures from its stated value, trial by trial. */
final class Tally {
    private final double stated;
    private final double room;
    private final double[] kept;
    private double sum;
    private int count;
    private int within;

    /** Only the first {@code mostKept} are kept for percentiles; the mean and the chance come from all. */
    Tally(double stated, double room, int mostKept) {
        this.stated = stated;
        this.room = room;
        kept = new double[mostKept];
    }

    /** Says whether the departure is within the room. */
    boolean add(double departure) {
        if (count < kept.length) {
            kept[count] = departure;
        }
        count++;
        sum += departure;
        within += departure <= room ? 1 : 0;
        return departure <= room;
    }

    double chanceWithin() {
        return (double) within / count;
    }

    double limit() {
        return stated + room;
    }

    Spread spread() {
        return new Spread(stated, sum / count, count < kept.length ? Arrays.copyOf(kept, count) : kept);
    }
}
