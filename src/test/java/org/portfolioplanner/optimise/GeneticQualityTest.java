package org.portfolioplanner.optimise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.portfolioplanner.testing.Fixtures.number;
import static org.portfolioplanner.testing.Fixtures.portfolio;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.portfolioplanner.io.Sample;
import org.portfolioplanner.model.OwnLimit;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Scope;
import org.portfolioplanner.model.SpendLimit;
import org.portfolioplanner.solver.Enablers;
import org.portfolioplanner.solver.Schedules;
import org.portfolioplanner.testing.FirmPortfolios;
import org.portfolioplanner.testing.Fixtures;

/** Runs of a set length repeat exactly, so these hold the algorithm's quality without a clock. */
class GeneticQualityTest {
    private static Outcome breed(Portfolio portfolio, int generations, long seed) {
        return new Optimiser(
                        portfolio,
                        Settings.DEFAULT
                                .withMethod(Method.GA)
                                .withTimeLimit(Double.POSITIVE_INFINITY)
                                .withGenerations(generations)
                                .withSeed(seed))
                .run();
    }
    /** The best known value is 18,266. The first generation reaches about 18,215. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void onTwoHundredLinkedProjectsItEndsNearTheBestKnown(long seed) {
        assertThat(breed(FirmPortfolios.of(200, 1), 32, seed).value()).isGreaterThan(number(18_240));
    }

    @ParameterizedTest
    @CsvSource({"0,3902", "1,6447", "2,8743", "3,8663", "4,10662", "5,12842"})
    void aloneItReachesTheProvenOptimumOfEachPaperSample(int sample, String optimum) {
        assertThat(breed(Sample.PAPER_SIZES.get(sample).load().portfolio(), 10, 1)
                        .value())
                .isEqualByComparingTo(optimum);
    }

    /** That is about 200 limits, most of them full. */
    @Test
    void yearlySharesForManyGroupsAreAllKeptAtOnce() {
        Portfolio plain = FirmPortfolios.of(400, 2);
        List<Project> projects = IntStream.range(0, 400)
                .mapToObj(index -> plain.projects().get(index).toBuilder()
                        .fields(Fixtures.fields("Ward", index % 12))
                        .build())
                .toList();
        List<OwnLimit> shares = IntStream.range(0, 12)
                .mapToObj(ward -> OwnLimit.on(
                                OwnLimit.Quantity.SPEND,
                                new Scope(
                                        null,
                                        null,
                                        Map.of(
                                                "Ward",
                                                List.of(projects.get(ward)
                                                        .fields()
                                                        .get("Ward")))))
                        .withTime(null, null, OwnLimit.Repeat.EACH_YEAR)
                        .withFigures(SpendLimit.share(number("0.05")), SpendLimit.share(number("0.13"))))
                .toList();
        Outcome outcome =
                breed(plain.toBuilder().projects(projects).limits(shares).build(), 2, 1);
        assertThat(outcome.value()).isGreaterThan(outcome.bound().multiply(number("0.95")));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void aloneItReachesTheProvenOptimumWithSharedEnablersAndWithScarcePeople(long seed) {
        for (Portfolio portfolio : List.of(Enablers.of(30, 200, seed), Schedules.of(16, 50, seed))) {
            Outcome proven = new Optimiser(portfolio, Settings.DEFAULT.withTimeLimit(120)).run();

            assertThat(proven.status()).isEqualTo(Status.OPTIMAL);
            assertThat(breed(portfolio, 6, seed).value()).isEqualByComparingTo(proven.value());
        }
    }
}
