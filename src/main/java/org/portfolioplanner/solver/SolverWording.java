package org.portfolioplanner.solver;

import org.apiguardian.api.API;
import org.portfolioplanner.rules.Wording;

/** The notes that solvers leave for the user. */
@API(status = API.Status.INTERNAL)
public final class SolverWording {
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
