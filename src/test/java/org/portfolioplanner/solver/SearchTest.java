package org.portfolioplanner.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.portfolioplanner.testing.Fixtures.numbers;
import static org.portfolioplanner.testing.Fixtures.portfolio;
import static org.portfolioplanner.testing.Fixtures.project;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SearchTest {
    private static final int[] WORTH_NINE = {0, Problem.OUT};
    private final Search search = new Search(
            new Problem(portfolio(numbers(5), project("A", 9, 5), project("B", 5, 5))
                    .build()),
            null);

    @ParameterizedTest
    @ValueSource(doubles = {8, Double.NEGATIVE_INFINITY})
    void aBoundBelowAKnownPlanIsNoProofAndDiscreditsItsSource(double bound) {
        search.offer(WORTH_NINE);
        search.offerBound(Prover.RELAXATION, 12);
        search.offerBound(Prover.EXACT_SOLVER, bound);
        search.offerBound(Prover.EXACT_SOLVER, 9);
        assertWithdrawnLeaving(12);
    }

    @ParameterizedTest
    @ValueSource(doubles = {8, Double.NEGATIVE_INFINITY})
    void aLaterPlanWithdrawsTheBoundThatItPasses(double bound) {
        search.offerBound(Prover.EXACT_SOLVER, bound);
        search.offer(WORTH_NINE);
        assertWithdrawnLeaving(14);
    }

    @Test
    void falsePricesAlsoVoidTheProofThatTheyNarrowed() {
        search.offerBound(Prover.RELAXATION, 8);
        search.offerBound(Prover.EXACT_SOLVER, 9);
        search.offer(WORTH_NINE);
        assertWithdrawnLeaving(14);
    }

    @Test
    void aBoundThatMeetsThePlanSettlesIt() {
        search.offer(WORTH_NINE);
        search.offerBound(Prover.EXACT_SOLVER, 9);
        assertThat(search.isSettled()).isTrue();
        assertThat(search.notes()).isEmpty();
    }

    private void assertWithdrawnLeaving(double bound) {
        assertThat(search.best()).isEqualTo(WORTH_NINE);
        assertThat(search.isSettled()).isFalse();
        assertThat(search.bound()).isEqualTo(bound);
        assertThat(search.notes()).singleElement().asString().contains("withdrawn");
    }
}
