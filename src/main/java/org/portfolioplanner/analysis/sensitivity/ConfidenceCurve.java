package org.portfolioplanner.analysis.sensitivity;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.analysis.Inquiry;
import org.portfolioplanner.analysis.Variants;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.optimise.Outcome;

/** What confidence costs: the best value as each budget must hold with a chance from 50% to 95%. */
@API(status = API.Status.INTERNAL)
public final class ConfidenceCurve {
    public static final double USUAL_SECONDS = 20;
    private static final List<BigDecimal> LEVELS = Stream.of("0.95", "0.9", "0.8", "0.7", "0.6", "0.5")
            .map(BigDecimal::new)
            .toList();
    /** One for each level, and one for the stated costs. */
    public static final int POINTS = LEVELS.size() + 1;

    /** The confidence is null for the plan on the stated costs. */
    public record Point(@Nullable BigDecimal confidence, Portfolio portfolio, Outcome outcome) {}

    private ConfidenceCurve() {}

    /** Works from the surest down, starting each point from the one before, so that less confidence is never worth less. The stated costs come first in the result. */
    public static List<Point> trace(
            Portfolio portfolio, @Nullable Plan current, Inquiry inquiry, Consumer<Point> onPoint) {
        List<Point> points = new ArrayList<>();
        Plan surer = current;
        for (int index = 0; index < POINTS && !inquiry.isStopped(); index++) {
            BigDecimal confidence = index < LEVELS.size() ? LEVELS.get(index) : null;
            Portfolio variant = Variants.withConfidence(portfolio, confidence);
            Outcome outcome = inquiry.solve(variant, surer, 1.0 / (POINTS - index));
            surer = outcome.plan() == null ? surer : outcome.plan();
            points.add(0, new Point(confidence, variant, outcome));
            onPoint.accept(points.get(0));
        }
        return points;
    }
}
