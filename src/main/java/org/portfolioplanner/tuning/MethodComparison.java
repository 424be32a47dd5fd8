package org.portfolioplanner.tuning;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.optimise.Method;
import org.portfolioplanner.optimise.Optimiser;
import org.portfolioplanner.optimise.Outcome;
import org.portfolioplanner.optimise.Progress;
import org.portfolioplanner.optimise.Settings;

/** The paper's algorithm, the default and the exact solver on one portfolio, one after another so that each has the machine. */
public final class MethodComparison {
    public static final List<Method> METHODS = List.of(Method.PAPER, Method.AUTO, Method.EXACT);

    /**
     * One method's result.
     *
     * @param secondsToBest when it first reached its final value
     */
    public record Entry(Method method, Outcome outcome, double secondsToBest) {
        /** The paper's "difference": the shortfall from the best of the entries, as a fraction of that best. */
        public @Nullable BigDecimal shortfall(List<Entry> entries) {
            BigDecimal own = outcome.value();
            BigDecimal best = entries.stream()
                    .map(entry -> entry.outcome().value())
                    .filter(Objects::nonNull)
                    .max(Comparator.naturalOrder())
                    .orElse(null);
            return own == null || best == null || best.signum() == 0
                    ? null
                    : best.subtract(own).divide(best.abs(), MathContext.DECIMAL32);
        }
    }

    private MethodComparison() {}

    /** Leaves out the exact solver if it will not load. */
    public static List<Entry> run(
            Portfolio portfolio,
            Settings settings,
            BooleanSupplier stopRequested,
            BiConsumer<Method, Progress> onProgress) {
        List<Entry> entries = new ArrayList<>();
        for (Method method : METHODS) {
            if (!stopRequested.getAsBoolean() && method.isAvailable()) {
                List<Progress> gains = new ArrayList<>();
                Outcome outcome = new Optimiser(portfolio, settings.withMethod(method))
                        .stoppingWhen(stopRequested)
                        .reportingTo(progress -> {
                            if (gains.isEmpty()
                                    || progress.best()
                                            > gains.get(gains.size() - 1).best()) {
                                gains.add(progress);
                            }
                            onProgress.accept(method, progress);
                        })
                        .run();
                entries.add(
                        new Entry(method, outcome, gains.get(gains.size() - 1).seconds()));
            }
        }
        return entries;
    }
}
