package org.portfolioplanner.ui.plan;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.analysis.review.Review;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.optimise.Progress;
import org.portfolioplanner.risk.RiskProfile;
import org.portfolioplanner.risk.Simulation;
import org.portfolioplanner.rules.Place;
import org.portfolioplanner.rules.TimeWording;
import org.portfolioplanner.rules.ValueWording;
import org.portfolioplanner.ui.common.Job;
import org.portfolioplanner.ui.common.Widgets;
import org.portfolioplanner.ui.plan.edit.PlanEdits;
import org.portfolioplanner.ui.plan.picture.PlanPicture;
import org.portfolioplanner.ui.plan.picture.SidePanel;
import org.portfolioplanner.ui.plan.summary.Headline;
import org.portfolioplanner.ui.plan.summary.PlanNotice;
import org.portfolioplanner.ui.plan.summary.ReviewPanel;
import org.portfolioplanner.ui.workspace.Desk;
import org.portfolioplanner.ui.workspace.Page;
import org.portfolioplanner.ui.workspace.PageId;
import org.portfolioplanner.ui.workspace.ShownPlan;
import org.portfolioplanner.ui.workspace.SimulationController;
import org.portfolioplanner.ui.workspace.State;
import org.portfolioplanner.ui.workspace.Workspace;

/** The Plan page. It follows the work and the run, and hands the plan of the moment to the review, the headline and the picture. */
public final class PlanPage implements Page {
    private final Workspace workspace;
    private final RunController runs;
    private final SimulationController simulation = new SimulationController(new Job(), this::refresh);
    private final Headline headline = new Headline();
    private final FitnessChart fitness = new FitnessChart(() -> showChart(false));
    private final StackPane centre = Widgets.growing(new StackPane());
    private final PlanPicture picture;
    private final PlanTools tools;
    private final HBox toolRow;
    private final ReviewPanel review;
    private final PlanNotice notice;
    private final NoPlanView noPlan;
    private final VBox view;
    private @Nullable ShownPlan bestSoFar;
    private @Nullable Portfolio searched;
    private boolean wantsChart;

    public PlanPage(Desk desk, RunController runs) {
        this(desk, runs, place -> desk.navigator().accept(PageId.showing(place)));
    }

    /** {@code reveal} turns to an input on its own page. */
    @API(status = API.Status.INTERNAL)
    public PlanPage(Desk desk, RunController runs, Consumer<Place> reveal) {
        this.workspace = desk.workspace();
        this.runs = runs;
        PlanEdits edits = new PlanEdits(desk, runs.live()::replan);
        picture = new PlanPicture(desk, edits, reveal, new PictureHost());
        tools = new PlanTools(desk, runs, edits, centre, picture::addProject, () -> showChart(true));
        review = new ReviewPanel(desk, reveal);
        notice = new PlanNotice(desk);
        noPlan = new NoPlanView(desk, runs);
        centre.setMinWidth(0);
        toolRow = Widgets.row(picture.tools(), Widgets.spacer(), tools.node());
        view = Widgets.styled(
                new VBox(
                        8,
                        review.node(),
                        headline.node(),
                        toolRow,
                        Widgets.growing(new HBox(12, centre, SidePanel.of(picture.details(), fitness.node()))),
                        notice.node()),
                "page");
        view.setOnKeyPressed(this::onKey);
        listen();
    }

    private void listen() {
        runs.watch(new RunWatcher());
        runs.runningProperty().addListener((property, old, running) -> refreshInView());
        runs.failureProperty().addListener((property, old, failure) -> refreshInView());
        runs.live().phaseProperty().addListener((property, old, phase) -> refreshInView());
        picture.details().visibleProperty().addListener((property, old, open) -> showSide());
        workspace.onOpen(() -> {
            searched = null;
            wantsChart = false;
        });
    }

    private final class RunWatcher implements RunController.Watcher {
        @Override
        public void started() {
            bestSoFar = null;
            fitness.clear(ValueWording.shortTitle(workspace.portfolio()));
            searched = workspace.portfolio();
            wantsChart = true;
            picture.hideDetails();
        }

        @Override
        public void progressed(List<Progress> batch, @Nullable ShownPlan best) {
            fitness.add(batch);
            if (best != null) {
                bestSoFar = best;
                refreshInView();
            }
        }
    }

