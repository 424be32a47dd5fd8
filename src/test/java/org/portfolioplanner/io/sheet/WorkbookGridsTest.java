package org.portfolioplanner.io.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.portfolioplanner.io.file.ReadLog;

class WorkbookGridsTest {
    private static Grid read(byte[] bytes) throws Exception {
        return WorkbookGrids.read(bytes, sheet -> Integer.MAX_VALUE, new ReadLog("book"))
                .get(0);
    }

    private static Grid read(Workbook workbook) throws Exception {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        workbook.write(out);
        workbook.close();
        return read(out.toByteArray());
    }

    private static byte[] zip(String name, String content) throws Exception {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            zip.putNextEntry(new ZipEntry(name));
            zip.write(content.getBytes(StandardCharsets.UTF_8));
        }
        return out.toByteArray();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"FY\"0 | 2027 | NUMBER FY2027", "\"Year \"0 | 2 | NUMBER Year 2", "\"P-\"000 | 7 | NUMBER P-007",
                "000 | 7 | NUMBER 007", "00\\-00 | 12345 | NUMBER 123-45", "\"USD \"0 | 1200 | NUMBER 1200",
                "0\" days\" | 12 | NUMBER 12", "#,##0.0,,\"m\" | 2500000 | NUMBER 2500000",
                        "0.0% | 0.25 | PERCENTAGE 0.25",
                "0\"%\" | 25 | NUMBER 25", "[Red]General | 3 | NUMBER 3", "\"FY\"yy | 46388 | DATE 2027-01-01",
                "[$-411]yyyy\"年\" | 46388 | DATE 2027-01-01", "d-mmm-yy;@ | 46388 | DATE 2027-01-01"
            })
    void aNumberIsWhatItsFormatShows(String format, double value, String expected) {
        GridCell cell = GridCell.ofNumber(value, NumberLook.of(164, format), false);
        assertThat(cell.kind() + " " + cell.text()).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void whatIsHiddenMergedOrScaledIsNoted(boolean xlsx) throws Exception {
        Workbook workbook = WorkbookFactory.create(xlsx);
        Sheet sheet = workbook.createSheet("Old");
        workbook.createSheet("New");
        workbook.setSheetHidden(0, true);
        CellStyle style = workbook.createCellStyle();
        style.setDataFormat(workbook.createDataFormat().getFormat("#,##0,"));
        Cell cell = sheet.createRow(1).createCell(2);
        cell.setCellValue(5000);
        cell.setCellStyle(style);
        cell.getRow().setZeroHeight(true);
        sheet.setColumnHidden(1, true);
        sheet.addMergedRegion(CellRangeAddress.valueOf("A1:A2"));

        Appearance shown = read(workbook).appearance();
        assertThat(List.of(shown.isHidden(), shown.hidesRow(1), shown.hidesColumn(1)))
                .containsOnly(true);
        assertThat(List.of(shown.hidesRow(0), shown.hidesColumn(2))).containsOnly(false);
        assertThat(shown.mergeAt(1, 0).formatAsString()).isEqualTo("A1:A2");
        assertThat(shown.scaleOfColumn(2)).isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theDayThatDatesCountFromIsNoted(boolean from1904) throws Exception {
        XSSFWorkbook xlsx = new XSSFWorkbook();
        xlsx.createSheet();
        xlsx.getCTWorkbook().getWorkbookPr().setDate1904(from1904);
        HSSFWorkbook xls = new HSSFWorkbook();
        xls.createSheet();
        ((DateWindow1904Record) xls.getInternalWorkbook().findFirstRecordBySid(DateWindow1904Record.sid))
                .setWindowing((short) (from1904 ? 1 : 0));

        assertThat(read(xlsx).countsDaysFrom1904()).isEqualTo(from1904);
        assertThat(read(xls).countsDaysFrom1904()).isEqualTo(from1904);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void whatAMergeCoversIsLeftOut(boolean xlsx) throws Exception {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook workbook = WorkbookFactory.create(xlsx)) {
            Sheet sheet = workbook.createSheet("Plan");
            for (int row = 0; row < 2; row++) {
                sheet.createRow(row).createCell(0).setCellValue("Roads");
                sheet.getRow(row).createCell(1).setCellValue(70);
                sheet.getRow(row).createCell(2).setCellValue(30);
            }
            sheet.addMergedRegion(CellRangeAddress.valueOf("A1:A2"));
            sheet.addMergedRegion(CellRangeAddress.valueOf("B1:C2"));
            workbook.write(out);
        }
        ReadLog log = new ReadLog("book");
        Grid grid = WorkbookGrids.read(out.toByteArray(), sheet -> 99, log).get(0);

        assertThat(IntStream.range(0, 6)
                        .mapToObj(at -> grid.cell(at / 3, at % 3).text()))
                .containsExactly("Roads", "70", "", "Roads", "", "");
        assertThat(log.warningGists()).singleElement().asString().startsWith("Plan!C1, Plan!C2: ");
    }

    @Test
    void aPlaceholderResultIsWorkedOut() throws Exception {
        XSSFWorkbook workbook = new XSSFWorkbook();
        Cell cell = workbook.createSheet().createRow(0).createCell(0);
        cell.setCellFormula("1200*1.1");
        ((XSSFCell) cell).getCTCell().setV("0");
        workbook.setForceFormulaRecalculation(true);
        assertThat(read(workbook).cell(0, 0).text()).isEqualTo("1320");
    }

    @Test
    void readsAnOpenDocumentSheet() throws Exception {
        Grid grid = read(zip("content.xml", """
            <o:document-content xmlns:o="urn:oasis:names:tc:opendocument:xmlns:office:1.0" xmlns:t="t" xmlns:x="x">
            <t:table t:name="Plan"><t:table-column/><t:table-column t:visibility="collapse"/>
            <t:table-row t:number-rows-repeated="2"><t:table-cell t:number-columns-repeated="1024"/></t:table-row>
            <t:table-row><t:table-cell o:value-type="string"><o:annotation><x:p>Ask</x:p></o:annotation>
            <x:p>Boat<x:s/><x:span>shed</x:span></x:p></t:table-cell>
            <t:table-cell t:number-columns-repeated="2" o:value-type="currency" o:value="1200.5"><x:p>1.200,50</x:p></t:table-cell>
            <t:table-cell t:formula="of:=SUM([.D1:.D2])" o:value-type="float" o:value="7"><x:p>007</x:p></t:table-cell></t:table-row>
            <t:table-row t:number-rows-repeated="1048000"><t:table-cell/></t:table-row></t:table></o:document-content>
            """));
        assertThat(grid.rowCount()).isEqualTo(3);
        assertThat(IntStream.range(0, 4).mapToObj(column -> grid.cell(2, column).text()))
                .containsExactly("Boat shed", "1200.5", "1200.5", "007");
        assertThat(grid.sumsItsColumn(2, 3)).isTrue();
        assertThat(grid.appearance().hidesColumn(1)).isTrue();
    }

    @Test
    void aBinaryWorkbookIsNamedForWhatItIs() {
        assertThatThrownBy(() -> read(zip("xl/workbook.bin", "x"))).hasMessageContaining(".xlsb");
    }
}
