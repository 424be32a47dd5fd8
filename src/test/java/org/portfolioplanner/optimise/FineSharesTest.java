package org.portfolioplanner.optimise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.portfolioplanner.testing.Fixtures.number;
import static org.portfolioplanner.testing.Fixtures.numbers;
import static org.portfolioplanner.testing.Fixtures.portfolio;
import static org.portfolioplanner.testing.Fixtures.project;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.portfolioplanner.model.PartFunding;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Ways;

class FineSharesTest {
    private static Project.Builder divisible(String id, Object least, Object npv, Object... costs) {
        return project(id, npv, costs).ways(Ways.ONE.withPartFunding(new PartFunding(number(least), number("0.001"))));
    }

    /** A tree that took one share off at a time would need a thousand branches for each start that it tries. */
    @Test
    void aThousandSharesOfEachProjectAreProvenInFewBranches() {
        Portfolio portfolio = portfolio(
                        numbers(86, 67, 85, 57, 57),
                        divisible("A", 0.001, 154.72, 26.41),
                        divisible("B", 0.001, 140.26, 76.63, 79.77, 37.61),
                        divisible("C", 0.2, 112.82, 67.69, 89.98, 64.69),
                        divisible("D", 0.001, 143.23, 86.46, 58.09, 51.14),
                        divisible("E", 0.001, 148.14, 45.48))
                .discountRate(number("0.08"))
                .build();
        AtomicInteger branches = new AtomicInteger();
        Outcome outcome = new Optimiser(portfolio, Settings.DEFAULT.withTimeLimit(120))
                .reportingTo(progress -> branches.accumulateAndGet(progress.branches(), Math::max))
                .run();
        assertThat(outcome.status()).isEqualTo(Status.OPTIMAL);
        assertThat(outcome.value()).isCloseTo(number("456.4053"), within(number("0.0001")));
        assertThat(branches.get()).isLessThan(200);
    }
}
