package org.portfolioplanner.io.list;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.io.file.InputFile;
import org.portfolioplanner.io.list.layout.Sheets;
import org.portfolioplanner.io.list.table.TableDecision;
import org.portfolioplanner.io.standard.StandardReader;

/** A user's list as sheets of cells, not yet understood. */
public final class ProjectList {
    private final Sheets sheets;

    private ProjectList(Sheets sheets) {
        this.sheets = sheets;
    }

    public static ProjectList read(Path path) throws FileProblemException {
        return read(path, null);
    }

    /** The encoding is for text files; null means detect it. */
    public static ProjectList read(Path path, @Nullable Charset encoding) throws FileProblemException {
        return new ProjectList(Sheets.of(path.toString(), InputFile.stem(path), InputFile.read(path), encoding));
    }

    /** For pasted text. */
    public static ProjectList ofText(String name, String text) throws FileProblemException {
        return new ProjectList(Sheets.ofText(name, text));
    }

    public String name() {
        return sheets.name();
    }

    /** The file as messages name it. */
    public String source() {
        return sheets.source();
    }

    /** Of the sheets that hold anything; a text file has one, with an empty name. */
    public List<String> sheetNames() {
        return sheets.names();
    }

    /** Whether this is a workbook in the standard layout, which needs no importing. */
    public boolean isStandardWorkbook() {
        return StandardReader.fits(sheets.grids());
    }

    /**
     * The likeliest table. What is given is kept, and the rest is detected.
     *
     * @param sheet a position in {@link #sheetNames}
     * @param headerLine the row of titles from 0, or their column for a list in columns
     */
    public ListTable table(@Nullable Integer sheet, @Nullable Boolean inColumns, @Nullable Integer headerLine) {
        Choices given = sheet == null
                ? Choices.NONE
                : Choices.of(Flag.SHEET, sheetNames().get(sheet));
        given = inColumns == null ? given : given.with(inColumns ? Flag.IN_COLUMNS : Flag.IN_ROWS);
        given = headerLine == null ? given : given.with(Flag.HEADER_ROW, String.valueOf(headerLine + 1));
        return new ListTable(this, new TableDecision(sheets).rank(given).get(0).table());
    }

    @API(status = API.Status.INTERNAL)
    public Sheets sheets() {
        return sheets;
    }
}
