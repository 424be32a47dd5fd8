package org.portfolioplanner.solver.genetic;

/** The two ways in which an individual is bred and improved. */
enum Operator {
    /** On each project's option, by {@link EjectionChainSearch}. */
    OPTIONS,
    /** On the order of the projects, by {@link OrderSearch}. */
    ORDER
}
