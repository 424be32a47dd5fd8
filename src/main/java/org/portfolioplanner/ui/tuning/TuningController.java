package org.portfolioplanner.ui.tuning;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.io.report.Report;
import org.portfolioplanner.io.report.Tables;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.optimise.Method;
import org.portfolioplanner.optimise.Settings;
import org.portfolioplanner.tuning.Design;
import org.portfolioplanner.tuning.Experiment;
import org.portfolioplanner.tuning.TuningResult;
import org.portfolioplanner.ui.common.Job;
import org.portfolioplanner.ui.workspace.Desk;
import org.portfolioplanner.ui.workspace.Export;

/** Runs Taguchi's experiment on the open portfolio, and saves or exports what it finds. */
final class TuningController {
    private final Desk desk;
    private final Job job;
    private final Supplier<Settings> runSettings;
    private @Nullable TuningResult result;
    private @Nullable Portfolio tuned;

    TuningController(Desk desk, Job job, Supplier<Settings> runSettings) {
        this.desk = desk;
        this.job = job;
        this.runSettings = runSettings;
        desk.workspace().onOpen(() -> {
            job.abandon();
            result = null;
        });
    }

    boolean hasResult() {
        return result != null;
    }

    /** Throws {@link IllegalArgumentException} for a design that cannot be run. A stopped experiment ends empty. */
    void start(Design design, int replicates, DoubleConsumer onProgress, Consumer<Optional<TuningResult>> onEnd) {
        if (!desk.checkSolvable()) {
            return;
        }
        Portfolio portfolio = desk.workspace().portfolio();
        Experiment experiment = new Experiment(
                desk.workspace().state().inputsToSolve(),
                design,
                replicates,
                runSettings.get().seed());
        onProgress.accept(0);
        job.start(
                control -> Optional.ofNullable(
                        experiment.run(control::isStopped, done -> control.publish(() -> onProgress.accept(done)))),
                finished -> {
                    if (finished.isPresent()) {
                        result = finished.get();
                        tuned = portfolio;
                    }
                    onEnd.accept(finished);
                });
    }

    void useSettings() {
        TuningResult finished = requireNonNull(result);
        Document document = desk.workspace().document();
        Settings best =
                finished.design().settings(requireNonNull(finished.effects()).bestLevels(), document.settings());
        desk.workspace().change("settings", document.withPaper(best.paper()).withGenetic(best.genetic()));
        desk.status()
                .accept("The settings are now part of the portfolio."
                        + (best.method() == Method.PAPER && runSettings.get().method() != Method.PAPER
                                ? " They apply when you choose the paper's algorithm under Advanced."
                                : ""));
    }

    void export() {
        Portfolio portfolio = requireNonNull(tuned);
        Report report = new Report(portfolio);
        Tables.tuning(requireNonNull(result)).forEach(report::withTable);
        new Export(desk).write(report, portfolio.name() + " tuning");
    }
}
