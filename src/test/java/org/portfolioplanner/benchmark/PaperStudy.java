package org.portfolioplanner.benchmark;

import java.util.List;
import java.util.concurrent.Callable;
import org.portfolioplanner.io.Sample;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.optimise.Method;
import org.portfolioplanner.optimise.Optimiser;
import org.portfolioplanner.optimise.Outcome;
import org.portfolioplanner.optimise.Settings;
import org.portfolioplanner.optimise.Status;
import org.portfolioplanner.rules.Wording;
import org.portfolioplanner.tuning.Design;
import org.portfolioplanner.tuning.Effects;
import org.portfolioplanner.tuning.Experiment;
import org.portfolioplanner.tuning.MethodComparison;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "paper",
        description = "Repeats the paper's study (its Tables 7 and 8) on the six samples of its sizes.")
final class PaperStudy implements Callable<Integer> {
    @Option(names = "--seconds", description = "The time limit for the default and the exact method.")
    double seconds = 10;

    @Override
    public Integer call() {
        Benchmark.header(List.of(
                "Projects",
                "Best levels",
                "Paper's GA",
                "Behind",
                "Default",
                "Found after",
                "Exact",
                "Found after",
                "`ga` at 1 s"));
        for (Sample sample : Sample.PAPER_SIZES) {
            Portfolio portfolio = sample.load().portfolio();
            Effects effects = new Experiment(portfolio, Design.PAPER, Experiment.USUAL_REPLICATES, 1)
                    .run(() -> false, done -> {})
                    .effects();
            Settings tuned =
                    effects == null ? Settings.DEFAULT : Design.PAPER.settings(effects.bestLevels(), Settings.DEFAULT);
            List<MethodComparison.Entry> entries = MethodComparison.run(
                    portfolio, tuned.withTimeLimit(seconds), () -> false, (method, progress) -> {});
            Outcome ga = new Optimiser(
                            portfolio, Settings.DEFAULT.withMethod(Method.GA).withTimeLimit(1))
                    .run();
            Benchmark.row(List.of(
                    String.valueOf(portfolio.projects().size()),
                    effects == null ? "undefined" : effects.allTie() ? "all tie" : effects.bestLevelsCode(),
                    value(entries.get(0).outcome()),
                    String.format(
                            "%.2f%%", 100 * entries.get(0).shortfall(entries).doubleValue()),
                    value(entries.get(1).outcome()),
                    String.format("%.2f s", entries.get(1).secondsToBest()),
                    value(entries.get(2).outcome()),
                    String.format("%.2f s", entries.get(2).secondsToBest()),
                    value(ga)));
        }
        return 0;
    }

    private static String value(Outcome outcome) {
        return Wording.rounded(outcome.value()) + (outcome.status() == Status.OPTIMAL ? " (proven)" : "");
    }
}
