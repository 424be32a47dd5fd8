package org.portfolioplanner.benchmark;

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
import org.portfolioplanner.solver.Problem;
import org.portfolioplanner.solver.genetic.Ablation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "parts", description = "What each part of the search contributes: the mean change in value without it.")
final class PartsBenchmark implements Callable<Integer> {

    @Parameters(description = "Folders of portfolios, or files. Default: the generated families.")
    List<Path> places = List.of();

    @Option(names = "--seconds", description = "Of processor time, for each run.")
    double seconds = 2;

    @Option(names = "--parts", split = ",")
    List<String> parts = Ablation.parts();

    @Option(names = "--seeds")
    int seeds = 8;

    @Override
    public Integer call() throws Exception {
        List<Path> files = Benchmark.portfolios(places, List.of(200));
        Map<String, double[][]> values = new LinkedHashMap<>();
        Stream.concat(Stream.of(Ablation.NOTHING), parts.stream())
                .forEach(part -> values.put(part, new double[files.size()][seeds]));
        for (int file = 0; file < files.size(); file++) {
            Problem problem = new Problem(Benchmark.open(files.get(file)));
            // Warms the JVM, so that the first runs are not the slowest.
            Ablation.valueWithout(Ablation.NOTHING, problem, 0, 2 * seconds);
            // The variants take turns, so that a change in the machine's speed falls on all alike.
            for (int seed = 0; seed < seeds; seed++) {
                for (Map.Entry<String, double[][]> variant : values.entrySet()) {
                    variant.getValue()[file][seed] =
                            Ablation.valueWithout(variant.getKey(), problem, seed + 1, seconds);
                }
            }
        }
        Benchmark.header(Stream.of(
                        Stream.of("Without"), files.stream().map(InputFile::stem), Stream.of("Mean", "Standard error"))
                .flatMap(titles -> titles)
                .toList());
        double[][] whole = values.remove(Ablation.NOTHING);
        values.forEach((name, variant) -> report(name.toLowerCase(Locale.ROOT).replace('_', ' '), whole, variant));
        return 0;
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
