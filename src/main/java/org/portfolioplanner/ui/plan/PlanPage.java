package org.portfolioplanner.ui.plan;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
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
import org.portfolioplanner.model.Project;
import org.portfolioplanner.optimise.Progress;
import org.portfolioplanner.risk.RiskProfile;
import org.portfolioplanner.risk.Simulation;
import org.portfolioplanner.rules.Place;
import org.portfolioplanner.rules.Values;
import org.portfolioplanner.ui.common.Job;
import org.portfolioplanner.ui.common.Widgets;
import org.portfolioplanner.ui.workspace.Desk;
import org.portfolioplanner.ui.workspace.Page;
import org.portfolioplanner.ui.workspace.PageId;
import org.portfolioplanner.ui.workspace.ShownPlan;
import org.portfolioplanner.ui.workspace.SimulationController;
import org.portfolioplanner.ui.workspace.State;
import org.portfolioplanner.ui.workspace.Workspace;

/** The Plan page: the review, headline figures, the Gantt over the budget bars or the bubbles, and a project or the search beside them. */
public final class PlanPage implements Page {
    private final Workspace workspace;
    private final RunController runs;
    private final Listing listing = new Listing();
    private final ObjectProperty<@Nullable Project> selected = new SimpleObjectProperty<>();
    private final SimulationController simulation = new SimulationController(new Job(), this::refresh);
    private final Headline headline = new Headline();
    private final GanttView gantt = new GanttView(listing, selected);
    private final BudgetBars bars = new BudgetBars();
    private final VBox timeline = Widgets.growing(new VBox(Widgets.growing(gantt), bars));
    private final FitnessChart fitness = new FitnessChart(() -> showChart(false));
    private final StackPane centre = Widgets.growing(new StackPane());
    private final Baseline baseline;
    private final ProjectPanel details;
    private final ViewTools viewTools;
    private final PlanTools tools;
    private final HBox toolRow;
    private final ReviewPanel review;
    private final PlanNotice notice;
    private final NoPlanView noPlan;
    private final VBox view;
    private @Nullable BubbleChart bubbles;
    private @Nullable ShownPlan bestSoFar;
    private @Nullable PlanFacts facts;
    private @Nullable Portfolio searched;
    private Breaches breaches = Breaches.NONE;
    private boolean wantsChart;
    private boolean wantsDetails;

    public PlanPage(Desk desk, RunController runs) {
        this(desk, runs, place -> desk.navigator().accept(PageId.showing(place)));
    }

