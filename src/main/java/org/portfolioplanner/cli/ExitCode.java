package org.portfolioplanner.cli;

import org.portfolioplanner.optimise.Status;

/** The exit codes, which other programs rely on. */
final class ExitCode {
    static final int DONE = 0;
    static final int FAULT = 1;
    static final int BAD_INPUT = 2;
    static final int INFEASIBLE = 3;
    static final int NO_PLAN_YET = 4;

    private ExitCode() {}

    static int of(Status status) {
        return switch (status) {
            case OPTIMAL, FEASIBLE -> DONE;
            case INFEASIBLE -> INFEASIBLE;
            case UNKNOWN -> NO_PLAN_YET;
        };
    }
}
