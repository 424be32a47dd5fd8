package org.portfolioplanner.solver;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.BinaryOperator;
import org.apiguardian.api.API;

/**
 * Decides exactly which side of a limit a plan is on. Whole units settle that for all but plans on the very edge of a
 * rounded limit; only then are the fractions added up, for the projects that have moved since the last time.
 */
@API(status = API.Status.INTERNAL)
public final class EdgeCheck {
    private final LimitTable limits;
    private final int[] picks;
    private final int[] counted;
    private final BigDecimal[] fractions;

    /** Follows the plan in this array as it changes. */
    public EdgeCheck(LimitTable limits, int[] picks) {
        this.limits = limits;
        this.picks = picks;
        counted = new int[limits.isExact() ? 0 : picks.length];
        fractions = new BigDecimal[limits.isExact() ? 0 : limits.count()];
        Arrays.fill(counted, Problem.OUT);
        Arrays.setAll(fractions, limit -> limits.capacityFraction(limit).negate());
    }

    /** Corrects the plan's use less the capacity, in whole units, so that its sign is true. */
    public double excess(int limit, double inWholeUnits) {
        // Each project hides less than one unit.
        if (inWholeUnits > 0 || inWholeUnits <= -picks.length || !limits.isRounded(limit)) {
            return inWholeUnits;
        }
        return fractionOfExcess(limit)
                .add(BigDecimal.valueOf((long) inWholeUnits))
                .doubleValue();
    }

    /** Whether the plan keeps every limit, given its use in whole units. */
    boolean allows(double[] use) {
        for (int limit = 0; limit < use.length; limit++) {
            if (excess(limit, use[limit] - limits.capacity(limit)) > 0) {
                return false;
            }
        }
        return true;
    }

    /** The fractions that the plan draws from a rounded limit, less the capacity's. */
    public BigDecimal fractionOfExcess(int limit) {
        for (int project = 0; project < counted.length; project++) {
            if (counted[project] != picks[project]) {
                count(project, counted[project], BigDecimal::subtract);
                count(project, picks[project], BigDecimal::add);
                counted[project] = picks[project];
            }
        }
        return fractions[limit];
    }

    private void count(int project, int pick, BinaryOperator<BigDecimal> change) {
        Draws draws = limits.of(project, pick);
        for (int entry = 0; entry < draws.size(); entry++) {
            int limit = draws.limit(entry);
            fractions[limit] = change.apply(fractions[limit], draws.fraction(entry));
        }
    }
}
