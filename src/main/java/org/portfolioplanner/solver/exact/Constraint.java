package org.portfolioplanner.solver.exact;

/** A row of an {@link OptionMatrix}: the chosen options' coefficients add up to at most the right side. */
final class Constraint {
    final double[] coefficients;
    final double right;
    /** Every plan leaves a slack that is a multiple of this; zero for a cut, whose slack can be anything. */
    final double grain;

    /** Takes the array over, and scales it by a power of two, which is exact, so that its largest figure is near 1. */
    Constraint(double[] coefficients, double right, boolean isWhole) {
        double largest = 0;
        for (double coefficient : coefficients) {
            largest = Math.max(largest, Math.abs(coefficient));
        }
        double scale = largest == 0 ? 1 : Math.scalb(1.0, -Math.getExponent(largest));
        for (int option = 0; option < coefficients.length; option++) {
            coefficients[option] *= scale;
        }
        this.coefficients = coefficients;
        this.right = right * scale;
        grain = isWhole ? scale : 0;
    }

    boolean isCut() {
        return grain == 0;
    }
}
