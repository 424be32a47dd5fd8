package org.portfolioplanner.ui.risk;

import java.awt.Color;
import java.util.List;
import javafx.scene.Node;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;
import org.jfree.data.xy.XYSeries;
import org.portfolioplanner.risk.Spread;
import org.portfolioplanner.ui.common.LineChart;

/** How the plan's value turned out over the trials, with losses in their own colour and a line at the stated figure. */
final class Histogram {
    private final LineChart chart = new LineChart("value-histogram", "Value", "Share of trials, %", false);
    private final XYSeries stated = chart.addLine("As stated", 0xE69F00, true);
    private final XYIntervalSeries gains = new XYIntervalSeries("Trials");
    private final XYIntervalSeries losses = new XYIntervalSeries("Trials with a loss");
    private final XYBarRenderer bars = new XYBarRenderer(0.08);

    Histogram() {
        XYIntervalSeriesCollection bands = new XYIntervalSeriesCollection();
        bands.addSeries(gains);
        bands.addSeries(losses);
        bars.setBarPainter(new StandardXYBarPainter());
        bars.setShadowVisible(false);
        bars.setSeriesPaint(0, new Color(0x0072B2));
        bars.setSeriesPaint(1, new Color(0xD55E00));
        chart.plot().setDataset(1, bands);
        chart.plot().setRenderer(1, bars);
        ((XYLineAndShapeRenderer) chart.plot().getRenderer()).setSeriesShapesVisible(0, false);
        ((NumberAxis) chart.plot().getRangeAxis()).setAutoRangeIncludesZero(true);
    }

    Node node() {
        return chart.node();
    }

    void show(Spread value, String title) {
        List<Spread.Band> bands = value.histogram();
        chart.update(() -> {
            chart.plot().getDomainAxis().setLabel(title);
            gains.clear();
            losses.clear();
            for (Spread.Band band : bands) {
                double low = band.low().doubleValue();
                double high = band.high().doubleValue();
                double percent = 100 * band.share();
                (low < 0 ? losses : gains).add((low + high) / 2, low, high, percent, percent, percent);
            }
            bars.setSeriesVisibleInLegend(1, !losses.isEmpty());
            stated.clear();
            stated.add(value.stated(), 0);
            stated.add(
                    value.stated(),
                    105 * bands.stream().mapToDouble(Spread.Band::share).max().orElse(1));
        });
    }
}
