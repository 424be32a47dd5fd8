package org.portfolioplanner.ui.explore;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.portfolioplanner.analysis.Frontier;
import org.portfolioplanner.analysis.NestedFrontier;
import org.portfolioplanner.io.report.RiskTables;
import org.portfolioplanner.ui.common.Job;
import org.portfolioplanner.ui.common.JobBar;
import org.portfolioplanner.ui.common.ReportView;
import org.portfolioplanner.ui.common.Widgets;
import org.portfolioplanner.ui.workspace.Desk;

/** The order of priority: one list of projects, beside what keeping to it gives up at each budget. */
final class PrioritiesView {
    private final Desk desk;
    private final PrioritiesController priorities;
    private final JobBar bar;
    private final ReportView projects =
            new ReportView("priorities", "What goes first in a cut, and what comes next with more money.");
    private final ReportView steps = new ReportView("priority-steps", "");
    private final VBox view;

    PrioritiesView(Desk desk) {
        this.desk = desk;
        Job job = new Job();
        priorities = new PrioritiesController(desk, job, this::refresh);
        bar = new JobBar("trace-priorities", "Work out the order", job, priorities::start);
        Button open = Widgets.explained(
                Widgets.button(
                        "open-step",
                        "Open as a scenario",
                        () -> priorities.open(
                                priorities.steps().get(steps.selectedProperty().get()))),
                "Saves the plan for the selected budget as a scenario and opens it. Your present work is kept as a scenario too.");
        open.setDisable(true);
        steps.selectedProperty()
                .addListener((property, old, row) -> open.setDisable(row.intValue() < 0
                        || priorities
                                        .steps()
                                        .get(row.intValue())
                                        .point()
                                        .outcome()
                                        .plan()
                                == null));
        bar.node().getChildren().addAll(Widgets.spacer(), open);
        steps.node().setMinWidth(470);
        steps.node().setMaxWidth(470);
        view = new VBox(10, bar.node(), Widgets.growing(new HBox(16, projects.node(), steps.node())));
    }

    Node node() {
        return view;
    }

    void refresh() {
        List<NestedFrontier.Step> found = priorities.steps();
        projects.show(RiskTables.priorities(found));
        steps.show(RiskTables.nested(found, desk.workspace().portfolio()));
        bar.show(
                priorities.progress(),
                found.isEmpty() || found.size() == Frontier.POINTS
                        ? ""
                        : "Stopped after " + found.size() + " of " + Frontier.POINTS + " budgets");
    }
}
