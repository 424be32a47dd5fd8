package org.portfolioplanner.solver;

/** A search method. It reports to the search as it goes, and returns when it has nothing more to try or is told to. */
@FunctionalInterface
public interface Solver {
    void solve(Search search);
}
