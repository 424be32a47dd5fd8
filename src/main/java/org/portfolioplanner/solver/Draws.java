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
    private final int firstYearly;
    private final int shift;
    private final int size;
    private final Entries shared;
    private final Entries own;

    Draws(Entries shared, int firstYearly, int shift, Entries own) {
        this.shared = shared;
        this.firstYearly = firstYearly;
        this.shift = shift;
        this.own = own;
        limits = shared.limits;
        amounts = shared.amounts;
        size = shared.size + own.size;
    }

    public int size() {
        return size;
    }

    public int limit(int entry) {
        return entry < limits.length ? sharedLimit(entry) : own.limits[entry - limits.length];
    }

    private int sharedLimit(int entry) {
        return limits[entry] + (entry < firstYearly ? 0 : shift);
    }

    public double amount(int entry) {
        return entry < amounts.length ? amounts[entry] : own.amounts[entry - amounts.length];
    }

    /** The part of a unit, from 0 up to 1, by which the true draw exceeds {@link #amount}. */
    public BigDecimal fraction(int entry) {
        return entry < limits.length ? shared.fraction(entry) : own.fraction(entry - limits.length);
    }

    /** What it draws from this limit, which takes a search. */
    public double on(int limit) {
        for (int entry = 0; entry < size; entry++) {
            if (limit(entry) == limit) {
                return amount(entry);
            }
        }
        return 0;
    }

    boolean givesBack() {
        return shared.givesBack || own.givesBack;
    }

    void addTo(double[] use, double times) {
        for (int entry = 0; entry < limits.length; entry++) {
            use[sharedLimit(entry)] += times * amounts[entry];
        }
        for (int entry = 0; entry < size - limits.length; entry++) {
            use[own.limits[entry]] += times * own.amounts[entry];
        }
    }

    double cost(double[] prices) {
        double cost = 0;
        for (int entry = 0; entry < limits.length; entry++) {
            cost += prices[sharedLimit(entry)] * amounts[entry];
        }
        for (int entry = 0; entry < size - limits.length; entry++) {
            cost += prices[own.limits[entry]] * own.amounts[entry];
        }
        return cost;
    }
}
