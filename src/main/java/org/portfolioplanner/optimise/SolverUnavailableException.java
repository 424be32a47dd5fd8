package org.portfolioplanner.optimise;

/** The chosen method needs native code that will not load on this computer. */
public final class SolverUnavailableException extends RuntimeException {
    private static final long serialVersionUID = 1;

    SolverUnavailableException() {
        super("The exact solver's native library will not load on this computer. Check that the temporary folder"
                + " is writable and allows programs to run, or use another method.");
    }
}
