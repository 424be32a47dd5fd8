package org.portfolioplanner.io.sheet;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Works out the formulas of an .ods file that have no trustworthy result, in an Excel copy of its cells. */
final class OpenDocumentFormulas {
    /** The copy takes about a kilobyte a cell. */
    private static final long MOST_CELLS = 200_000;

    /** An unknown function stops every formula that depends on it, where IFERROR would swallow an error. */
    private static final String UNKNOWN = "NOT_KNOWN()";

    private static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|;");
    private static final Pattern SHEET = Pattern.compile("(^|:)\\$?('(?:[^']|'')*+'|[^.:']*)\\.");

    private record Pending(Grid grid, int row, int column, String formula, NumberLook look, boolean isArray) {}

    private final List<Pending> missing = new ArrayList<>();
    private final List<Pending> zeros = new ArrayList<>();
    private boolean sawResult;

    /** "of:=SUM([.A1:.A3];[$Rates.B1])" gives "SUM(A1:A3,Rates!B1)". */
    static String inExcelSyntax(String formula) {
        return TOKEN.matcher(formula.replaceFirst("^\\w*:?=", ""))
                .replaceAll(token -> Matcher.quoteReplacement(
                        switch (token.group().charAt(0)) {
                            case ';' -> ",";
                            case '[' ->
                                reference(
                                        token.group().substring(1, token.group().length() - 1));
                            default -> token.group();
                        }));
    }

    private static String reference(String address) {
        return SHEET.matcher(address).replaceAll(sheet -> sheet.group(2).isEmpty() ? "$1" : "$1$2!");
    }

    /** For each cell that has just been put in its grid. */
    void note(Grid grid, int row, int column, OpenDocumentCell stored, NumberLook look, boolean isArray) {
        GridCell.Kind kind = grid.cell(row, column).kind();
        boolean isMissing = kind == GridCell.Kind.UNCALCULATED;
        if (!isMissing && (kind == GridCell.Kind.ERROR || !stored.hasDoubtfulZero())) {
            sawResult |= !stored.formula().isEmpty();
        } else if (missing.size() + zeros.size() < MOST_CELLS) {
            NumberLook typed = switch (stored.type()) {
                case "date" -> NumberLook.DATE;
                case "percentage" -> NumberLook.PERCENTAGE;
                default -> look;
            };
            (isMissing ? missing : zeros).add(new Pending(grid, row, column, stored.formula(), typed, isArray));
        }
    }

    /** Those that POI cannot do are left with no result. */
    void workOut(List<Grid> grids) throws IOException {
        // Some writers store and show 0 for every formula.
        if (!sawResult) {
            zeros.forEach(at -> at.grid.put(at.row, at.column, GridCell.ofFormula(inExcelSyntax(at.formula))));
            missing.addAll(zeros);
        }
        if (missing.isEmpty() || grids.stream().mapToLong(Grid::slots).sum() > MOST_CELLS) {
            return;
        }
        try (XSSFWorkbook copy = new XSSFWorkbook()) {
            grids.forEach(grid -> copy.createSheet(grid.name()));
            grids.forEach(grid -> copy(grid, copy.getSheetAt(grids.indexOf(grid))));
            List<Cell> cells = missing.stream()
                    .map(at -> withFormula(copy.getSheetAt(grids.indexOf(at.grid)), at))
                    .toList();
            FormulaEvaluator evaluator = copy.getCreationHelper().createFormulaEvaluator();
            for (int index = 0; index < cells.size(); index++) {
                evaluate(evaluator, cells.get(index), missing.get(index));
            }
        } catch (RuntimeException notForExcel) {
            // A sheet's name, or a text's length, is one that Excel does not allow.
        }
    }

    private static void copy(Grid grid, Sheet sheet) {
        for (int row = 0; row < grid.rowCount(); row++) {
            for (int column = 0; column < grid.width(row); column++) {
                GridCell content = grid.cell(row, column);
                if (!content.isEmpty()) {
                    copy(content, CellUtil.getCell(CellUtil.getRow(row, sheet), column));
                }
            }
        }
    }

    private static void copy(GridCell content, Cell cell) {
        if (content.number() != null) {
            cell.setCellValue(content.number().doubleValue());
        } else if (content.kind() == GridCell.Kind.DATE) {
            cell.setCellValue(LocalDate.parse(content.text()));
        } else if (content.fault() != null) {
            cell.setCellFormula(UNKNOWN);
        } else if (content.text().equals("TRUE") || content.text().equals("FALSE")) {
            cell.setCellValue(content.text().equals("TRUE"));
        } else {
            cell.setCellValue(content.text());
        }
    }

    private static Cell withFormula(Sheet sheet, Pending at) {
        Cell cell = sheet.getRow(at.row).getCell(at.column);
        try {
            cell.setCellFormula(at.isArray ? UNKNOWN : inExcelSyntax(at.formula));
        } catch (RuntimeException | StackOverflowError unsupported) {
            cell.setCellFormula(UNKNOWN);
        }
        return cell;
    }

    private static void evaluate(FormulaEvaluator evaluator, Cell cell, Pending at) {
        try {
            CellValue result = evaluator.evaluate(cell);
            at.grid.put(
                    at.row,
                    at.column,
                    switch (result.getCellType()) {
                        case NUMERIC -> GridCell.ofNumber(result.getNumberValue(), at.look, false);
                        case STRING -> GridCell.ofText(result.getStringValue());
                        case BOOLEAN -> GridCell.ofText(result.formatAsString());
                        default -> at.grid.cell(at.row, at.column);
                    });
            at.grid.appearance().noteLook(at.row, at.column, at.look);
        } catch (RuntimeException | StackOverflowError unsupported) {
            // The cell keeps its formula, and is reported where it is read.
        }
    }
}
