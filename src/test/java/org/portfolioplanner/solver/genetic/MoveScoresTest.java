package org.portfolioplanner.solver.genetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.solver.Problem;
import org.portfolioplanner.solver.Search;
import org.portfolioplanner.solver.prices.Prices;
import org.portfolioplanner.solver.prices.SharedPricing;
import org.portfolioplanner.testing.Enumeration;
import org.portfolioplanner.testing.TinyPortfolios;

class MoveScoresTest {
    /** Without links no entry is ever stale, so the suggestion must be as good as trying every move. */
    @Property(seed = "6", tries = 200)
    void theSuggestedMoveIsTheBestAfterAnyChains(@ForAll long seed) {
        Portfolio portfolio =
                TinyPortfolios.of(seed).toBuilder().links(List.of()).build();
        List<Plan> plans = Enumeration.feasiblePlans(portfolio);
        Assume.that(!plans.isEmpty());
        Problem problem = new Problem(portfolio);
        Prices prices = new SharedPricing().compute(new Search(problem, null), (early, stage) -> {});
        SplittableRandom random = new SplittableRandom(seed);
        Walk walk = new Walk(prices, new Followers(prices.domains()), problem.toPicks(plans.get(0)));
        Penalties penalties = new Penalties(prices, null, 0.5);
        MoveTable moves = new MoveTable(problem, walk, penalties, Core.choose(prices, walk, List.of(), 100, random));
        Assume.that(moves.size() > 0);
        MoveScores scores = new MoveScores(problem, moves, walk, penalties);
        for (int chain = 0; chain < 30; chain++) {
            if (chain % 10 == 0) {
                penalties.adapt(walk);
                scores.scoreAll();
            }
            assertThat(moves.make(random.nextInt(moves.size()))).isTrue();
            int moved = walk.changedProject(0);
            scores.beginChain();
            scores.bar(moved);
            double bestGain = IntStream.range(0, moves.size())
                    .filter(move -> move < moves.firstMove(moved) || move >= moves.firstMove(moved + 1))
                    .mapToDouble(move -> gain(move, moves, walk, penalties))
                    .reduce(0, Math::max);
            int suggested = scores.bestMove();
            Statistics.collect(suggested == MoveScores.NO_MOVE);
            assertThat(suggested == MoveScores.NO_MOVE ? 0 : gain(suggested, moves, walk, penalties))
                    .isCloseTo(bestGain, within(1e-4 * problem.typicalValue()));
            if (random.nextBoolean()) {
                scores.keepChain();
                moves.refresh(scores::score);
                walk.forgetChanges();
            } else {
                walk.undo(0);
            }
        }
        Statistics.coverage(coverage -> coverage.check(false).count(count -> count > 500));
    }

    private static double gain(int move, MoveTable moves, Walk walk, Penalties penalties) {
        int mark = walk.changes();
        double before = walk.value() - penalties.of(walk);
        moves.make(move);
        double after = walk.value() - penalties.of(walk);
        walk.undo(mark);
        return after - before;
    }
}
