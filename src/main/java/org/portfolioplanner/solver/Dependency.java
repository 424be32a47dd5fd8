package org.portfolioplanner.solver;

/**
 * {@code project} needs {@code other}, and starts at least {@code gap} years after {@code other} starts.
 *
 * @param gap {@link #ANY_TIME} when only selection matters
 */
public record Dependency(int project, int other, int gap) {
    /** So far below any horizon that the timing condition always holds. */
    public static final int ANY_TIME = -100_000;

    /** Whether these two starts, either of which may be {@link Problem#OUT}, keep the rule. */
    public boolean holds(int start, int otherStart) {
        return start == Problem.OUT || (otherStart != Problem.OUT && start >= otherStart + gap);
    }
}
