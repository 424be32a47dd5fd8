package org.portfolioplanner.solver.exact;

import java.math.BigInteger;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A row whose figures are a hair off multiples of one grain, as thirds are. Whole grains then decide it, and the hairs
 * only break a tie. Said so, a solver can branch on the tie; otherwise its linear relaxation never sees that six times
 * 0.666666666666667 is more than 4.
 *
 * @param isWholeStory false if some figures were far from a multiple and had to be lowered, which weakens the row
 */
record NearTie(Inequality grains, Inequality hairs, boolean isWholeStory) {
    /** The grain is sought among these parts of the commonest figure. */
    private static final int FINEST_PART = 24;

    /** A hair is this many bits shorter than a grain. */
    private static final int HAIR_BITS = 16;

    static @Nullable NearTie in(Inequality row) {
        BigInteger grain = commonest(row);
        Inequality best = null;
        long mostNear = 1;
        for (int part = 1; part <= FINEST_PART && grain.signum() > 0; part++) {
            BigInteger factor = BigInteger.valueOf(part);
            if (isNear(row.right().multiply(factor), grain)) {
                Inequality scaled = row.map(factor::multiply);
                long near = scaled.coefficients()
                        .filter(figure -> isNear(figure, grain))
                        .count();
                if (near > mostNear) {
                    mostNear = near;
                    best = scaled;
                }
            }
        }
        return best == null ? null : split(best, grain);
    }

    /** Zero if no figure is repeated, in which case ties are too few to matter. */
    private static BigInteger commonest(Inequality row) {
        return row
                .coefficients()
                .map(BigInteger::abs)
                .collect(Collectors.groupingBy(figure -> figure, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .filter(entry -> entry.getValue() > 1)
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(BigInteger.ZERO);
    }

    private static @Nullable NearTie split(Inequality row, BigInteger grain) {
        Inequality rests = row.map(figure -> rest(figure, grain));
        BigInteger room = rests.leastExcess().negate();
        if (room.compareTo(grain) >= 0) {
            return null;
        }
        // Any rest above the room loses a tie, however large it is.
        BigInteger decisive = room.max(rests.right()).max(BigInteger.ZERO).add(BigInteger.ONE);
        return new NearTie(
                row.map(figure -> figure.subtract(rest(figure, grain)).divide(grain)),
                rests.map(decisive::min).reduced(),
                rests.greatestExcess().compareTo(grain) <= 0);
    }

    /** What is left over whole grains: negative only for a figure a hair short of a multiple. */
    private static BigInteger rest(BigInteger figure, BigInteger grain) {
        BigInteger hair = grain.shiftRight(HAIR_BITS);
        return figure.add(hair).mod(grain).subtract(hair);
    }

    private static boolean isNear(BigInteger figure, BigInteger grain) {
        return rest(figure, grain).compareTo(grain.shiftRight(HAIR_BITS)) <= 0;
    }
}
