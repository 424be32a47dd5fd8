package org.portfolioplanner.solver.genetic;

/** The parts of the algorithm that the benchmark switches off, one at a time, to show what each is worth. */
enum Part {
    /** Without it, the search is guided by the rough prices of the first moments. */
    SHARP_PRICES,
    /** Without it, the local search is plain annealing on single moves, given ten times the steps. */
    COMPENSATING_MOVES,
    CURBS_ON_HOPELESS_CHAINS,
    SLACK_REWARD,
    /** Without it, every founder is annealed, and a child that ends outside the limits stays there. */
    MULTIPLIERS,
    SELF_ADAPTATION,
    SPACING
}
