package org.portfolioplanner.io.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xddf.usermodel.XDDFColor;
import org.apache.poi.xddf.usermodel.XDDFLineProperties;
import org.apache.poi.xddf.usermodel.XDDFSolidFillProperties;
import org.apache.poi.xddf.usermodel.chart.AxisCrossBetween;
import org.apache.poi.xddf.usermodel.chart.AxisCrosses;
import org.apache.poi.xddf.usermodel.chart.AxisPosition;
import org.apache.poi.xddf.usermodel.chart.BarDirection;
import org.apache.poi.xddf.usermodel.chart.ChartTypes;
import org.apache.poi.xddf.usermodel.chart.LegendPosition;
import org.apache.poi.xddf.usermodel.chart.XDDFBarChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFCategoryAxis;
import org.apache.poi.xddf.usermodel.chart.XDDFDataSource;
import org.apache.poi.xddf.usermodel.chart.XDDFDataSourcesFactory;
import org.apache.poi.xddf.usermodel.chart.XDDFValueAxis;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.portfolioplanner.io.sheet.Looks;

/** A native Excel chart of bars, over cells of its own sheet. */
final class BarChart {
    static final int BLUE = 0x0072B2;
    static final int ORANGE = 0xE69F00;
    static final int GREY = 0xB8C2CC;

    private final XSSFSheet sheet;
    private final CellRangeAddress place;
    private final String title;
    private final CellRangeAddress names;
    private final List<Column> columns = new ArrayList<>();
    private boolean hasLegend;
    private int gap = 60;

    private record Column(int index, String title, int colour) {}

    /** The chart covers {@code place}; {@code names} are the cells that name its bars. */
    BarChart(XSSFSheet sheet, CellRangeAddress place, String title, CellRangeAddress names) {
        this.sheet = sheet;
        this.place = place;
        this.title = title;
        this.names = names;
    }

    BarChart withLegend() {
        hasLegend = true;
        return this;
    }

    BarChart asHistogram() {
        gap = 8;
        return this;
    }

    /** A column with no figures is left out. */
    BarChart add(int column, String title, int colour) {
        if (IntStream.rangeClosed(names.getFirstRow(), names.getLastRow())
                .mapToObj(sheet::getRow)
                .anyMatch(row -> row != null
                        && row.getCell(column) != null
                        && row.getCell(column).getCellType() != CellType.BLANK)) {
            columns.add(new Column(column, title, colour));
        }
        return this;
    }

    /** A chart with no figures is left out. */
    void draw() {
        if (columns.isEmpty()) {
            return;
        }
        XSSFDrawing drawing = sheet.createDrawingPatriarch();
        XSSFChart chart = drawing.createChart(drawing.createAnchor(
                0,
                0,
                0,
                0,
                place.getFirstColumn(),
                place.getFirstRow(),
                place.getLastColumn() + 1,
                place.getLastRow() + 1));
        chart.setTitleText(title);
        chart.setTitleOverlay(false);
        chart.getCTChartSpace().addNewRoundedCorners().setVal(false);
        XDDFCategoryAxis across = chart.createCategoryAxis(AxisPosition.BOTTOM);
        XDDFValueAxis amounts = chart.createValueAxis(AxisPosition.LEFT);
        amounts.setCrosses(AxisCrosses.AUTO_ZERO);
        amounts.setCrossBetween(AxisCrossBetween.BETWEEN);
        amounts.getOrAddMajorGridProperties().setLineProperties(new XDDFLineProperties(fill(0xE5E7EB)));
        XDDFBarChartData bars = (XDDFBarChartData) chart.createData(ChartTypes.BAR, across, amounts);
        bars.setBarDirection(BarDirection.COL);
        bars.setVaryColors(false);
        bars.setGapWidth(gap);
        if (hasLegend) {
            chart.getOrAddLegend().setPosition(LegendPosition.BOTTOM);
        }
        columns.forEach(column -> addSeries(bars, column));
        beginAtZero(bars);
        chart.plot(bars);
    }

    private void addSeries(XDDFBarChartData bars, Column column) {
        CellRangeAddress figures =
                new CellRangeAddress(names.getFirstRow(), names.getLastRow(), column.index, column.index);
        XDDFBarChartData.Series series = (XDDFBarChartData.Series)
                bars.addSeries(nameCells(), XDDFDataSourcesFactory.fromNumericCellRange(sheet, figures));
        series.setTitle(column.title, null);
        series.setInvertIfNegative(false);
        series.setFillProperties(fill(column.colour));
    }

    private XDDFDataSource<?> nameCells() {
        Cell first = sheet.getRow(names.getFirstRow()).getCell(names.getFirstColumn());
        return first != null && first.getCellType() == CellType.NUMERIC
                ? XDDFDataSourcesFactory.fromNumericCellRange(sheet, names)
                : XDDFDataSourcesFactory.fromStringCellRange(sheet, names);
    }

    /** Left to itself, a spreadsheet cuts the axis where the bars are alike, and makes a small gap look large. */
    private static void beginAtZero(XDDFBarChartData bars) {
        boolean isNegative = IntStream.range(0, bars.getSeriesCount())
                .mapToObj(index -> bars.getSeries(index).getValuesData())
                .anyMatch(figures -> IntStream.range(0, figures.getPointCount())
                        .mapToObj(figures::getPointAt)
                        .anyMatch(figure -> figure != null && figure.doubleValue() < 0));
        if (!isNegative) {
            bars.getValueAxes().get(0).setMinimum(0);
        }
    }

    private static XDDFSolidFillProperties fill(int colour) {
        return new XDDFSolidFillProperties(XDDFColor.from(Looks.bytes(colour)));
    }
}
