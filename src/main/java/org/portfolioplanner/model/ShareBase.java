package org.portfolioplanner.model;

/** What a category limit such as 20% is a share of. */
public enum ShareBase {
    /** The total budget, or the sum of the annual budgets when there is none. */
    BUDGET,
    /** The plan's own spend. */
    SPEND
}
