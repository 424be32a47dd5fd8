package org.portfolioplanner.optimise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.portfolioplanner.testing.Fixtures.classPath;
import static org.portfolioplanner.testing.Fixtures.java;
import static org.portfolioplanner.testing.Fixtures.number;
import static org.portfolioplanner.testing.Fixtures.numbers;
import static org.portfolioplanner.testing.Fixtures.portfolio;
import static org.portfolioplanner.testing.Fixtures.project;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.portfolioplanner.Launcher;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.io.PortfolioFiles;
import org.portfolioplanner.io.Sample;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.solver.paper.PaperRecipe;

class OptimiserTest {
    private static Outcome solve(Portfolio portfolio, Method method) {
        return new Optimiser(
                        portfolio,
                        Settings.DEFAULT
                                .withMethod(method)
                                .withTimeLimit(60)
                                .withGenerations(method == Method.AUTO ? null : 5))
                .run();
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void oneCentDecidesOnABudgetOfBillions(Method method) {
        Function<String, Portfolio> withCost = cost -> portfolio(
                        numbers("9000000000"),
                        project("A", 10, "4500000000"),
                        project("B", 9, cost),
                        project("C", 1, "1000000000"))
                .build();
        assertThat(solve(withCost.apply("4500000000.01"), method).plan().starts())
                .containsOnlyKeys("A", "C");
        assertThat(solve(withCost.apply("4500000000.00"), method).plan().starts())
                .containsOnlyKeys("A", "B");
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void aMissTooFineForDoublesIsStillAMiss(Method method) {
        Portfolio portfolio = portfolio(
                        numbers("9000000000"),
                        project("A", 10, "4500000000"),
                        project("B", 9, "4500000000.000000000001"),
                        project("C", 1, "1000000000"))
                .build();
        Outcome outcome = solve(portfolio, method);
        assertThat(outcome.plan().starts()).containsOnlyKeys("A", "C");
        assertThat(outcome.status())
                .isEqualTo(method == Method.AUTO || method == Method.EXACT ? Status.OPTIMAL : Status.FEASIBLE);
    }

    @Test
    void amongEqualPlansTheEarlierWins() {
        Portfolio portfolio = portfolio(
                        numbers(5, 5, 5, 5, 5, 5),
                        project("Long", 9, 5, 5, 5),
                        project("Short", 9, 5),
                        project("Idle", 0, 0))
                .build();
        assertThat(solve(portfolio, Method.AUTO).plan().starts()).isEqualTo(Map.of("Short", 2027, "Long", 2028));
    }

    @Test
    void runningAgainLeavesAPlanThatCannotBeBettered() {
        Portfolio portfolio = portfolio(numbers(5, 5, 5), project("A", 9, 5), project("B", 9, 5))
                .build();
        Plan late = new Plan(Map.of("A", 2029, "B", 2027));
        assertThat(new Optimiser(portfolio, Settings.DEFAULT)
                        .startingFrom(late)
                        .run()
                        .plan())
                .isEqualTo(late);
    }

    @Test
    void aBetterPlanMovesNothingThatItNeedNot() {
        Portfolio portfolio = portfolio(numbers(5, 5, 5), project("A", 9, 5), project("B", 9, 5))
                .build();
        assertThat(new Optimiser(portfolio, Settings.DEFAULT)
                        .startingFrom(new Plan(Map.of("A", 2029)))
                        .run()
                        .plan()
                        .starts())
                .isEqualTo(Map.of("A", 2029, "B", 2027));
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void stopReturnsThePlanSoFarWithABound(Method method) {
        Portfolio portfolio = PaperRecipe.generate(3, 200, 7);
        AtomicBoolean found = new AtomicBoolean();
        Outcome outcome = new Optimiser(
                        portfolio, Settings.DEFAULT.withMethod(method).withTimeLimit(Double.POSITIVE_INFINITY))
                .reportingTo(progress -> found.set(progress.best() > 0))
                .stoppingWhen(found::get)
                .run();
        assertThat(outcome.value()).isPositive().isLessThanOrEqualTo(outcome.bound());
        assertThat(outcome.notes()).noneMatch(note -> note.contains("withdrawn"));
    }

    @Test
    void thePapersMethodDoesNotPassOffAnEarlierPlanAsItsOwn() {
        Portfolio portfolio = PaperRecipe.generate(3, 16, 2);
        Outcome earlier = solve(portfolio, Method.GA);
        Outcome alone = solve(portfolio, Method.PAPER);
        Outcome after = new Optimiser(
                        portfolio,
                        Settings.DEFAULT
                                .withMethod(Method.PAPER)
                                .withTimeLimit(60)
                                .withGenerations(5))
                .startingFrom(earlier.plan())
                .run();
        assertThat(after.plan()).isEqualTo(alone.plan());
        assertThat(after.value()).isLessThan(earlier.value());
    }

    @Test
    void noPlanYetIsNotProvenInfeasible() {
        List<Project.Builder> projects = IntStream.range(0, 60)
                .mapToObj(index -> project("P" + index, 1, 1))
                .toList();
        Outcome outcome = solve(
                portfolio(numbers(1), projects.toArray(Project.Builder[]::new)).build(), Method.PAPER);
        assertThat(outcome.status()).isEqualTo(Status.UNKNOWN);
        assertThat(outcome.notes()).singleElement().asString().contains("random plans");
    }

    @Test
    void theGapIsRoundedAgainstThePlan() {
        assertThat(new Outcome(Status.FEASIBLE, new Plan(Map.of()), number("997.99"), number(1000), 1, List.of())
                        .verdict())
                .isEqualTo("Within 0.21% of the best possible");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ga", "paper"})
    void aSeededRunRepeatsOnAnyNumberOfCores(String method, @TempDir Path folder) throws Exception {
        Path file = folder.resolve("large.portfolio");
        PortfolioFiles.save(Document.of(PaperRecipe.generate(3, 40, 5)), file);
        Set<String> results = new HashSet<>();
        for (int cores : new int[] {1, 5}) {
            ProcessBuilder command = java(
                    classPath(),
                    Launcher.class,
                    "solve",
                    file.toString(),
                    "--method",
                    method,
                    "--seed",
                    "4",
                    "--generations",
                    "3",
                    "--json");
            command.command().add(1, "-XX:ActiveProcessorCount=" + cores);
            results.add(new String(command.start().getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                    .replaceFirst("\"seconds\".*", ""));
        }
        assertThat(results).singleElement().asString().contains("\"P1");
    }

    @Test
    void autoProvesWithoutTheNativeLibrary(@TempDir Path folder) throws Exception {
        Path file = folder.resolve("sample.portfolio");
        PortfolioFiles.save(Sample.RESEARCH.load(), file);
        String withoutNatives = Stream.of(classPath().split(File.pathSeparator, -1))
                .filter(entry -> !entry.matches(".*ortools-(linux|darwin|win32).*"))
                .collect(Collectors.joining(File.pathSeparator));
        Process process = java(withoutNatives, Launcher.class, "solve", file.toString(), "--time-limit", "120")
                .redirectErrorStream(true)
                .start();
        assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("Proven best");
        assertThat(process.waitFor()).isZero();
    }

    @Test
    void evenAQuickProofReportsTheWayFromTheFirstPlanToTheBound() {
        List<Progress.Point> course = new ArrayList<>();
        Outcome outcome = new Optimiser(Sample.RESEARCH.load().portfolio(), Settings.DEFAULT.withTimeLimit(120))
                .reportingTo(progress -> course.addAll(progress.course()))
                .run();

        course.removeIf(point -> !Double.isFinite(point.best()));
        assertThat(course.get(0).best()).isLessThan(outcome.value().doubleValue());
        assertThat(course.get(0).bound()).isGreaterThan(outcome.value().doubleValue());
        assertThat(course).anyMatch(point -> Double.isFinite(point.populationMean()));
        assertThat(course.get(course.size() - 1).bound())
                .isCloseTo(outcome.value().doubleValue(), within(1e-6));
    }
}
