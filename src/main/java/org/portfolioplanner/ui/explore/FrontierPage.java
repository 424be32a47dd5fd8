package org.portfolioplanner.ui.explore;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.IdentityHashMap;
import javafx.scene.Node;
import javafx.scene.control.TabPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.data.xy.XYSeries;
import org.portfolioplanner.analysis.Frontier;
import org.portfolioplanner.analysis.review.OutcomeWording;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.common.LineChart;
import org.portfolioplanner.ui.common.ResultTable;
import org.portfolioplanner.ui.common.Widgets;
import org.portfolioplanner.ui.workspace.Curve;
import org.portfolioplanner.ui.workspace.Desk;
import org.portfolioplanner.ui.workspace.Page;

/** The best value against the size of the budgets, drawn as it is worked out. */
public final class FrontierPage implements Page {
    private final CurveBar<Frontier.Point> frontier;
    private final LineChart chart =
            new LineChart("frontier-chart", "Budgets, % of the present ones", "Best value", false);
    private final XYSeries values = chart.addLine("Best value", 0x0072B2, false);
    private final ResultTable<Frontier.Point> table =
            new ResultTable<>("frontier", "Press \"Draw the frontier\" to solve at 11 sizes of budget.");
    private final IdentityHashMap<Frontier.Point, String> verdicts = new IdentityHashMap<>();
    private final PrioritiesView priorities;
    private final VBox view;

    public FrontierPage(Desk desk) {
        frontier = new CurveBar<>(desk, Curve.FRONTIER, "frontier", "Draw the frontier", this::refresh);
        chart.hideLegend();
        chart.plot().getDomainAxis().setRange(45, 155);
        chart.plot().addDomainMarker(new ValueMarker(100, Color.GRAY, new BasicStroke(1)));
        chart.onPointClicked(percent -> frontier.points().stream()
                .filter(point -> Curve.percent(point) == Math.round(percent))
                .forEach(table.node().getSelectionModel()::select));
        table.figure("Budgets", 85, Frontier.Point::scale, Figures::percent)
                .money("Value", 120, point -> point.outcome().value())
                .text("How good", 250, this::verdict);
        table.onSelection(() -> frontier.select(table.selected()));
        table.node().setMinWidth(470);
        table.node().setMaxWidth(470);
        priorities = new PrioritiesView(desk);
        VBox curve = new VBox(
                10, frontier.node(), Widgets.growing(new HBox(16, Widgets.growing(chart.node()), table.node())));
        view = Widgets.page(
                "Frontier",
                "What more or less money would buy: the best value when the annual and total budgets are scaled from 50% to 150%.",
                Widgets.growing(new TabPane(
                        Widgets.tab("tab-frontier", "Best value", curve),
                        Widgets.tab("tab-priorities", "Order of priority", priorities.node()))));
    }

    private String verdict(Frontier.Point point) {
        return verdicts.computeIfAbsent(point, each -> OutcomeWording.verdict(each.portfolio(), each.outcome()));
    }

    @Override
    public Node view() {
        return view;
    }

    @Override
    public void refresh() {
        if (frontier.points().isEmpty()) {
            verdicts.clear();
        }
        chart.update(() -> {
            values.clear();
            frontier.points()
                    .forEach(point ->
                            values.add(Curve.percent(point), point.outcome().value()));
        });
        chart.plot().getRangeAxis().setVisible(!frontier.points().isEmpty());
        table.show(frontier.points());
        priorities.refresh();
        frontier.showProgress(Frontier.POINTS);
    }
}
