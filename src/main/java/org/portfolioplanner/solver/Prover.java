package org.portfolioplanner.solver;

import org.apiguardian.api.API;

/** Where a bound comes from. One false claim discredits all the others from the same source. */
@API(status = API.Status.INTERNAL)
public enum Prover {
    /** Each project at its best, with no limits. */
    PLAIN_SUM,
    RELAXATION,
    EXACT_SOLVER,
    OTHER,
    /** The branch-and-cut search. */
    @API(status = API.Status.INTERNAL)
    BRANCHING
}
