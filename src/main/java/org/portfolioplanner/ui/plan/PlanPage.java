package org.portfolioplanner.ui.plan;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.analysis.Skipped;
import org.portfolioplanner.optimise.Progress;
import org.portfolioplanner.rules.Wording;
import org.portfolioplanner.ui.common.Widgets;
import org.portfolioplanner.ui.workspace.Desk;
import org.portfolioplanner.ui.workspace.Page;
import org.portfolioplanner.ui.workspace.ShownPlan;
import org.portfolioplanner.ui.workspace.Workspace;

/** The Plan page: headline figures, the Gantt over the budget bars, and the search's chart beside them. */
public final class PlanPage implements Page {
    private static final double CHART_WIDTH = 310;
    private static final int MOST_BROKEN_RULES_SHOWN = 3;

    private final Workspace workspace;
    private final RunController runs;
    private final Headline headline = new Headline();
    private final GanttView gantt = new GanttView();
    private final BudgetBars bars = new BudgetBars();
    private final FitnessChart fitness = new FitnessChart();
    private final ToggleButton chartToggle = Widgets.styled(new ToggleButton("Show the search"), Styles.SMALL);
    private final Label notice = Widgets.paragraph("");
    private final Button replan;
    private final HBox banner;
    private final PlanTools tools;
    private final NoPlanView noPlan;
    private final VBox picture = Widgets.growing(new VBox(Widgets.growing(gantt), bars));
    private final StackPane centre = Widgets.growing(new StackPane());
    private final VBox side;
    private final VBox view;
    private @Nullable ShownPlan live;

    public PlanPage(Desk desk, RunController runs) {
        this.workspace = desk.workspace();
        this.runs = runs;
        tools = new PlanTools(desk, runs, gantt, picture, plan -> showPlan(plan, true), chartToggle);
        noPlan = new NoPlanView(desk, runs);
        new BudgetEditing(workspace, bars, year -> {});
        notice.setId("plan-notice");
        replan = Widgets.explained(
                Widgets.button("replan", "Re-plan with few changes...", new ReplanDialog(desk)::show, Styles.SMALL),
                "Keeps as much of this plan as it can.");
        banner = Widgets.styled(Widgets.row(notice, Widgets.spacer(), replan), "banner");
        side = new VBox(4, Widgets.label("The search", "section-title"), Widgets.growing(fitness.node()));
        side.setMinWidth(CHART_WIDTH);
        side.setMaxWidth(CHART_WIDTH);
        centre.setMinWidth(0);
        chartToggle.setId("show-chart");
        chartToggle.setMinWidth(Region.USE_PREF_SIZE);
        chartToggle.setDisable(true);
        chartToggle.setOnAction(event -> refresh());
        view = Widgets.styled(
                new VBox(8, headline.node(), tools.node(), Widgets.growing(new HBox(12, centre, side)), banner),
                "page");
        runs.watch(new RunWatcher());
        runs.live().phaseProperty().addListener((property, old, phase) -> refresh());
        runs.runningProperty().addListener((property, old, running) -> refresh());
        runs.failureProperty().addListener((property, old, failure) -> refresh());
        workspace.onOpen(() -> {
            chartToggle.setSelected(false);
            chartToggle.setDisable(true);
        });
    }

    private final class RunWatcher implements RunController.Watcher {
        @Override
        public void started() {
            live = null;
            fitness.clear();
            chartToggle.setDisable(false);
            chartToggle.setSelected(true);
        }

        @Override
        public void progressed(List<Progress> batch, @Nullable ShownPlan best) {
            fitness.add(batch);
            Progress latest = batch.get(batch.size() - 1);
            // Once the plan is proven, the chart has nothing more to say and the Gantt can have the room.
            if (latest.isLast() && latest.isSettled()) {
                chartToggle.setSelected(false);
            }
            if (best != null) {
                live = best;
                refresh();
            }
        }
    }

    @Override
    public Node view() {
        return view;
    }

    @Override
    public void refresh() {
        boolean running = runs.runningProperty().get();
        RunController.Failure failure = runs.failureProperty().get();
        boolean failed = failure != null && failure.isAbout(workspace.document());
        ShownPlan plan = running ? live : failed ? null : workspace.state().plan();
        Stream.of(headline.node(), tools.node()).forEach(node -> Widgets.show(node, plan != null));
        Widgets.show(side, running || (plan != null && chartToggle.isSelected()));
        Widgets.show(banner, false);
        Node content = plan != null ? picture : failed ? noPlan.node() : placeholder(running);
        if (!centre.getChildren().contains(content)) {
            centre.getChildren().setAll(List.of(content));
        }
        if (plan != null) {
            showPlan(plan, false);
        }
    }

    private Node placeholder(boolean running) {
        if (running) {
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
        boolean running = runs.runningProperty().get();
        LiveController.Phase phase = runs.live().phaseProperty().get();
        Skipped skipped = workspace.state().skipped();
        boolean leftOut = skipped.isKeptBy(plan.plan());
        headline.show(
                plan,
                running
                        ? "Still searching..."
                        : phase == LiveController.Phase.SEEKING ? "Re-planning..." : plan.verdict(),
                phase != LiveController.Phase.SEEKING
                        && workspace.state().canRun()
                        && leftOut
                        && plan.portfolio().equals(workspace.portfolio()));
        gantt.mark(Breaches.of(plan.violations()));
        gantt.show(plan.totals(), workspace.document().pins(), dragging);
        bars.show(plan.totals());
        tools.refresh(plan);
        List<String> broken = plan.brokenRules();
        List<String> lines = new ArrayList<>();
        if (plan.outOfDate()) {
            lines.add("This plan is out of date: the inputs have changed. Optimise to bring it up to date.");
        }
        broken.stream().limit(MOST_BROKEN_RULES_SHOWN).forEach(rule -> lines.add(rule + "."));
        if (broken.size() > MOST_BROKEN_RULES_SHOWN) {
            lines.add("And " + Wording.count(broken.size() - MOST_BROKEN_RULES_SHOWN, "more broken rule") + ".");
        }
        if (leftOut && !plan.outOfDate()) {
            lines.addAll(skipped.sentences());
        }
        notice.setText(String.join(" ", lines));
        banner.pseudoClassStateChanged(Styles.STATE_DANGER, !broken.isEmpty());
        Widgets.show(replan, plan.outOfDate());
        Widgets.show(banner, !lines.isEmpty() && phase != LiveController.Phase.SEEKING);
    }
}
