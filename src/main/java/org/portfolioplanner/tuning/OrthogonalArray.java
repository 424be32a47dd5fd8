package org.portfolioplanner.tuning;

import java.util.List;
import java.util.stream.Stream;

/** Five columns of the L27 array: any two factors meet at each pair of levels three times, and no two runs are alike. */
public final class OrthogonalArray {
    public static final int RUNS = 27;
    public static final int FACTORS = 5;
    public static final int LEVELS = 3;

    /**
     * Each column is a weighted sum, modulo 3, of the run's three base-3 digits. These are the standard columns 1, 2, 5, 9
     * and 10; the first five would repeat nine runs of A to D three times over.
     */
    private static final int[][] WEIGHTS = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {1, 1, 1}, {2, 1, 1}};

    private OrthogonalArray() {}

    /** The level, from 0, of each factor in a run. */
    public static List<Integer> levels(int run) {
        return Stream.of(WEIGHTS)
                .map(weights -> (weights[0] * (run / 9) + weights[1] * (run / 3 % 3) + weights[2] * (run % 3)) % LEVELS)
                .toList();
    }

    /** "A" for the first factor. */
    public static String letter(int factor) {
        return String.valueOf((char) ('A' + factor));
    }
}
