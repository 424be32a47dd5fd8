package org.portfolioplanner.solver.genetic;

/** The two ways in which an individual is bred and improved. */
enum Operator {
    /** On each project's option, by {@link EjectionChainSearch}. */
    OPTIONS(Part.OPTION_BREEDING),
    /** On the order of the projects, by {@link OrderSearch}. */
    ORDER(Part.ORDER_BREEDING);

    final Part part;

    Operator(Part part) {
        this.part = part;
    }
}
