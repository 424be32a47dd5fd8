package org.portfolioplanner.optimise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.portfolioplanner.testing.Fixtures.data;
import static org.portfolioplanner.testing.Fixtures.number;
import static org.portfolioplanner.testing.Fixtures.numbers;
import static org.portfolioplanner.testing.Fixtures.portfolio;
import static org.portfolioplanner.testing.Fixtures.project;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.portfolioplanner.io.PortfolioFiles;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Resource;

/** Amounts as spreadsheets hold them, in portfolios too large to enumerate. */
class LongAmountsTest {
    private static final String TWO_THIRDS = "0.666666666666667";

    private static Outcome solve(Portfolio portfolio, Method method) {
        return new Optimiser(
                        portfolio,
                        Settings.DEFAULT
                                .withMethod(method)
                                .withTimeLimit(120)
                                .withGenerations(method == Method.GA ? 8 : null))
                .run();
    }

    /** Project n is worth 100 + n, and needs its turn of these numbers of engineers, of whom there are 4 for 3 years. */
    private static Portfolio needingEngineers(int count, String... uses) {
        return portfolio(
                        numbers(null, null, null),
                        IntStream.range(0, count)
                                .mapToObj(index -> project("P" + index, 100 + index, 1)
                                        .uses(Map.of("Engineers", numbers(uses[index % uses.length]))))
                                .toArray(Project.Builder[]::new))
                .resources(List.of(new Resource("Engineers", numbers(4, 4, 4))))
                .build();
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "EXACT", "GA"})
    void sixTimesTwoThirdsIsMoreThanFour(Method method) {
        // Five a year: the projects 15 to 29.
        Outcome outcome = solve(needingEngineers(30, TWO_THIRDS), method);
        assertThat(outcome.value()).isEqualByComparingTo("1830");
        assertThat(outcome.status()).isEqualTo(Status.OPTIMAL);
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "EXACT", "GA"})
    void soItIsAmongOtherFigures(Method method) {
        // Every fourth needs 1.41..., and five of the others leave no room for it. The best 15 others are 10 to 29.
        Outcome outcome = solve(needingEngineers(30, TWO_THIRDS, TWO_THIRDS, TWO_THIRDS, "1.4142135623731"), method);
        assertThat(outcome.value())
                .isEqualByComparingTo(number(IntStream.range(10, 30)
                        .filter(index -> index % 4 != 3)
                        .map(index -> 100 + index)
                        .sum()));
        assertThat(outcome.status()).isEqualTo(method == Method.GA ? Status.FEASIBLE : Status.OPTIMAL);
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "EXACT", "GA"})
    void thirdsThatAddUpExactlyMayFillALimit(Method method) {
        assertThat(solve(needingEngineers(24, TWO_THIRDS, "0.333333333333333"), method)
                        .plan()
                        .starts())
                .hasSize(24);
    }

    @ParameterizedTest
    @CsvSource({
        "thirds,77.3333",
        "millions-with-cents,18921880.53",
        "converted-currency,488.0537",
        "two-thirds-of-an-engineer,14756",
        "equal-thirds,1000"
    })
    void portfoliosThatMisledTheSolverAreProvenRight(String name, BigDecimal value) throws Exception {
        Portfolio portfolio = PortfolioFiles.open(data("cases/proofs/" + name + ".portfolio"))
                .solvable()
                .portfolio();
        for (Method method : List.of(Method.AUTO, Method.EXACT)) {
            Outcome outcome = solve(portfolio, method);
            assertThat(outcome.status()).isEqualTo(Status.OPTIMAL);
            assertThat(outcome.value()).isCloseTo(value, within(number("0.0001")));
        }
    }
}
