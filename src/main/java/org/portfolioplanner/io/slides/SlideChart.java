package org.portfolioplanner.io.slides;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.util.Units;
import org.apache.poi.xddf.usermodel.XDDFLineProperties;
import org.apache.poi.xddf.usermodel.XDDFNoFillProperties;
import org.apache.poi.xddf.usermodel.chart.AxisCrossBetween;
import org.apache.poi.xddf.usermodel.chart.AxisCrosses;
import org.apache.poi.xddf.usermodel.chart.AxisOrientation;
import org.apache.poi.xddf.usermodel.chart.AxisPosition;
import org.apache.poi.xddf.usermodel.chart.AxisTickLabelPosition;
import org.apache.poi.xddf.usermodel.chart.AxisTickMark;
import org.apache.poi.xddf.usermodel.chart.BarDirection;
import org.apache.poi.xddf.usermodel.chart.BarGrouping;
import org.apache.poi.xddf.usermodel.chart.ChartTypes;
import org.apache.poi.xddf.usermodel.chart.DisplayBlanks;
import org.apache.poi.xddf.usermodel.chart.LegendPosition;
import org.apache.poi.xddf.usermodel.chart.MarkerStyle;
import org.apache.poi.xddf.usermodel.chart.XDDFBarChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFCategoryAxis;
import org.apache.poi.xddf.usermodel.chart.XDDFChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFChartLegend;
import org.apache.poi.xddf.usermodel.chart.XDDFDataSourcesFactory;
import org.apache.poi.xddf.usermodel.chart.XDDFLineChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFValueAxis;
import org.apache.poi.xslf.usermodel.XSLFChart;
import org.apache.poi.xslf.usermodel.XSLFSlide;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTLineSer;
import org.openxmlformats.schemas.drawingml.x2006.main.CTTextBody;
import org.portfolioplanner.io.report.ChartParts;
import org.portfolioplanner.io.sheet.Looks;

/** A native chart of columns, with its figures in an embedded workbook so that PowerPoint can edit them. */
final class SlideChart {
    private static final int TEXT_SIZE = 12;
    private static final int MOST_WITH_GAPS = 100;

    private final XSLFChart chart;
    private final XDDFCategoryAxis across;
    private final XDDFValueAxis amounts;
    private final XDDFBarChartData bars;
    private final String[] names;
    private @Nullable XDDFLineChartData lines;
    private int seriesCount;
    private double largest;

    SlideChart(XSLFSlide slide, Rectangle2D place, List<String> names) {
        this.names = names.stream().map(Deck::clean).toArray(String[]::new);
        chart = slide.getSlideShow().createChart();
        slide.addChart(
                chart,
                new Rectangle2D.Double(
                        Units.toEMU(place.getX()),
                        Units.toEMU(place.getY()),
                        Units.toEMU(place.getWidth()),
                        Units.toEMU(place.getHeight())));
        chart.setAutoTitleDeleted(true);
        chart.displayBlanksAs(DisplayBlanks.GAP);
        chart.getCTChartSpace().addNewRoundedCorners().setVal(false);
        CTTextBody text = chart.getCTChartSpace().addNewTxPr();
        text.addNewBodyPr();
        text.addNewP().addNewPPr().addNewDefRPr().setSz(100 * TEXT_SIZE);
        across = chart.createCategoryAxis(AxisPosition.BOTTOM);
        across.setTickLabelPosition(AxisTickLabelPosition.LOW);
        across.setMajorTickMark(AxisTickMark.NONE);
        amounts = chart.createValueAxis(AxisPosition.LEFT);
        amounts.setCrosses(AxisCrosses.AUTO_ZERO);
        amounts.setCrossBetween(AxisCrossBetween.BETWEEN);
        amounts.setMajorTickMark(AxisTickMark.NONE);
        amounts.getOrAddMajorGridProperties().setLineProperties(new XDDFLineProperties(ChartParts.fill(0xE5E7EB)));
        bars = (XDDFBarChartData) chart.createData(ChartTypes.BAR, across, amounts);
        bars.setBarDirection(BarDirection.COL);
        bars.setBarGrouping(BarGrouping.CLUSTERED);
        bars.setVaryColors(false);
        bars.setGapWidth(names.size() > MOST_WITH_GAPS ? 0 : 60);
    }

