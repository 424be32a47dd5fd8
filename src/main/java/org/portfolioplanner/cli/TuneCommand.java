package org.portfolioplanner.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.io.PortfolioFiles;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.io.report.Report;
import org.portfolioplanner.io.report.Tables;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.optimise.Method;
import org.portfolioplanner.optimise.Settings;
import org.portfolioplanner.tuning.Design;
import org.portfolioplanner.tuning.Experiment;
import org.portfolioplanner.tuning.TuningResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "tune",
        description = "Find a genetic algorithm's best settings with Taguchi's L27 experiment.",
        sortOptions = false)
final class TuneCommand extends SolvingCommand {
    @Option(names = "--method", paramLabel = "METHOD", description = "paper (default) or ga.")
    Method method = Method.PAPER;

    @Option(
            names = "--replicates",
            paramLabel = "N",
            converter = Converters.Count.class,
            description = "Runs of each setting. Default: 3.")
    int replicates = Experiment.USUAL_REPLICATES;

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same result. Default: 1.")
    long seed = Settings.DEFAULT.seed();

    @Option(
            names = "--levels",
            paramLabel = "F=A,B,C",
            description = "Other levels for a factor A to E, such as D=20,40,80. May be repeated.")
    Map<String, String> levels = new LinkedHashMap<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT.xlsx",
            description = "Write the tables to a workbook.")
    @Nullable
    Path output;

    @Option(names = "--json", description = "Print the result as JSON.")
    boolean json;

    TuneCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() throws FileProblemException {
        if (output != null) {
            Output.check(output, PortfolioFiles.WORKBOOK_EXTENSION);
            Output.refuseToReplace(file, output);
        }
        Portfolio portfolio = open().portfolio();
        Experiment experiment;
        try {
            experiment = new Experiment(portfolio, design(), replicates, seed);
        } catch (IllegalArgumentException outOfRange) {
            throw misuse(String.valueOf(outOfRange.getMessage()));
        }
        AtomicInteger quarters = new AtomicInteger();
        TuningResult result = requireNonNull(experiment.run(() -> false, done -> {
            int quarter = (int) (4 * done);
            if (quarters.getAndAccumulate(quarter, Math::max) < quarter) {
                terminal.err.println(25 * quarter + "% of the runs done");
            }
        }));
        if (json) {
            terminal.printJson(TuningJson.of(result));
            terminal.err.println(result.conclusion());
        } else {
            Tables.tuning(result).forEach(table -> TextTable.print(table, terminal.out));
        }
        if (output != null) {
            Report report = new Report(skipped.restoreIn(portfolio));
            Tables.tuning(result).forEach(report::withTable);
            Path target = output;
            Output.keepingCopy(target, terminal, () -> report.write(target));
            terminal.err.println("Wrote " + output.toAbsolutePath());
        }
        return result.infeasible() ? ExitCode.INFEASIBLE : result.foundNoPlan() ? ExitCode.NO_PLAN_YET : ExitCode.DONE;
    }

    private Design design() {
        List<Design.Factor> factors = new ArrayList<>((method == Method.GA ? Design.MEMETIC : Design.PAPER).factors());
        levels.forEach((letter, values) -> {
            if (!letter.matches("[A-Ea-e]") || !values.matches("(\\d*\\.?\\d+,){2}\\d*\\.?\\d+")) {
                throw new IllegalArgumentException(
                        "'" + letter + "=" + values
                                + "' is not a factor with levels. Give a letter from A to E and three numbers, such as D=20,40,80.");
            }
            int factor = Character.toUpperCase(letter.charAt(0)) - 'A';
            factors.set(
                    factor,
                    new Design.Factor(
                            factors.get(factor).name(),
                            Stream.of(values.split(",", -1))
                                    .map(Double::valueOf)
                                    .toList()));
        });
        return new Design(method, factors);
    }
}
