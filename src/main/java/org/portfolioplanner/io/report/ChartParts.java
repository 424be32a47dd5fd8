package org.portfolioplanner.io.report;

import org.apache.poi.xddf.usermodel.XDDFColor;
import org.apache.poi.xddf.usermodel.XDDFLineProperties;
import org.apache.poi.xddf.usermodel.XDDFSolidFillProperties;
import org.apache.poi.xddf.usermodel.chart.ChartTypes;
import org.apache.poi.xddf.usermodel.chart.Grouping;
import org.apache.poi.xddf.usermodel.chart.MarkerStyle;
import org.apache.poi.xddf.usermodel.chart.XDDFCategoryAxis;
import org.apache.poi.xddf.usermodel.chart.XDDFChart;
import org.apache.poi.xddf.usermodel.chart.XDDFChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFLineChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFValueAxis;
import org.apiguardian.api.API;
import org.portfolioplanner.io.sheet.Looks;

/** What the workbook's charts and the slides' have in common. */
@API(status = API.Status.INTERNAL)
public final class ChartParts {
    private static final double LINE_WIDTH = 2.25;

    private ChartParts() {}

    public static XDDFSolidFillProperties fill(int colour) {
        return new XDDFSolidFillProperties(XDDFColor.from(Looks.bytes(colour)));
    }

    /** Room for lines on the axes of a chart's bars. */
    public static XDDFLineChartData lines(XDDFChart chart, XDDFCategoryAxis across, XDDFValueAxis amounts) {
        XDDFLineChartData lines = (XDDFLineChartData) chart.createData(ChartTypes.LINE, across, amounts);
        lines.setGrouping(Grouping.STANDARD);
        lines.setVaryColors(false);
        return lines;
    }

    /** The series must be one of {@link #lines}. */
    public static void drawAsLine(XDDFChartData.Series series, int colour) {
        XDDFLineChartData.Series line = (XDDFLineChartData.Series) series;
        XDDFLineProperties stroke = new XDDFLineProperties(fill(colour));
        stroke.setWidth(LINE_WIDTH);
        line.setLineProperties(stroke);
        line.setSmooth(false);
        line.setMarkerStyle(MarkerStyle.NONE);
    }
}
