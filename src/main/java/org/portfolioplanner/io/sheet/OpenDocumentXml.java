package org.portfolioplanner.io.sheet;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.util.XMLHelper;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.io.file.ReadLog;

/** Streams the sheets of an .ods file into grids. Its runs of repeated empty cells, a million rows long, are skipped and not unrolled. */
final class OpenDocumentXml {
    static final String CONTENT = "content.xml";
    private static final String STYLES = "styles.xml";
    private static final String OFFICE = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";
    private static final int MOST_ROWS = SpreadsheetVersion.EXCEL2007.getMaxRows();
    private static final int MOST_COLUMNS = SpreadsheetVersion.EXCEL2007.getMaxColumns();

    private final XMLStreamReader xml;
    private final ReadLog log;
    private final List<Grid> grids = new ArrayList<>();
    private final OpenDocumentStyles styles;
    private final NavigableMap<Integer, String> styleFromColumn = new TreeMap<>();
    private Grid grid = new Grid("");
    private String rowStyle = "";
    private long earlierCells;
    private int row;
    private int rowsAlike;
    private int column;

    private OpenDocumentXml(XMLStreamReader xml, OpenDocumentStyles styles, ReadLog log) {
        this.xml = xml;
        this.styles = styles;
        this.log = log;
    }

    static List<Grid> read(ZipFile zip, ReadLog log) throws IOException, XMLStreamException, FileProblemException {
        try (InputStream in = zip.getInputStream(zip.getEntry(CONTENT))) {
            OpenDocumentXml reader =
                    new OpenDocumentXml(XMLHelper.newXMLInputFactory().createXMLStreamReader(in), sharedStyles(zip), log);
            while (reader.xml.hasNext()) {
                if (reader.xml.next() == XMLStreamConstants.START_ELEMENT) {
                    reader.readElement();
                }
            }
            return reader.grids;
        } catch (XMLStreamException unreadable) {
            throw log.fatal(
                    "",
                    "This OpenDocument file is damaged or has a password. Open it in LibreOffice and save it as .xlsx.");
        }
    }

    private static OpenDocumentStyles sharedStyles(ZipFile zip) throws IOException {
        OpenDocumentStyles styles = new OpenDocumentStyles();
        if (zip.getEntry(STYLES) != null) {
            try (InputStream in = zip.getInputStream(zip.getEntry(STYLES))) {
                XMLStreamReader xml = XMLHelper.newXMLInputFactory().createXMLStreamReader(in);
                while (xml.hasNext()) {
                    if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                        styles.note(xml);
                    }
                }
            } catch (XMLStreamException unreadable) {
                // The cells hold their values whatever their styles.
            }
        }
        return styles;
    }

    private void readElement() throws XMLStreamException, FileProblemException {
        switch (xml.getLocalName()) {
            case "table" -> beginSheet();
            case "table-column" -> {
                int next = Math.min(MOST_COLUMNS, column + count("number-columns-repeated"));
                if (isHidden()) {
                    grid.appearance().hideColumns(column, next - 1);
                }
                styleFromColumn.put(column, attribute("default-cell-style-name"));
                column = next;
            }
            case "table-row" -> {
                row = Math.min(MOST_ROWS, row + rowsAlike);
                rowsAlike = Math.min(MOST_ROWS - row, count("number-rows-repeated"));
                column = 0;
                rowStyle = attribute("default-cell-style-name");
                if (isHidden()) {
                    IntStream.range(row, row + rowsAlike).forEach(grid.appearance()::hideRow);
                }
            }
            case "table-cell", "covered-table-cell" -> readCells();
            default -> styles.note(xml);
        }
    }

    private void beginSheet() {
        earlierCells += grid.slots();
        grid = new Grid(attribute("name"));
        grids.add(grid);
        if (styles.hidesSheet(attribute("style-name"))) {
            grid.appearance().hide();
        }
        styleFromColumn.clear();
        row = 0;
        rowsAlike = 0;
        column = 0;
    }

    private void readCells() throws XMLStreamException, FileProblemException {
        int next = Math.min(MOST_COLUMNS, column + count("number-columns-repeated"));
        CellRangeAddress span = new CellRangeAddress(
                row, row + count("number-rows-spanned") - 1, column, column + count("number-columns-spanned") - 1);
        if (span.getLastRow() > row || span.getLastColumn() > column) {
            grid.appearance().merge(span);
        }
        String formula = attribute("formula")
                .replaceAll("^\\w*:?=|\\[\\.|]|(?<=:)\\.", "")
                .replace(';', ',');
        grid.noteFormula(row, column, formula);
        String style = attribute("style-name");
        GridCell cell = readCell();
        for (int each = row; each < row + rowsAlike && !cell.isEmpty(); each++) {
            for (int place = column; place < next; place++) {
                grid.put(each, place, cell);
                if (cell.number() != null) {
                    grid.appearance().noteLook(each, place, lookAt(place, style));
                }
            }
            WorkbookGrids.refusePastLimit(earlierCells + grid.slots(), log);
        }
        column = next;
    }

    /** A cell with no style of its own takes its row's, or else its column's. */
    private NumberLook lookAt(int place, String ownStyle) {
        String style = ownStyle.isEmpty() ? rowStyle : ownStyle;
        Map.Entry<Integer, String> ofColumn = styleFromColumn.floorEntry(place);
        return styles.lookOf(style.isEmpty() && ofColumn != null ? ofColumn.getValue() : style);
    }

    private GridCell readCell() throws XMLStreamException {
        String type = requireNonNullElse(xml.getAttributeValue(OFFICE, "value-type"), "");
        String value = attribute(type.equals("date") ? "date-value" : "value");
        String shown = readText();
        return switch (type) {
            case "float", "currency" -> {
                GridCell number = GridCell.ofNumber(Double.parseDouble(value), NumberLook.PLAIN, false);
                boolean isCode = shown.matches("0\\d+|\\p{L}+[- ]?\\d+") && type.equals("float");
                yield isCode ? new GridCell(number.kind(), shown, number.number()) : number;
            }
            case "percentage" -> GridCell.ofNumber(Double.parseDouble(value), NumberLook.PERCENTAGE, false);
            case "date" -> new GridCell(GridCell.Kind.DATE, value.substring(0, Math.min(10, value.length())), null);
            default -> GridCell.ofText(shown);
        };
    }

    /** The cell's paragraphs, without its comment or any drawing. */
    private String readText() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        boolean inParagraph = false;
        for (int depth = 1; depth > 0; ) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                inParagraph = ++depth == 2 ? xml.getLocalName().equals("p") : inParagraph;
                text.append(
                        !inParagraph
                                ? ""
                                : depth == 2 ? "\n" : xml.getLocalName().matches("s|tab|line-break") ? " " : "");
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            } else if (xml.isCharacters() && inParagraph && depth > 1) {
                text.append(xml.getText());
            }
        }
        return text.toString().strip();
    }

    private boolean isHidden() {
        return attribute("visibility").matches("collapse|filter");
    }

    private int count(String name) {
        return attribute(name).isEmpty() ? 1 : Math.max(1, Math.min(MOST_ROWS, Integer.parseInt(attribute(name))));
    }

    private String attribute(String name) {
        return attribute(xml, name);
    }

    static String attribute(XMLStreamReader xml, String name) {
        return requireNonNullElse(xml.getAttributeValue(null, name), "");
    }
}
