package org.portfolioplanner.io.standard;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.portfolioplanner.io.Opened;
import org.portfolioplanner.io.PortfolioFiles;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.model.Portfolio;

/** A workbook as someone types it. A sheet is its name, a colon, and rows between slashes; Excel makes a date of 2027-04-01. */
final class TypedWorkbook {
    private final Path file;

    /** A later sheet replaces an earlier one of its name. */
    TypedWorkbook(Path folder, String... sheets) throws IOException {
        file = folder.resolve("book.xlsx");
        Map<String, String> byName = new LinkedHashMap<>();
        Stream.of(sheets).map(sheet -> sheet.split(":", 2)).forEach(parts -> byName.put(parts[0].strip(), parts[1]));
        try (XSSFWorkbook workbook = new XSSFWorkbook();
                OutputStream out = Files.newOutputStream(file)) {
            CellStyle date = workbook.createCellStyle();
            date.setDataFormat(workbook.createDataFormat().getFormat("mmm-yy"));
            byName.forEach((name, rows) -> fill(workbook.createSheet(name), rows, date));
            workbook.write(out);
        }
    }

    private static void fill(XSSFSheet sheet, String rows, CellStyle date) {
        for (String line : rows.split("/", -1)) {
            XSSFRow row = sheet.createRow(sheet.getPhysicalNumberOfRows());
            for (String typed : line.split(",", -1)) {
                String text = typed.strip();
                XSSFCell cell = row.createCell(row.getPhysicalNumberOfCells());
                if (text.matches("-?[\\d.]+")) {
                    cell.setCellValue(Double.parseDouble(text));
                } else if (text.matches("\\d{4}-\\d\\d-\\d\\d")) {
                    cell.setCellValue(LocalDate.parse(text));
                    cell.setCellStyle(date);
                } else {
                    cell.setCellValue(text);
                }
            }
        }
    }

    Portfolio portfolio() throws FileProblemException {
        return PortfolioFiles.open(file).document().portfolio();
    }

    List<String> messages() {
        try {
            Opened opened = PortfolioFiles.open(file);
            return Stream.of(opened.malformed(), opened.unknown(), opened.warnings())
                    .flatMap(List::stream)
                    .toList();
        } catch (FileProblemException refusal) {
            return refusal.problems();
        }
    }
}
