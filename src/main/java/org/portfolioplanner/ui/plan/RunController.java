package org.portfolioplanner.ui.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.analysis.Variants;
import org.portfolioplanner.analysis.review.ReviewWording;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.document.RefusedEditException;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.optimise.Method;
import org.portfolioplanner.optimise.Optimiser;
import org.portfolioplanner.optimise.Outcome;
import org.portfolioplanner.optimise.Progress;
import org.portfolioplanner.optimise.Settings;
import org.portfolioplanner.optimise.SolverUnavailableException;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.solver.genetic.GeneticParameters;
import org.portfolioplanner.solver.paper.PaperParameters;
import org.portfolioplanner.tuning.Design;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.common.Job;
import org.portfolioplanner.ui.workspace.Desk;
import org.portfolioplanner.ui.workspace.PageId;
import org.portfolioplanner.ui.workspace.ShownPlan;
import org.portfolioplanner.ui.workspace.Workspace;

/** Runs the optimiser in the background, and brings its progress and its result to the workspace. */
public final class RunController {
    private static final long NANOS_BETWEEN_UPDATES = 200_000_000;

    /** What the window is told of a run, on the UI thread. */
    interface Watcher {
        void started();

        /** The plan is null when the best has not changed since the last batch. */
        void progressed(List<Progress> batch, @Nullable ShownPlan best);
    }

    /** A run that ended with no plan, for the inputs that it was about. */
    record Failure(Document before, Outcome outcome) {
        boolean isAbout(Document now) {
            return before.portfolio().equals(now.portfolio()) && before.pins().equals(now.pins());
        }
    }

    private final Desk desk;
    private final Workspace workspace;
    private final Job job;
    private final ObjectProperty<Settings> settings = new SimpleObjectProperty<>(Settings.DEFAULT);
    private final ObjectProperty<@Nullable Failure> failure = new SimpleObjectProperty<>();
    private final DoubleProperty timeUsed = new SimpleDoubleProperty();
    private final List<Watcher> watchers = new ArrayList<>();
    private final LiveController live;
    private int continuations;

    public RunController(Desk desk) {
        this(desk, new Job(), new Job());
    }

    @API(status = API.Status.INTERNAL)
    public RunController(Desk desk, Job job, Job liveJob) {
        this.job = job;
        this.desk = desk;
        workspace = desk.workspace();
        live = new LiveController(
                desk,
                liveJob,
                () -> settings.get()
                        .withParameters(
                                workspace.document().paper(),
                                workspace.document().genetic()));
        live.phaseProperty().addListener((property, old, phase) -> {
            if (phase == LiveController.Phase.SEEKING) {
                job.abandon();
            }
        });
        live.onProperty().addListener((property, old, on) -> {
            if (on && workspace.document().plan() == null && !job.isRunning()) {
                optimise();
            }
        });
        workspace.onOpen(() -> {
            job.abandon();
            failure.set(null);
        });
    }

    LiveController live() {
        return live;
    }

    public ReadOnlyBooleanProperty runningProperty() {
        return job.runningProperty();
    }

    /** The share of the time limit that has passed. */
    public ReadOnlyDoubleProperty timeUsedProperty() {
        return timeUsed;
    }

    /** The method, time limit and seed; the algorithms' own settings belong to the document. */
    public ObjectProperty<Settings> settingsProperty() {
        return settings;
    }

    ReadOnlyObjectProperty<@Nullable Failure> failureProperty() {
        return failure;
    }

    /** The parameters are the chosen algorithm's five, or none. Throws, with nothing changed, if any is out of range. */
    void configure(Method method, double seconds, long seed, List<Double> parameters) {
        if (seconds <= 0) {
            throw new RefusedEditException("Give a time limit above zero.");
        }
        if (!parameters.isEmpty()) {
            Document document = workspace.document();
            workspace.change(
                    "settings",
                    method == Method.PAPER
                            ? document.withPaper(Design.paper(parameters))
                            : document.withGenetic(Design.genetic(parameters)));
        }
        settings.set(settings.get().withMethod(method).withTimeLimit(seconds).withSeed(seed));
    }

