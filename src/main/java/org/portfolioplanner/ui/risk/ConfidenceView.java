package org.portfolioplanner.ui.risk;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.portfolioplanner.analysis.sensitivity.ConfidenceCurve;
import org.portfolioplanner.io.report.RiskTables;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.rules.ValueWording;
import org.portfolioplanner.ui.common.LineChart;
import org.portfolioplanner.ui.common.ReportView;
import org.portfolioplanner.ui.common.Widgets;
import org.portfolioplanner.ui.explore.CurveBar;
import org.portfolioplanner.ui.workspace.Curve;
import org.portfolioplanner.ui.workspace.Desk;

/** The best value against the confidence asked for, drawn as it is worked out. */
final class ConfidenceView {
    private static final int LOWEST = 45;
    private static final int HIGHEST = 99;

    private final Desk desk;
    private final CurveBar<ConfidenceCurve.Point> curve;
    private final LineChart chart =
            new LineChart("confidence-chart", "Confidence that each budget holds, %", "Best value", false);
    private final XYSeries values = chart.addLine("Best plan found", 0x0072B2, false);
    private final XYSeries stated = chart.addLine("On the stated costs", 0xE69F00, true);
    private final ReportView table =
            new ReportView("confidence-curve", "Press \"Work it out\" to plan for 50% to 95%.");
    private final VBox view;

    ConfidenceView(Desk desk) {
        this.desk = desk;
        curve = new CurveBar<>(desk, Curve.CONFIDENCE, "confidence", "Work it out", this::refresh);
        chart.plot().getDomainAxis().setRange(LOWEST, HIGHEST);
        ((XYLineAndShapeRenderer) chart.plot().getRenderer()).setSeriesShapesVisible(1, false);
        chart.onPointClicked(percent -> IntStream.range(0, curve.points().size())
                .filter(row -> percent(curve.points().get(row)) == Math.round(percent))
                .forEach(table::select));
        curve.selectFrom(table);
        table.node().setMinWidth(560);
        table.node().setMaxWidth(560);
        view = new VBox(10, curve.node(), Widgets.growing(new HBox(16, Widgets.growing(chart.node()), table.node())));
    }

    /** Zero for the stated costs. */
    private static int percent(ConfidenceCurve.Point point) {
        return requireNonNullElse(point.confidence(), BigDecimal.ZERO)
                .movePointRight(2)
                .intValue();
    }

    Node node() {
        return view;
    }

    void refresh() {
        Portfolio portfolio = desk.workspace().portfolio();
        List<ConfidenceCurve.Point> points = curve.points();
        chart.update(() -> {
            chart.plot().getRangeAxis().setLabel(ValueWording.title(portfolio));
            chart.plot().getRangeAxis().setVisible(!points.isEmpty());
            values.clear();
            stated.clear();
            for (ConfidenceCurve.Point point : points) {
                if (point.confidence() == null) {
                    stated.add(LOWEST, point.outcome().value());
                    stated.add(HIGHEST, point.outcome().value());
                } else {
                    values.add(percent(point), point.outcome().value());
                }
            }
        });
        table.show(RiskTables.confidence(points, portfolio));
        curve.showProgress(ConfidenceCurve.POINTS);
    }
}
