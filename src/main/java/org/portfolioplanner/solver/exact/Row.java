package org.portfolioplanner.solver.exact;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One constraint of the 0-1 model: a sum of multiples of variables is at most, or exactly, a number. The figures are whole,
 * but for the fractions of a rounded limit.
 */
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
    BigDecimal rightFraction = BigDecimal.ZERO;

    /** One for each term of a rounded limit; otherwise empty. */
    final List<BigDecimal> fractions = new ArrayList<>();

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

    BigDecimal exactCoefficient(int term) {
        BigDecimal whole = BigDecimal.valueOf((long) coefficients[term]);
        return fractions.isEmpty() ? whole : whole.add(fractions.get(term));
    }

    BigDecimal exactRightSide() {
        return BigDecimal.valueOf((long) rightSide).add(rightFraction);
    }

    boolean canBeBroken() {
        double most =
                fractions.size() - rightFraction.setScale(0, RoundingMode.FLOOR).doubleValue();
        for (int term = 0; term < size; term++) {
            most += Math.max(0, coefficients[term]);
        }
        return equality ? size > 0 || rightSide != 0 : most > rightSide;
    }
}
