package org.portfolioplanner.solver.prices;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.portfolioplanner.solver.LimitTable;
import org.portfolioplanner.solver.Problem;

/** Prices all the limits together, by damped Newton steps on the smoothed dual function, solved by conjugate gradients. */
final class LimitPricing {
    /** Options with lower odds add nothing to the gradient. */
    private static final double NEGLIGIBLE = 1e-6;

    private static final int MOST_GRADIENT_STEPS = 25;
    /** The share of its residual at which a Newton step is exact enough, since another follows. */
    private static final double RESIDUAL = 0.02;
    /** Lower odds are left out of the curvature, which need not be exact. */
    private static final double SLIGHT = 1e-3;

    /** The curvature is taken from a sample of the undecided projects, with this many for each limit. */
    private static final int SAMPLE_FOR_A_LIMIT = 20;

    private static final int MOST_RETREATS = 8;

    private final ReducedValues reduced;
    private final Problem problem;
    private final LimitTable limits;
    private final int[] undecided;
    private final double[] costs;
    private int undecidedCount;
    private double[] prices;
    private double damping = 0.01;

    LimitPricing(ReducedValues reduced) {
        this.reduced = reduced;
        problem = reduced.problem;
        limits = problem.limits();
        prices = new double[limits.count()];
        undecided = new int[problem.projectCount()];
        costs = new double[problem.optionCount()];
        reduced.priceLimits(prices);
    }

    double[] prices() {
        return prices;
    }

    /** The limits' own term in the dual function. */
    double constant() {
        return pricedCapacity(prices);
    }

    private double pricedCapacity(double[] at) {
        double sum = 0;
        for (int limit = 0; limit < at.length; limit++) {
            sum += at[limit] == 0 ? 0 : at[limit] * limits.capacity(limit);
        }
        return sum;
    }

    /** Brings the odds up to date, and returns the smoothed dual function but for the links' constant. */
    double weighAll() {
        return weighAll(prices);
    }

    private double weighAll(double[] at) {
        double sum = pricedCapacity(at);
        for (int project = 0; project < problem.projectCount(); project++) {
            sum += reduced.weigh(project);
        }
        return sum;
    }

    /** Takes one step, and returns by how much it lowered the smoothed dual function. */
    double improve(BooleanSupplier shouldStop) {
        double before = weighAll();
        double[] excess = new double[prices.length];
        double[] diagonal = new double[prices.length];
        measure(excess, diagonal);
        for (int retreat = 0; retreat < MOST_RETREATS && !shouldStop.getAsBoolean(); retreat++) {
            double[] trial = newtonStep(excess, diagonal, shouldStop);
            double slope = dot(trial, excess);
            if (slope < 1e-4 * reduced.smoothing && retreat == 0) {
                return 0;
            }
            Arrays.setAll(trial, limit -> Math.max(0, prices[limit] + trial[limit]));
            reduced.priceLimits(trial);
            double gain = before - weighAll(trial);
            if (gain > 0) {
                prices = trial;
                damping = Math.max(1e-7, gain > 0.3 * slope ? damping / 4 : damping * 1.5);
                return gain;
            }
            damping = Math.min(1e6, damping * 10);
        }
        reduced.priceLimits(prices);
        weighAll();
        return 0;
    }

    /** Finds each limit's expected excess, which is zero for one whose price must stay at zero, and its curvature. */
    private void measure(double[] excess, double[] diagonal) {
        undecidedCount = 0;
        for (int project = 0; project < problem.projectCount(); project++) {
            measure(project, excess, diagonal);
        }
        for (int limit = 0; limit < excess.length; limit++) {
            excess[limit] -= limits.capacity(limit);
            if (excess[limit] <= 0 && prices[limit] == 0) {
                excess[limit] = 0;
            }
        }
    }

    private void measure(int project, double[] use, double[] diagonal) {
        int option = reduced.firstOption(project);
        boolean split = false;
        for (int pick = problem.firstPick(project); pick <= problem.lastPick(project); pick++) {
            double odds = reduced.odds[++option];
            if (odds > NEGLIGIBLE) {
                split |= odds < 1 - NEGLIGIBLE;
                limits.addMoments(project, pick, odds, use, diagonal);
            }
        }
        if (split) {
            undecided[undecidedCount++] = project;
        }
    }

    private double[] newtonStep(double[] excess, double[] diagonal, BooleanSupplier shouldStop) {
        int count = excess.length;
        double[] brake = new double[count];
        double[] scaled = new double[count];
        Arrays.setAll(
                brake, limit -> damping * (limits.typicalDraw(limit) * limits.typicalDraw(limit) + diagonal[limit]));
        double[] step = new double[count];
        double[] residual = excess.clone();
        Arrays.setAll(scaled, limit -> residual[limit] / (diagonal[limit] + brake[limit]));
        double[] direction = scaled.clone();
        double size = dot(residual, scaled);
        double smallEnough = RESIDUAL * size;
        int stride = Math.max(1, undecidedCount / (SAMPLE_FOR_A_LIMIT * Math.max(1, count)));
        for (int round = 0; round < MOST_GRADIENT_STEPS && size > smallEnough && !shouldStop.getAsBoolean(); round++) {
            double[] bent = new double[count];
            for (int index = 0; index < undecidedCount; index += stride) {
                addCovariance(undecided[index], direction, bent);
            }
            for (int limit = 0; limit < count; limit++) {
                bent[limit] = excess[limit] == 0 && prices[limit] == 0
                        ? 0
                        : stride * bent[limit] + brake[limit] * direction[limit];
            }
            double length = size / dot(direction, bent);
            if (!(length > 0 && length < Double.POSITIVE_INFINITY)) {
                break;
            }
            for (int limit = 0; limit < count; limit++) {
                step[limit] += length * direction[limit] * reduced.smoothing;
                residual[limit] -= length * bent[limit];
                scaled[limit] = residual[limit] / (diagonal[limit] + brake[limit]);
            }
            double previous = size;
            size = dot(residual, scaled);
            for (int limit = 0; limit < count; limit++) {
                direction[limit] = scaled[limit] + size / previous * direction[limit];
            }
        }
        return step;
    }

    /** The Hessian is the covariance of the draws, so its product with a vector needs no matrix. */
    private void addCovariance(int project, double[] vector, double[] product) {
        int first = problem.option(project, problem.firstPick(project)) - problem.firstPick(project);
        double mean = 0;
        for (int pick = problem.firstPick(project); pick <= problem.lastPick(project); pick++) {
            if (reduced.odds[first + pick] > SLIGHT) {
                costs[first + pick] = limits.cost(project, pick, vector);
                mean += reduced.odds[first + pick] * costs[first + pick];
            }
        }
        for (int pick = problem.firstPick(project); pick <= problem.lastPick(project); pick++) {
            if (reduced.odds[first + pick] > SLIGHT) {
                limits.draw(project, pick, reduced.odds[first + pick] * (costs[first + pick] - mean), product);
            }
        }
    }

    private static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int index = 0; index < first.length; index++) {
            sum += first[index] * second[index];
        }
        return sum;
    }

    void scaleBy(double factor) {
        Arrays.setAll(prices, limit -> factor * prices[limit]);
        reduced.priceLimits(prices);
    }
}
