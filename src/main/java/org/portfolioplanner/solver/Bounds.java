package org.portfolioplanner.solver;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.logging.Logger;
import java.util.stream.Stream;

/** The lowest bound that each prover has claimed, for as long as no plan contradicts it. Not thread-safe. */
final class Bounds {
    private static final Logger LOG = Logger.getLogger(Bounds.class.getName());

    private final Map<Prover, Double> claims = new EnumMap<>(Prover.class);
    private final Set<Prover> discredited = EnumSet.noneOf(Prover.class);

    private final double tolerance;

    Bounds(Problem problem) {
        tolerance = problem.valueTolerance();
    }

    void claim(Prover prover, double bound) {
        if (trusts(prover)) {
            claims.merge(prover, bound, Math::min);
        }
    }

    /** Withdraws every claim that a plan of this value shows to be false. */
    void confront(double value) {
        Map.copyOf(claims).forEach((prover, bound) -> {
            if (bound < value - tolerance) {
                discredit(prover, "it claimed a bound of " + bound + ", but a plan is worth " + value);
            }
        });
    }

    void discredit(Prover prover, String reason) {
        claims.remove(prover);
        if (discredited.add(prover)) {
            LOG.warning("The claims of " + prover + " are withdrawn: " + reason + ".");
        }
        if (prover == Prover.RELAXATION) {
            Stream.of(Prover.EXACT_SOLVER, Prover.BRANCHING)
                    .forEach(narrowed -> discredit(narrowed, "the prices may have narrowed its search"));
        }
    }

    boolean trusts(Prover prover) {
        return !discredited.contains(prover);
    }

    boolean anyWithdrawn() {
        return !discredited.isEmpty();
    }

    double lowest() {
        return claims.values().stream().reduce(Double.POSITIVE_INFINITY, Math::min);
    }
}
