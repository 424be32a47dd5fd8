package org.portfolioplanner.rules;

/** Something amiss in a portfolio. The message says what, and what to do about it. */
public record Finding(Severity severity, Place place, String message) {
    /** How far a finding stands in the way. */
    public enum Severity {
        /** The portfolio is malformed. */
        ERROR,
        /** A figure is not known yet: the portfolio opens and saves, but cannot be solved. */
        INCOMPLETE,
        WARNING
    }

    public boolean blocksSolving() {
        return severity != Severity.WARNING;
    }
}
