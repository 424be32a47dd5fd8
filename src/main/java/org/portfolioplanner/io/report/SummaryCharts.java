package org.portfolioplanner.io.report;

import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFSheet;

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
        int bottom = top + height - 1;
        new BarChart(sheet, new CellRangeAddress(top, bottom, 0, 2), "Spend against budget", years)
                .withLegend()
                .add(PLANNED, "Spend", BarChart.BLUE)
                .add(MAXIMUM, "Budget", BarChart.GREY)
                .draw();
        new BarChart(sheet, new CellRangeAddress(top, bottom, 3, LAST_COLUMN), "Category balance", categories)
                .withLegend()
                .add(MINIMUM, "Minimum", BarChart.ORANGE)
                .add(PLANNED, "Spend", BarChart.BLUE)
                .add(MAXIMUM, "Maximum", BarChart.GREY)
                .draw();
    }
}
