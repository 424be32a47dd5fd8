package org.portfolioplanner.appraisal;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** Finds every root between 0 and 1 by interval bisection, with the mean value form as the test that an interval has none (Moore 1966). */
final class Polynomial {
    private static final double ROUNDING = 4 * Math.ulp(1.0);

    /** Its terms of each sign, by rising power. Each part, and its slope, only rises from 0 on, which bounds them over an interval. */
    private final double[] positive;

    private final double[] negative;

    /** The first coefficient must not be zero. */
    Polynomial(double[] coefficients) {
        positive = Arrays.stream(coefficients).map(each -> Math.max(0, each)).toArray();
        negative = Arrays.stream(coefficients).map(each -> Math.max(0, -each)).toArray();
    }

    /** The places at which it cannot be told from zero. One root may give several, close together. */
    DoubleStream rootsUpToOne() {
        DoubleStream.Builder roots = DoubleStream.builder();
        if (positive.length > 1) {
            search(0, 1, roots);
        }
        return roots.build();
    }

    private void search(double low, double high, DoubleStream.Builder roots) {
        double middle = (low + high) / 2;
        double gains = value(positive, middle);
        double losses = value(negative, middle);
        double noise = ROUNDING * (gains + losses);
        double steepest =
                Math.max(slope(positive, high) - slope(negative, low), slope(negative, high) - slope(positive, low));
        double reach = steepest * (high - middle);
        if (Math.abs(gains - losses) > reach + noise) {
            return;
        }
        if (reach <= noise || middle == low || middle == high) {
            roots.add(middle);
        } else {
            search(low, middle, roots);
            search(middle, high, roots);
        }
    }

    private static double value(double[] terms, double x) {
        double sum = 0;
        for (int power = terms.length - 1; power >= 0; power--) {
            sum = sum * x + terms[power];
        }
        return sum;
    }

    private static double slope(double[] terms, double x) {
        double sum = 0;
        for (int power = terms.length - 1; power >= 1; power--) {
            sum = sum * x + power * terms[power];
        }
        return sum;
    }
}
