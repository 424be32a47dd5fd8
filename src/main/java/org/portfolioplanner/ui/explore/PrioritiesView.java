package org.portfolioplanner.ui.explore;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.portfolioplanner.analysis.Frontier;
import org.portfolioplanner.analysis.sensitivity.NestedFrontier;
import org.portfolioplanner.io.report.RiskTables;
import org.portfolioplanner.ui.common.ReportView;
import org.portfolioplanner.ui.common.Widgets;
import org.portfolioplanner.ui.workspace.Curve;
import org.portfolioplanner.ui.workspace.Desk;

/** The order of priority: one list of projects, beside what keeping to it gives up at each budget. */
final class PrioritiesView {
    private final Desk desk;
    private final CurveBar<NestedFrontier.Step> priorities;
    private final ReportView projects =
            new ReportView("priorities", "What goes first in a cut, and what comes next with more money.");
    private final ReportView steps = new ReportView("priority-steps", "");
    private final VBox view;

    PrioritiesView(Desk desk) {
        this.desk = desk;
        priorities = new CurveBar<>(desk, Curve.PRIORITIES, "priorities", "Work out the order", this::refresh);
        priorities.selectFrom(steps);
        steps.node().setMinWidth(470);
        steps.node().setMaxWidth(470);
        view = new VBox(10, priorities.node(), Widgets.growing(new HBox(16, projects.node(), steps.node())));
    }

    Node node() {
        return view;
    }

    void refresh() {
        List<NestedFrontier.Step> found = priorities.points();
        projects.show(RiskTables.priorities(found));
        steps.show(RiskTables.nested(found, desk.workspace().portfolio()));
        priorities.showProgress(Frontier.POINTS);
    }
}
