package org.portfolioplanner.model;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** What an {@link Option} draws in each of a run of periods. An amount that is not known counts as zero. */
@API(status = API.Status.INTERNAL)
public final class Profile {
    public static final Profile NONE = new Profile(0, List.of(), BigDecimal.ONE);

    private final int first;
    private final List<? extends @Nullable BigDecimal> amounts;

    /** Null for the whole. */
    private final @Nullable BigDecimal share;

    Profile(int first, List<? extends @Nullable BigDecimal> amounts, BigDecimal share) {
        this.share = share.compareTo(BigDecimal.ONE) == 0 ? null : share;
        this.first = first;
        this.amounts = amounts;
    }

    /** The same amount in each of the periods {@code first} to {@code last}. */
    public static Profile level(BigDecimal amount, int first, int last) {
        return new Profile(first, Collections.nCopies(last - first + 1, amount), BigDecimal.ONE);
    }

    public int first() {
        return first;
    }

    public int last() {
        return first + amounts.size() - 1;
    }

    public int length() {
        return amounts.size();
    }

    /** Zero outside its run. */
    public BigDecimal in(int period) {
        BigDecimal amount = period < first || period > last() ? null : amounts.get(period - first);
        return amount == null ? BigDecimal.ZERO : share == null ? amount : amount.multiply(share);
    }

    /** Over the periods {@code from} to {@code to}. */
    public BigDecimal sum(int from, int to) {
        int begin = Math.max(first, from);
        BigDecimal sum = begin > to ? BigDecimal.ZERO : in(begin);
        for (int period = begin + 1; period <= Math.min(last(), to); period++) {
            sum = sum.add(in(period));
        }
        return sum;
    }

    /** Whether any amount is negative. */
    public boolean givesBack() {
        return IntStream.rangeClosed(first, last())
                .anyMatch(period -> in(period).signum() < 0);
    }

    public BigDecimal total() {
        return sum(first, last());
    }

    /** Adds each amount to its period's total. Those outside the array are left out. */
    public void addTo(BigDecimal[] totals) {
        for (int period = Math.max(0, first); period <= Math.min(last(), totals.length - 1); period++) {
            totals[period] = totals[period].add(in(period));
        }
    }

    /** What is still to come when this period begins. */
    public List<BigDecimal> from(int period) {
        return IntStream.rangeClosed(period, last()).mapToObj(this::in).toList();
    }
}
