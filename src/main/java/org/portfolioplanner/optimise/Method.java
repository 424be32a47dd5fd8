package org.portfolioplanner.optimise;

import org.portfolioplanner.solver.exact.NativeLibrary;

/** The ways to search for a plan. */
public enum Method {
    AUTO,
    GA,
    EXACT,
    PAPER;

    public String label() {
        return RunWording.label(this);
    }

    /** May load native code, so keep it off the UI thread. */
    public boolean isAvailable() {
        return this != EXACT || NativeLibrary.isAvailable();
    }
}
