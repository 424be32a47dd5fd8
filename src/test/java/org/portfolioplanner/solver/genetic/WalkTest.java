package org.portfolioplanner.solver.genetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.solver.Problem;
import org.portfolioplanner.solver.Search;
import org.portfolioplanner.solver.prices.Prices;
import org.portfolioplanner.solver.prices.SharedPricing;
import org.portfolioplanner.testing.Enumeration;
import org.portfolioplanner.testing.TinyPortfolios;

class WalkTest {
    @Property(seed = "5", tries = 200)
    void movesKeepLinksAndIncrementalSumsMatchAFreshCount(@ForAll long seed) {
        Portfolio portfolio = TinyPortfolios.of(seed);
        List<Plan> plans = Enumeration.feasiblePlans(portfolio);
        Assume.that(!plans.isEmpty());
        Problem problem = new Problem(portfolio);
        Prices prices = new SharedPricing().compute(new Search(problem, null), (early, stage) -> {});
        int[] first = problem.toPicks(plans.get(0));
        Walk walk = new Walk(prices, new Followers(prices.domains()), first);
        SplittableRandom random = new SplittableRandom(seed);
        for (int step = 0; step < 40; step++) {
            int project = random.nextInt(problem.projectCount());
            int[] open = prices.domains().picks(project);
            walk.move(project, open[random.nextInt(open.length)]);
            Walk fresh = new Walk(prices, new Followers(prices.domains()), walk.picks);
            assertThat(problem.links().hold(walk.picks)).isTrue();
            IntStream.range(0, fresh.excess.length)
                    .filter(limit -> Double.isFinite(problem.limits().capacity(limit)))
                    .forEach(limit -> assertThat(walk.excess[limit]).isEqualTo(fresh.excess[limit]));
            assertThat(walk.value()).isCloseTo(fresh.value(), within(1e-9));
        }
        walk.undo(0);
        assertThat(walk.picks).isEqualTo(first);
    }
}
