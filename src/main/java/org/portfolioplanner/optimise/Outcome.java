package org.portfolioplanner.optimise;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.risk.Simulation;
import org.portfolioplanner.rules.Wording;

/**
 * The result of a run. A plan here has passed the exact rules check.
 *
 * @param value the plan's value; null with no plan
 * @param bound a proven upper limit on any plan's value, if there is one
 * @param notes sentences for the user on how the run went
 */
public record Outcome(
        Status status,
        @Nullable Plan plan,
        @Nullable BigDecimal value,
        @Nullable BigDecimal bound,
        double seconds,
        List<String> notes) {

    public Outcome {
        notes = List.copyOf(notes);
    }

    Outcome withNote(String note) {
        return new Outcome(
                status,
                plan,
                value,
                bound,
                seconds,
                Stream.concat(notes.stream(), Stream.of(note)).toList());
    }

    /** How good the plan is proven to be, or why there is none, in a manager's words. */
    public String verdict() {
        return switch (status) {
            case OPTIMAL -> "Proven best";
            case INFEASIBLE -> "No plan can keep every rule";
            case UNKNOWN -> "No plan found yet, and none ruled out";
            case FEASIBLE ->
                value == null || bound == null
                        ? "Keeps every rule; not proven best"
                        : "Within " + gap(value, bound) + " of the best possible";
        };
    }

    /** The same for a run on this portfolio. The bound ignores any confidence, so the gap is then mostly its price. */
    @API(status = API.Status.INTERNAL)
    public String verdict(Portfolio solved) {
        BigDecimal confidence = Simulation.confidenceIn(solved);
        if (confidence == null) {
            return verdict();
        }
        String aim = Wording.percent(confidence) + " confidence";
        return status == Status.UNKNOWN
                ? "No plan found that reaches " + aim
                : status == Status.FEASIBLE && value != null && bound != null
                        ? aim + " costs at most " + gap(value, bound)
                        : verdict();
    }

    /** Rounded up, so that the claim stays true. */
    private static String gap(BigDecimal value, BigDecimal bound) {
        MathContext upwards = new MathContext(2, RoundingMode.UP);
        BigDecimal shortfall = bound.subtract(value);
        return value.signum() > 0
                ? Wording.percent(shortfall.divide(bound, upwards))
                : Wording.exact(shortfall.round(upwards));
    }
}
