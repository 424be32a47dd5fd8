package org.portfolioplanner.solver;

import org.apiguardian.api.API;
import org.portfolioplanner.rules.Wording;

/** The notes that solvers leave for the user. */
@API(status = API.Status.INTERNAL)
public final class SolverWording {
    public static final String TOO_COARSE =
            "Some values are so much larger than the rest that plans which differ only in small projects cannot be told apart,"
                    + " so this one is not proven best. Include or exclude the largest projects to get a proof.";

    public static final String THINNED =
            "With so many limits or options, only some of each project's options were searched, and there is no bound."
                    + " More time, fewer limits or narrower start windows let more be searched.";

    public static final String TOO_LARGE_FOR_EXACT =
            "The model is too large for the exact solver, so the genetic algorithm ran in its place.";

    public static final String NO_TIME =
            "Time ran out before the search had a plan. This one keeps every rule, but is not optimised.";

    static final String WITHDRAWN =
            "A solver's claim proved false and was withdrawn. The plan still keeps every rule. Please report this, with the portfolio.";

    private SolverWording() {}

    public static String fewRandomPlans(int found, long attempts) {
        return found == 0
                ? "The paper's method starts from random plans, and none of " + Wording.count(attempts)
                        + " kept every rule. The default method does not depend on that luck."
                : "Only " + found + " of " + Wording.count(attempts)
                        + " random plans kept every rule, so the first generation repeats them.";
    }
}
