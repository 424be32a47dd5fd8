package org.portfolioplanner.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.portfolioplanner.testing.Fixtures.number;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.optimise.Optimiser;
import org.portfolioplanner.optimise.Outcome;
import org.portfolioplanner.optimise.Settings;
import org.portfolioplanner.optimise.Status;
import org.portfolioplanner.rules.Limit;
import org.portfolioplanner.rules.LimitList;
import org.portfolioplanner.rules.RulesCheck;
import org.portfolioplanner.solver.genetic.GeneticParameters;
import org.portfolioplanner.solver.genetic.MemeticAlgorithm;
import org.portfolioplanner.solver.prices.SharedPricing;
import org.portfolioplanner.testing.CappedPortfolios;

class ManyLimitsTest {
    private static final Plan NOTHING = new Plan(Map.of());

    @Test
    void anOptionHasAnEntryOnlyWhereItDraws() {
        Portfolio portfolio = CappedPortfolios.of(30, 10, 40);
        Problem problem = new Problem(portfolio);
        List<Limit> limits = LimitList.of(portfolio);
        for (int project = 0; project < problem.projectCount(); project++) {
            for (int pick = problem.firstPick(project); pick <= problem.lastPick(project); pick++) {
                Option option = problem.options().get(project, pick);
                assertThat(problem.limits().of(project, pick).size())
                        .isEqualTo(limits.stream()
                                .filter(limit -> limit.weight(option).signum() != 0)
                                .map(limit -> List.of(
                                        limit.measure(),
                                        limit.id().from(),
                                        limit.id().to()))
                                .distinct()
                                .count());
            }
        }
    }

    @Property(seed = "43", tries = 10)
    void limitsOverTheSameYearsAreKeptByTheirTightest(@ForAll long seed) {
        Portfolio portfolio = CappedPortfolios.of(40, 1, 600);
        Problem problem = new Problem(portfolio);
        assertThat(problem.limits().count()).isLessThan(250);
        SplittableRandom random = new SplittableRandom(seed);
        int[] picks = problem.toPicks(NOTHING);
        for (int project = 0; project < picks.length; project++) {
            picks[project] = random.nextInt(problem.lastPick(project) + 1);
            boolean keepsTheRules =
                    RulesCheck.brokenRules(portfolio, problem.toPlan(picks)).isEmpty();
            assertThat(problem.isFeasible(picks)).isEqualTo(keepsTheRules);
            picks[project] = keepsTheRules ? picks[project] : Problem.OUT;
        }
    }

    @Test
    void whatWouldFillTheHeapIsThinnedAndThenProvesNothing() {
        Portfolio portfolio = CappedPortfolios.of(300, 2, 200);
        Plan kept = new Plan(Map.of("P1", 2031, "P2", 2040));
        Problem problem = Problem.thinnedTo(portfolio, List.of(), kept, 50_000, () -> false);
        assertThat(problem.isWhole()).isFalse();
        assertThat(problem.limits().size()).isBetween(20_000L, 60_000L);
        assertThat(problem.toPlan(problem.toPicks(kept))).isEqualTo(kept);
        Search search = new Search(problem, null);
        new MemeticAlgorithm(new GeneticParameters(2, 0, 0, 10, 20), 1, 1, new SharedPricing()).solve(search);
        assertThat(search.bestValue()).isGreaterThan(10_000);
        assertThat(RulesCheck.brokenRules(portfolio, problem.toPlan(search.best())))
                .isEmpty();
        assertThat(search.bound()).isInfinite();
    }

    @Test
    void compilingAndTidyingStopWhenTold() {
        assertThatThrownBy(() -> Problem.toSearch(CappedPortfolios.of(3000, 2, 50), List.of(), NOTHING, 10, () -> true))
                .isInstanceOf(CancellationException.class);
        Problem problem = new Problem(CappedPortfolios.of(100, 2, 0));
        int[] late = problem.toPicks(new Plan(Map.of("P1", 2040)));
        assertThat(Tidying.tidy(problem, late, null, -1, () -> true)).isEqualTo(late);
        assertThat(problem.toPlan(Tidying.tidy(problem, late, null, -1, () -> false))
                        .startOf("P1"))
                .isEqualTo(2027);
    }

    @Test
    void withNoTimeTheAnswerIsTheCurrentPlanOrWhatIsMandatory() {
        Portfolio optional = CappedPortfolios.of(3000, 2, 50);
        List<Project> projects = new ArrayList<>(optional.projects());
        projects.set(0, projects.get(0).toBuilder().decision(Decision.INCLUDE).build());
        Portfolio portfolio = optional.toBuilder().projects(projects).build();
        Settings noTime = Settings.DEFAULT.withTimeLimit(1e-9);
        Outcome least = new Optimiser(portfolio, noTime).startingFrom(NOTHING).run();
        assertThat(least.status()).isEqualTo(Status.FEASIBLE);
        assertThat(least.plan().starts()).isEqualTo(Map.of("P0", 2027));
        assertThat(least.notes()).containsExactly(SolverWording.NO_TIME);
        Plan current = new Plan(Map.of("P0", 2030, "P7", 2027));
        assertThat(new Optimiser(portfolio, noTime).startingFrom(current).run().plan())
                .isEqualTo(current);
        Portfolio broke = portfolio.toBuilder().totalBudget(number(1)).build();
        assertThat(new Optimiser(broke, noTime).run().status()).isEqualTo(Status.UNKNOWN);
    }
}
