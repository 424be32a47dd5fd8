package org.portfolioplanner.solver.exact;

import org.portfolioplanner.solver.Domains;
import org.portfolioplanner.solver.Search;
import org.portfolioplanner.solver.prices.Prices;

/** The options that could still be in a better plan, worked out afresh only when there is a new best plan to beat. */
final class Promising {
    private static final double SHRUNK = 0.6;
    /** Better plans come often on a large problem, so working them out may take only one part in so many of the time. */
    private static final int REST = 25;

    private final Search search;
    private final Prices prices;
    private final Domains first;
    private final int firstCount;
    private Domains now;
    private double toBeat;
    private long restsUntil = System.nanoTime();
    private int count;
    private boolean cameWithinReach;
    private int taskCount = -1;

    Promising(Search search, Prices prices) {
        this.search = search;
        this.prices = prices;
        toBeat = search.bestValue();
        first = prices.promising(search.best());
        firstCount = first.freeOptionCount();
        now = first;
        count = firstCount;
    }

    Domains first() {
        return first;
    }

    synchronized Domains now() {
        long began = System.nanoTime();
        if (search.bestValue() > toBeat && !search.isOver() && began - restsUntil >= 0) {
            toBeat = search.bestValue();
            now = prices.promising(search.best());
            count = now.freeOptionCount();
            cameWithinReach = !Proof.isWithinReach(first) && Proof.isWithinReach(now);
            restsUntil = began + REST * (System.nanoTime() - began);
        }
        return now;
    }

    synchronized int count() {
        now();
        return count;
    }

    /** Whether a fresh start would have far less to do. */
    synchronized boolean hasShrunk() {
        return count() < SHRUNK * firstCount || cameWithinReach;
    }

    /** Of the first options; the largest number if they are not mainly a matter of timing. */
    synchronized int taskCount() {
        if (taskCount < 0) {
            Tasks tasks = Tasks.of(first);
            taskCount = tasks == null ? Integer.MAX_VALUE : tasks.all.size();
        }
        return taskCount;
    }
}
