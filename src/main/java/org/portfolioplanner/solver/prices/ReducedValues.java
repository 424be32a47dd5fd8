package org.portfolioplanner.solver.prices;

import org.portfolioplanner.solver.Domains;
import org.portfolioplanner.solver.Problem;

/**
 * Each option's value net of all prices. A project is taken to pick among its options with softmax odds, whose sharpness
 * is set by the smoothing; that makes the dual function differentiable.
 */
final class ReducedValues {
    /** Odds below e to this power count as that, so that their logarithms stay finite. */
    private static final double LEAST_EXPONENT = -40;

    private static final double LEAST_ODDS = Math.exp(LEAST_EXPONENT);

    final Problem problem;
    final Domains domains;

    /** Value less the priced draws; negative infinity for a closed option. */
    final double[] ofLimits;

    /** What the links' prices add. */
    final double[] ofLinks;

    /** As {@link #weigh} last left them. */
    final double[] odds;

    double smoothing;

    ReducedValues(Domains domains) {
        this.domains = domains;
        problem = domains.problem();
        ofLimits = new double[problem.optionCount()];
        ofLinks = new double[ofLimits.length];
        odds = new double[ofLimits.length];
    }

    int firstOption(int project) {
        return problem.option(project, Problem.OUT);
    }

    void priceLimits(double[] prices) {
        for (int project = 0; project < problem.projectCount(); project++) {
            priceLimits(project, prices);
        }
    }

    private void priceLimits(int project, double[] prices) {
        int option = firstOption(project);
        ofLimits[option] = domains.allows(project, Problem.OUT) ? 0 : Double.NEGATIVE_INFINITY;
        for (int pick = problem.firstPick(project); pick <= problem.lastPick(project); pick++) {
            ofLimits[++option] = domains.allows(project, pick)
                    ? problem.value(project, pick) - problem.limits().cost(project, pick, prices)
                    : Double.NEGATIVE_INFINITY;
        }
    }

    double of(int option) {
        return ofLimits[option] + ofLinks[option];
    }

    double best(int project) {
        double best = Double.NEGATIVE_INFINITY;
        for (int option = firstOption(project); option < firstOption(project + 1); option++) {
            double worth = of(option);
            best = worth > best ? worth : best;
        }
        return best;
    }

    /** Sets the odds of the project's options, which sum to one, and returns its smoothed best worth. */
    double weigh(int project) {
        double best = best(project);
        int end = firstOption(project + 1);
        double sharpness = 1 / smoothing;
        double sum = 0;
        for (int option = firstOption(project); option < end; option++) {
            double exponent = (of(option) - best) * sharpness;
            odds[option] = exponent == 0
                    ? 1
                    : exponent > LEAST_EXPONENT
                            ? Math.exp(exponent)
                            : exponent == Double.NEGATIVE_INFINITY ? 0 : LEAST_ODDS;
            sum += odds[option];
        }
        if (sum == 1) {
            return best;
        }
        for (int option = firstOption(project); option < end; option++) {
            odds[option] /= sum;
        }
        return best + smoothing * Math.log(sum);
    }

    /** The odds that the project takes an option whose time, such as its start, is by {@code last}, against the odds that it does not. */
    double oddsBy(int project, int[] times, int last) {
        int first = firstOption(project);
        double within = 0;
        double beyond = odds[first];
        for (int option = first + 1, end = firstOption(project + 1); option < end; option++) {
            if (times[option] <= last) {
                within += odds[option];
            } else {
                beyond += odds[option];
            }
        }
        return within / beyond;
    }

    /** Adds to the worth of every option whose time is by {@code last}. */
    void reward(int project, int[] times, int last, double amount) {
        for (int option = firstOption(project) + 1, end = firstOption(project + 1); option < end; option++) {
            ofLinks[option] += times[option] <= last ? amount : 0;
        }
    }
}
