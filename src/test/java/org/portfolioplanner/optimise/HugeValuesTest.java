package org.portfolioplanner.optimise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.portfolioplanner.testing.Fixtures.number;
import static org.portfolioplanner.testing.Fixtures.numbers;
import static org.portfolioplanner.testing.Fixtures.portfolio;
import static org.portfolioplanner.testing.Fixtures.project;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.LinkKind;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.solver.SolverWording;
import org.portfolioplanner.testing.Enumeration;
import org.portfolioplanner.testing.FirmPortfolios;
import org.portfolioplanner.testing.TinyPortfolios;

/** One project's value must not hide the differences between the others. */
class HugeValuesTest {
    private static final BigDecimal HAIR = number("1e-9");

    private static Outcome solve(Portfolio portfolio, Method method) {
        return new Optimiser(portfolio, Settings.DEFAULT.withMethod(method).withTimeLimit(60)).run();
    }

    /** Of the three small projects, Pier and Road are best, by three cents, at 70.05. */
    private static Portfolio.Builder beside(Project.Builder... huge) {
        return portfolio(
                numbers(50),
                Stream.concat(
                                Stream.of(
                                        project("Pier", "41.02", 24),
                                        project("Road", "29.03", 21),
                                        project("Shed", "29.00", 12)),
                                Stream.of(huge))
                        .toArray(Project.Builder[]::new));
    }

    private static void assertProven(Portfolio.Builder portfolio, Method method, String value) {
        Outcome outcome = solve(portfolio.build(), method);
        assertThat(outcome.value()).isEqualByComparingTo(value);
        assertThat(outcome.status()).isEqualTo(Status.OPTIMAL);
        assertThat(outcome.notes()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "EXACT"})
    void aHugeValueThatCannotBeChosenHidesNothing(Method method) {
        assertProven(beside(project("Dam", "1e14", 51)), method, "70.05");
        assertProven(
                beside(project("Dam", "1e20", 30), project("Lock", 0, 30)).links(List.of(Link.requires("Dam", "Lock"))),
                method,
                "70.05");
        assertProven(
                beside(project("Dam", "1e14", 0), project("East", 0, 1), project("West", 0, 1))
                        .links(List.of(
                                Link.requires("Dam", "East"),
                                Link.requires("Dam", "West"),
                                Link.group(LinkKind.AT_MOST_ONE, List.of("East", "West")))),
                method,
                "70.05");
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "EXACT"})
    void norDoesAHugeLossOrAHugeValueThatIsChosen(Method method) {
        assertProven(beside(project("Pit", "-1e14", -1)), method, "70.05");
        assertProven(beside(project("Dam", "1e14", 1)), method, "100000000000070.05");
        assertProven(beside(project("Dam", "1e18", 1).decision(Decision.INCLUDE)), method, "1000000000000000070.05");
        assertProven(beside(project("Pit", "-1e14", 1).decision(Decision.INCLUDE)), method, "-99999999999929.95");
    }

    @Test
    void betweenHugeRivalsThatNearlyTieNothingIsClaimed() {
        Outcome outcome = solve(
                beside(project("Dam", "100000000000000.01", 1), project("Weir", "100000000000000.02", 1))
                        .links(List.of(Link.group(LinkKind.AT_MOST_ONE, List.of("Dam", "Weir"))))
                        .build(),
                Method.AUTO);
        assertThat(outcome.status()).isEqualTo(Status.FEASIBLE);
        assertThat(outcome.bound()).isGreaterThanOrEqualTo(number("100000000000070.07"));
        assertThat(outcome.notes()).containsExactly(SolverWording.TOO_COARSE);
    }

    @Test
    void aHugeValueDoesNotSpoilTheSearchAmongMany() {
        Portfolio plain = FirmPortfolios.of(60, 1);
        List<Project> projects = new ArrayList<>(plain.projects());
        projects.add(project("Pit", "-1e16", 1).build());
        Settings settings =
                Settings.DEFAULT.withMethod(Method.GA).withGenerations(3).withTimeLimit(60);
        BigDecimal usual = new Optimiser(plain, settings).run().value();
        Outcome outcome = new Optimiser(plain.toBuilder().projects(projects).build(), settings).run();
        assertThat(outcome.value()).isBetween(usual.multiply(number("0.97")), outcome.bound());
        assertThat(outcome.bound()).isLessThan(usual.multiply(number("1.2")));
    }

    @Property(seed = "31", tries = 300)
    void everyClaimAgreesWithEnumeration(@ForAll long seed, @ForAll boolean exactly) {
        Portfolio tiny = TinyPortfolios.of(seed);
        SplittableRandom random = new SplittableRandom(seed);
        List<Project> projects = new ArrayList<>(tiny.projects());
        int huge = random.nextInt(projects.size());
        projects.set(
                huge,
                projects.get(huge).toBuilder()
                        .npv(BigDecimal.valueOf(random.nextInt(-4, 9), -random.nextInt(9, 20)))
                        .build());
        Portfolio portfolio = tiny.toBuilder().projects(projects).build();
        Optional<BigDecimal> best = Enumeration.bestValue(portfolio);
        Outcome outcome = solve(portfolio, exactly ? Method.EXACT : Method.AUTO);
        Statistics.collect(outcome.status());
        Statistics.coverage(coverage -> coverage.check(Status.OPTIMAL).count(count -> count > 100));
        if (best.isEmpty()) {
            assertThat(outcome.status()).isEqualTo(Status.INFEASIBLE);
        } else if (outcome.status() == Status.OPTIMAL) {
            assertThat(outcome.value()).isCloseTo(best.get(), within(HAIR));
        } else {
            assertThat(outcome.notes()).containsExactly(SolverWording.TOO_COARSE);
            assertThat(outcome.bound()).isGreaterThanOrEqualTo(best.get());
        }
    }
}
