package org.portfolioplanner.benchmark;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.optimise.Method;
import org.portfolioplanner.optimise.Optimiser;
import org.portfolioplanner.optimise.Outcome;
import org.portfolioplanner.optimise.Settings;
import org.portfolioplanner.optimise.Status;
import org.portfolioplanner.testing.Enumeration;
import org.portfolioplanner.testing.TinyPortfolios;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "proofs",
        description = "Checks a method's claims against enumeration, on small portfolios with long amounts.")
final class ProofsCheck implements Callable<Integer> {
    @Option(names = "--method")
    Method method = Method.EXACT;

    @Option(names = "--count")
    int count = 10_000;

    @Option(names = "--first-seed")
    long firstSeed = 1;

    @Override
    public Integer call() {
        int infeasible = 0;
        int wrong = 0;
        for (long seed = firstSeed; seed < firstSeed + count; seed++) {
            Portfolio portfolio = TinyPortfolios.untidy(seed);
            Optional<BigDecimal> best = Enumeration.bestValue(portfolio);
            Outcome outcome = new Optimiser(portfolio, Settings.DEFAULT.withMethod(method)).run();
            infeasible += best.isEmpty() ? 1 : 0;
            if (!agree(best, outcome)) {
                wrong++;
                System.err.println("Seed " + seed + ": " + outcome + " against " + best);
            }
        }
        Benchmark.header(List.of("Method", "Portfolios", "Infeasible", "Wrong or unproven"));
        Benchmark.row(
                Stream.of(method, count, infeasible, wrong).map(String::valueOf).toList());
        return wrong == 0 ? 0 : 1;
    }

    private static boolean agree(Optional<BigDecimal> best, Outcome outcome) {
        return outcome.notes().isEmpty()
                && outcome.status() == (best.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE)
                && best.map(value -> Enumeration.isSameValue(value, outcome.value()))
                        .orElse(true);
    }
}
