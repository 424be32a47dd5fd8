package org.portfolioplanner.ui.explore;

import static java.util.Objects.requireNonNull;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.ui.common.Job;
import org.portfolioplanner.ui.common.JobBar;
import org.portfolioplanner.ui.common.ReportView;
import org.portfolioplanner.ui.common.Widgets;
import org.portfolioplanner.ui.workspace.Curve;
import org.portfolioplanner.ui.workspace.Desk;

/** The row above a curve: the button that traces it, how far that has come, and the button that opens the selected point. */
@API(status = API.Status.INTERNAL)
public final class CurveBar<P> {
    private final CurveController<P> controller;
    private final JobBar bar;
    private final Button open;
    private @Nullable P selected;

    /** The buttons' IDs are "trace-" and "open-" before {@code id}. */
    public CurveBar(Desk desk, Curve<P> curve, String id, String action, Runnable changed) {
        Job job = new Job();
        controller = new CurveController<>(desk, curve, job, changed);
        bar = new JobBar("trace-" + id, action, job, controller::start);
        open = Widgets.explained(
                Widgets.button("open-" + id, "Open as a scenario", () -> controller.open(requireNonNull(selected))),
                "Saves the selected row's plan as a scenario and opens it. Your present work is kept as a scenario too.");
        open.setDisable(true);
        bar.node().getChildren().addAll(Widgets.spacer(), open);
    }

    public Node node() {
        return bar.node();
    }

    public List<P> points() {
        return controller.points();
    }

    void select(@Nullable P point) {
        selected = point;
        open.setDisable(point == null || !controller.hasPlan(point));
    }

    /** The table has a row for each point. */
    public void selectFrom(ReportView table) {
        table.selectedProperty()
                .addListener((property, old, row) -> select(row.intValue() < 0 ? null : points().get(row.intValue())));
    }

    public void showProgress(int pointsInAll) {
        int found = points().size();
        bar.show(
                Math.max(controller.progress(), (double) found / pointsInAll),
                found == 0 ? "" : found + " of " + pointsInAll + " points");
    }
}
