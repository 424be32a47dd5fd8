package org.portfolioplanner.io.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;

class BarChartTest {
    @Test
    void aChartWithNoFiguresIsLeftOut() throws IOException {
        try (XSSFWorkbook workbook = new XSSFWorkbook()) {
            XSSFSheet sheet = workbook.createSheet();
            sheet.createRow(0).createCell(0).setCellValue("Roads");
            sheet.getRow(0).createCell(1).setCellValue(5);
            CellRangeAddress place = CellRangeAddress.valueOf("A3:D9");
            CellRangeAddress names = CellRangeAddress.valueOf("A1");
            new BarChart(sheet, place, "Full", names)
                    .add(1, "Spend", BarChart.BLUE)
                    .draw();
            new BarChart(sheet, place, "Empty", names)
                    .add(2, "Budget", BarChart.GREY)
                    .draw();
            assertThat(sheet.getDrawingPatriarch().getCharts())
                    .map(XSSFChart::getTitleText)
                    .map(String::valueOf)
                    .containsExactly("Full");
        }
    }
}
