package org.portfolioplanner.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.portfolioplanner.testing.Fixtures.portfolio;

import java.math.BigDecimal;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.rules.Limit;
import org.portfolioplanner.rules.LimitList;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.RulesCheck;
import org.portfolioplanner.rules.Violation;
import org.portfolioplanner.testing.TinyPortfolios;

class LimitCompilerTest {
    @Property(seed = "13", tries = 150)
    void theListAndTheRulesCheckNameTheSameBrokenLimits(@ForAll long seed) {
        Portfolio portfolio = TinyPortfolios.of(seed);
        Problem problem = new Problem(portfolio);
        for (int[] starts : randomPlans(problem, seed)) {
            PlanTotals totals = new PlanTotals(portfolio, problem.toPlan(starts));
            assertThat(LimitList.of(portfolio).stream()
                            .filter(limit -> !keeps(totals, limit))
                            .map(Limit::id))
                    .containsExactlyInAnyOrderElementsOf(RulesCheck.violations(totals).stream()
                            .filter(Violation.OfLimit.class::isInstance)
                            .map(violation -> ((Violation.OfLimit) violation).limit())
                            .toList());
        }
    }

    private static boolean keeps(PlanTotals plan, Limit limit) {
        return plan.options().stream()
                        .map(limit::weight)
                        .reduce(BigDecimal.ZERO, BigDecimal::add)
                        .compareTo(limit.capacity())
                <= 0;
    }

    private static List<int[]> randomPlans(Problem problem, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Domains domains = Domains.all(problem);
        return Stream.generate(() -> IntStream.range(0, problem.projectCount())
                        .mapToObj(domains::starts)
                        .mapToInt(open -> open.length == 0 ? Problem.OUT : open[random.nextInt(open.length)])
                        .toArray())
                .limit(30)
                .toList();
    }
}
