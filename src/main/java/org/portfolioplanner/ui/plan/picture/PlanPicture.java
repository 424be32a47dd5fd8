package org.portfolioplanner.ui.plan.picture;

import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.risk.RiskProfile;
import org.portfolioplanner.rules.Place;
import org.portfolioplanner.rules.Violation;
import org.portfolioplanner.ui.plan.edit.PlanEdits;
import org.portfolioplanner.ui.plan.gantt.TimelineView;
import org.portfolioplanner.ui.plan.listing.Baseline;
import org.portfolioplanner.ui.plan.listing.Listing;
import org.portfolioplanner.ui.plan.listing.PlanFacts;
import org.portfolioplanner.ui.plan.listing.ViewTools;
import org.portfolioplanner.ui.workspace.Desk;
import org.portfolioplanner.ui.workspace.ShownPlan;
import org.portfolioplanner.ui.workspace.Workspace;

/** A plan to look at and work on: the timeline, the bubbles or the cash flow, their tools, and the chosen project's details. */
@API(status = API.Status.INTERNAL)
public final class PlanPicture {
    private final Workspace workspace;
    private final PlanEdits edits;
    private final Listing listing = new Listing();
    private final ObjectProperty<@Nullable Project> selected = new SimpleObjectProperty<>();
    private final TimelineView timeline;
    private final StackPane view = new StackPane();
    private final Baseline baseline;
    private final ProjectPanel details;
    private final ViewTools tools;
    private @Nullable BubbleChart bubbles;
    private @Nullable CashFlowChart cashFlow;
    private @Nullable Shown shown;
    private boolean wantsDetails;

    private record Shown(
            PlanFacts facts,
            List<Violation> violations,
            @Nullable RiskProfile risk,
            boolean inFlux) {}

    /** What the picture asks of its page. */
    public interface Host extends TimelineView.Host {
        /** Shows the plan again, since the user has chosen another way to look at it. */
        void refresh();

        void optimise();
    }

    public PlanPicture(Desk desk, PlanEdits edits, Consumer<Place> reveal, Host host) {
        workspace = desk.workspace();
        this.edits = edits;
        baseline = new Baseline(workspace);
        timeline = new TimelineView(workspace, listing, selected, edits, host, this::openDetails);
        details = new ProjectPanel(desk, edits, reveal, host::optimise, this::closeDetails);
        tools = new ViewTools(
                workspace,
                listing,
                baseline,
                () -> {
                    host.refresh();
                    timeline.reveal();
                },
                this::goToFirstFind);

        view.setMinWidth(0);
        listing.onChange(() -> draw(false));
        selected.addListener((property, old, project) -> {
            wantsDetails &= project != null;
            showDetails();
        });
        workspace.onOpen(() -> {
            shown = null;
            selected.set(null);
            listing.reset();
        });
    }

    public Node node() {
        return view;
    }

    public Node tools() {
        return tools.node();
    }

    /** Visible while they are open. */
    public Region details() {
        return details.node();
    }

    public boolean hasPlan() {
        return shown != null;
    }

    /** A plan is in flux while a search is about to replace it. */
    public void show(ShownPlan plan, @Nullable RiskProfile risk, boolean inFlux, boolean dragging) {
        shown = new Shown(
                new PlanFacts(plan.totals(), workspace.document().pins(), baseline.totals()),
                plan.violations(),
                risk,
                inFlux);

        draw(dragging);
        if (!dragging) {
            Project chosen = selected.get();
            selected.set(chosen == null ? null : plan.portfolio().projectsById().get(chosen.id()));
            showDetails();
        }
    }

    public void clear() {
        shown = null;
        showDetails();
    }

    /** All that depends on the listing. */
    private void draw(boolean dragging) {
        Shown now = shown;
        if (now == null) {
            return;
        }
        PlanFacts facts = now.facts();
        tools.show(facts);
        switch (tools.view()) {
            case TIMELINE -> timeline.show(facts, now.violations(), now.risk(), dragging);
            case BUBBLES -> bubbles().show(facts, listing.matches(facts), tools.isAgainstRisk());
            case CASH_FLOW -> cashFlow().show(facts.totals());
        }
        if (!view.getChildren().contains(content())) {
            view.getChildren().setAll(List.of(content()));
        }
    }

    private Node content() {
        return switch (tools.view()) {
            case TIMELINE -> timeline;
            case BUBBLES -> bubbles().node();
            case CASH_FLOW -> cashFlow().node();
        };
    }

    private CashFlowChart cashFlow() {
        if (cashFlow == null) {
            cashFlow = new CashFlowChart();
        }
        return cashFlow;
    }

    private BubbleChart bubbles() {
        if (bubbles == null) {
            bubbles = new BubbleChart(selected, this::openDetails);
        }
        return bubbles;
    }

    private void showDetails() {
        Project project = selected.get();
        if (wantsDetails && project != null && shown != null) {
            details.show(project, shown.facts(), shown.inFlux());
        } else {
            details.hide();
        }
    }

    private void openDetails() {
        wantsDetails = true;
        showDetails();
    }

    public void hideDetails() {
        wantsDetails = false;
        showDetails();
    }

    private void closeDetails() {
        hideDetails();
        content().requestFocus();
    }

    public void addProject() {
        selected.set(edits.addOne());
        timeline.reveal();
    }

    private void goToFirstFind() {
        if (shown != null) {
            PlanFacts facts = shown.facts();
            selected.set(listing.order().sort(listing.matches(facts), facts).stream()
                    .findFirst()
                    .orElse(null));
            timeline.reveal();
            openDetails();
            content().requestFocus();
        }
    }

    /** Closes the details, or else takes the search and the filter off. Says whether there was anything to take back. */
    public boolean takeBack() {
        if (details.node().isVisible()) {
            closeDetails();
        } else if (listing.isNarrowed()) {
            listing.showAll();
        } else {
            return false;
        }
        return true;
    }
}
