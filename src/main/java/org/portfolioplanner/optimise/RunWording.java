package org.portfolioplanner.optimise;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.risk.RiskProfile;
import org.portfolioplanner.risk.RiskWording;
import org.portfolioplanner.rules.Wording;

/** How a run went, in a manager's words. */
final class RunWording {
    private RunWording() {}

    static String label(Method method) {
        return switch (method) {
            case AUTO -> "Default: genetic plus exact";
            case GA -> "Genetic algorithm alone";
            case EXACT -> "Exact solver alone";
            case PAPER -> "The paper's genetic algorithm";
        };
    }

    static String verdict(Outcome outcome, @Nullable BigDecimal confidence) {
        BigDecimal value = outcome.value();
        BigDecimal bound = outcome.bound();
        String aim = confidence == null ? null : Wording.percent(confidence) + " confidence";
        return switch (outcome.status()) {
            case OPTIMAL -> "Proven best";
            case INFEASIBLE -> "No plan can keep every rule";
            case UNKNOWN -> aim == null ? "No plan found yet, and none ruled out" : "No plan found that reaches " + aim;
            case FEASIBLE ->
                value == null || bound == null
                        ? "Keeps every rule; not proven best"
                        : aim == null
                                ? "Within " + gap(value, bound) + " of the best possible"
                                : aim + " costs at most " + gap(value, bound);
        };
    }

    /** Rounded up, so that the claim stays true. */
    private static String gap(BigDecimal value, BigDecimal bound) {
        MathContext upwards = new MathContext(2, RoundingMode.UP);
        BigDecimal shortfall = bound.subtract(value);
        return value.signum() > 0
                ? Wording.percent(shortfall.divide(bound, upwards))
                : Wording.exact(shortfall.round(upwards));
    }

    /** On a run for a confidence. {@code safest} is of the plan that came nearest to it. */
    static Optional<String> note(Status status, BigDecimal confidence, @Nullable RiskProfile safest) {
        String aim = "each budget with " + Wording.percent(confidence) + " confidence";
        return switch (status) {
            case INFEASIBLE -> Optional.empty();
            case OPTIMAL -> Optional.of("The plan keeps " + aim + " on fresh trials.");
            case FEASIBLE ->
                Optional.of(
                        "The plan keeps " + aim
                                + " on fresh trials. It is not proven the best such plan, so it is measured against the best on the stated costs.");
            case UNKNOWN ->
                Optional.ofNullable(safest)
                        .map(risk -> "No plan was found that keeps " + aim
                                + ". In the safest plan found, the weakest budget holds with a chance of "
                                + RiskWording.percent(risk.lowestChance())
                                + ". Lower the confidence, raise the budgets, or make less work mandatory.");
        };
    }
}
