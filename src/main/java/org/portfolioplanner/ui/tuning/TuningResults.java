package org.portfolioplanner.ui.tuning;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.data.xy.XYSeries;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.io.report.ReportTable;
import org.portfolioplanner.io.report.Tables;
import org.portfolioplanner.tuning.Design;
import org.portfolioplanner.tuning.Effects;
import org.portfolioplanner.tuning.OrthogonalArray;
import org.portfolioplanner.tuning.TuningResult;
import org.portfolioplanner.ui.common.LineChart;
import org.portfolioplanner.ui.common.ResultTable;
import org.portfolioplanner.ui.common.Widgets;

/** An experiment's main-effects plots and its tables. */
final class TuningResults {
    private final List<LineChart> plots = new ArrayList<>();
    private final List<XYSeries> series = new ArrayList<>();
    private final HBox plotRow = new HBox(2);
    private final TabPane tabs = Widgets.growing(new TabPane());

    TuningResults() {
        for (int factor = 0; factor < OrthogonalArray.FACTORS; factor++) {
            LineChart plot = new LineChart(
                    "effect-" + OrthogonalArray.letter(factor), "", factor == 0 ? "Mean S/N, dB" : "", false);
            plot.hideLegend();
            plot.plot().getRangeAxis().setVisible(factor == 0);
            plot.plot().getDomainAxis().setRange(0.6, OrthogonalArray.LEVELS + 0.4);
            plot.plot().getDomainAxis().setStandardTickUnits(NumberAxis.createIntegerTickUnits());
            plot.node().setMinSize(60, 150);
            plot.node().setPrefSize(factor == 0 ? 180 : 110, 200);
            plots.add(plot);
            series.add(plot.addLine("Mean S/N", 0x0072B2, false));
            plotRow.getChildren().add(Widgets.growing(plot.node()));
        }
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        tabs.getStyleClass().add(Styles.DENSE);
    }

    Node node() {
        return tabs;
    }

    void show(TuningResult result) {
        tabs.getTabs().clear();
        Effects effects = result.effects();
        if (effects != null) {
            plot(result.design(), effects);
            tabs.getTabs().add(new Tab("Plots", plotRow));
        }
        for (ReportTable source : Tables.tuning(result)) {
            ResultTable<Integer> table = new ResultTable<>("tuning-" + Words.key(source.sheetName()), "");
            for (int index = 0; index < source.titles().size(); index++) {
                int column = index;
                double width = 22
                        + 7.5
                                * IntStream.range(0, source.rows().size())
                                        .map(row -> source.text(row, column).length())
                                        .reduce(source.titles().get(column).length(), Math::max);
                if (source.isNumeric(column)) {
                    table.figure(source.titles().get(column), width, row -> row, row -> source.text(row, column));
                } else {
                    table.text(source.titles().get(column), width, row -> source.text(row, column));
                }
            }
            table.node().setColumnResizePolicy(TableView.UNCONSTRAINED_RESIZE_POLICY);
            table.node().getColumns().forEach(column -> column.setSortable(false));
            table.show(IntStream.range(0, source.rows().size()).boxed().toList());
            VBox content = new VBox(6, table.node());
            if (!source.note().equals(result.conclusion())) {
                content.getChildren().add(Widgets.paragraph(source.note(), "text-muted"));
            }
            content.setPadding(new Insets(6, 0, 0, 0));
            tabs.getTabs().add(new Tab(source.sheetName(), content));
        }
    }

    /** All five share one scale, so that a steeper line means a stronger factor. */
    private void plot(Design design, Effects effects) {
        DoubleSummaryStatistics all = effects.means().stream()
                .flatMap(List::stream)
                .mapToDouble(Double::doubleValue)
                .summaryStatistics();
        double margin = effects.allTie() ? 1 : Math.max(1e-6, 0.1 * (all.getMax() - all.getMin()));
        for (int factor = 0; factor < plots.size(); factor++) {
            series.get(factor).clear();
            for (int level = 0; level < OrthogonalArray.LEVELS; level++) {
                series.get(factor).add(level + 1, effects.means().get(factor).get(level));
            }
            plots.get(factor)
                    .plot()
                    .getDomainAxis()
                    .setLabel(design.factors().get(factor).name());
            plots.get(factor).plot().getRangeAxis().setRange(all.getMin() - margin, all.getMax() + margin);
        }
    }
}
