package org.portfolioplanner.benchmark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.portfolioplanner.io.file.InputFile;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.RulesCheck;
import org.portfolioplanner.solver.exact.Peer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "peers", description = "The default method beside SCIP, CBC and CP-SAT, one run at a time.")
final class PeersBenchmark implements Callable<Integer> {
    @Parameters(description = "Folders of portfolios, or files. Default: the generated families.")
    List<Path> places = List.of();

    @Option(names = "--seconds", description = "The product's time limit.")
    double seconds = 5;

    @Option(names = "--seeds", description = "How many seeds the product is run with.")
    int seeds = 3;

    @Option(names = "--peer-seconds", split = ",", defaultValue = "5,60", description = "The peers' time limits.")
    List<Integer> peerSeconds;

    @Override
    public Integer call() throws Exception {
        List<String> titles =
                new ArrayList<>(List.of("Portfolio", "Worst seed", "Best seed", "Gap to bound", "Longest run, s"));
        for (int limit : peerSeconds) {
            Stream.of(Peer.values()).forEach(peer -> titles.add(peer.name().replace('_', '-') + " " + limit + " s"));
            titles.add("Lead of worst seed");
        }
        Benchmark.header(titles);
        for (Path file : Benchmark.portfolios(places, Families.USUAL_SIZES)) {
            List<String> results = new ArrayList<>();
            for (int seed = 1; seed <= seeds; seed++) {
                results.add(
                        Benchmark.runJar(List.of(), "solve", file, "--time-limit", seconds, "--seed", seed, "--json"));
            }
            DoubleSummaryStatistics values = results.stream()
                    .mapToDouble(json -> Benchmark.field(json, "value"))
                    .summaryStatistics();
            double gap = results.stream()
                    .mapToDouble(json -> 1 - Benchmark.field(json, "value") / Benchmark.field(json, "bound"))
                    .max()
                    .orElseThrow();
            List<String> cells = new ArrayList<>(List.of(
                    InputFile.stem(file),
                    Benchmark.figure(values.getMin()),
                    Benchmark.figure(values.getMax()),
                    String.format("%.3f%%", 100 * gap),
                    String.format(
                            "%.2f",
                            results.stream()
                                    .mapToDouble(json -> Benchmark.field(json, "seconds"))
                                    .max()
                                    .orElseThrow())));
            Portfolio portfolio = Benchmark.open(file);
            for (int limit : peerSeconds) {
                double[] peers = Stream.of(Peer.values())
                        .mapToDouble(peer -> checkedValue(
                                portfolio, peer.solve(portfolio, limit).plan()))
                        .toArray();
                Arrays.stream(peers).mapToObj(Benchmark::figure).forEach(cells::add);
                cells.add(Benchmark.lead(
                        values.getMin(),
                        Arrays.stream(peers).filter(Double::isFinite).max().orElse(Double.NaN)));
            }
            Benchmark.row(cells);
        }
        return 0;
    }

    static double checkedValue(Portfolio portfolio, Plan plan) {
        return plan == null || !RulesCheck.brokenRules(portfolio, plan).isEmpty()
                ? Double.NaN
                : new PlanTotals(portfolio, plan).value().doubleValue();
    }
}
