package org.portfolioplanner.solver.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.optimise.Method;
import org.portfolioplanner.optimise.Optimiser;
import org.portfolioplanner.optimise.Outcome;
import org.portfolioplanner.optimise.Settings;
import org.portfolioplanner.optimise.Status;
import org.portfolioplanner.solver.Domains;
import org.portfolioplanner.solver.Presolve;
import org.portfolioplanner.solver.Problem;
import org.portfolioplanner.solver.Search;
import org.portfolioplanner.solver.paper.PaperRecipe;
import org.portfolioplanner.testing.Enumeration;
import org.portfolioplanner.testing.FirmPortfolios;
import org.portfolioplanner.testing.TinyPortfolios;

/** Branch and cut by itself, with no plan to start from and no other solver to hide a fault. */
class ProofTest {
    private static Search proved(Portfolio portfolio) {
        Search search = new Search(new Problem(portfolio), null);
        Proof proof = new Proof(search, Domains.all(search.problem()));
        // Pausing at every node tests that no part of the tree is lost in between.
        AtomicInteger asked = new AtomicInteger();
        while (proof.advance(() -> asked.incrementAndGet() > 40 && asked.get() % 3 == 0)) {
            assertThat(search.notes()).isEmpty();
        }
        assertThat(search.notes()).isEmpty();
        assertThat(search.isSettled()).isTrue();
        return search;
    }

    @Property(seed = "21", tries = 500)
    void itAgreesWithEnumeration(@ForAll long seed, @ForAll boolean tidy) {
        Portfolio portfolio = tidy ? TinyPortfolios.of(seed) : TinyPortfolios.untidy(seed);
        Assume.that(Presolve.narrow(new Problem(portfolio)) != null);
        Search search = proved(portfolio);
        Enumeration.bestValue(portfolio)
                .ifPresentOrElse(
                        best -> assertThat(search.bestValue())
                                .isCloseTo(best.doubleValue(), within(1e-9 * (1 + Math.abs(best.doubleValue())))),
                        () -> assertThat(search.best()).isNull());
    }

    @Property(seed = "22", tries = 16)
    void itAgreesWithTheNativeSolverWhereCutsAndBranchesAreMany(@ForAll long seed, @ForAll boolean firm) {
        Portfolio portfolio = firm ? FirmPortfolios.of(22, seed) : PaperRecipe.generate(3, 7, seed);
        Assume.that(Presolve.narrow(new Problem(portfolio)) != null);
        Outcome witness = new Optimiser(
                        portfolio, Settings.DEFAULT.withMethod(Method.EXACT).withTimeLimit(60))
                .run();
        assertThat(witness.status()).isIn(Status.OPTIMAL, Status.INFEASIBLE);
        assertThat(proved(portfolio).bestValue())
                .isCloseTo(
                        witness.value() == null
                                ? Double.NEGATIVE_INFINITY
                                : witness.value().doubleValue(),
                        within(1e-6));
    }
}
