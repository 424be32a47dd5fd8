package org.portfolioplanner.optimise;

/** What a run established. */
public enum Status {
    /** The plan is proven best. */
    OPTIMAL,
    /** The plan keeps every rule; a better one may exist. */
    FEASIBLE,
    /** It is proven that no plan keeps every rule. */
    INFEASIBLE,
    /** No plan was found, and none was ruled out. */
    UNKNOWN
}
