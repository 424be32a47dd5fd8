package org.portfolioplanner.io.sheet;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.rules.Wording;

/** Fills a sheet row by row. Text is always stored as text, so a name that starts with "=" never becomes a formula. */
public final class SheetWriter {
    private static final double LETTERS_IN_A_COLUMN = 19;

    private static final int EXCEL_DIGITS = 15;
    private static final int LONGEST_TEXT = SpreadsheetVersion.EXCEL2007.getMaxTextLength();
    private static final int NARROWEST = 9;
    private static final int WIDEST = 64;
    private static final float LINE_HEIGHT = 14.5f;
    private static final float TALLEST = 409;

    /** In characters; print smaller than this is hard to read. */
    private static final int WIDEST_PAGE = 230;

    /** Characters that XML cannot hold, and text that looks like Excel's escape for them. */
    private static final Pattern NEEDS_ESCAPE =
            Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF]|_(?=x\\p{XDigit}{4}_)");

    private final Sheet sheet;
    private final Looks looks;
    private final Map<Integer, Integer> widths = new HashMap<>();
    private final Map<Integer, Double> fixedWidths = new HashMap<>();
    private @Nullable Row row;
    private int column;

    public SheetWriter(Sheet sheet, Looks looks) {
        this.sheet = sheet;
        this.looks = looks;
    }

    public Sheet sheet() {
        return sheet;
    }

    /** Begins the next row. */
    public SheetWriter row() {
        requireRoom(rowIndex() + 1, SpreadsheetVersion.EXCEL2007.getMaxRows(), "rows");
        row = sheet.createRow(rowIndex() + 1);
        column = 0;
        return this;
    }

    /** The current row, from 0. */
    public int rowIndex() {
        return row == null ? -1 : row.getRowNum();
    }

    /** A row of column titles; those from {@code firstNumeric} on are aligned right, over their numbers. */
    public SheetWriter header(List<String> titles, int firstNumeric) {
        return header(titles, position -> position >= firstNumeric);
    }

    public SheetWriter header(List<String> titles, IntPredicate numeric) {
        Look look = Look.BODY.as(Look.Role.HEADER);
        row().height(21);
        titles.forEach(title -> text(title, numeric.test(column) ? look.right() : look));
        return this;
    }

    /** Keeps the rows so far, and some columns, in view; the current row and those columns repeat on each printed page. */
    public SheetWriter freeze(int columns) {
        sheet.createFreezePane(columns, rowIndex() + 1);
        sheet.setRepeatingRows(new CellRangeAddress(rowIndex(), rowIndex(), -1, -1));
        if (columns > 0) {
            sheet.setRepeatingColumns(new CellRangeAddress(-1, -1, 0, columns - 1));
        }
        return this;
    }

    /** A row with one text that may run on over the empty cells beside it. */
    public SheetWriter line(String text, Look.Role role) {
        row().next(Look.BODY.as(role), 0).setCellValue(storable(text));
        return role == Look.Role.TITLE ? height(28) : role == Look.Role.HEADING ? height(21) : this;
    }

    /** A row with one text, wrapped over so many columns of a page. Spreadsheets do not fit a merged row's height themselves. */
    @API(status = API.Status.INTERNAL)
    public SheetWriter paragraph(String text, Look look, int columns) {
        row().next(look.wrapped(), 0).setCellValue(storable(text));
        across(columns);
        return height(Math.min(
                TALLEST, 4 + LINE_HEIGHT * (float) Math.ceil(text.length() / (LETTERS_IN_A_COLUMN * columns))));
    }

    public SheetWriter height(float points) {
        requireNonNull(row).setHeightInPoints(points);
        return this;
    }

    public SheetWriter text(String text) {
        return text(text, Look.BODY);
    }

    public SheetWriter text(String text, Look look) {
        if (text.isEmpty() && look.equals(Look.BODY)) {
            return skip(1);
        }
        // East Asian characters are twice as wide.
        Cell cell = next(
                look,
                text.length()
                        + (int) text.chars().filter(letter -> letter >= 0x2E80).count());
        if (!text.isEmpty()) {
            cell.setCellValue(storable(text));
        }
        if (look.wraps() && text.length() > WIDEST) {
            // Not every reader fits a row to its text. Words that move to the next line waste about a tenth of each.
            height(Math.min(
                    TALLEST,
                    Math.max(
                            cell.getRow().getHeightInPoints(),
                            5 + LINE_HEIGHT * (float) Math.ceil(1.1 * text.length() / WIDEST))));
        }
        return this;
    }

    public SheetWriter whole(@Nullable Integer number) {
        return number(number == null ? null : BigDecimal.valueOf(number), Look.BODY);
    }

    public SheetWriter number(@Nullable BigDecimal number, Look look) {
        if (number == null) {
            return skip(1);
        }
        nextFigure(number, look).setCellValue(number.doubleValue());
        return this;
    }

    /** For inputs, which must read back unchanged: a number with more digits than Excel keeps is stored as text. */
    public SheetWriter exactNumber(@Nullable BigDecimal number, Look look) {
        return number == null || keepsEveryDigit(number)
                ? number(number, look)
                : text(number.toPlainString(), Look.BODY.right());
    }

    /** Whether a number cell would read back as this very number. */
    @API(status = API.Status.INTERNAL)
    public static boolean keepsEveryDigit(BigDecimal number) {
        return number.stripTrailingZeros().precision() <= EXCEL_DIGITS && number.scale() <= 24;
    }

    /** Stores the result too, for viewers that do not calculate. */
    public SheetWriter formula(String formula, BigDecimal result, Look look) {
        Cell cell = nextFigure(result, look);
        cell.setCellFormula(formula);
        cell.setCellValue(result.doubleValue());
        return this;
    }

    /** The sum of this column from {@code firstRow} to the row above. */
    public SheetWriter sumAbove(int firstRow, BigDecimal result, Look look) {
        String letter = Grid.letter(column);
        return firstRow >= rowIndex()
                ? number(result, look)
                : formula("SUM(" + letter + (firstRow + 1) + ":" + letter + rowIndex() + ")", result, look);
    }

    public SheetWriter skip(int cells) {
        column += cells;
        return this;
    }

    /** Spreads the cell just written over so many columns in all. */
    @API(status = API.Status.INTERNAL)
    public SheetWriter across(int columns) {
        int first = column - 1;
        Row current = requireNonNull(row);
        for (; column < first + columns; column++) {
            current.createCell(column).setCellStyle(current.getCell(first).getCellStyle());
        }
        if (columns > 1) {
            sheet.addMergedRegionUnsafe(new CellRangeAddress(rowIndex(), rowIndex(), first, column - 1));
        }
        return this;
    }

    /** Gives a run of columns this width in characters, whatever they hold. */
    @API(status = API.Status.INTERNAL)
    public void fixWidths(int first, int count, double width) {
        IntStream.range(first, first + count).forEach(index -> fixedWidths.put(index, width));
    }

    /** Sets column widths from the content, which is quicker than POI's measuring and needs no fonts, and the page. */
    public void finish() {
        widths.forEach((index, width) -> fixedWidths.putIfAbsent(index, (double) padded(width)));
        fixedWidths.forEach((index, width) -> sheet.setColumnWidth(index, (int) (256 * width)));
        sheet.setFitToPage(true);
        PrintSetup page = sheet.getPrintSetup();
        page.setLandscape(true);
        page.setPaperSize(PrintSetup.A4_PAPERSIZE);
        page.setFitWidth((short)
                (1 + fixedWidths.values().stream().mapToDouble(width -> width).sum() / WIDEST_PAGE));
        page.setFitHeight((short) 0);
        sheet.getFooter().setLeft("&A");
        sheet.getFooter().setRight("Page &P of &N");
    }

    private static int padded(int width) {
        return Math.min(WIDEST, Math.max(NARROWEST, width + 3));
    }

    private Cell next(Look look, int width) {
        requireRoom(column, SpreadsheetVersion.EXCEL2007.getMaxColumns(), "columns");
        widths.merge(column, width, Math::max);
        Cell cell = requireNonNull(row).createCell(column++);
        cell.setCellStyle(looks.styleOf(look));
        return cell;
    }

    private void requireRoom(int index, int most, String what) {
        if (index >= most) {
            throw new SheetFullException("The sheet " + sheet.getSheetName() + " would be past Excel's limit of "
                    + Wording.count(most) + " " + what + ".");
        }
    }

    private Cell nextFigure(BigDecimal number, Look look) {
        int digits = Math.max(1, number.precision() - number.scale());
        return next(
                look.alignment() == HorizontalAlignment.GENERAL ? look.right() : look,
                digits + digits / 3 + Math.max(3, look.numberFormat().length() - 3));
    }

    private static String storable(String text) {
        String escaped = NEEDS_ESCAPE
                .matcher(text)
                .replaceAll(match -> String.format(
                        Locale.ROOT, "_x%04X_", (int) match.group().charAt(0)));
        return escaped.length() > LONGEST_TEXT ? escaped.substring(0, LONGEST_TEXT) : escaped;
    }
}
