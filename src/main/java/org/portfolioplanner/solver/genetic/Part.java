package org.portfolioplanner.solver.genetic;

/** The parts of the algorithm that the benchmark switches off, one at a time, to show what each is worth. */
enum Part {
    /** Without it, only orders are bred. */
    OPTION_BREEDING,
    /** Without it, only options are bred. */
    ORDER_BREEDING,
    JUSTIFICATION,
    ANNEALING,
    /** Without it, a move carries along only what the links force. */
    FOLLOWERS,
    /** Without it, the local search makes single moves, and gets ten times the steps. */
    COMPENSATING_MOVES,
    /** Without it, every first individual gets the local search, and a child that ends outside the limits stays there. */
    MULTIPLIERS,
    CHAIN_PRUNING,
    SLACK_REWARD,

    MINIMUM_DISTANCE
}
