package org.portfolioplanner.solver.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds rows that every plan keeps but the relaxation's solution breaks, by mixed-integer rounding (Marchand and Wolsey, 2001) of single limits and of the rows of
 * the simplex tableau, which gives Gomory's cuts. Each is loosened by more than its rounding error.
 */
final class RoundingCuts {
    private static final int MOST_A_ROUND = 12;
    private static final int MOST_DIVISORS = 12;
    private static final double LEAST_FRACTION = 0.02;
    private static final double LEAST_DEPTH = 1e-3;
    /** A cut at a smaller angle to a deeper one adds little. */
    private static final double MOST_COSINE = 0.9;

    private static final double SAFETY = 1e-12;
    private static final double NEGLIGIBLE = 1e-9;

    private static final class Cut {
        final double[] coefficients;
        final double right;
        final double norm;
        final double depth;

        Cut(double[] coefficients, double right, double[] share) {
            this.coefficients = coefficients;
            this.right = right;
            norm = Math.sqrt(dot(coefficients, coefficients));
            depth = norm == 0 ? 0 : (dot(coefficients, share) - right) / norm;
        }
    }

    private final OptionMatrix matrix;
    private final DualSimplex relaxation;
    private final Basis basis;
    /** Each project's option with the largest share, from which the others are measured. */
    private final int[] leading;

    private RoundingCuts(DualSimplex relaxation) {
        this.relaxation = relaxation;
        matrix = relaxation.matrix;
        basis = relaxation.basis;
        leading = basis.key.clone();
        for (int option = 0; option < matrix.optionCount(); option++) {
            int project = matrix.owner[option];
            leading[project] =
                    relaxation.share[option] > relaxation.share[leading[project]] ? option : leading[project];
        }
    }

    /** The relaxation must be at its optimum. The cuts hold for the plans of its open options. */
    static List<Constraint> find(DualSimplex relaxation) {
        RoundingCuts finder = new RoundingCuts(relaxation);
        List<Cut> cuts = new ArrayList<>();
        for (int position = 0; position < finder.basis.size; position++) {
            cuts.addAll(finder.fromRow(position));
            cuts.addAll(finder.fromTableau(position));
        }
        cuts.sort(Comparator.comparingDouble(cut -> -cut.depth));
        List<Cut> kept = new ArrayList<>();
        for (Cut cut : cuts) {
            if (kept.size() < MOST_A_ROUND
                    && cut.depth > LEAST_DEPTH
                    && kept.stream()
                            .allMatch(other ->
                                    dot(cut.coefficients, other.coefficients) < MOST_COSINE * cut.norm * other.norm)) {
                kept.add(cut);
            }
        }
        return kept.stream().map(finder::toConstraint).toList();
    }

    private List<Cut> fromRow(int position) {
        Constraint row = matrix.rows[basis.tight[position]];
        double[] multipliers = new double[basis.size];
        multipliers[position] = 1;
        double[] divisors = IntStream.range(0, matrix.optionCount())
                .filter(option -> relaxation.share[option] > 1e-6)
                .mapToDouble(
                        option -> Math.abs(row.coefficients[option] - row.coefficients[leading[matrix.owner[option]]]))
                .filter(size -> size > 1e-3)
                .distinct()
                .limit(MOST_DIVISORS)
                .flatMap(size -> DoubleStream.of(size, size / 2, size / 4))
                .toArray();
        return row.isCut() ? List.of() : deepest(multipliers, leading, divisors);
    }

    private List<Cut> fromTableau(int position) {
        return deepest(Arrays.copyOf(basis.inverse[position], basis.size), basis.key, 1, -1, 0.5, -0.5);
    }

    private List<Cut> deepest(double[] multipliers, int[] origin, double... divisors) {
        double[] sum = new double[matrix.optionCount()];
        double right = 0;
        double magnitude = 0;
        for (int position = 0; position < multipliers.length; position++) {
            multipliers[position] = Math.abs(multipliers[position]) < NEGLIGIBLE ? 0 : multipliers[position];
            right += add(multipliers[position], position, sum);
            magnitude += Math.abs(multipliers[position]) * matrix.magnitude(basis.tight[position]);
        }
        right -= shift(sum, origin);
        Cut best = null;
        for (double divisor : divisors) {
            Cut cut = round(multipliers, sum, right, magnitude, divisor);
            best = cut != null && (best == null || cut.depth > best.depth) ? cut : best;
        }
        return best == null ? List.of() : List.of(best);
    }

    /** The sum is an equation once each row has its slack, so it can be divided by a figure of either sign. */
    private @Nullable Cut round(double[] multipliers, double[] sum, double right, double magnitude, double divisor) {
        double error = SAFETY * (1 + magnitude / Math.abs(divisor));
        double whole = Math.floor(right / divisor + error);
        double fraction = right / divisor + error - whole;
        if (fraction < LEAST_FRACTION || fraction > 1 - LEAST_FRACTION || error > 1e-6) {
            return null;
        }
        double[] coefficients = new double[sum.length];
        for (int option = 0; option < sum.length; option++) {
            coefficients[option] = rounded(sum[option] / divisor, fraction);
        }
        double cutRight = whole + error / (1 - fraction);
        for (int position = 0; position < multipliers.length; position++) {
            double multiplier = multipliers[position] / divisor;
            double grain = matrix.rows[basis.tight[position]].grain;
            double ofSlack = Math.abs(multiplier * grain) > LEAST_FRACTION / 2
                    ? rounded(multiplier * grain, fraction) / grain
                    : Math.min(0, multiplier) / (1 - fraction);
            cutRight += add(-ofSlack, position, coefficients);
        }
        cutRight -= shift(coefficients, leading);
        return new Cut(coefficients, cutRight, relaxation.share);
    }

    private static double rounded(double coefficient, double fraction) {
        double whole = Math.floor(coefficient);
        return whole + Math.max(0, coefficient - whole - fraction) / (1 - fraction);
    }

    /** Adds a multiple of a tight row, and returns that of its right side. */
    private double add(double times, int position, double[] sum) {
        Constraint row = matrix.rows[basis.tight[position]];
        for (int option = 0; times != 0 && option < sum.length; option++) {
            sum[option] += times * row.coefficients[option];
        }
        return times * row.right;
    }

    /** A project takes exactly one option, so all its coefficients can fall alike. Makes the origins' zero, and returns by how much the right side must fall. */
    private double shift(double[] coefficients, int[] origin) {
        double total = 0;
        for (int project = 0; project < origin.length; project++) {
            double amount = coefficients[origin[project]];
            total += amount;
            for (int option = matrix.first[project]; option < matrix.first[project + 1]; option++) {
                coefficients[option] = relaxation.open[option] ? coefficients[option] - amount : 0;
            }
        }
        return total;
    }

    /** Crumbs left by rounding would make the columns longer, so they go to the right side. */
    private Constraint toConstraint(Cut cut) {
        double right = cut.right;
        for (int option = 0; option < cut.coefficients.length; option++) {
            if (Math.abs(cut.coefficients[option]) < NEGLIGIBLE * cut.norm) {
                right += Math.abs(cut.coefficients[option]);
                cut.coefficients[option] = 0;
            }
        }
        return new Constraint(cut.coefficients, right, false);
    }

    private static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int index = 0; index < one.length; index++) {
            sum += one[index] * other[index];
        }
        return sum;
    }
}
