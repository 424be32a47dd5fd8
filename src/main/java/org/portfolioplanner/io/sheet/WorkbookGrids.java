package org.portfolioplanner.io.sheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.util.ZipFileZipEntrySource;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.io.file.ReadLog;
import org.portfolioplanner.io.file.XmlLimits;
import org.portfolioplanner.rules.Limits;
import org.portfolioplanner.rules.Wording;
import org.xml.sax.SAXException;

/** Reads the sheets of an Excel or OpenDocument workbook, and gives each kind of unreadable workbook its own message. */
public final class WorkbookGrids {

    /** Working out formulas needs the whole workbook in memory, at some twenty times its unpacked size. */
    private static final long LARGEST_TO_CALCULATE = 20L << 20;

    private static final String ENCRYPTED =
            "The workbook is encrypted. Open it in Excel, remove the password (File > Info > Protect Workbook) and save a copy.";

    /** Held so that its level sticks. POI logs remarks on odd workbooks that mean nothing to their owners. */
    private static final Logger POI_LOG = Logger.getLogger("org.apache.poi");

    static {
        POI_LOG.setLevel(Level.OFF);
        // Honest workbooks pack better than POI's default ratio allows; the unpacked size is capped instead.
        ZipSecureFile.setMinInflateRatio(0);
        ZipSecureFile.setMaxEntrySize(Limits.UNPACKED_BYTES);
        ZipSecureFile.setMaxFileCount(Integer.MAX_VALUE);
        XmlLimits.lift();
    }

    private final byte[] bytes;
    private final ToIntFunction<String> rowsWanted;
    private final ReadLog log;

    private WorkbookGrids(byte[] bytes, ToIntFunction<String> rowsWanted, ReadLog log) {
        this.bytes = bytes;
        this.rowsWanted = rowsWanted;
        this.log = log;
    }

    /** Judged by content, since extensions lie. */
    public static boolean isWorkbook(byte[] bytes) {
        return isZip(bytes) || (bytes.length > 1 && bytes[0] == (byte) 0xD0 && bytes[1] == (byte) 0xCF);
    }

