package org.portfolioplanner.tuning;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What the 27 S/N ratios say.
 *
 * @param means each factor's mean ratio at each level
 */
public record Effects(List<List<Double>> means, Anova anova) {
    /** Larger is better, the paper's formula (13). Null unless there are values and all are positive. */
    public static @Nullable Double signalToNoise(List<@Nullable Double> values) {
        if (values.isEmpty() || values.stream().anyMatch(value -> value == null || value <= 0)) {
            return null;
        }
        return -10
                * Math.log10(values.stream()
                                .mapToDouble(value -> 1 / (requireNonNull(value) * value))
                                .sum()
                        / values.size());
    }

    /** From the ratios in the array's order. */
    public static Effects of(List<Double> ratios) {
        // Measuring from the first ratio keeps ties exact.
        double origin = ratios.get(0);
        List<List<Double>> means = IntStream.range(0, OrthogonalArray.FACTORS)
                .mapToObj(factor -> IntStream.range(0, OrthogonalArray.LEVELS)
                        .mapToObj(level -> origin
                                + IntStream.range(0, ratios.size())
                                        .filter(run ->
                                                OrthogonalArray.levels(run).get(factor) == level)
                                        .mapToDouble(run -> ratios.get(run) - origin)
                                        .average()
                                        .orElse(0))
                        .toList())
                .toList();
        double mean =
                ratios.stream().mapToDouble(ratio -> ratio - origin).average().orElse(0);
        return new Effects(
                means,
                Anova.of(
                        means,
                        ratios.stream()
                                .mapToDouble(ratio -> Math.pow(ratio - origin - mean, 2))
                                .sum()));
    }

    public boolean allTie() {
        return anova.total().sumOfSquares() <= Anova.NOISE;
    }

    /** Each factor's level with the highest mean, from 0; the first of equals. */
    public List<Integer> bestLevels() {
        return means.stream()
                .map(levels -> levels.indexOf(Collections.max(levels)))
                .toList();
    }

    /** The ratio expected at the best levels, from the factors that are not pooled. */
    public double predicted() {
        double mean =
                means.get(0).stream().mapToDouble(Double::doubleValue).average().orElse(0);
        return mean
                + anova.factors().stream()
                        .filter(row -> !row.pooled())
                        .mapToDouble(row -> Collections.max(means.get(row.factor())) - mean)
                        .sum();
    }

    /** As the paper writes them: "A1 B2 C1 D3 E3". */
    public String bestLevelsCode() {
        return IntStream.range(0, means.size())
                .mapToObj(
                        factor -> OrthogonalArray.letter(factor) + (bestLevels().get(factor) + 1))
                .collect(Collectors.joining(" "));
    }
}
