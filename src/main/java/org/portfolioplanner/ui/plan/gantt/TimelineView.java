package org.portfolioplanner.ui.plan.gantt;

import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.scene.layout.Region;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.When;
import org.portfolioplanner.risk.RiskProfile;
import org.portfolioplanner.rules.Violation;
import org.portfolioplanner.ui.plan.edit.PlanEdits;
import org.portfolioplanner.ui.plan.listing.Listing;
import org.portfolioplanner.ui.plan.listing.PlanFacts;
import org.portfolioplanner.ui.plan.listing.Spotlight;
import org.portfolioplanner.ui.workspace.ShownPlan;
import org.portfolioplanner.ui.workspace.Workspace;

/** A plan in time: the Gantt chart, any resources' heat map and the budget bars, on one axis and always in view together. */
@API(status = API.Status.INTERNAL)
public final class TimelineView extends Region {
    private static final double LEAST_HEIGHT = 200;

    /** From this height, the budget bars need not give any of theirs to the heat map. */
    private static final double ROOMY = 640;

    private final Listing listing;
    private final GanttView gantt;
    private final HeatMap heatMap = new HeatMap(this::spotlight);
    private final BudgetBars bars = new BudgetBars();

    /** What the chart asks of its page. */
    public interface Host {
        /** Whether a search owns the plan. */
        boolean isLocked();

        /** Shows a plan that is not in the workspace yet; null goes back to the one that is. */
        void preview(@Nullable ShownPlan plan);
    }

    public TimelineView(
            Workspace workspace,
            Listing listing,
            ObjectProperty<@Nullable Project> selected,
            PlanEdits edits,
            Host host,
            Runnable showDetails) {
        this.listing = listing;
        gantt = new GanttView(listing, selected);
        new GanttInput(gantt, listing, edits, host, showDetails);
        new BudgetEditing(
                workspace,
                bars,
                year -> spotlight(
                        new Spotlight(null, When.of(workspace.portfolio().firstYear() + year))));
        getChildren().addAll(gantt, heatMap, bars);
    }

    private void spotlight(Spotlight chosen) {
        listing.toggle(chosen);
        gantt.scrollToTop();
    }

    /** The risk is null without ranges. */
    public void show(PlanFacts facts, List<Violation> violations, @Nullable RiskProfile risk, boolean dragging) {
        gantt.show(facts, Breaches.of(violations), dragging);
        heatMap.show(facts.totals(), listing.spotlight(facts));
        bars.show(facts.totals(), risk, listing.spotlight(facts));
        requestLayout();
    }

    /** Opens the selected project's group, and scrolls to it. */
    public void reveal() {
        gantt.reveal();
    }

    @Override
    public void requestFocus() {
        gantt.requestFocus();
    }

    @Override
    protected double computeMinHeight(double width) {
        return LEAST_HEIGHT;
    }

    @Override
    protected double computePrefHeight(double width) {
        return LEAST_HEIGHT;
    }

    @Override
    protected double computePrefWidth(double height) {
        return 0;
    }

    @Override
    protected void layoutChildren() {
        double barsHeight =
                heatMap.isVisible() && getHeight() < ROOMY ? BudgetBars.LEAST_HEIGHT : BudgetBars.USUAL_HEIGHT;
        double barsTop = getHeight() - barsHeight;
        double heatTop = barsTop - heatMap.heightIn(barsTop - gantt.headerHeight());
        gantt.resizeRelocate(0, 0, getWidth(), heatTop);
        heatMap.resizeRelocate(0, heatTop, getWidth(), barsTop - heatTop);
        bars.resizeRelocate(0, barsTop, getWidth(), barsHeight);
    }
}
