package org.portfolioplanner.solver.prices;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.portfolioplanner.solver.Domains;
import org.portfolioplanner.solver.Problem;

/**
 * Solves the Lagrangian dual, with every limit and link relaxed, by entropic smoothing (Nesterov, 2005), sharpened stage by stage. Any prices
 * give a valid bound, so it can stop at any stage; and it needs no native code.
 */
final class LagrangianRelaxation {
    /** Smoothing is measured in typical project values. */
    private static final double FIRST_SMOOTHING = 0.075;

    private static final double USUAL_LAST_SMOOTHING = 3e-4;

    /** Where many options nearly tie, further stages still lower the bound by more than this share, and are worth running. */
    private static final double WORTHWHILE_GAIN = 3e-6;

    private static final double LEAST_SMOOTHING = 1e-5;
    /** Above this, the smoothing itself blurs each project's worth, so a stage ends once its steps gain little for each. */
    private static final double ROUGH_SMOOTHING = 0.05;

    private static final double ROUGH_GAIN_A_PROJECT = 0.02;
    private static final double SHARPENING = 0.5;
    private static final int MOST_STEPS_A_STAGE = 8;

    private final Problem problem;
    private final ReducedValues reduced;
    private final LimitPricing limits;
    private final LinkPricing links;
    private final ClosurePricing closure;
    private final double lowestValue;
    private double lastBound = Double.POSITIVE_INFINITY;
    private boolean stillGaining;

    LagrangianRelaxation(Domains domains) {
        problem = domains.problem();
        reduced = new ReducedValues(domains);
        limits = new LimitPricing(reduced);
        links = new LinkPricing(reduced);
        closure = new ClosurePricing(reduced, limits, links);
        reduced.smoothing = FIRST_SMOOTHING * problem.typicalValue() / SHARPENING;
        lowestValue = problem.lowestValue();
        limits.weighAll();
    }

    boolean isFinished() {
        return reduced.smoothing <= (stillGaining ? LEAST_SMOOTHING : USUAL_LAST_SMOOTHING) * problem.typicalValue();
    }

    /** Works through one more stage. */
    Prices sharpen(BooleanSupplier shouldStop) {
        reduced.smoothing *= SHARPENING;
        boolean isRough = reduced.smoothing > ROUGH_SMOOTHING * problem.typicalValue();
        double enough = reduced.smoothing * (0.05 + (isRough ? ROUGH_GAIN_A_PROJECT * problem.projectCount() : 0));
        if (!isRough) {
            closure.improve(shouldStop);
        }
        for (int step = 0; step < MOST_STEPS_A_STAGE && !shouldStop.getAsBoolean(); step++) {
            if (step == 0) {
                limits.weighAll();
            }
            links.sweep();
            if (limits.improve(shouldStop) < enough && step > 0) {
                break;
            }
        }
        Prices prices = prices();
        stillGaining = lastBound - prices.bound() > WORTHWHILE_GAIN * Math.abs(prices.bound());
        lastBound = prices.bound();
        return prices;
    }

    Prices prices() {
        links.restate();
        double[] reducedCost = new double[problem.optionCount()];
        double[] best = new double[problem.projectCount()];
        for (int project = 0; project < best.length; project++) {
            best[project] = reduced.best(project);
            for (int option = reduced.firstOption(project); option < reduced.firstOption(project + 1); option++) {
                reducedCost[option] = best[project] - reduced.of(option);
            }
        }
        double bound = Arrays.stream(best).sum() + limits.constant() + links.constant() + roundingError();
        // A bound below the value of the worst conceivable plan means that there is none.
        boolean impossible = bound < lowestValue - problem.typicalValue();
        return new Prices(
                reduced.domains,
                limits.prices().clone(),
                reducedCost,
                reduced.odds.clone(),
                impossible ? Double.NEGATIVE_INFINITY : bound,
                closure.fixing());
    }

    /** A generous allowance, so that floating point cannot make the bound false. */
    private double roundingError() {
        double magnitude = links.magnitude();
        for (int limit = 0; limit < problem.limits().count(); limit++) {
            double price = limits.prices()[limit];
            magnitude += price == 0
                    ? 0
                    : price
                            * (Math.abs(problem.limits().capacity(limit))
                                    + problem.limits().typicalDraw(limit) * problem.projectCount());
        }
        return 1e-12 * magnitude;
    }
}
