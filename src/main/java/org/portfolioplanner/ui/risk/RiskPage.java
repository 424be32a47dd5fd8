package org.portfolioplanner.ui.risk;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TabPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Uncertainty;
import org.portfolioplanner.risk.RiskProfile;
import org.portfolioplanner.risk.RiskWording;
import org.portfolioplanner.risk.Simulation;
import org.portfolioplanner.rules.Place;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.Wording;
import org.portfolioplanner.ui.common.Job;
import org.portfolioplanner.ui.common.JobBar;
import org.portfolioplanner.ui.common.Widgets;
import org.portfolioplanner.ui.workspace.Desk;
import org.portfolioplanner.ui.workspace.Page;
import org.portfolioplanner.ui.workspace.ShownPlan;
import org.portfolioplanner.ui.workspace.SimulationController;
import org.portfolioplanner.ui.workspace.Workspace;

/** The Risk page: a form for the ranges until there are some, and then what they mean for the plan. */
@API(status = API.Status.INTERNAL)
public final class RiskPage implements Page {
    private final Workspace workspace;
    private final Job job = new Job();
    private final SimulationController simulation = new SimulationController(job, this::refresh);
    private final JobBar bar = new JobBar("simulate", "Run all the trials", job, simulation::start);
    private final RangesForm form;
    private final Aims aims;
    private final FindingTabs findings;
    private final ConfidenceView curve;
    private final Label ranges = Widgets.label("");
    private final Label notice = Widgets.paragraph("");
    private final Button update;
    private final HBox banner;
    private final VBox results;
    private final VBox view;
    private boolean editing;

    public RiskPage(Desk desk, Runnable optimise) {
        workspace = desk.workspace();
        form = new RangesForm(workspace, () -> edit(false));
        aims = new Aims(workspace);
        findings = new FindingTabs(optimise);
        curve = new ConfidenceView(desk);
        TabPane tabs = Widgets.growing(new TabPane());
        tabs.getTabs().addAll(findings.tabs());
        tabs.getTabs().add(Widgets.tab("tab-confidence", "What confidence costs", curve.node()));
        tabs.setMinHeight(0);
        notice.setId("risk-notice");
        update = Widgets.button("risk-optimise", "Optimise", optimise, Styles.SMALL);
        banner = Widgets.styled(Widgets.row(notice, Widgets.spacer(), update), "banner");
        aims.node().getChildren().addAll(Widgets.spacer(), bar.node());
        results = Widgets.growing(new VBox(
                6,
                Widgets.row(ranges, Widgets.button("change-ranges", "Change...", () -> edit(true), Styles.SMALL)),
                aims.node(),
                tabs,
                banner));
        results.setMinHeight(0);
        view = Widgets.page(
                "Risk",
                "Estimates are never exact. See how likely the plan is to keep its budgets, and plan with room to spare.",
                form.node(),
                results);
        simulation.progressProperty().addListener((property, old, share) -> bar.show(share.doubleValue(), ""));
        job.runningProperty().addListener((property, old, running) -> showBar());
        workspace.onOpen(this::closeForm);
    }

    static boolean hasRanges(Portfolio portfolio) {
        return !portfolio.uncertainty().equals(Uncertainty.NONE) || Simulation.isUncertain(portfolio);
    }

    private void edit(boolean wanted) {
        closeForm();
        editing = wanted;
        refresh();
    }

    private void closeForm() {
        editing = false;
        form.reset();
    }

    @Override
    public Node view() {
        return view;
    }

    @Override
    public void refresh() {
        Portfolio portfolio = workspace.portfolio();
        boolean asks = editing || !hasRanges(portfolio);
        Widgets.show(form.node(), asks);
        Widgets.show(results, !asks);
        if (asks) {
            form.refresh();
            return;
        }
        ShownPlan plan = workspace.state().plan();
        PlanTotals totals = plan == null ? null : plan.totals();
        simulation.follow(totals);
        ranges.setText(RiskWording.ranges(portfolio));
        aims.refresh();
        findings.show(portfolio, totals, simulation.risk());
        curve.refresh();
        showBar();
        showNotice(plan, simulation.risk());
    }

    /** Only while there are trials to wait for, or some were left out. */
    private void showBar() {
        RiskProfile risk = simulation.risk();
        Widgets.show(bar.node(), job.isRunning() || (risk != null && risk.trials() < Simulation.USUAL_TRIALS));
    }

    private void showNotice(@Nullable ShownPlan plan, @Nullable RiskProfile risk) {
        Portfolio portfolio = workspace.portfolio();
        List<String> lines = new ArrayList<>();
        if (risk != null && RiskWording.missesConfidence(risk, portfolio)) {
            lines.add(RiskWording.whyMissed(risk, portfolio));
        } else if (plan != null && plan.outOfDate()) {
            lines.add("These figures are for a plan that is out of date. Optimise to bring it up to date.");
        } else if (plan != null && !plan.brokenRules().isEmpty()) {
            lines.add("These figures are for a plan that breaks "
                    + Wording.count(plan.brokenRules().size(), "rule") + ".");
        }
        Widgets.show(update, !lines.isEmpty());
        workspace.state().findings().stream()
                .filter(finding -> finding.place().section() == Place.Section.UNCERTAINTY)
                .forEach(finding -> lines.add(finding.message()));
        // Imported ranges come with no correlation, and that flatters a plan of many projects.
        if (lines.isEmpty()
                && portfolio.uncertainty().equals(Uncertainty.NONE)
                && Simulation.hasCostRanges(portfolio)) {
            lines.add("At a correlation of 0, overruns cancel out more than they usually do. Press Change to set one.");
        }
        notice.setText(String.join(" ", lines));
        Widgets.show(banner, !lines.isEmpty());
    }

    @Override
    public void reveal(Place place) {
        edit(true);
    }
}