    private final class PictureHost implements PlanPicture.Host {
        @Override
        public boolean isLocked() {
            return isRunning();
        }

        @Override
        public void preview(@Nullable ShownPlan plan) {
            if (plan == null) {
                refresh();
            } else {
                showPlan(plan, true);
            }
        }

        @Override
        public void refresh() {
            PlanPage.this.refresh();
        }

        @Override
        public void optimise() {
            runs.optimise();
        }
    }

    @Override
    public Node view() {
        return view;
    }

    private boolean isRunning() {
        return runs.runningProperty().get();
    }

    /** Whether the plan in view is about to be replaced. */
    private boolean isInFlux() {
        return isRunning() || runs.live().phaseProperty().get() == LiveController.Phase.SEEKING;
    }

    private void refreshInView() {
        if (view.getScene() != null) {
            refresh();
        }
    }

    @Override
    public void refresh() {
        RunController.Failure failure = runs.failureProperty().get();
        boolean failed = failure != null && failure.isAbout(workspace.document());
        ShownPlan plan =
                isRunning() ? bestSoFar : failed ? null : workspace.state().plan();
        Stream.of(headline.node(), toolRow, notice.node()).forEach(node -> Widgets.show(node, plan != null));
        review.show(plan == null || isRunning() ? Review.NONE : workspace.review(), workspace.portfolio());

        Node content = plan != null ? picture.node() : failed ? noPlan.node() : placeholder();
        if (!centre.getChildren().contains(content)) {
            centre.getChildren().setAll(List.of(content));
        }
        if (plan != null) {
            showPlan(plan, false);
        } else {
            leave();
        }
    }

    @Override
    public void leave() {
        picture.clear();
        showSide();
        simulation.follow(null);
    }

    private Node placeholder() {
        if (isRunning()) {
            return Widgets.emptyState("Looking for a first plan", "It appears here as soon as one keeps every rule.");
        }
        if (workspace.document().plan() != null) {
            return Widgets.emptyState(
                    "The inputs have problems", "Fix those listed on the input pages, and the plan will show again.");
        }
        return Widgets.emptyState(
                "No plan yet",
                "Optimise to choose the projects and start "
                        + TimeWording.unit(workspace.portfolio().calendar())
                        + "s that give the greatest value within your budgets and rules.",
                Widgets.button("first-optimise", "Optimise", runs::optimise, Styles.ACCENT));
    }

    private void showPlan(ShownPlan plan, boolean dragging) {
        State state = workspace.state();
        Portfolio portfolio = plan.portfolio();
        simulation.follow(!isInFlux() && !dragging && Simulation.hasCostRanges(portfolio) ? plan.totals() : null);
        RiskProfile risk = simulation.risk();
        Review notes = isInFlux() || dragging ? Review.NONE : workspace.review();
        headline.show(
                plan,
                isRunning() ? "Still searching..." : isInFlux() ? "Re-planning..." : plan.verdict(notes),
                notes.nothingBinds(),
                (isRunning() || !isInFlux())
                        && state.canRun()
                        && state.skipped().isKeptBy(plan.plan())
                        && portfolio.equals(state.portfolio()));
        headline.showRisk(plan, risk);

        tools.show(
                plan, isInFlux() || runs.live().phaseProperty().get() != LiveController.Phase.IDLE, searched != null);
        picture.show(plan, risk, isInFlux(), dragging);
        notice.show(plan, state.skipped(), risk);
        if (isInFlux() && !isRunning()) {
            Widgets.show(notice.node(), false);
        }
        showSide();
    }

    private void showChart(boolean wanted) {
        wantsChart = wanted;
        picture.hideDetails();
        refresh();
    }

    /** A project's details cover the chart while they are open. */
    private void showSide() {
        fitness.showAge(workspace.portfolio().equals(searched));
        Widgets.show(
                fitness.node(), wantsChart && !picture.details().isVisible() && (isRunning() || picture.hasPlan()));
    }

    /** Escape takes back one thing at a time. */
    private void onKey(KeyEvent event) {
        if (event.getCode() == KeyCode.ESCAPE && !picture.takeBack()) {
            showChart(false);
        }
    }
}
