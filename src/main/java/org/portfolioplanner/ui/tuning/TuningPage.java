package org.portfolioplanner.ui.tuning;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.document.RefusedEditException;
import org.portfolioplanner.io.report.Report;
import org.portfolioplanner.io.report.Tables;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.optimise.Method;
import org.portfolioplanner.optimise.Settings;
import org.portfolioplanner.tuning.Design;
import org.portfolioplanner.tuning.Effects;
import org.portfolioplanner.tuning.Experiment;
import org.portfolioplanner.tuning.TuningResult;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.common.Job;
import org.portfolioplanner.ui.common.JobBar;
import org.portfolioplanner.ui.common.Widgets;
import org.portfolioplanner.ui.workspace.Desk;
import org.portfolioplanner.ui.workspace.Export;
import org.portfolioplanner.ui.workspace.Page;

/** Runs Taguchi's experiment on the open portfolio, and offers its best settings. */
public final class TuningPage implements Page {
    private final Desk desk;
    private final ObjectProperty<Settings> runSettings;
    private final Job job = new Job();
    private final JobBar bar = new JobBar("run-experiment", "Run the experiment", job, this::start);
    private final ComboBox<Design> design = Widgets.choice(
            "tuned-method",
            List.of(Design.PAPER, Design.MEMETIC),
            each -> each.method() == Method.PAPER ? Method.PAPER.label() : "The default genetic algorithm");
    private final LevelsForm levels = new LevelsForm();
    private final TextField replicates = new TextField(String.valueOf(Experiment.USUAL_REPLICATES));
    private final TuningResults results = new TuningResults();
    private final Label conclusion = Widgets.paragraph("", Styles.TEXT_BOLD);
    private final Button use = Widgets.explained(
            Widgets.button("use-settings", "Use these settings", this::useSettings, Styles.ACCENT),
            "Saves them with the portfolio.");
    private final VBox found;
    private final Node empty = Widgets.emptyState(
            "No experiment yet",
            "It tries 27 combinations of the levels, and works out which settings matter and which levels are best.");
    private final VBox view;
    private @Nullable TuningResult result;
    private @Nullable Portfolio tuned;

    public TuningPage(Desk desk, ObjectProperty<Settings> runSettings) {
        this.desk = desk;
        this.runSettings = runSettings;
        conclusion.setId("conclusion");
        design.setMaxWidth(Double.MAX_VALUE);
        design.setAccessibleText("Algorithm to tune");
        design.setOnAction(event -> levels.show(design.getValue()));
        replicates.setId("replicates");
        replicates.setPrefWidth(60);
        Widgets.explained(replicates, "How many times each combination is run, with different random choices.");
        VBox setup = new VBox(
                10,
                design,
                levels.node(),
                Widgets.row(Widgets.caption("Replicates", replicates), replicates),
                bar.node());
        setup.setMinWidth(Region.USE_PREF_SIZE);
        found = Widgets.growing(new VBox(
                8,
                conclusion,
                results.node(),
                Widgets.row(use, Widgets.button("export-tuning", "Export to Excel...", this::export))));
        found.setMinWidth(0);
        view = Widgets.page(
                "Tuning",
                "A designed experiment (Taguchi's L27) that finds a genetic algorithm's best settings for this portfolio.",
                Widgets.growing(new HBox(20, setup, found, empty)));
        desk.workspace().onOpen(() -> {
            job.abandon();
            result = null;
        });
    }

    @Override
    public Node view() {
        return view;
    }

    @Override
    public void refresh() {
        Widgets.show(found, result != null);
        Widgets.show(empty, result == null);
    }

    private void start() {
        if (!desk.checkSolvable()) {
            return;
        }
        Portfolio portfolio = desk.workspace().portfolio();
        try {
            Experiment experiment = new Experiment(
                    portfolio,
                    levels.design(),
                    Figures.parseRequired(replicates.getText()).intValue(),
                    runSettings.get().seed());
            bar.show(0, "");
            job.start(
                    control -> Optional.ofNullable(
                            experiment.run(control::isStopped, done -> control.publish(() -> bar.show(done, "")))),
                    finished -> finished.ifPresentOrElse(each -> show(portfolio, each), () -> bar.show(0, "Stopped")));
        } catch (RefusedEditException | IllegalArgumentException wrong) {
            desk.dialogs().tell("The experiment cannot start", List.of(String.valueOf(wrong.getMessage())));
        }
    }

    private void show(Portfolio portfolio, TuningResult finished) {
        result = finished;
        tuned = portfolio;
        Effects effects = finished.effects();
        conclusion.setText(finished.conclusion());
        results.show(finished);
        use.setDisable(effects == null || effects.allTie());
        refresh();
    }

    private void useSettings() {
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

    private void export() {
        Portfolio portfolio = requireNonNull(tuned);
        Report report = new Report(portfolio);
        Tables.tuning(requireNonNull(result)).forEach(report::withTable);
        new Export(desk).write(report, portfolio.name() + " tuning");
    }
}
