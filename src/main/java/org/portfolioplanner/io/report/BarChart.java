package org.portfolioplanner.io.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xddf.usermodel.XDDFLineProperties;
import org.apache.poi.xddf.usermodel.chart.AxisCrossBetween;
import org.apache.poi.xddf.usermodel.chart.AxisCrosses;
import org.apache.poi.xddf.usermodel.chart.AxisPosition;
import org.apache.poi.xddf.usermodel.chart.AxisTickLabelPosition;
import org.apache.poi.xddf.usermodel.chart.BarDirection;
import org.apache.poi.xddf.usermodel.chart.ChartTypes;
import org.apache.poi.xddf.usermodel.chart.LegendPosition;
import org.apache.poi.xddf.usermodel.chart.XDDFBarChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFCategoryAxis;
import org.apache.poi.xddf.usermodel.chart.XDDFChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFDataSource;
import org.apache.poi.xddf.usermodel.chart.XDDFDataSourcesFactory;
import org.apache.poi.xddf.usermodel.chart.XDDFLineChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFValueAxis;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.jspecify.annotations.Nullable;

/** A native Excel chart of bars, and perhaps lines, over cells of its own sheet. */
final class BarChart {
    static final int BLUE = 0x0072B2;
    static final int ORANGE = 0xE69F00;
    static final int GREY = 0xB8C2CC;

    private final XSSFSheet sheet;
    private final CellRangeAddress place;
    private final String title;
    private final CellRangeAddress names;
    private final List<Column> columns = new ArrayList<>();
    private final List<Column> lines = new ArrayList<>();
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
        Column added = new Column(column, title, colour);
        if (Stream.of(figures(added)).anyMatch(Objects::nonNull)) {
            columns.add(added);
        }
        return this;
    }

    BarChart addLine(int column, String title, int colour) {
        lines.add(new Column(column, title, colour));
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
        amounts.getOrAddMajorGridProperties().setLineProperties(new XDDFLineProperties(ChartParts.fill(0xE5E7EB)));
        XDDFBarChartData bars = (XDDFBarChartData) chart.createData(ChartTypes.BAR, across, amounts);
        bars.setBarDirection(BarDirection.COL);
        bars.setVaryColors(false);
        bars.setGapWidth(gap);
        if (hasLegend) {
            chart.getOrAddLegend().setPosition(LegendPosition.BOTTOM);
        }
        for (Column column : columns) {
            XDDFBarChartData.Series series = (XDDFBarChartData.Series) addSeries(bars, column);
            series.setInvertIfNegative(false);
            series.setFillProperties(ChartParts.fill(column.colour));
        }
        // Left to itself, a spreadsheet cuts the axis where the bars are alike, and makes a small gap look large.
        if (Stream.concat(columns.stream(), lines.stream())
                .flatMap(column -> Stream.of(figures(column)))
                .noneMatch(figure -> figure != null && figure < 0)) {
            amounts.setMinimum(0);
        } else {
            across.setTickLabelPosition(AxisTickLabelPosition.LOW);
        }
        chart.plot(bars);
        if (!lines.isEmpty()) {
            XDDFLineChartData data = ChartParts.lines(chart, across, amounts);
            lines.forEach(line -> ChartParts.drawAsLine(addSeries(data, line), line.colour));
            chart.plot(data);
        }
    }

    private XDDFChartData.Series addSeries(XDDFChartData data, Column column) {
        String cells = new CellRangeAddress(names.getFirstRow(), names.getLastRow(), column.index, column.index)
                .formatAsString(sheet.getSheetName(), true);
        XDDFChartData.Series series =
                data.addSeries(nameCells(), XDDFDataSourcesFactory.fromArray(figures(column), cells));
        series.setTitle(column.title, null);
        return series;
    }

    /** As stored. Given the cells, POI would work their formulas out, and cannot where they read a streamed sheet. */
    private @Nullable Double[] figures(Column column) {
        return IntStream.rangeClosed(names.getFirstRow(), names.getLastRow())
                .mapToObj(sheet::getRow)
                .map(row -> row == null ? null : row.getCell(column.index))
                .map(cell -> cell == null || cell.getCellType() == CellType.BLANK
                        ? null
                        : Double.valueOf(cell.getNumericCellValue()))
                .toArray(Double[]::new);
    }

    private XDDFDataSource<?> nameCells() {
        Cell first = sheet.getRow(names.getFirstRow()).getCell(names.getFirstColumn());
        return first != null && first.getCellType() == CellType.NUMERIC
                ? XDDFDataSourcesFactory.fromNumericCellRange(sheet, names)
                : XDDFDataSourcesFactory.fromStringCellRange(sheet, names);
    }
}
