package org.portfolioplanner.io.list.layout;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.io.file.ReadLog;
import org.portfolioplanner.io.list.text.TextDecoder;
import org.portfolioplanner.io.list.text.TextGrid;
import org.portfolioplanner.io.list.text.Years;
import org.portfolioplanner.io.sheet.Grid;
import org.portfolioplanner.io.sheet.WorkbookGrids;

/**
 * A file's sheets that hold anything.
 *
 * @param source the file as messages name it
 * @param separator zero for a workbook
 * @param encoding null unless it is a text file, whose bytes are then kept for another try
 */
@API(status = API.Status.INTERNAL)
public record Sheets(
        String source,
        String name,
        List<Grid> grids,
        char separator,
        ReadLog log,
        @Nullable Charset encoding,
        ByteBuffer bytes) {
    private static final ByteBuffer NO_BYTES = ByteBuffer.allocate(0);

    public static Sheets of(String source, String name, byte[] bytes, @Nullable Charset stated)
            throws FileProblemException {
        // Loading the word lists and the months' names takes as long as parsing a large sheet.
        ForkJoinPool.commonPool().execute(() -> Years.isPartOfYear(name));
        ReadLog log = new ReadLog(source);
        if (WorkbookGrids.isWorkbook(bytes)) {
            List<Grid> grids = filled(WorkbookGrids.read(bytes, sheet -> Integer.MAX_VALUE, log), log);
            return new Sheets(source, name, grids, '\0', log, null, NO_BYTES);
        }
        TextDecoder.Decoded decoded = TextDecoder.decode(bytes, stated, log);
        if (decoded.text().stripLeading().startsWith("<")) {
            throw log.fatal("", "This is a web page or an XML file. Open it in Excel and save it as .xlsx.");
        }
        TextGrid parsed = new TextGrid(decoded.text(), log);
        List<Grid> grids = filled(List.of(parsed.grid), log);
        return new Sheets(source, name, grids, parsed.separator, log, decoded.charset(), ByteBuffer.wrap(bytes));
    }

    public static Sheets ofText(String name, String text) throws FileProblemException {
        ReadLog log = new ReadLog(name);
        TextGrid parsed = new TextGrid(text, log);
        return new Sheets(name, name, filled(List.of(parsed.grid), log), parsed.separator, log, null, NO_BYTES);
    }

    private static List<Grid> filled(List<Grid> grids, ReadLog log) throws FileProblemException {
        List<Grid> filled = grids.stream().filter(grid -> grid.rowCount() > 0).toList();
        if (filled.isEmpty()) {
            throw log.fatal("", "There is no table here. Give a list with a row of titles and a row for each project.");
        }
        return filled;
    }

    @SuppressWarnings("ByteBufferBackingArray") // It wraps the whole array.
    public Sheets decodedAs(Charset other) throws FileProblemException {
        return encoding == null ? this : of(source, name, bytes.array(), other);
    }

    public List<String> names() {
        return grids.stream().map(Grid::name).toList();
    }
}
