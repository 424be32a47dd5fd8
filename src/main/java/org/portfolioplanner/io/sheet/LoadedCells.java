package org.portfolioplanner.io.sheet;

import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Reads cells from a workbook held whole in memory: the only way for .xls, and for working out formulas. */
final class LoadedCells {
    private LoadedCells() {}

    static Grid toGrid(Sheet sheet, boolean from1904) {
        Grid grid = new Grid(sheet.getSheetName());
        grid.countDaysFrom1904(from1904);
        for (Row row : sheet) {
            if (row.getZeroHeight()) {
                grid.appearance().hideRow(row.getRowNum());
            }
            for (Cell cell : row) {
                put(grid, cell, from1904);
                if (cell.getCellType() == CellType.FORMULA) {
                    grid.noteFormula(cell.getRowIndex(), cell.getColumnIndex(), formulaOf(cell));
                }
            }
        }
        sheet.getMergedRegions().forEach(grid.appearance()::merge);
        IntStream.range(0, grid.columnCount())
                .filter(sheet::isColumnHidden)
                .forEach(column -> grid.appearance().hideColumns(column, column));
        if (sheet.getWorkbook().getSheetVisibility(sheet.getWorkbook().getSheetIndex(sheet))
                != SheetVisibility.VISIBLE) {
            grid.appearance().hide();
        }
        return grid;
    }

    /** Works out the grid's formulas that have no stored result; those that POI cannot do stay as they are. */
    static void calculate(Grid grid, XSSFWorkbook workbook) {
        // The evaluator reads other formulas by working them out too, never from a missing result.
        FormulaEvaluator evaluator = workbook.getCreationHelper().createFormulaEvaluator();
        for (Row row : workbook.getSheet(grid.name())) {
            for (Cell cell : row) {
                if (grid.cell(cell.getRowIndex(), cell.getColumnIndex()).kind() == GridCell.Kind.UNCALCULATED
                        && evaluate(evaluator, cell)) {
                    put(grid, cell, workbook.isDate1904());
                }
            }
        }
    }

    private static boolean evaluate(FormulaEvaluator evaluator, Cell cell) {
        try {
            return evaluator.evaluateFormulaCell(cell) != CellType.ERROR;
        } catch (RuntimeException | StackOverflowError unsupported) {
            return false;
        }
    }

    private static void put(Grid grid, Cell cell, boolean from1904) {
        CellStyle style = cell.getCellStyle();
        NumberLook look = cell.getCellType() == CellType.NUMERIC || cell.getCellType() == CellType.FORMULA
                ? NumberLook.of(style.getDataFormat(), style.getDataFormatString())
                : NumberLook.PLAIN;
        grid.appearance().noteLook(cell.getRowIndex(), cell.getColumnIndex(), look);
        grid.put(cell.getRowIndex(), cell.getColumnIndex(), toCell(cell, look, from1904));
    }

    private static GridCell toCell(Cell cell, NumberLook look, boolean from1904) {
        return switch (cell.getCellType() == CellType.FORMULA
                ? cell.getCachedFormulaResultType()
                : cell.getCellType()) {
            case STRING -> GridCell.ofText(cell.getStringCellValue());
            case NUMERIC -> GridCell.ofNumber(cell.getNumericCellValue(), look, from1904);
            case BOOLEAN -> GridCell.ofText(cell.getBooleanCellValue() ? "TRUE" : "FALSE");
            case ERROR ->
                GridCell.ofError(FormulaError.forInt(cell.getErrorCellValue()).getString());
            default -> GridCell.EMPTY;
        };
    }

    /** Empty for a formula that POI cannot spell out; its stored result is still good. */
    private static String formulaOf(Cell cell) {
        try {
            return cell.getCellFormula();
        } catch (RuntimeException unsupported) {
            return "";
        }
    }
}
