package org.portfolioplanner.solver.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.portfolioplanner.io.Sample;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.solver.Problem;
import org.portfolioplanner.solver.Search;

class PaperOperatorsTest {
    private final Problem problem = new Problem(PaperRecipe.generate(3, 4, 1));
    private final PaperOperators operators = new PaperOperators(problem, new SplittableRandom(1));

    @Test
    void crossoverCutsOnlyAtCategoryBorders() {
        int[] none = new int[12];
        Arrays.fill(none, Problem.OUT);
        Set<String> children = Stream.generate(() -> operators.crossover(new int[12], none))
                .limit(50)
                .map(child -> Arrays.stream(child)
                        .mapToObj(start -> start == 0 ? "L" : "R")
                        .collect(Collectors.joining()))
                .collect(Collectors.toSet());
        assertThat(children).containsExactlyInAnyOrder("LLLLRRRRRRRR", "LLLLLLLLRRRR");
    }

    @Test
    void mutationSwapsOneProjectForAnother() {
        int[] parent = {0, 0, 0, 0, 0, 0, -1, -1, -1, -1, -1, -1};
        List<int[]> children =
                Stream.generate(() -> operators.mutate(parent)).limit(100).toList();
        assertThat(children)
                .allSatisfy(child -> {
                    assertThat(Arrays.stream(child).filter(start -> start != Problem.OUT))
                            .hasSize(6);
                    assertThat(IntStream.range(0, 12)
                                    .filter(gene -> child[gene] != parent[gene])
                                    .count())
                            .isLessThanOrEqualTo(2);
                })
                .anySatisfy(child -> assertThat(child[11]).isNotEqualTo(Problem.OUT));
    }

    @Test
    void elitismKeepsTheBestSoMoreGenerationsAreNeverWorse() {
        List<Double> values = IntStream.of(0, 5, 10, 20, 40)
                .mapToObj(generations -> {
                    Search search = new Search(new Problem(PaperRecipe.generate(3, 16, 2)), null);
                    new PaperAlgorithm(PaperParameters.DEFAULT.withGenerations(generations), 1).solve(search);
                    return search.bestValue();
                })
                .toList();
        assertThat(values).isSorted();
        assertThat(values.get(4)).isGreaterThan(values.get(0));
    }

    @Test
    void theRecipeStaysWithinThePapersRangesAndMadeTheSamples() {
        Portfolio portfolio = PaperRecipe.generate(3, 100, 9);
        double total = portfolio.projects().stream()
                .mapToDouble(project -> project.totalCost().doubleValue())
                .sum();
        assertThat(portfolio.annualBudgets())
                .hasSize(8)
                .allSatisfy(budget -> assertThat(budget.doubleValue() / total).isBetween(0.099, 0.201));
        assertThat(portfolio.projects()).allSatisfy(project -> {
            assertThat(project.costs())
                    .hasSizeBetween(2, 8)
                    .allSatisfy(cost -> assertThat(cost.intValue()).isBetween(60, 200));
            assertThat(project.npv().doubleValue() / project.totalCost().doubleValue())
                    .isBetween(0.195, 0.705);
        });
        IntStream.range(0, 6)
                .forEach(
                        index -> assertThat(Sample.PAPER_SIZES.get(index).load().portfolio())
                                .isEqualTo(PaperRecipe.generate(3, 6 + 2 * index, 6L + 2L * index)));
    }
}
