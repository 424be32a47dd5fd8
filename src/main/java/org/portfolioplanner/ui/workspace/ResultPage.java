package org.portfolioplanner.ui.workspace;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.portfolioplanner.ui.common.Widgets;

/** A page about the plan, which says what to do next while there is no plan that it can use. */
public abstract class ResultPage implements Page {
    protected final Desk desk;

    private final Runnable optimise;
    private final StackPane holder = Widgets.growing(new StackPane());
    private final Label warning = Widgets.paragraph(
            "This plan is out of date: the inputs have changed. Optimise to bring it up to date.", "banner");
    private final VBox view;

    protected ResultPage(Desk desk, Runnable optimise, String title, String purpose) {
        this.desk = desk;
        this.optimise = optimise;
        warning.setMaxWidth(Double.MAX_VALUE);
        view = Widgets.page(title, purpose, holder, warning);
    }

    /** Whether the page has nothing to say of a plan that is out of date or breaks a rule. */
    protected abstract boolean needsSoundPlan();

    /** Brings the page's content up to date, and returns it. */
    protected abstract Node show(ShownPlan plan);

    @Override
    public final Node view() {
        return view;
    }

    @Override
    public final void refresh() {
        State state = desk.workspace().state();
        ShownPlan plan = needsSoundPlan() ? state.soundPlan() : state.plan();
        Widgets.show(warning, plan != null && plan.outOfDate());
        if (plan == null) {
            leave();
        }
        Node content = plan != null
                ? show(plan)
                : Widgets.emptyState(
                        state.document().plan() == null ? "No plan yet" : "The plan is out of date or breaks a rule",
                        "Optimise, then come back to this page.",
                        Widgets.button("first-optimise", "Optimise", optimise, Styles.ACCENT));
        if (!holder.getChildren().contains(content)) {
            holder.getChildren().setAll(List.of(content));
        }
    }
}
