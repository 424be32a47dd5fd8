package org.portfolioplanner.benchmark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.portfolioplanner.io.file.InputFile;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.solver.exact.Peer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "bounds", description = "Proofs and bounds on small portfolios, beside SCIP and CP-SAT.")
final class BoundsBenchmark implements Callable<Integer> {
    @Parameters(description = "Folders of portfolios, or files. Default: the generated families.")
    List<Path> places = List.of();

    @Option(names = "--seconds")
    double seconds = 10;

    @Override
    public Integer call() throws Exception {
        Benchmark.header(
                List.of("Portfolio", "Value", "Ours", "SCIP", "CP-SAT", "Lead in value", "Our bound over theirs"));
        for (Path file : Benchmark.portfolios(places, Families.SMALL_SIZES)) {
            String ours = Benchmark.runJar(List.of(), "solve", file, "--time-limit", seconds, "--json");
            Portfolio portfolio = Benchmark.open(file);
            List<Peer.Result> peers = Stream.of(Peer.SCIP, Peer.CP_SAT)
                    .map(peer -> peer.solve(portfolio, seconds))
                    .toList();
            double value = Benchmark.field(ours, "value");
            List<String> cells = new ArrayList<>(List.of(
                    InputFile.stem(file),
                    Benchmark.figure(value),
                    result(ours.contains("\"optimal\""), Benchmark.field(ours, "seconds"), Benchmark.gap(ours))));
            peers.forEach(peer -> cells.add(result(
                    peer.proven(),
                    peer.seconds(),
                    1 - PeersBenchmark.checkedValue(portfolio, peer.plan()) / peer.bound())));
            cells.add(Benchmark.lead(
                    value,
                    peers.stream()
                            .mapToDouble(peer -> PeersBenchmark.checkedValue(portfolio, peer.plan()))
                            .filter(Double::isFinite)
                            .max()
                            .orElse(Double.NaN)));
            cells.add(Benchmark.lead(
                    Benchmark.field(ours, "bound"),
                    peers.stream().mapToDouble(Peer.Result::bound).min().orElseThrow()));
            Benchmark.row(cells);
        }
        return 0;
    }

    private static String result(boolean proven, double taken, double gap) {
        return proven ? String.format("proof in %.2f s", taken) : "gap " + Benchmark.percent(gap);
    }
}
