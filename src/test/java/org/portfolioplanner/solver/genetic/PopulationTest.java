package org.portfolioplanner.solver.genetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.portfolioplanner.solver.Problem.OUT;
import static org.portfolioplanner.testing.Fixtures.numbers;
import static org.portfolioplanner.testing.Fixtures.portfolio;
import static org.portfolioplanner.testing.Fixtures.project;

import java.util.EnumSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.portfolioplanner.solver.Problem;

class PopulationTest {
    private final Problem problem =
            new Problem(portfolio(numbers(5), project("A", 9, 5), project("B", 5, 5), project("C", 1, 5))
                    .build());
    private final Individual best = individual(0, OUT, OUT);
    private final Individual middling = individual(OUT, 0, OUT);
    private final Individual poor = individual(OUT, OUT, 0);
    private final Population population = new Population(problem, 2, EnumSet.allOf(Part.class));

    private Individual individual(int... picks) {
        return new Individual(problem, picks, null);
    }

    @Test
    void neitherACopyNorAnOverspenderDisplacesAPoorPlan() {
        population.admit(List.of(individual(0, 0, 0), poor, best, individual(0, OUT, OUT)), null);
        assertThat(population.members()).containsExactly(best, poor);
    }

    @Test
    void aFitterNewcomerDisplacesTheLeastFit() {
        population.admit(List.of(best, poor), null);
        population.admit(List.of(middling), null);
        assertThat(population.members()).containsExactly(best, middling);
    }
}
