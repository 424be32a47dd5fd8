package org.portfolioplanner.optimise;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.rules.Finding;
import org.portfolioplanner.rules.Validator;
import org.portfolioplanner.solver.SolverWording;
import org.portfolioplanner.testing.Enumeration;
import org.portfolioplanner.testing.WidePortfolios;

/** The default method with its threads, cuts and branches at work, against the native solver. */
class WidePortfoliosTest {
    @Property(seed = "51", tries = 50, shrinking = ShrinkingMode.OFF)
    void autoProvesWhatExactProves(@ForAll long seed) {
        Portfolio portfolio = WidePortfolios.of(seed);
        assertThat(Validator.validate(portfolio)).noneMatch(Finding::blocksSolving);
        Settings settings = Settings.DEFAULT.withTimeLimit(120);
        AtomicInteger branches = new AtomicInteger();
        Outcome auto = new Optimiser(portfolio, settings)
                .reportingTo(progress -> branches.accumulateAndGet(progress.branches(), Math::max))
                .run();
        Outcome exact = new Optimiser(portfolio, settings.withMethod(Method.EXACT)).run();
        Statistics.collect(branches.get() > 0);
        Statistics.coverage(coverage -> coverage.check(true).percentage(share -> share > 25));
        // Sizes can lie so far apart that no proof is claimed; a withdrawn claim would leave another note.
        for (Outcome outcome : List.of(auto, exact)) {
            assertThat(outcome.notes())
                    .isEqualTo(outcome.status() == Status.FEASIBLE ? List.of(SolverWording.TOO_COARSE) : List.of());
        }
        assertThat(auto.status()).isNotEqualTo(Status.UNKNOWN);
        assertThat(auto.value() == null).isEqualTo(exact.status() == Status.INFEASIBLE);
        if (auto.value() != null) {
            assertThat(Enumeration.isSameValue(exact.value(), auto.value()))
                    .as("%s beside %s", auto, exact)
                    .isTrue();
        }
    }
}
