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
    private static final int MOST_ROWS = SpreadsheetVersion.EXCEL2007.getMaxRows();
    private static final int MOST_COLUMNS = SpreadsheetVersion.EXCEL2007.getMaxColumns();

    private final XMLStreamReader xml;
    private final ReadLog log;
    private final List<Grid> grids = new ArrayList<>();
    private final OpenDocumentStyles styles;
    private final OpenDocumentFormulas formulas = new OpenDocumentFormulas();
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
            OpenDocumentXml reader = new OpenDocumentXml(
                    XMLHelper.newXMLInputFactory().createXMLStreamReader(in), sharedStyles(zip), log);
            while (reader.xml.hasNext()) {
                if (reader.xml.next() == XMLStreamConstants.START_ELEMENT) {
                    reader.readElement();
                }
            }
            reader.formulas.workOut(reader.grids);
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
        int height = count("number-rows-spanned");
        int width = count("number-columns-spanned");
        boolean isArray = !attribute("number-matrix-rows-spanned").isEmpty();
        String style = attribute("style-name");
        OpenDocumentCell stored = OpenDocumentCell.read(xml);
        GridCell cell = stored.content();
        int rows = cell.isEmpty() ? 1 : rowsAlike;
        for (int each = row; each < row + rows && (height > 1 || width > 1); each += height) {
            grid.appearance().merge(new CellRangeAddress(each, each + height - 1, column, column + width - 1));
        }
        if (!stored.formula().isEmpty()) {
            grid.noteFormula(row, column, OpenDocumentFormulas.inExcelSyntax(stored.formula()));
        }
        for (int each = row; each < row + rowsAlike && !cell.isEmpty(); each++) {
            for (int place = column; place < next; place++) {
                grid.put(each, place, cell);
                NumberLook look = lookAt(place, style);
                if (cell.number() != null) {
                    grid.appearance().noteLook(each, place, look);
                }
                formulas.note(grid, each, place, stored, look, isArray);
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
