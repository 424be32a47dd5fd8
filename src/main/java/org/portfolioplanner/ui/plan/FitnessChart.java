package org.portfolioplanner.ui.plan;

import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jfree.data.xy.XYSeries;
import org.portfolioplanner.optimise.Progress;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.common.LineChart;
import org.portfolioplanner.ui.common.Widgets;
import org.portfolioplanner.ui.plan.picture.SidePanel;

/** The search as it goes: the best plan, the population's mean and the proven bound. */
final class FitnessChart {
    private final LineChart chart = new LineChart("fitness-chart", "Seconds", "Value", true);
    private final XYSeries best = chart.addLine("Best plan", 0x0072B2, false);
    private final XYSeries mean = chart.addLine("Population mean", 0xE69F00, false);
    private final XYSeries bound = chart.addLine("Upper bound", 0x009E73, true);

    private final Label title = Widgets.label("", "section-title");
    private final Label generations = Widgets.label("", "text-muted");
    private final VBox view;

    FitnessChart(Runnable close) {
        view = new VBox(
                SidePanel.heading(title, "close-chart", "Put the chart away", close),
                generations,
                Widgets.growing(chart.node()));
        generations.setId("generations");
        view.setId("search-panel");
    }

    Region node() {
        return view;
    }

    void showAge(boolean isCurrent) {
        title.setText(isCurrent ? "The search" : "The search, before your changes");
    }

    /** The scale is unknown until there is a plan. */
    void clear(String valueTitle) {
        chart.clear();
        generations.setText("");
        chart.plot().getRangeAxis().setLabel(valueTitle);
        chart.plot().getRangeAxis().setTickLabelsVisible(false);
    }

    void add(List<Progress> batch) {
        chart.update(() -> {
            batch.stream()
                    .flatMap(progress -> progress.course().stream())
                    .filter(point -> Double.isFinite(point.best()))
                    .forEach(point -> {
                        LineChart.extend(best, point.seconds(), point.best());
                        LineChart.extend(mean, point.seconds(), point.populationMean());
                        LineChart.extend(bound, point.seconds(), point.bound());
                    });
            zoom(batch.get(batch.size() - 1));
        });
        int count = batch.get(batch.size() - 1).generations();
        generations.setText(count == 0 ? "" : "Generation " + Figures.count(count));
    }

    /** Keeps the whole way from the first plan to the bound in view. The first bounds are far too high, and run off the chart. */
    private void zoom(Progress last) {
        double low = mean.isEmpty() ? best.getMinY() : Math.min(best.getMinY(), mean.getMinY());
        double high = bound.isEmpty()
                ? last.best()
                : Math.min(
                        bound.getMaxY(),
                        last.bound() + Math.max(0.5 * (last.bound() - low), 0.01 * Math.abs(last.bound())));
        if (Double.isFinite(low) && Double.isFinite(high)) {
            double margin = Math.max(
                    0.06 * (high - low), high > low ? 1e-5 * Math.abs(high) : 0.01 * Math.max(1, Math.abs(high)));
            chart.plot().getRangeAxis().setTickLabelsVisible(true);
            chart.plot().getRangeAxis().setRange(Math.min(low, high) - margin, Math.max(low, high) + margin);
        }
    }
}
