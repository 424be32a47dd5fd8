package org.portfolioplanner.benchmark;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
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
    private static final String WHOLE = "ga";

    private interface Variant {
        double value(Portfolio portfolio, long seed);
    }

    @Parameters(description = "Folders of portfolios, or files. Default: the generated families.")
    List<Path> places = List.of();

    @Option(names = "--seconds")
    double seconds = 2;

    @Option(names = "--seeds")
    int seeds = 8;

    @Override
    public Integer call() throws Exception {
        List<Path> files = Benchmark.portfolios(places, List.of(200));
        Map<String, Variant> variants = variants();
        // Warms the JVM and loads the native library, so that the first runs are not the slowest.
        new Optimiser(Benchmark.open(files.get(0)), Settings.DEFAULT.withTimeLimit(seconds)).run();
        Map<String, double[][]> values = new LinkedHashMap<>();
        variants.keySet().forEach(name -> values.put(name, new double[files.size()][seeds]));
        // The variants take turns, so that a change in the machine's speed falls on all alike.
        for (int file = 0; file < files.size(); file++) {
            Portfolio portfolio = Benchmark.open(files.get(file));
            for (int seed = 0; seed < seeds; seed++) {
                for (Map.Entry<String, Variant> variant : variants.entrySet()) {
                    values.get(variant.getKey())[file][seed] =
                            variant.getValue().value(portfolio, seed + 1);
                }
            }
        }
        Benchmark.header(Stream.of(
                        Stream.of("Against `ga`"),
                        files.stream().map(InputFile::stem),
                        Stream.of("Mean", "Standard error"))
                .flatMap(titles -> titles)
                .toList());
        double[][] whole = values.remove(WHOLE);
        values.forEach((name, variant) -> report(name, whole, variant));
        return 0;
    }

    private Map<String, Variant> variants() {
        Settings ga = Settings.DEFAULT.withMethod(Method.GA).withTimeLimit(seconds);
        GeneticParameters usual = ga.genetic();
        Map<String, Variant> variants = new LinkedHashMap<>();
        variants.put(WHOLE, running(ga));
        variants.put("With the exact solver (`auto`)", running(ga.withMethod(Method.AUTO)));
        variants.put("Without crossover", running(withRates(ga, 0, usual.mutationRate())));
        variants.put("Without mutation", running(withRates(ga, usual.crossoverRate(), 0)));
        for (String part : Ablation.parts()) {
            variants.put(
                    "Without " + part.toLowerCase(Locale.ROOT).replace('_', ' '),
                    (portfolio, seed) -> Ablation.valueWithout(part, portfolio, seed, seconds));
        }
        return variants;
    }

    private static Settings withRates(Settings settings, double crossover, double mutation) {
        GeneticParameters usual = settings.genetic();
        return settings.withParameters(
                settings.paper(),
                new GeneticParameters(
                        usual.populationSize(), crossover, mutation, usual.searchSteps(), usual.coreSize()));
    }

    private static Variant running(Settings settings) {
        return (portfolio, seed) -> {
            BigDecimal value =
                    new Optimiser(portfolio, settings.withSeed(seed)).run().value();
            return value == null ? Double.NaN : value.doubleValue();
        };
    }

    /** Runs with one seed begin alike, so the standard error is that of the differences, seed by seed. */
    private void report(String name, double[][] whole, double[][] variant) {
        List<String> cells = new ArrayList<>(List.of(name));
        double sum = 0;
        double variance = 0;
        for (int file = 0; file < whole.length; file++) {
            double[] with = whole[file];
            double[] without = variant[file];
            double[] changes = new double[seeds];
            Arrays.setAll(changes, seed -> (without[seed] - with[seed]) / Math.abs(StatUtils.mean(with)));
            cells.add(percent(StatUtils.mean(changes)));
            sum += StatUtils.mean(changes);
            variance += StatUtils.variance(changes) / seeds;
        }
        cells.add(percent(sum / whole.length));
        cells.add(percent(Math.sqrt(variance) / whole.length).replace("+", ""));
        Benchmark.row(cells);
    }

    private static String percent(double share) {
        return Double.isFinite(share) ? Benchmark.lead(1 + share, 1) : "no plan";
    }
}