    private static boolean isZip(byte[] bytes) {
        return bytes.length > 2 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] < 8;
    }

    /**
     * One grid for each sheet, in order.
     *
     * @param rowsWanted for a sheet's name, how many filled rows are enough; with 0 its grid stays empty
     */
    public static List<Grid> read(byte[] bytes, ToIntFunction<String> rowsWanted, ReadLog log)
            throws FileProblemException {
        WorkbookGrids reader = new WorkbookGrids(bytes, rowsWanted, log);
        try {
            List<Grid> grids = isZip(bytes) ? reader.readXlsx() : reader.readXls();
            grids.forEach(grid -> CoveredCells.leaveOut(grid, log));
            return grids;
        } catch (EncryptedDocumentException encrypted) {
            throw log.fatal("", ENCRYPTED);
        } catch (IOException | OpenXML4JException | XMLStreamException | SAXException | RuntimeException failure) {
            if (String.valueOf(failure.getMessage()).contains("Strict OOXML")) {
                throw log.fatal(
                        "",
                        "The workbook is in the Strict Open XML format. In Excel, save it as \"Excel Workbook (*.xlsx)\".");
            }
            throw log.fatal(
                    "",
                    "The workbook is damaged or cut short, or is not an Excel workbook. Open it in Excel and save it as .xlsx, or restore it from a copy.");
        }
    }

    private List<Grid> readXls() throws IOException, FileProblemException {
        try (POIFSFileSystem container = new POIFSFileSystem(new ByteArrayInputStream(bytes))) {
            if (container.getRoot().hasEntryCaseInsensitive("EncryptedPackage")) {
                throw log.fatal("", ENCRYPTED);
            }
            try (HSSFWorkbook workbook = new HSSFWorkbook(container)) {
                List<Grid> grids = new ArrayList<>();
                for (Sheet sheet : workbook) {
                    grids.add(
                            rowsWanted.applyAsInt(sheet.getSheetName()) == 0
                                    ? new Grid(sheet.getSheetName())
                                    : LoadedCells.toGrid(
                                            sheet,
                                            workbook.getInternalWorkbook().isUsing1904DateWindowing()));
                }
                return grids;
            }
        }
    }

    private List<Grid> readXlsx()
            throws IOException, OpenXML4JException, XMLStreamException, SAXException, FileProblemException {
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            long unpacked = unpackedSize(zip);
            if (zip.getEntry("xl/workbook.bin") != null) {
                throw log.fatal(
                        "", "This is a binary workbook (.xlsb). In Excel, save it as \"Excel Workbook (*.xlsx)\".");
            }
            if (zip.getEntry(OpenDocumentXml.CONTENT) != null) {
                return OpenDocumentXml.read(zip, log);
            }
            // A package opened on the archive unpacks parts as they are read; one opened on a stream holds them all.
            OPCPackage parts = OPCPackage.open(new ZipFileZipEntrySource(zip));
            try {
                return readSheets(parts, unpacked);
            } finally {
                parts.revert();
            }
        }
    }

    /** Unpacks to count, since the sizes that an archive states can be false. */
    private long unpackedSize(ZipFile zip) throws IOException, FileProblemException {
        List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
        long size = entries.stream().mapToLong(ZipArchiveEntry::getSize).sum();
        if (size <= Limits.UNPACKED_BYTES) {
            size = 0;
            byte[] buffer = new byte[1 << 16];
            for (ZipArchiveEntry entry : entries) {
                try (InputStream in = zip.getInputStream(entry)) {
                    for (int count = 0; count >= 0 && size <= Limits.UNPACKED_BYTES; count = in.read(buffer)) {
                        size += count;
                    }
                }
            }
        }
        if (size > Limits.UNPACKED_BYTES) {
            throw log.fatal(
                    "",
                    "Unpacked, the workbook is past the limit of " + (Limits.UNPACKED_BYTES >> 20)
                            + " MB. Copy the sheets you need into a new workbook.");
        }
        return size;
    }

    private List<Grid> readSheets(OPCPackage parts, long unpacked)
            throws IOException, OpenXML4JException, XMLStreamException, SAXException, FileProblemException {
        XSSFReader reader = new XSSFReader(parts);
        WorkbookXml settings;
        SheetXml xml;
        try (InputStream workbook = reader.getWorkbookData();
                InputStream strings = part(parts, XSSFRelation.SHARED_STRINGS);
                InputStream styles = part(parts, XSSFRelation.STYLES)) {
            settings = WorkbookXml.read(workbook);
            xml = new SheetXml(SharedXml.strings(strings), SharedXml.looks(styles), settings);
        }
        List<Grid> grids = new ArrayList<>();
        List<Grid> uncalculated = new ArrayList<>();
        long cells = 0;
        for (XSSFReader.SheetIterator sheets = reader.getSheetIterator(); sheets.hasNext(); ) {
            try (InputStream in = sheets.next()) {
                Grid grid = new Grid(sheets.getSheetName());
                int wanted = rowsWanted.applyAsInt(grid.name());
                long room = Limits.CELLS - cells;
                xml.read(in, grid, () -> grid.filledRows() >= wanted || grid.slots() > room);
                if (settings.hiddenSheets().contains(grid.name())) {
                    grid.appearance().hide();
                }
                if (xml.sawUncalculated()) {
                    uncalculated.add(grid);
                }
                cells += grid.slots();
                grids.add(grid);
            }
            refusePastLimit(cells, log);
        }
        // A sheet with no text has no titles, so that only the formulas that refer to it need its results.
        List<Grid> unfinished = uncalculated.stream()
                .filter(grid -> grid.texts().findAny().isPresent() || grids.size() == 1)
                .toList();
        if (!unfinished.isEmpty() && unpacked <= LARGEST_TO_CALCULATE) {
            try (XSSFWorkbook workbook = new XSSFWorkbook(new ByteArrayInputStream(bytes))) {
                unfinished.forEach(grid -> LoadedCells.calculate(grid, workbook));
            }
        }
        return grids;
    }

    /** Null if the workbook has none, or an empty one. */
    private static @Nullable InputStream part(OPCPackage parts, XSSFRelation kind) throws IOException {
        List<PackagePart> found = parts.getPartsByContentType(kind.getContentType());
        return found.isEmpty() || found.get(0).getSize() == 0
                ? null
                : found.get(0).getInputStream();
    }

    static void refusePastLimit(long cells, ReadLog log) throws FileProblemException {
        if (cells > Limits.CELLS) {
            throw log.fatal(
                    "",
                    "The workbook is past the limit of " + Wording.count(Limits.CELLS)
                            + " cells. Copy the columns you need into a new workbook.");
        }
    }
}
