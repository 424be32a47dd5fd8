package org.portfolioplanner.ui.tuning;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.portfolioplanner.document.RefusedEditException;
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
import org.portfolioplanner.ui.workspace.Page;

/** Runs Taguchi's experiment on the open portfolio, and offers its best settings. */
public final class TuningPage implements Page {
    private final Desk desk;
    private final TuningController tuning;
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
    private final Button use;
    private final VBox found;
    private final Node empty = Widgets.emptyState(
            "No experiment yet",
            "It tries 27 combinations of the levels, and works out which settings matter and which levels are best.");
    private final Node waiting = Widgets.emptyState(
            "The experiment is running", "Its results appear here when all 27 combinations have been tried.");
    private final VBox view;

    public TuningPage(Desk desk, ObjectProperty<Settings> runSettings) {
        this.desk = desk;
        tuning = new TuningController(desk, job, runSettings::get);
        use = Widgets.explained(
                Widgets.button("use-settings", "Use these settings", tuning::useSettings, Styles.ACCENT),
                "Saves them with the portfolio.");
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
                Widgets.row(use, Widgets.button("export-tuning", "Export to Excel...", tuning::export))));
        found.setMinWidth(0);
        view = Widgets.page(
                "Tuning",
                "A designed experiment (Taguchi's L27) that finds a genetic algorithm's best settings for this portfolio.",
                Widgets.growing(new HBox(20, setup, found, empty, waiting)));
        job.runningProperty().addListener((property, old, running) -> refresh());
    }

    @Override
    public Node view() {
        return view;
    }

    @Override
    public void refresh() {
        Widgets.show(waiting, job.isRunning());
        Widgets.show(found, !job.isRunning() && tuning.hasResult());
        Widgets.show(empty, !job.isRunning() && !tuning.hasResult());
    }

    private void start() {
        try {
            tuning.start(
                    levels.design(),
                    Figures.parseRequired(replicates.getText()).intValue(),
                    done -> bar.show(done, ""),
                    finished -> finished.ifPresentOrElse(this::show, () -> bar.show(0, "Stopped")));
        } catch (RefusedEditException | IllegalArgumentException wrong) {
            desk.dialogs().tell("The experiment cannot start", List.of(String.valueOf(wrong.getMessage())));
        }
    }

    private void show(TuningResult finished) {
        Effects effects = finished.effects();
        conclusion.setText(finished.conclusion());
        results.show(finished);
        use.setDisable(effects == null || effects.allTie());
        refresh();
    }
}
