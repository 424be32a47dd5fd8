package org.portfolioplanner.solver.exact;

/**
 * What a set of prices proves, worked out from the model's own figures (Neumaier and Shcherbina, 2004). Any prices of zero or more give a valid bound, so an error
 * in the simplex method can only make it weaker.
 */
final class SafeBound {
    private static final double ROUNDING = 2e-16;

    private final OptionMatrix matrix;
    private final double[] exactPrices;
    private final double[] reducedCost;
    private final double valueMagnitude;
    private double bound;

    SafeBound(OptionMatrix matrix) {
        this.matrix = matrix;
        exactPrices = new double[matrix.rows.length];
        reducedCost = new double[matrix.optionCount()];
        valueMagnitude = matrix.problem.typicalValue() * matrix.problem.projectCount();
    }

    /** No plan of the open options is worth more. At an optimum, the prices are found again without the perturbation, so that a tie is seen as one. */
    double of(DualSimplex relaxation, boolean isOptimal) {
        if (isOptimal) {
            relaxation.basis.findPrices(matrix.value, exactPrices);
        }
        double[] prices = isOptimal ? exactPrices : relaxation.prices;
        double sum = matrix.fixedValue;
        double magnitude = valueMagnitude;
        int terms = matrix.projectCount();
        for (int row = 0; row < prices.length; row++) {
            if (prices[row] != 0) {
                sum += prices[row] * matrix.rows[row].right;
                magnitude += prices[row] * matrix.magnitude(row);
                terms++;
            }
        }
        for (int project = 0; project < matrix.projectCount(); project++) {
            sum += bestWorth(project, relaxation.open, prices);
        }
        bound = Double.isFinite(sum + magnitude) ? sum + ROUNDING * terms * magnitude : Double.POSITIVE_INFINITY;
        return bound;
    }

    private double bestWorth(int project, boolean[] open, double[] prices) {
        double best = Double.NEGATIVE_INFINITY;
        for (int option = matrix.first[project]; option < matrix.first[project + 1]; option++) {
            if (open[option]) {
                reducedCost[option] = matrix.value[option] - matrix.cost(option, prices);
                best = Math.max(best, reducedCost[option]);
            }
        }
        for (int option = matrix.first[project]; option < matrix.first[project + 1]; option++) {
            reducedCost[option] = best - reducedCost[option];
        }
        return best;
    }

    /** Reduced-cost fixing: closes each option that would bring the last bound down to the cutoff, which it must be above. */
    void closeHopeless(boolean[] open, double cutoff) {
        for (int option = 0; option < open.length; option++) {
            open[option] &= !(bound - reducedCost[option] <= cutoff);
        }
    }
}
