package org.portfolioplanner.scoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.portfolioplanner.testing.Fixtures.number;

import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.portfolioplanner.model.Criterion;
import org.portfolioplanner.model.Scoring;

class PairwiseTest {
    private static Pairwise of(Object... weights) {
        return new Pairwise(new Scoring(
                IntStream.range(0, weights.length)
                        .mapToObj(index -> new Criterion(
                                Criterion.Source.FIELD,
                                "C" + index,
                                number(weights[index]),
                                number(0),
                                number(1),
                                Map.of()))
                        .toList(),
                false));
    }

    @Test
    void itStartsFromThePresentWeights() {
        assertThat(of(4, 2, 2).shares()).containsExactly(new double[] {0.5, 0.25, 0.25}, within(1e-9));
        assertThat(of(1, 0).shares()).containsExactly(new double[] {0.9, 0.1}, within(1e-9));
    }

    /** For three criteria, the eigenvector is the rows' geometric means, and the eigenvalue has a closed form. */
    @Test
    void theWeightsAreThePrincipalEigenvector() {
        Pairwise pairwise = of(1, 1, 1);
        pairwise.answer(new Pairwise.Pair(0, 1), 3);
        pairwise.answer(new Pairwise.Pair(0, 2), 5);
        pairwise.answer(new Pairwise.Pair(1, 2), 3);
        assertThat(pairwise.weighted().criteria())
                .map(Criterion::weight)
                .containsExactly(number("6.37"), number("2.58"), number("1.05"));
        assertThat(pairwise.inconsistency())
                .isCloseTo((Math.cbrt(1.8) + Math.cbrt(1 / 1.8) - 2) / 2 / 0.58, within(1e-9));
        assertThat(pairwise.isConsistent()).isTrue();
    }

    @Test
    void theAnswerThatContradictsTheOthersIsNamed() {
        Pairwise pairwise = of(8, 4, 2, 1, 1);
        pairwise.answer(new Pairwise.Pair(1, 3), 1.0 / 7);
        assertThat(pairwise.verdict()).contains("contradict", "C1 against C3");
    }
}
