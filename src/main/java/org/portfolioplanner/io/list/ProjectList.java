package org.portfolioplanner.io.list;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.io.file.InputFile;
import org.portfolioplanner.io.file.ReadLog;
import org.portfolioplanner.io.sheet.Grid;
import org.portfolioplanner.io.sheet.WorkbookGrids;
import org.portfolioplanner.io.standard.StandardReader;

/** A user's list as sheets of cells, not yet understood. */
public final class ProjectList {

    private final String source;
    private final String name;
    private final List<Grid> sheets;
    private final char separator;
    private final List<String> warnings;
    private final List<String> warningGists;

    private ProjectList(String source, String name, List<Grid> sheets, char separator, ReadLog log)
            throws FileProblemException {
        this.source = source;
        this.name = name;
        this.sheets = sheets.stream().filter(sheet -> sheet.rowCount() > 0).toList();
        this.separator = separator;
        if (this.sheets.isEmpty()) {
            throw log.fatal("", "There is no table here. Give a list with a row of titles and a row for each project.");
        }
        warnings = log.warnings();
        warningGists = log.warningGists();
    }

    public static ProjectList read(Path path) throws FileProblemException {
        return read(path, null);
    }

    /** The encoding is for text files; null means detect it. */
    public static ProjectList read(Path path, @Nullable Charset encoding) throws FileProblemException {
        byte[] bytes = InputFile.read(path);
        ReadLog log = new ReadLog(path.toString());
        if (WorkbookGrids.isWorkbook(bytes)) {
            return new ProjectList(
                    path.toString(),
                    InputFile.stem(path),
                    WorkbookGrids.read(bytes, sheet -> Integer.MAX_VALUE, log),
                    '\0',
                    log);
        }
        String text = TextDecoder.decode(bytes, encoding, log).text();
        if (text.stripLeading().startsWith("<")) {
            throw log.fatal("", "This is a web page or an XML file. Open it in Excel and save it as .xlsx.");
        }
        TextGrid parsed = new TextGrid(text, log);
        return new ProjectList(path.toString(), InputFile.stem(path), List.of(parsed.grid), parsed.separator, log);
    }

    /** For pasted text. */
    public static ProjectList ofText(String name, String text) throws FileProblemException {
        ReadLog log = new ReadLog(name);
        TextGrid parsed = new TextGrid(text, log);
        return new ProjectList(name, name, List.of(parsed.grid), parsed.separator, log);
    }

    public String name() {
        return name;
    }

    /** Of the sheets that hold anything; a text file has one, with an empty name. */
    public List<String> sheetNames() {
        return sheets.stream().map(Grid::name).toList();
    }

    /** Whether this is a workbook in the standard layout, which needs no importing. */
    public boolean isStandardWorkbook() {
        return StandardReader.fits(sheets);
    }

    /**
     * The likeliest table. What is given is kept, and the rest is detected.
     *
     * @param sheet a position in {@link #sheetNames}
     * @param headerLine the row of titles from 0, or their column for a list in columns
     */
    public ListTable table(@Nullable Integer sheet, @Nullable Boolean inColumns, @Nullable Integer headerLine) {
        return table(new TableChoice(sheet, inColumns, headerLine, null, false));
    }

    @API(status = API.Status.INTERNAL)
    public ListTable table(TableChoice choice) {
        return new TableFinder(this, choice).find();
    }

    List<Grid> sheets() {
        return sheets;
    }

    /** The file as messages name it. */
    public String source() {
        return source;
    }

    /** Zero for a workbook. */
    char separator() {
        return separator;
    }

    List<String> warnings() {
        return warnings;
    }

    List<String> warningGists() {
        return warningGists;
    }
}
