package org.portfolioplanner.tuning;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.rules.Wording;

/**
 * A finished experiment.
 *
 * @param effects null when some S/N ratio is undefined
 * @param confirmation fresh runs at the best levels; null with no effects
 * @param infeasible whether it is proven that the portfolio has no plan
 */
public record TuningResult(
        Design design,
        List<Trial> trials,
        @Nullable Effects effects,
        @Nullable Trial confirmation,
        boolean infeasible) {
    private static final double SIGNIFICANCE = 0.05;

    public boolean foundNoPlan() {
        return trials.stream().flatMap(trial -> trial.values().stream()).allMatch(Objects::isNull);
    }

    /** One plain sentence. */
    public String conclusion() {
        if (effects == null) {
            long planless = trials.stream()
                    .flatMap(trial -> trial.values().stream())
                    .filter(Objects::isNull)
                    .count();
            return "The signal-to-noise ratio is undefined, because "
                    + (infeasible
                            ? "no plan can keep every rule"
                            : planless > 0
                                    ? Wording.count(planless, "run") + " found no plan"
                                    : "it needs positive values and some plans are worth zero or less")
                    + ".";
        }
        if (effects.allTie()) {
            return "Every run reached the same value, so the settings make no difference on this portfolio.";
        }
        List<Integer> best = effects.bestLevels();
        List<String> settings = IntStream.range(0, best.size())
                .mapToObj(factor -> name(factor) + " "
                        + Wording.exact(BigDecimal.valueOf(
                                design.factors().get(factor).levels().get(best.get(factor)))))
                .toList();
        Anova.Row strongest = Collections.max(
                effects.anova().factors(),
                Comparator.comparingDouble(row -> row.source().sumOfSquares()));
        return "The best settings are " + Wording.list(settings)
                + (requireNonNullElse(strongest.usual().pValue(), 0.0) < SIGNIFICANCE
                        ? "; " + name(strongest.factor()) + " matters most."
                        : ", but the differences are no larger than chance would give.");
    }

    private String name(int factor) {
        return design.factors().get(factor).name().toLowerCase(Locale.ROOT);
    }
}
