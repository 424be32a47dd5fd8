package org.portfolioplanner.benchmark;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.portfolioplanner.io.file.InputFile;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.optimise.Method;
import org.portfolioplanner.optimise.Optimiser;
import org.portfolioplanner.optimise.Settings;
import org.portfolioplanner.solver.genetic.Ablation;
import org.portfolioplanner.solver.genetic.GeneticParameters;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "parts", description = "What each part of the search contributes: the mean change in value without it.")
final class PartsBenchmark implements Callable<Integer> {
    @Parameters(arity = "1..*", description = "Folders of portfolios, or files.")
    List<Path> places;

    @Option(names = "--seconds")
    double seconds = 2;

    @Option(names = "--seeds")
    int seeds = 3;

    @Override
    public Integer call() throws Exception {
        List<Path> files = Benchmark.portfolios(places);
        List<Portfolio> portfolios = new ArrayList<>();
        for (Path file : files) {
            portfolios.add(Benchmark.open(file));
        }
        Settings ga = Settings.DEFAULT.withMethod(Method.GA).withTimeLimit(seconds);
        GeneticParameters usual = ga.genetic();
        // Warms the JVM and loads the native library, so that the first row is not the slowest.
        new Optimiser(portfolios.get(0), ga.withMethod(Method.AUTO)).run();
        Map<String, Settings> variants = new LinkedHashMap<>();
        variants.put("With the exact solver (`auto`)", ga.withMethod(Method.AUTO));
        variants.put(
                "Without crossover",
                ga.withParameters(
                        ga.paper(),
                        new GeneticParameters(
                                usual.populationSize(),
                                0,
                                usual.mutationRate(),
                                usual.searchSteps(),
                                usual.coreSize())));
        variants.put(
                "Without mutation",
                ga.withParameters(
                        ga.paper(),
                        new GeneticParameters(
                                usual.populationSize(),
                                usual.crossoverRate(),
                                0,
                                usual.searchSteps(),
                                usual.coreSize())));
        double[] whole = means(portfolios, (portfolio, seed) -> valueOf(portfolio, ga.withSeed(seed)));
        Benchmark.header(Stream.concat(Stream.of("Against `ga`"), files.stream().map(InputFile::stem))
                .toList());
        report(
                "Other seeds, to show the noise",
                whole,
                means(portfolios, (portfolio, seed) -> valueOf(portfolio, ga.withSeed(seed + seeds))));
        variants.forEach((name, settings) -> report(
                name, whole, means(portfolios, (portfolio, seed) -> valueOf(portfolio, settings.withSeed(seed)))));
        for (String part : Ablation.parts()) {
            report(
                    "Without " + part.toLowerCase(Locale.ROOT).replace('_', ' '),
                    whole,
                    means(portfolios, (portfolio, seed) -> Ablation.valueWithout(part, portfolio, seed, seconds)));
        }
        return 0;
    }

    private static double valueOf(Portfolio portfolio, Settings settings) {
        BigDecimal value = new Optimiser(portfolio, settings).run().value();
        return value == null ? Double.NaN : value.doubleValue();
    }

    private double[] means(List<Portfolio> portfolios, ToDoubleBiFunction<Portfolio, Long> run) {
        return portfolios.stream()
                .mapToDouble(portfolio -> LongStream.rangeClosed(1, seeds)
                        .mapToDouble(seed -> run.applyAsDouble(portfolio, seed))
                        .average()
                        .orElseThrow())
                .toArray();
    }

    private static void report(String name, double[] whole, double[] variant) {
        Benchmark.row(Stream.concat(
                        Stream.of(name),
                        IntStream.range(0, whole.length)
                                .mapToObj(index -> Double.isFinite(variant[index])
                                        ? Benchmark.lead(variant[index], whole[index])
                                        : "no plan"))
                .toList());
    }
}