    /** {@code reveal} turns to an input on its own page. */
    @API(status = API.Status.INTERNAL)
    public PlanPage(Desk desk, RunController runs, Consumer<Place> reveal) {
        this.workspace = desk.workspace();
        this.runs = runs;
        PlanEdits edits = new PlanEdits(desk, runs.live()::replan);
        baseline = new Baseline(workspace);
        details = new ProjectPanel(workspace, edits, reveal, this::closeDetails);
        viewTools = new ViewTools(
                workspace,
                listing,
                baseline,
                () -> {
                    refresh();
                    gantt.reveal();
                },
                this::goToFirstFind);
        tools = new PlanTools(
                desk,
                runs,
                edits,
                centre,
                () -> {
                    selected.set(edits.addOne());
                    gantt.reveal();
                },
                () -> showChart(true));
        review = new ReviewPanel(new Remedies(desk, reveal));
        notice = new PlanNotice(desk);
        noPlan = new NoPlanView(desk, runs);
        new GanttInput(gantt, listing, edits, new GanttHost());
        new BudgetEditing(workspace, bars, year -> {
            listing.toggleYear(year);
            gantt.scrollTo(0);
        });
        centre.setMinWidth(0);
        toolRow = Widgets.row(viewTools.node(), Widgets.spacer(), tools.node());
        view = Widgets.styled(
                new VBox(
                        8,
                        review.node(),
                        headline.node(),
                        toolRow,
                        Widgets.growing(new HBox(12, centre, SidePanel.of(details.node(), fitness.node()))),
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
        listing.onChange(() -> showPicture(false));
        selected.addListener((property, old, project) -> {
            wantsDetails &= project != null;
            showSide();
        });
        workspace.onOpen(() -> {
            searched = null;
            facts = null;
            wantsChart = false;
            selected.set(null);
            listing.reset();
        });
    }

    private final class RunWatcher implements RunController.Watcher {
        @Override
        public void started() {
            bestSoFar = null;
            fitness.clear(Values.shortTitle(workspace.portfolio()));
            searched = workspace.portfolio();
            wantsChart = true;
            wantsDetails = false;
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

    private final class GanttHost implements GanttInput.Host {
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
        public void showDetails() {
            openDetails();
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

        Node content = plan != null
                ? (viewTools.showsBubbles() ? bubbles().node() : timeline)
                : failed ? noPlan.node() : placeholder();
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
        facts = null;
        showSide();
        simulation.follow(null);
    }

    private BubbleChart bubbles() {
        if (bubbles == null) {
            bubbles = new BubbleChart(selected, this::openDetails);
        }
        return bubbles;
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
                "Optimise to choose the projects and start years that give the greatest value within your budgets and rules.",
                Widgets.button("first-optimise", "Optimise", runs::optimise, Styles.ACCENT));
    }

    private void showPlan(ShownPlan plan, boolean dragging) {
        State state = workspace.state();
        Portfolio portfolio = plan.portfolio();
        facts = new PlanFacts(plan.totals(), state.document().pins(), baseline.totals());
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
        breaches = Breaches.of(plan.violations());
        showPicture(dragging);
        notice.show(plan, state.skipped(), risk);
        if (isInFlux() && !isRunning()) {
            Widgets.show(notice.node(), false);
        }
        if (!dragging) {
            Project chosen = selected.get();
            selected.set(chosen == null ? null : portfolio.projectsById().get(chosen.id()));
            showSide();
        }
    }

    /** All that depends on the listing. It leaves out the headline, whose value is slow to add up for thousands of scores. */
    private void showPicture(boolean dragging) {
        PlanFacts now = facts;
        if (now == null) {
            return;
        }
        viewTools.show(now);
        if (viewTools.showsBubbles()) {
            bubbles().show(now, listing.matches(now), viewTools.isAgainstRisk());
        } else {
            gantt.show(now, breaches, dragging);
            bars.show(now.totals(), simulation.risk(), listing.year());
        }
    }

    private void showChart(boolean wanted) {
        wantsChart = wanted;
        wantsDetails = false;
        refresh();
    }

    /** A project's details cover the chart while they are open. */
    private void showSide() {
        Project project = selected.get();
        if (wantsDetails && project != null && facts != null) {
            details.show(project, facts, isInFlux());
        } else {
            details.hide();
        }
        fitness.showAge(workspace.portfolio().equals(searched));
        Widgets.show(fitness.node(), wantsChart && !details.node().isVisible() && (isRunning() || facts != null));
    }

    private void openDetails() {
        wantsDetails = true;
        showSide();
    }

    private void closeDetails() {
        wantsDetails = false;
        showSide();
        focusPicture();
    }

    private void focusPicture() {
        (viewTools.showsBubbles() ? bubbles().node() : gantt).requestFocus();
    }

    private void goToFirstFind() {
        if (facts != null) {
            selected.set(listing.order().sort(listing.matches(facts), facts).stream()
                    .findFirst()
                    .orElse(null));
            gantt.reveal();
            openDetails();
            focusPicture();
        }
    }

    /** Escape takes back one thing at a time. */
    private void onKey(KeyEvent event) {
        if (event.getCode() == KeyCode.ESCAPE) {
            if (details.node().isVisible()) {
                closeDetails();
            } else if (listing.isNarrowed()) {
                listing.showAll();
            } else {
                showChart(false);
            }
        }
    }
}