    void useDefaults() {
        settings.set(Settings.DEFAULT);
        workspace.change(
                "settings",
                workspace.document().withPaper(PaperParameters.DEFAULT).withGenetic(GeneticParameters.DEFAULT));
    }

    /** The settings of the run in hand. Each time that it keeps searching, it has another seed and longer. */
    Settings runSettings() {
        Settings chosen = settings.get();
        return chosen.withParameters(
                        workspace.document().paper(), workspace.document().genetic())
                .withSeed(chosen.seed() + continuations)
                .withTimeLimit(chosen.timeLimit() * (1 + continuations));
    }

    void dismissFailure() {
        failure.set(null);
    }

    void watch(Watcher watcher) {
        watchers.add(watcher);
    }

    /** Optimises, or stops the run in progress. */
    public void toggle() {
        if (job.isRunning()) {
            job.stop();
        } else {
            optimise();
        }
    }

    public void optimise() {
        continuations = 0;
        start();
    }

    /** Goes on from the present plan with other random choices, and for longer each time. */
    void keepSearching() {
        continuations++;
        start();
    }

    private void start() {
        if (!desk.checkSolvable()) {
            return;
        }
        live.cancel();
        desk.navigator().accept(PageId.PLAN);
        Document document = workspace.document();
        Portfolio inputs = workspace.state().inputsToSolve();
        Settings run = runSettings();
        failure.set(null);
        timeUsed.set(0);
        watchers.forEach(Watcher::started);
        job.start(
                control -> new Optimiser(Variants.withPins(inputs, document.plan(), document.pins()), run)
                        .startingFrom(document.plan())
                        .stoppingWhen(control::isStopped)
                        .reportingTo(new Batcher(control, document.portfolio(), run.timeLimit()))
                        .run(),
                outcome -> finish(document, outcome),
                this::fail);
    }

    private void finish(Document before, Outcome outcome) {
        if (outcome.plan() == null) {
            failure.set(new Failure(before, outcome));
        } else {
            workspace.adoptPlan("optimising", workspace.document().withPlan(outcome.plan()), before, outcome);
        }
        String verdict = ReviewWording.verdict(workspace.review(), outcome, outcome.verdict(before.portfolio()));
        desk.status()
                .accept(Stream.concat(
                                Stream.of(verdict + ", after " + Figures.fixed(Math.max(0.1, outcome.seconds()), 1)
                                        + " s."),
                                outcome.notes().stream())
                        .collect(Collectors.joining(" ")));
    }

    private void fail(Throwable thrown) {
        if (thrown instanceof SolverUnavailableException) {
            desk.dialogs().tell("This method cannot run here", List.of(String.valueOf(thrown.getMessage())));
        } else {
            Job.rethrow(thrown);
        }
    }

    /** Gathers progress on the run's own thread, since the chart redraws for every change that it is given. */
    private final class Batcher implements Consumer<Progress> {
        private final Job.Control control;
        private final Portfolio portfolio;
        private final double timeLimit;
        private final List<Progress> pending = new ArrayList<>();
        private long lastUpdate = System.nanoTime();
        private double shownValue = Double.NEGATIVE_INFINITY;

        Batcher(Job.Control control, Portfolio portfolio, double timeLimit) {
            this.control = control;
            this.portfolio = portfolio;
            this.timeLimit = timeLimit;
        }

        @Override
        public void accept(Progress progress) {
            pending.add(progress);
            if (System.nanoTime() - lastUpdate < NANOS_BETWEEN_UPDATES && !progress.isLast()) {
                return;
            }
            Plan plan = progress.best() > shownValue ? progress.plan() : null;
            ShownPlan best =
                    plan == null ? null : new ShownPlan(new PlanTotals(portfolio, plan), List.of(), false, null, 0);
            List<Progress> batch = List.copyOf(pending);
            control.publish(() -> {
                timeUsed.set(progress.seconds() / timeLimit);
                watchers.forEach(watcher -> watcher.progressed(batch, best));
            });
            pending.clear();
            shownValue = progress.best();
            lastUpdate = System.nanoTime();
        }
    }
}
