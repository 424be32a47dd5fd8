package org.portfolioplanner.ui.common;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.block.BlockBorder;
import org.jfree.chart.entity.XYItemEntity;
import org.jfree.chart.fx.ChartViewer;
import org.jfree.chart.fx.interaction.ChartMouseEventFX;
import org.jfree.chart.fx.interaction.ChartMouseListenerFX;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.renderer.xy.XYStepRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** A JFreeChart of lines, in the window's theme rather than the library's grey. */
public final class LineChart {
    private static final java.awt.Font FONT =
            new java.awt.Font(javafx.scene.text.Font.getDefault().getFamily(), java.awt.Font.PLAIN, 12);

    private final XYSeriesCollection data = new XYSeriesCollection();
    private final XYLineAndShapeRenderer renderer;
    private final XYPlot plot;
    private final JFreeChart chart;
    private final ChartViewer viewer;

    /** Steps suit a figure that holds until it next changes, such as the best value so far. */
    public LineChart(String id, String across, String up, boolean steps) {
        renderer = steps ? new XYStepRenderer() : new XYLineAndShapeRenderer(true, true);
        NumberAxis vertical = new NumberAxis(up);
        vertical.setAutoRangeIncludesZero(false);
        vertical.setAutoRangeMinimumSize(0.001);
        NumberAxis horizontal = new NumberAxis(across);
        horizontal.setAutoRangeIncludesZero(steps);
        plot = new XYPlot(data, horizontal, vertical, renderer);
        plot.setOutlineVisible(false);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlineStroke(new BasicStroke(1));
        chart = new JFreeChart(null, FONT, plot, true);
        chart.getLegend().setFrame(BlockBorder.NONE);
        chart.getLegend().setItemFont(FONT);
        chart.getLegend().setItemLabelPadding(new RectangleInsets(2, 3, 2, 22));
        chart.setPadding(new RectangleInsets(6, 0, 0, 4));
        viewer = new ChartViewer(chart, false);
        viewer.setId(id);
        viewer.setAccessibleText("Chart of " + up + " against " + across);
        viewer.setMinSize(120, 120);
        viewer.setPrefSize(200, 160);
        viewer.getCanvas().setDomainZoomable(false);
        viewer.getCanvas().setRangeZoomable(false);
        Pictures.offer(viewer);
        applyTheme();
        Theme.whenChanged(this::applyTheme);
    }

    public ChartViewer node() {
        return viewer;
    }

    public XYPlot plot() {
        return plot;
    }

    public void hideLegend() {
        chart.getLegend().setVisible(false);
    }

    public XYSeries addLine(String name, int colour, boolean dashed) {
        XYSeries series = new XYSeries(name);
        int index = data.getSeriesCount();
        renderer.setSeriesPaint(index, new Color(colour));
        renderer.setSeriesShape(index, new Ellipse2D.Double(-4, -4, 8, 8));
        renderer.setSeriesShapesVisible(index, !(renderer instanceof XYStepRenderer));
        renderer.setSeriesStroke(
                index,
                new BasicStroke(
                        dashed ? 1.5f : 2.2f,
                        BasicStroke.CAP_BUTT,
                        BasicStroke.JOIN_ROUND,
                        1,
                        dashed ? new float[] {5, 4} : null,
                        0));
        data.addSeries(series);
        return series;
    }

    /** Makes many changes with one redraw. */
    public void update(Runnable changes) {
        boolean outermost = chart.isNotify();
        chart.setNotify(false);
        changes.run();
        chart.setNotify(outermost);
    }

    public void clear() {
        update(() -> IntStream.range(0, data.getSeriesCount())
                .forEach(index -> data.getSeries(index).clear()));
    }

    private void applyTheme() {
        Theme theme = Theme.current();
        Color background = new Color(theme.background());
        Color muted = new Color(theme.muted());
        update(() -> {
            chart.setBackgroundPaint(background);
            plot.setBackgroundPaint(background);
            plot.setRangeGridlinePaint(new Color(theme.rule()));
            chart.getLegend().setBackgroundPaint(background);
            chart.getLegend().setItemPaint(new Color(theme.text()));
            for (ValueAxis axis : List.of(plot.getDomainAxis(), plot.getRangeAxis())) {
                axis.setLabelFont(FONT);
                axis.setTickLabelFont(FONT);
                axis.setLabelPaint(muted);
                axis.setTickLabelPaint(muted);
                axis.setAxisLineVisible(false);
                axis.setTickMarksVisible(false);
            }
        });
    }

    /** Adds a finite point to a step line. A flat stretch keeps only its ends, so that long runs stay quick to draw. */
    public static void extend(XYSeries series, double x, double y) {
        if (!Double.isFinite(y)) {
            return;
        }
        int count = series.getItemCount();
        if (count >= 2
                && series.getY(count - 1).doubleValue() == y
                && series.getY(count - 2).doubleValue() == y) {
            series.remove(count - 1);
        }
        series.add(x, y);
    }

    /** The action is given the clicked point's position across. */
    public void onPointClicked(DoubleConsumer action) {
        onClick(point -> action.accept(data.getXValue(point.getSeriesIndex(), point.getItem())));
    }

    /** The action is given the clicked point's index in its series. */
    @API(status = API.Status.INTERNAL)
    public void onItemClicked(IntConsumer action) {
        onClick(point -> action.accept(point.getItem()));
    }

    @API(status = API.Status.INTERNAL)
    public void setAxes(ValueAxis across, ValueAxis up) {
        plot.setDomainAxis(across);
        plot.setRangeAxis(up);
        viewer.setAccessibleText("Chart of " + up.getLabel() + " against " + across.getLabel());
        applyTheme();
    }

    private void onClick(Consumer<XYItemEntity> action) {
        viewer.addChartMouseListener(new ChartMouseListenerFX() {
            @Override
            public void chartMouseClicked(ChartMouseEventFX event) {
                if (event.getEntity() instanceof XYItemEntity point) {
                    action.accept(point);
                }
            }

            @Override
            public void chartMouseMoved(ChartMouseEventFX event) {}
        });
    }
}
