package org.portfolioplanner.optimise;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.risk.Simulation;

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
        return RunWording.verdict(this, null);
    }

    /** The same for a run on this portfolio. The bound ignores any confidence, so the gap is then mostly its price. */
    @API(status = API.Status.INTERNAL)
    public String verdict(Portfolio solved) {
        return RunWording.verdict(this, Simulation.confidenceIn(solved));
    }
}
