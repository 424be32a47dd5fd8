package org.portfolioplanner.tuning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.portfolioplanner.testing.Fixtures.numbers;
import static org.portfolioplanner.testing.Fixtures.portfolio;
import static org.portfolioplanner.testing.Fixtures.project;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.optimise.Settings;
import org.portfolioplanner.solver.paper.PaperRecipe;

class TuningTest {
    /** The paper's Table 4, factor by factor. */
    private static final List<List<Double>> MEANS = List.of(
            List.of(79.88076164, 79.81992428, 79.81805289),
            List.of(79.83005777, 79.85297404, 79.83570701),
            List.of(79.84899446, 79.83328824, 79.83645611),
            List.of(79.79749717, 79.84716448, 79.87407716),
            List.of(79.82297967, 79.8271885, 79.86857064));

    private static TuningResult tune(Portfolio portfolio, long seed) {
        return new Experiment(portfolio, Design.PAPER, 1, seed).run(() -> false, done -> {});
    }

    @Test
    void reproducesThePapersAnovaAndPrediction() {
        Anova anova = Anova.of(MEANS, 0.082783592);
        assertThat(anova.factors().stream()
                        .mapToDouble(row -> row.source().sumOfSquares())
                        .toArray())
                .containsExactly(
                        new double[] {0.02291122, 0.00256566, 0.00124179, 0.02716688, 0.01142620}, within(1e-8));
        List<Anova.Row> kept =
                anova.factors().stream().filter(row -> !row.pooled()).toList();
        assertThat(kept).map(Anova.Row::factor).containsExactly(0, 3, 4);
        assertThat(kept.stream().mapToDouble(row -> row.paper().fRatio()).toArray())
                .containsExactly(new double[] {12.035, 14.270, 6.002}, within(5e-4));
        assertThat(kept.stream().mapToDouble(row -> row.paper().contribution()).toArray())
                .containsExactly(new double[] {0.2538, 0.3052, 0.1150}, within(5e-5));
        assertThat(anova.errorContribution()).isCloseTo(0.3260, within(5e-5));
        assertThat(anova.usualError().freedom()).isEqualTo(20);
        Effects effects = new Effects(MEANS, anova);
        assertThat(effects.bestLevelsCode()).isEqualTo("A1 B2 C1 D3 E3");
        assertThat(effects.predicted()).isCloseTo(79.94425, within(5e-6));
        assertThat(100 * (79.998 - effects.predicted()) / effects.predicted()).isCloseTo(0.067, within(5e-4));
    }

    @Test
    void theArrayIsOrthogonalWith27DistinctSettings() {
        List<List<Integer>> runs = IntStream.range(0, OrthogonalArray.RUNS)
                .mapToObj(OrthogonalArray::levels)
                .toList();
        assertThat(runs).hasSize(27).doesNotHaveDuplicates();
        IntStream.range(0, 5)
                .forEach(first -> IntStream.range(0, first)
                        .forEach(second -> assertThat(runs.stream()
                                        .collect(Collectors.groupingBy(
                                                run -> List.of(run.get(first), run.get(second)), Collectors.counting()))
                                        .values())
                                .hasSize(9)
                                .containsOnly(3L)));
    }

    @Test
    void signalToNoiseIsLargerIsBetterAndUndefinedWithoutPositiveValues() {
        assertThat(Effects.signalToNoise(List.of(100.0, 100.0))).isCloseTo(40, within(1e-12));
        assertThat(Effects.signalToNoise(List.of(100.0, 0.0))).isNull();
        assertThat(Effects.signalToNoise(Arrays.asList(100.0, null))).isNull();
    }

    @Test
    void anExperimentRepeatsForItsSeed() {
        Portfolio portfolio = PaperRecipe.generate(3, 16, 3);
        assertThat(tune(portfolio, 1)).isEqualTo(tune(portfolio, 1)).isNotEqualTo(tune(portfolio, 2));
    }

    @Test
    void tiesAndUndefinedRatiosAreSaidInWords() {
        assertThat(tune(
                                portfolio(numbers(5), project("A", 3, 4), project("B", 2, 4))
                                        .build(),
                                1)
                        .conclusion())
                .contains("make no difference");
        assertThat(tune(portfolio(numbers(5), project("A", -3, 4)).build(), 1).conclusion())
                .contains("undefined", "positive values");
        assertThat(tune(
                                portfolio(numbers(1), project("A", 3, 4).decision(Decision.INCLUDE))
                                        .build(),
                                1)
                        .conclusion())
                .contains("undefined", "no plan");
    }

    @Test
    void memeticRunsGetNearlyEqualEffort() {
        DoubleSummaryStatistics efforts = IntStream.range(0, OrthogonalArray.RUNS)
                .mapToObj(run -> Design.MEMETIC.settings(OrthogonalArray.levels(run), Settings.DEFAULT))
                .mapToDouble(settings -> settings.generations() * Design.generationCost(settings.genetic()))
                .summaryStatistics();
        assertThat(efforts.getMax() / efforts.getMin()).isLessThan(1.3);
    }
}
