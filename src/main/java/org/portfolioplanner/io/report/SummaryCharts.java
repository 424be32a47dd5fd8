package org.portfolioplanner.io.report;

import java.util.stream.IntStream;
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
import org.apache.poi.xddf.usermodel.chart.XDDFDataSourcesFactory;
import org.apache.poi.xddf.usermodel.chart.XDDFValueAxis;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.portfolioplanner.io.sheet.Looks;

/** Native Excel charts over the summary's own tables, whose columns are: name, planned, minimum, maximum. */
final class SummaryCharts {
    private static final int PLANNED = 1;
    private static final int MINIMUM = 2;
    private static final int MAXIMUM = 3;
    private static final int LAST_COLUMN = 5;
    private static final int NAME_WIDTH = 30;
    private static final int FIGURE_WIDTH = 17;

    private final XSSFSheet sheet;

    SummaryCharts(XSSFSheet sheet) {
        this.sheet = sheet;
    }

    void draw(int top, int height, CellRangeAddress years, CellRangeAddress categories) {
        for (int column = 0; column <= LAST_COLUMN; column++) {
            sheet.setColumnWidth(
                    column, Math.max(sheet.getColumnWidth(column), 256 * (column == 0 ? NAME_WIDTH : FIGURE_WIDTH)));
        }
        XSSFDrawing drawing = sheet.createDrawingPatriarch();
        XSSFChart annual = drawing.createChart(drawing.createAnchor(0, 0, 0, 0, 0, top, 3, top + height));
        XDDFBarChartData annualBars = bars(annual, "Spend against budget");
        addSeries(annualBars, years, PLANNED, "Spend", 0x0072B2);
        addSeries(annualBars, years, MAXIMUM, "Budget", 0xB8C2CC);
        annual.plot(annualBars);

        XSSFChart balance =
                drawing.createChart(drawing.createAnchor(0, 0, 0, 0, 3, top, LAST_COLUMN + 1, top + height));
        XDDFBarChartData balanceBars = bars(balance, "Category balance");
        addSeries(balanceBars, categories, MINIMUM, "Minimum", 0xE69F00);
        addSeries(balanceBars, categories, PLANNED, "Spend", 0x0072B2);
        addSeries(balanceBars, categories, MAXIMUM, "Maximum", 0xB8C2CC);
        balance.plot(balanceBars);
    }

    private static XDDFBarChartData bars(XSSFChart chart, String title) {
        chart.setTitleText(title);
        chart.setTitleOverlay(false);
        chart.getOrAddLegend().setPosition(LegendPosition.BOTTOM);
        chart.getCTChartSpace().addNewRoundedCorners().setVal(false);
        XDDFCategoryAxis names = chart.createCategoryAxis(AxisPosition.BOTTOM);
        XDDFValueAxis amounts = chart.createValueAxis(AxisPosition.LEFT);
        amounts.setCrosses(AxisCrosses.AUTO_ZERO);
        amounts.setCrossBetween(AxisCrossBetween.BETWEEN);
        amounts.getOrAddMajorGridProperties().setLineProperties(new XDDFLineProperties(fill(0xE5E7EB)));
        XDDFBarChartData bars = (XDDFBarChartData) chart.createData(ChartTypes.BAR, names, amounts);
        bars.setBarDirection(BarDirection.COL);
        bars.setVaryColors(false);
        bars.setGapWidth(60);
        return bars;
    }

    private void addSeries(XDDFBarChartData bars, CellRangeAddress rows, int column, String title, int colour) {
        boolean hasFigures = IntStream.rangeClosed(rows.getFirstRow(), rows.getLastRow())
                .mapToObj(sheet::getRow)
                .anyMatch(row -> row != null && row.getCell(column) != null);
        if (hasFigures) {
            CellRangeAddress figures = new CellRangeAddress(rows.getFirstRow(), rows.getLastRow(), column, column);
            XDDFBarChartData.Series series = (XDDFBarChartData.Series) bars.addSeries(
                    XDDFDataSourcesFactory.fromStringCellRange(sheet, rows),
                    XDDFDataSourcesFactory.fromNumericCellRange(sheet, figures));
            series.setTitle(title, null);
            series.setInvertIfNegative(false);
            series.setFillProperties(fill(colour));
        }
    }

    private static XDDFSolidFillProperties fill(int colour) {
        return new XDDFSolidFillProperties(XDDFColor.from(Looks.bytes(colour)));
    }
}
