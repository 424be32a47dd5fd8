package org.portfolioplanner.benchmark;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.portfolioplanner.analysis.Variants;
import org.portfolioplanner.io.file.InputFile;
import org.portfolioplanner.model.Outlook;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Range;
import org.portfolioplanner.model.Uncertainty;
import org.portfolioplanner.optimise.Optimiser;
import org.portfolioplanner.optimise.Settings;
import org.portfolioplanner.risk.Simulation;
import org.portfolioplanner.rules.Limit;
import org.portfolioplanner.rules.LimitList;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.testing.Fixtures;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "risk",
        description = "The simulation's speed, and planning for 80%% confidence beside a flat cut of all budgets.")
final class RiskBenchmark implements Callable<Integer> {
    private static final BigDecimal CONFIDENCE = new BigDecimal("0.8");
    /** The flat cut is given the benefit of the doubt. */
    private static final double ENOUGH = 0.79;

    private static final int FRESH_TRIALS = 200_000;
    private static final List<Range> RANGES = List.of(range("0.9", "1.15"), range("0.5", "2"));

    @Parameters(description = "Folders of portfolios, or files. Default: the generated families but narrow.")
    List<Path> places = List.of();

    @Option(names = "--seconds")
    double seconds = 10;

    @Option(names = "--correlation")
    BigDecimal correlation = new BigDecimal("0.3");

    @Override
    public Integer call() throws Exception {
        double small = secondsToSimulate(500);
        double large = secondsToSimulate(5000);
        System.out.printf(
                "20,000 trials: %.2f s for 500 projects, from cold, and %.1f times that for 5,000.%n%n",
                small, large / small);
        Benchmark.header(List.of(
                "Portfolio", "Value at 80%", "Lowest chance", "Flat cut", "Its value", "Its lowest chance", "Lead"));
        for (Path file : portfolios()) {
            Portfolio portfolio = withRanges(Benchmark.open(file));
            PlanTotals planned = solve(Variants.withConfidence(portfolio, CONFIDENCE), portfolio, seconds);
            int cut = smallestCut(portfolio);
            PlanTotals flat = solve(cutBy(portfolio, cut), portfolio, seconds);
            while (flat != null && lowestChance(flat) < ENOUGH) {
                flat = solve(cutBy(portfolio, ++cut), portfolio, seconds);
            }
            Benchmark.row(List.of(
                    InputFile.stem(file),
                    Benchmark.figure(value(planned)),
                    String.format("%.3f", lowestChance(planned)),
                    cut / 10.0 + "%",
                    Benchmark.figure(value(flat)),
                    String.format("%.3f", lowestChance(flat)),
                    Benchmark.lead(value(planned), value(flat))));
        }
        return 0;
    }

    /** Neither way finds narrow a plan that holds, so it gives nothing to compare. */
    private List<Path> portfolios() throws IOException {
        return Benchmark.portfolios(places, List.of(200)).stream()
                .filter(file -> !places.isEmpty() || !InputFile.stem(file).startsWith("narrow"))
                .toList();
    }

    private double secondsToSimulate(int count) {
        Portfolio portfolio = withRanges(Fixtures.portfolio(
                        Collections.nCopies(10, BigDecimal.valueOf(7L * count)),
                        IntStream.range(0, count)
                                .mapToObj(index -> Fixtures.project("P" + index, 50, 10, 20, 30))
                                .toArray(Project.Builder[]::new))
                .build());
        Plan plan = new Plan(IntStream.range(0, count)
                .boxed()
                .collect(Collectors.toMap(index -> "P" + index, index -> portfolio.firstYear() + index % 8)));
        long began = System.nanoTime();
        new Simulation(new PlanTotals(portfolio, plan)).run();
        return Benchmark.secondsSince(began);
    }

    private Portfolio withRanges(Portfolio plain) {
        Random random = new Random(1);
        return plain.toBuilder()
                .uncertainty(new Uncertainty(Range.CERTAIN, range("0.8", "1.15"), correlation, null, false))
                .projects(plain.projects().stream()
                        .map(project -> project.toBuilder()
                                .outlook(new Outlook(RANGES.get(random.nextInt(RANGES.size())), null, BigDecimal.ONE))
                                .build())
                        .toList())
                .build();
    }

    /** In thousandths, by bisection. */
    private int smallestCut(Portfolio portfolio) {
        int tooSmall = 0;
        int enough = 320;
        while (enough - tooSmall > 1) {
            int trial = (tooSmall + enough) / 2;
            PlanTotals plan = solve(cutBy(portfolio, trial), portfolio, seconds / 5);
            boolean holds = plan == null || lowestChance(plan) >= ENOUGH;
            enough = holds ? trial : enough;
            tooSmall = holds ? tooSmall : trial;
        }
        return enough;
    }

    /** The category limits stay as they were, so that both plans keep the same rules. */
    private static Portfolio cutBy(Portfolio portfolio, int thousandths) {
        Portfolio steady = portfolio;
        for (Limit limit : LimitList.of(portfolio)) {
            steady = limit.isShare() ? steady : limit.withFigure(steady, limit.figure());
        }
        return Variants.withBudgetsScaled(steady, BigDecimal.valueOf(1000 - thousandths, 3));
    }

    private static PlanTotals solve(Portfolio variant, Portfolio original, double limit) {
        Plan plan = new Optimiser(variant, Settings.DEFAULT.withTimeLimit(limit))
                .run()
                .plan();
        return plan == null ? null : new PlanTotals(original, plan);
    }

    private static double value(PlanTotals plan) {
        return plan == null ? Double.NaN : plan.value().doubleValue();
    }

    private static double lowestChance(PlanTotals plan) {
        return plan == null
                ? Double.NaN
                : new Simulation(plan)
                        .trials(FRESH_TRIALS)
                        .seed(77)
                        .withBenefitsAsStated()
                        .run()
                        .lowestChance();
    }

    private static Range range(String low, String high) {
        return new Range(new BigDecimal(low), new BigDecimal(high));
    }
}
