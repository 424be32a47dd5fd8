package org.portfolioplanner.solver;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A growing list of draws on limits. */
final class Entries {
    static final Entries NONE = new Entries();

    int[] limits = {};
    double[] amounts = {};
    int size;
    boolean givesBack;
    /** Reaches only as far as the last that is not zero. */
    private @Nullable BigDecimal[] fractions = {};

    /** Makes room for so many more. Asking first spares growing in steps. */
    void reserve(int more) {
        if (size + more > limits.length) {
            resize(size + Math.max(more, size / 2));
        }
    }

    void add(int limit, double amount) {
        if (size == limits.length) {
            reserve(4);
        }
        limits[size] = limit;
        amounts[size++] = amount;
    }

    void set(int entry, double amount, BigDecimal fraction) {
        amounts[entry] = amount;
        givesBack |= amount < 0;
        if (fraction.signum() != 0) {
            fractions = entry < fractions.length ? fractions : Arrays.copyOf(fractions, limits.length);
            fractions[entry] = fraction;
        }
    }

    BigDecimal fraction(int entry) {
        return entry < fractions.length ? requireNonNullElse(fractions[entry], BigDecimal.ZERO) : BigDecimal.ZERO;
    }

    /** Ends the list with these, and gives up its spare room. */
    Entries endWith(Entries last) {
        resize(size + last.size);
        for (int entry = 0; entry < last.size; entry++) {
            add(last.limits[entry], 0);
            set(size - 1, last.amounts[entry], last.fraction(entry));
        }
        return this;
    }

    private void resize(int length) {
        if (length != limits.length) {
            limits = Arrays.copyOf(limits, length);
            amounts = Arrays.copyOf(amounts, length);
        }
    }
}
