package org.portfolioplanner.tuning;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.FDistribution;
import org.jspecify.annotations.Nullable;

/**
 * The analysis of variance of the S/N ratios. The two weakest factors are pooled into the error.
 *
 * @param paperError as the paper's Table 6 has it: the pooled factors alone
 * @param usualError as textbooks have it: the pooled factors and the residual
 */
public record Anova(
        List<Row> factors,
        Source residual,
        Source paperError,
        Source usualError,
        Source total,
        @Nullable Double errorContribution) {
    private static final int POOLED_FACTORS = 2;
    private static final int FACTOR_FREEDOM = OrthogonalArray.LEVELS - 1;
    private static final int RUNS_A_LEVEL = OrthogonalArray.RUNS / OrthogonalArray.LEVELS;

    /** Sums of squares below this are rounding noise, and cannot be divided by. */
    static final double NOISE = 1e-18;

    /** A sum of squares with its degrees of freedom. */
    public record Source(int freedom, double sumOfSquares) {
        public double variance() {
            return sumOfSquares / freedom;
        }
    }

    /** A factor against one estimate of the error. A figure is null for a pooled factor, or where it is undefined. */
    public record Test(
            @Nullable Double fRatio,
            @Nullable Double pValue,
            @Nullable Double contribution) {}

    /** One factor's line of the table. */
    public record Row(int factor, Source source, boolean pooled, Test paper, Test usual) {}

    /** From each factor's mean at each level, and the total sum of squares of the 27 ratios. */
    public static Anova of(List<List<Double>> means, double totalSumOfSquares) {
        double[] squares = means.stream().mapToDouble(Anova::sumOfSquares).toArray();
        Set<Integer> pooled = IntStream.range(0, squares.length)
                .boxed()
                .sorted(Comparator.comparingDouble(factor -> squares[factor]))
                .limit(POOLED_FACTORS)
                .collect(Collectors.toSet());
        Source total = new Source(OrthogonalArray.RUNS - 1, totalSumOfSquares);
        Source residual = new Source(
                total.freedom() - squares.length * FACTOR_FREEDOM,
                Math.max(0, totalSumOfSquares - Arrays.stream(squares).sum()));
        Source paperError = new Source(
                POOLED_FACTORS * FACTOR_FREEDOM,
                pooled.stream().mapToDouble(factor -> squares[factor]).sum());
        Source usualError = new Source(
                paperError.freedom() + residual.freedom(), paperError.sumOfSquares() + residual.sumOfSquares());
        List<Row> rows = new ArrayList<>();
        for (int factor = 0; factor < squares.length; factor++) {
            Source source = new Source(FACTOR_FREEDOM, squares[factor]);
            Test none = new Test(null, null, null);
            rows.add(
                    pooled.contains(factor)
                            ? new Row(factor, source, true, none, none)
                            : new Row(
                                    factor,
                                    source,
                                    false,
                                    test(source, paperError, total),
                                    test(source, usualError, total)));
        }
        Double errorContribution = totalSumOfSquares <= NOISE
                ? null
                : 1
                        - rows.stream()
                                .mapToDouble(
                                        row -> requireNonNullElse(row.paper().contribution(), 0.0))
                                .sum();
        return new Anova(List.copyOf(rows), residual, paperError, usualError, total, errorContribution);
    }

    private static double sumOfSquares(List<Double> levelMeans) {
        double mean =
                levelMeans.stream().mapToDouble(Double::doubleValue).average().orElse(0);
        return RUNS_A_LEVEL
                * levelMeans.stream()
                        .mapToDouble(level -> (level - mean) * (level - mean))
                        .sum();
    }

    private static Test test(Source factor, Source error, Source total) {
        Double contribution = total.sumOfSquares() <= NOISE
                ? null
                : Math.max(0, factor.sumOfSquares() - factor.freedom() * error.variance()) / total.sumOfSquares();
        if (error.sumOfSquares() <= NOISE) {
            return new Test(null, null, contribution);
        }
        double ratio = factor.variance() / error.variance();
        return new Test(
                ratio,
                1 - new FDistribution(factor.freedom(), error.freedom()).cumulativeProbability(ratio),
                contribution);
    }
}
