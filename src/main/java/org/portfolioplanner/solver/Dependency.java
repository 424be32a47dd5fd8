package org.portfolioplanner.solver;

import org.apiguardian.api.API;

/**
 * {@code project} needs {@code other}, and starts at least {@code lag} periods after {@code other} ends.
 *
 * @param gap a view of the lag as years from start to start, for an other whose options all last as long
 * @param lag {@link #ANY_TIME} when only selection matters, as is the gap
 */
public record Dependency(
        int project,
        int other,
        int gap,
        @API(status = API.Status.INTERNAL) int lag) {
    /** So far below any horizon that the timing condition always holds. */
    public static final int ANY_TIME = -100_000;

    /** For an other that takes no time. */
    public Dependency(int project, int other, int gap) {
        this(project, other, gap, gap);
    }

    /** Whether these two starts, either of which may be {@link Problem#OUT}, keep the gap. */
    public boolean holds(int start, int otherStart) {
        return start == Problem.OUT || (otherStart != Problem.OUT && start >= otherStart + gap);
    }
}
