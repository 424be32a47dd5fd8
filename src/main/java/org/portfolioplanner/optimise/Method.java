package org.portfolioplanner.optimise;

import org.portfolioplanner.solver.exact.NativeLibrary;

/** The ways to search for a plan. */
public enum Method {
    AUTO("Default: genetic plus exact"),
    GA("Genetic algorithm alone"),
    EXACT("Exact solver alone"),
    PAPER("The paper's genetic algorithm");

    private final String label;

    Method(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** May load native code, so keep it off the UI thread. */
    public boolean isAvailable() {
        return this != EXACT || NativeLibrary.isAvailable();
    }
}
