package org.portfolioplanner.solver;

import java.math.BigDecimal;
import org.apiguardian.api.API;

/**
 * What one option draws from the limits, in whole units: its column's non-zero entries, each on a different limit.
 *
 * <p>Options that differ only in time share most of them. First come those on limits that ignore time, then those on yearly limits,
 * which a later start shifts along the years. Only entries on limits over some of the years are the option's own.
 */
@API(status = API.Status.INTERNAL)
public final class Draws {
    static final Draws NONE = new Draws(Entries.NONE, 0, 0, Entries.NONE);

    private final int[] limits;
    private final double[] amounts;
    private final int[] ownLimits;
    private final double[] ownAmounts;
    private final int firstPeriodic;
    private final int shift;

    private final Entries shared;
    private final Entries own;

    /** Both lists must have been ended, so that they have no spare room. */
    Draws(Entries shared, int firstPeriodic, int shift, Entries own) {
        this.shared = shared;
        this.firstPeriodic = firstPeriodic;
        this.shift = shift;
        this.own = own;
        limits = shared.limits;
        amounts = shared.amounts;
        ownLimits = own.limits;
        ownAmounts = own.amounts;
    }

    Draws shiftedBy(int years) {
        return years == shift ? this : new Draws(shared, firstPeriodic, years, own);
    }

    public int size() {
        return limits.length + ownLimits.length;
    }

    public int limit(int entry) {
        return entry < limits.length ? sharedLimit(entry, shift) : ownLimits[entry - limits.length];
    }

    private int sharedLimit(int entry, int by) {
        // The mask is all ones from the first periodic entry on, which spares a branch.
        return limits[entry] + (by & ((firstPeriodic - 1 - entry) >> 31));
    }

    public double amount(int entry) {
        return entry < amounts.length ? amounts[entry] : ownAmounts[entry - amounts.length];
    }

    /** The part of a unit, from 0 up to 1, by which the true draw exceeds {@link #amount}. */
    public BigDecimal fraction(int entry) {
        return entry < limits.length ? shared.fraction(entry) : own.fraction(entry - limits.length);
    }

    /** What it draws from this limit, which takes a search. */
    public double on(int limit) {
        for (int entry = 0; entry < size(); entry++) {
            if (limit(entry) == limit) {
                return amount(entry);
            }
        }
        return 0;
    }

    /** Whether any amount is negative. */
    public boolean givesBack() {
        return shared.givesBack || own.givesBack;
    }

    // The hot loops are given the shift, so that a project's options can share one object, which then stays in the
    // cache.

    /** Eight times what {@code times} these draws add to a penalty of half the stiffness times the square of each level above zero. */
    double squarePenalty(int by, int times, double[] level, double[] stiffness) {
        double sum = 0;
        for (int entry = 0; entry < limits.length; entry++) {
            int limit = sharedLimit(entry, by);
            sum += stiffness[limit] * rise(level[limit], times * amounts[entry]);
        }
        for (int entry = 0; entry < ownLimits.length; entry++) {
            sum += stiffness[ownLimits[entry]] * rise(level[ownLimits[entry]], times * ownAmounts[entry]);
        }
        return sum;
    }

    /** x + |x| is twice the positive part of x, with no branch. */
    private static double rise(double level, double amount) {
        double before = level + Math.abs(level);
        double after = level + amount + Math.abs(level + amount);
        return after * after - before * before;
    }

    /** Adds the mean and the variance of its draws, if it is chosen with these odds. */
    void addMoments(int by, double odds, double[] mean, double[] variance) {
        double spread = odds * (1 - odds);
        for (int entry = 0; entry < limits.length; entry++) {
            int limit = sharedLimit(entry, by);
            mean[limit] += odds * amounts[entry];
            variance[limit] += spread * amounts[entry] * amounts[entry];
        }
        for (int entry = 0; entry < ownLimits.length; entry++) {
            mean[ownLimits[entry]] += odds * ownAmounts[entry];
            variance[ownLimits[entry]] += spread * ownAmounts[entry] * ownAmounts[entry];
        }
    }

    void addTo(int by, double[] use, double times) {
        for (int entry = 0; entry < limits.length; entry++) {
            use[sharedLimit(entry, by)] += times * amounts[entry];
        }
        for (int entry = 0; entry < ownLimits.length; entry++) {
            use[ownLimits[entry]] += times * ownAmounts[entry];
        }
    }

    /** What these draws add to a penalty of each limit's weight times its excess above zero. */
    double linearPenalty(int by, double[] excess, double[] weight) {
        double sum = 0;
        for (int entry = 0; entry < limits.length; entry++) {
            int limit = sharedLimit(entry, by);
            double amount = amounts[entry];
            sum += weight[limit] * (amount + Math.abs(excess[limit] + amount) - Math.abs(excess[limit]));
        }
        for (int entry = 0; entry < ownLimits.length; entry++) {
            int limit = ownLimits[entry];
            double amount = ownAmounts[entry];
            sum += weight[limit] * (amount + Math.abs(excess[limit] + amount) - Math.abs(excess[limit]));
        }
        return sum / 2;
    }

    /** Whether no limit that it draws from would then be exceeded. */
    boolean fits(int by, double[] excess) {
        for (int entry = 0; entry < ownLimits.length; entry++) {
            if (excess[ownLimits[entry]] + ownAmounts[entry] > 0 && ownAmounts[entry] > 0) {
                return false;
            }
        }
        for (int entry = 0; entry < limits.length; entry++) {
            if (excess[sharedLimit(entry, by)] + amounts[entry] > 0 && amounts[entry] > 0) {
                return false;
            }
        }
        return true;
    }

    double cost(int by, double[] prices) {
        double cost = 0;
        for (int entry = 0; entry < limits.length; entry++) {
            cost += prices[sharedLimit(entry, by)] * amounts[entry];
        }
        for (int entry = 0; entry < ownLimits.length; entry++) {
            cost += prices[ownLimits[entry]] * ownAmounts[entry];
        }
        return cost;
    }
}
