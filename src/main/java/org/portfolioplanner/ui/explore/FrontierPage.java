package org.portfolioplanner.ui.explore;

import static java.util.Objects.requireNonNull;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.data.xy.XYSeries;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.analysis.Frontier;
import org.portfolioplanner.analysis.Inquiry;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.document.Scenario;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.optimise.Settings;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.common.Job;
import org.portfolioplanner.ui.common.JobBar;
import org.portfolioplanner.ui.common.LineChart;
import org.portfolioplanner.ui.common.ResultTable;
import org.portfolioplanner.ui.common.Widgets;
import org.portfolioplanner.ui.workspace.Desk;
import org.portfolioplanner.ui.workspace.Page;

/** The best value against the size of the budgets, drawn as it is worked out. */
public final class FrontierPage implements Page {
    private static final double EXTRA_SECONDS_A_PROJECT = 0.008;

    private final Desk desk;
    private final Job job = new Job();
    private final JobBar bar = new JobBar("trace-frontier", "Draw the frontier", job, this::start);
    private final LineChart chart =
            new LineChart("frontier-chart", "Budgets, % of the present ones", "Best value", false);
    private final XYSeries values = chart.addLine("Best value", 0x0072B2, false);
    private final ResultTable<Frontier.Point> table =
            new ResultTable<>("frontier", "Press \"Draw the frontier\" to solve at 11 sizes of budget.");
    private final VBox view;
    private @Nullable Portfolio traced;

    public FrontierPage(Desk desk) {
        this.desk = desk;
        chart.hideLegend();
        chart.plot().getDomainAxis().setRange(45, 155);
        chart.plot().addDomainMarker(new ValueMarker(100, Color.GRAY, new BasicStroke(1)));
        chart.onPointClicked(percent -> points().stream()
                .filter(point -> percent(point) == Math.round(percent))
                .forEach(table.node().getSelectionModel()::select));
        table.figure("Budgets", 85, Frontier.Point::scale, Figures::percent)
                .money("Value", 120, point -> point.outcome().value())
                .text("How good", 250, point -> point.outcome().verdict());
        Button open = Widgets.explained(
                Widgets.button("open-point", "Open as a scenario", this::open),
                "Saves the selected point as a scenario and opens it. Your present work is kept as a scenario too.");
        open.setDisable(true);
        table.onSelection(() -> open.setDisable(table.selected() == null
                || requireNonNull(table.selected()).outcome().plan() == null));
        VBox right = new VBox(8, table.node(), open);
        right.setMinWidth(470);
        view = Widgets.page(
                "Frontier",
                "What more or less money would buy: the best value when the annual and total budgets are scaled from 50% to 150%.",
                bar.node(),
                Widgets.growing(new HBox(16, Widgets.growing(chart.node()), right)));
        desk.workspace().onChange(() -> {
            if (job.isRunning() && !desk.workspace().portfolio().equals(traced)) {
                job.abandon();
            }
        });
    }

    private List<Frontier.Point> points() {
        return desk.workspace().insights().frontier();
    }

    private static int percent(Frontier.Point point) {
        return point.scale().movePointRight(2).intValue();
    }

    @Override
    public Node view() {
        return view;
    }

    @Override
    public void refresh() {
        chart.update(() -> {
            values.clear();
            points().forEach(point -> values.add(percent(point), point.outcome().value()));
        });
        chart.plot().getRangeAxis().setVisible(!points().isEmpty());
        table.show(points());
        bar.show(
                (double) points().size() / Frontier.POINTS,
                points().isEmpty() ? "" : points().size() + " of " + Frontier.POINTS + " points");
    }

    private void start() {
        if (!desk.checkSolvable()) {
            return;
        }
        Document document = desk.workspace().document();
        Settings settings = document.settings()
                .withTimeLimit(Frontier.USUAL_SECONDS
                        + EXTRA_SECONDS_A_PROJECT
                                * document.portfolio().projects().size());
        traced = document.portfolio();
        points().clear();
        refresh();
        job.start(
                control -> Frontier.trace(
                        document.portfolio(),
                        document.plan(),
                        new Inquiry(settings, control::isStopped),
                        point -> control.publish(() -> {
                            points().add(point);
                            refresh();
                        })),
                all -> {});
    }

    private void open() {
        Frontier.Point point = requireNonNull(table.selected());
        Document document = desk.workspace().document();
        String name = Words.unusedName(
                "Budgets at " + percent(point) + "%",
                document.scenarios().stream().map(Scenario::name).toList());
        Scenario scenario =
                new Scenario(name, point.portfolio(), point.outcome().plan());
        Scenarios.open(desk, Scenarios.with(document, scenario), scenario, point.outcome());
    }
}