    SlideChart stacked() {
        bars.setBarGrouping(BarGrouping.STACKED);
        bars.setOverlap((byte) 100);
        return this;
    }

    /** Bars that run across, the first at the top. They cannot have marks. */
    SlideChart lying() {
        bars.setBarDirection(BarDirection.BAR);
        across.setPosition(AxisPosition.LEFT);
        across.setOrientation(AxisOrientation.MAX_MIN);
        amounts.setPosition(AxisPosition.BOTTOM);
        amounts.setCrosses(AxisCrosses.MAX);

        return this;
    }

    /** A series with no figures is left out. */
    SlideChart bars(String title, int colour, List<? extends @Nullable Number> figures) {
        if (figures.stream().anyMatch(Objects::nonNull)) {
            XDDFBarChartData.Series series = (XDDFBarChartData.Series) add(bars, title, figures);
            series.setInvertIfNegative(false);
            series.setFillProperties(ChartParts.fill(colour));
        }
        return this;
    }

    /** A dash over each column, for a limit. */
    SlideChart marks(String title, List<? extends @Nullable Number> figures) {
        if (figures.stream().anyMatch(Objects::nonNull)) {

            XDDFLineChartData.Series series = (XDDFLineChartData.Series) add(lines(), title, figures);
            series.setSmooth(false);
            series.setLineProperties(new XDDFLineProperties(new XDDFNoFillProperties()));
            series.setMarkerStyle(MarkerStyle.DASH);
            series.setMarkerSize((short) 28);
            CTLineSer line = series.getCTLineSer();
            line.getMarker().addNewSpPr().addNewSolidFill().addNewSrgbClr().setVal(Looks.bytes(Deck.INK));
            // LibreOffice colours a marker as the series, and Excel as the marker.
            series.setFillProperties(ChartParts.fill(Deck.INK));
        }
        return this;
    }

    SlideChart line(String title, int colour, List<? extends @Nullable Number> figures) {
        ChartParts.drawAsLine(add(lines(), title, figures), colour);
        return this;
    }

    /** Names only the first of each so many columns. */
    SlideChart labellingEvery(int columns) {
        chart.getCTChart().getPlotArea().getCatAxArray(0).addNewTickLblSkip().setVal(columns);
        return this;
    }

    private XDDFLineChartData lines() {
        if (lines == null) {
            lines = ChartParts.lines(chart, across, amounts);
        }
        return lines;
    }

    private XDDFChartData.Series add(XDDFChartData data, String title, List<? extends @Nullable Number> figures) {
        int column = ++seriesCount;
        Double[] values = figures.stream()
                .map(figure -> figure == null ? null : Double.valueOf(figure.doubleValue()))
                .toArray(Double[]::new);
        XDDFChartData.Series series = data.addSeries(
                XDDFDataSourcesFactory.fromArray(names, range(0), 0),
                XDDFDataSourcesFactory.fromArray(values, range(column), column));
        series.setTitle(Deck.clean(title), chart.setSheetTitle(Deck.clean(title), column));
        largest = Math.max(
                largest,
                Stream.of(values)
                        .filter(Objects::nonNull)
                        .mapToDouble(Math::abs)
                        .max()
                        .orElse(0));
        return series;
    }

    private String range(int column) {
        return chart.formatRange(new CellRangeAddress(1, names.length, column, column));
    }

    void draw() {
        amounts.setNumberFormat(largest >= 10 ? "#,##0" : "0.0#");
        chart.getCTChart().getPlotArea().getValAxArray(0).getNumFmt().setSourceLinked(false);
        if (bars.getBarDirection() == BarDirection.BAR && largest > 0) {
            // About four labels, since more would not fit side by side.
            double power = Math.pow(10, Math.floor(Math.log10(largest)));
            amounts.setMajorUnit(power * (largest > 5 * power ? 2 : largest > 2.5 * power ? 1 : 0.5));
        }
        if (seriesCount > 1) {
            XDDFChartLegend legend = chart.getOrAddLegend();
            legend.setPosition(LegendPosition.BOTTOM);
            legend.setOverlay(false);
        }
        chart.plot(bars);
        if (lines != null) {
            chart.plot(lines);
        }
    }
}
