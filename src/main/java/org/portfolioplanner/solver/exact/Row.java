package org.portfolioplanner.solver.exact;

import java.util.Arrays;

/** One constraint of the 0-1 model: a sum of whole multiples of variables is at most, or exactly, a whole number. */
final class Row {
    /** The {@link #limit} of a row that stands for a link or for one project's options. */
    static final int NO_LIMIT = -1;

    final String name;
    final int limit;
    final boolean equality;
    int[] variables = new int[4];
    double[] coefficients = new double[4];
    int size;
    double rightSide;

    Row(String name, int limit, boolean equality, double rightSide) {
        this.name = name;
        this.limit = limit;
        this.equality = equality;
        this.rightSide = rightSide;
    }

    void add(int variable, double coefficient) {
        if (size == variables.length) {
            variables = Arrays.copyOf(variables, 2 * size);
            coefficients = Arrays.copyOf(coefficients, 2 * size);
        }
        variables[size] = variable;
        coefficients[size++] = coefficient;
    }

    boolean canBeBroken() {
        double most = 0;
        for (int term = 0; term < size; term++) {
            most += Math.max(0, coefficients[term]);
        }
        return equality ? size > 0 || rightSide != 0 : most > rightSide;
    }
}
