package org.portfolioplanner.io.sheet;

import static java.util.Objects.requireNonNullElse;

import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.util.XMLHelper;

/** Streams one worksheet's XML into a grid. POI's own handler cannot tell a formula with no result from an empty cell. */
final class SheetXml {
    private static final int LAST_ROW = SpreadsheetVersion.EXCEL2007.getLastRowIndex();
    private static final int LAST_COLUMN = SpreadsheetVersion.EXCEL2007.getLastColumnIndex();

    private final List<GridCell> strings;
    private final List<NumberLook> lookByStyle;
    private final boolean from1904;
    private final boolean awaitsCalculation;
    private final Map<List<Integer>, String> formulasStoredAsZero = new HashMap<>();
    private final Map<String, Integer> sharedFormulaColumns = new HashMap<>();

    private boolean sawResult;
    private boolean sawUncalculated;

    SheetXml(List<GridCell> strings, List<NumberLook> lookByStyle, WorkbookXml workbook) {
        this.strings = strings;
        this.lookByStyle = lookByStyle;
        from1904 = workbook.countsFrom1904();
        awaitsCalculation = workbook.awaitsCalculation();
    }

    /** Reads until the sheet ends or {@code full} says that the grid has enough. */
    void read(InputStream in, Grid grid, BooleanSupplier full) throws XMLStreamException {
        XMLStreamReader xml = XMLHelper.newXMLInputFactory().createXMLStreamReader(in);
        grid.countDaysFrom1904(from1904);
        int row = -1;
        int column = -1;
        sawResult = false;
        sawUncalculated = false;
        formulasStoredAsZero.clear();
        while (xml.hasNext() && !full.getAsBoolean()) {
            if (xml.next() != XMLStreamConstants.START_ELEMENT) {
                continue;
            }
            if (xml.getLocalName().equals("row")) {
                String number = xml.getAttributeValue(null, "r");
                row = number == null ? row + 1 : Integer.parseInt(number) - 1;
                column = -1;
                if (isHidden(xml) && row >= 0 && row <= LAST_ROW) {
                    grid.appearance().hideRow(row);
                }
            } else if (xml.getLocalName().equals("col") && isHidden(xml)) {
                grid.appearance()
                        .hideColumns(
                                Integer.parseInt(xml.getAttributeValue(null, "min")) - 1,
                                Math.min(LAST_COLUMN, Integer.parseInt(xml.getAttributeValue(null, "max")) - 1));
            } else if (xml.getLocalName().equals("mergeCell")) {
                grid.appearance().merge(CellRangeAddress.valueOf(xml.getAttributeValue(null, "ref")));
            } else if (xml.getLocalName().equals("c")) {
                String reference = xml.getAttributeValue(null, "r");
                column = reference == null ? column + 1 : columnOf(reference);
                if (row < 0 || row > LAST_ROW || column < 0 || column > LAST_COLUMN) {
                    throw new XMLStreamException("A cell lies outside the sheet");
                }
                grid.put(row, column, readCell(xml, grid, row, column));
            }
        }
        // Some writers store 0 for every formula, and leave the work to whichever program opens the file.
        if (!sawResult) {
            formulasStoredAsZero.forEach((at, formula) -> grid.put(at.get(0), at.get(1), GridCell.ofFormula(formula)));
            sawUncalculated |= !formulasStoredAsZero.isEmpty();
        }
    }

    private static boolean isHidden(XMLStreamReader xml) {
        return WorkbookXml.isOn(xml, "hidden");
    }

    /** In the sheet last read. */
    boolean sawUncalculated() {
        return sawUncalculated;
    }

    private static int columnOf(String reference) {
        int column = 0;
        for (int index = 0; index < reference.length() && reference.charAt(index) >= 'A'; index++) {
            column = column * 26 + Character.toUpperCase(reference.charAt(index)) - 'A' + 1;
        }
        return column - 1;
    }

    private GridCell readCell(XMLStreamReader xml, Grid grid, int row, int column) throws XMLStreamException {
        String type = requireNonNullElse(xml.getAttributeValue(null, "t"), "n");
        String style = xml.getAttributeValue(null, "s");
        String formula = null;
        String value = null;
        boolean phonetic = false;
        while (xml.next() != XMLStreamConstants.END_ELEMENT
                || !xml.getLocalName().equals("c")) {
            if (xml.isStartElement()) {
                switch (xml.getLocalName()) {
                    case "f" -> formula = readFormula(xml, grid, row, column);
                    case "v" -> value = xml.getElementText();
                    case "rPh" -> phonetic = true;
                    case "t" -> value = phonetic ? value : requireNonNullElse(value, "") + xml.getElementText();
                    default -> {}
                }
            }
        }

        if (formula != null && (value == null || (value.isEmpty() && !type.equals("str")))) {
            sawUncalculated = true;
            return GridCell.ofFormula(formula);
        }
        if (value == null || value.isEmpty()) {
            return GridCell.EMPTY;
        }
        if (formula != null && awaitsCalculation && type.equals("n") && value.equals("0")) {
            formulasStoredAsZero.put(List.of(row, column), formula);
        } else {
            sawResult |= formula != null;
        }
        int styleIndex = style == null ? 0 : Integer.parseInt(style);
        NumberLook look =
                type.equals("n") && styleIndex < lookByStyle.size() ? lookByStyle.get(styleIndex) : NumberLook.PLAIN;
        grid.appearance().noteLook(row, column, look);
        return toCell(type, value, look);
    }

    /** Excel spells out only the first of the formulas that were filled from one. */
    private String readFormula(XMLStreamReader xml, Grid grid, int row, int column) throws XMLStreamException {
        String shared = xml.getAttributeValue(null, "si");
        String formula = xml.getElementText();
        if (shared != null && formula.isEmpty()) {
            grid.noteFormulaLike(row, sharedFormulaColumns.getOrDefault(shared, column), column);
        } else {
            grid.noteFormula(row, column, formula);
            if (shared != null) {
                sharedFormulaColumns.put(shared, column);
            }
        }
        return formula;
    }

    private GridCell toCell(String type, String value, NumberLook look) {
        return switch (type) {
            case "s" -> strings.get(Integer.parseInt(value.trim()));
            case "n" -> GridCell.ofNumber(Double.parseDouble(value), look, from1904);
            case "b" -> GridCell.ofText(value.equals("1") ? "TRUE" : "FALSE");
            case "e" -> GridCell.ofError(value);
            case "d" -> new GridCell(GridCell.Kind.DATE, value.substring(0, Math.min(10, value.length())), null);
            default -> SharedXml.text(value);
        };
    }
}
