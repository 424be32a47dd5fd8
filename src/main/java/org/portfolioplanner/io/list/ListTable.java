package org.portfolioplanner.io.list;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.rules.Wording;

/** One sheet of a list, with its titles found and a guess at what its columns mean. */
public final class ListTable {
    /** Wider sheets are lists in columns seen the wrong way round, or not lists at all. */
    private static final int MOST_COLUMNS = 1000;

    final ProjectList list;
    final Lines lines;

    private final int sheet;
    private final Header header;
    private final List<Integer> rows;
    private final List<ListColumn> columns;
    private final int plausibility;

    ListTable(ProjectList list, int sheet, Lines lines, @Nullable Integer headerLine) {
        this.list = list;
        this.sheet = sheet;
        this.lines = lines;
        header = new Header(lines, headerLine);
        rows = IntStream.range(header.lastRow() + 1, Math.max(header.lastRow() + 1, lines.rowCount()))
                .filter(row -> lines.filled(row).length > 0)
                .boxed()
                .toList();
        columns = IntStream.range(0, Math.min(MOST_COLUMNS, lines.columnCount()))
                .mapToObj(index -> new ListColumn(lines, index, header.parts(index), rows))
                .toList();
        Mapping guess = guess();
        boolean named = Stream.of(Role.NAME, Role.ID)
                .map(guess::column)
                .anyMatch(column -> column >= 0
                        && columns.get(column).score("name")
                                        + columns.get(column).score("id")
                                > 0);
        plausibility = (guess.columns(Role::isCost).isEmpty() ? 0 : 4)
                + (guess.has(Role.NPV) ? 2 : 0)
                + (named ? 2 : 0)
                + (guess.has(Role.NAME) || guess.has(Role.ID) ? 1 : 0);
    }

    /** A fresh mapping with the guessed roles. */
    public Mapping guess() {
        return new RoleGuess(this).mapping();
    }

    int plausibility() {
        return plausibility;
    }

    /** A position in {@link ProjectList#sheetNames}. */
    public int sheet() {
        return sheet;
    }

    public boolean isInColumns() {
        return lines.turned();
    }

    /** The first row of titles, from 0. */
    public int headerLine() {
        return header.firstRow();
    }

    /** The rows below the titles that hold anything. */
    public List<Integer> rows() {
        return rows;
    }

    public List<ListColumn> columns() {
        return columns;
    }

    public String text(int row, int column) {
        return lines.cell(row, column).text();
    }

    /** Such as "row 5", or "column E" in a list laid out in columns. */
    public String rowName(int row) {
        return lines.rowName(row);
    }

    /** The column with this title, else this letter (a row number in a list laid out in columns), else this part of a title. */
    public ListColumn find(String titleOrKey) throws FileProblemException {
        String key = Words.key(titleOrKey);
        List<Predicate<ListColumn>> tests = List.of(
                column -> column.title().equals(Words.tidy(titleOrKey)),
                column -> !key.isEmpty() && Words.key(column.title()).equals(key),
                column -> column.key().equalsIgnoreCase(titleOrKey.strip()),
                column -> key.length() > 2 && Words.key(column.title()).contains(key));
        for (Predicate<ListColumn> test : tests) {
            List<ListColumn> matches = columns.stream().filter(test).toList();
            if (matches.size() == 1) {
                return matches.get(0);
            }
            if (matches.size() > 1) {
                throw new FileProblemException(
                        list.source(),
                        "\"" + titleOrKey + "\" fits several columns: "
                                + Wording.list(
                                        matches.stream().map(ListColumn::label).toList()) + ". Give the letter.");
            }
        }
        throw new FileProblemException(
                list.source(), "There is no column \"" + titleOrKey + "\". The columns are " + describeColumns() + ".");
    }

    String describeColumns() {
        return columns.stream()
                .filter(column -> !column.title().isEmpty())
                .limit(40)
                .map(ListColumn::label)
                .collect(Collectors.joining(", "));
    }

    /** Lists with the same titles share this, and so a remembered mapping. */
    public String signature() {
        return Integer.toHexString(
                        columns.stream().map(ListColumn::title).toList().hashCode()) + "-" + columns.size();
    }

    /** Where the table was found, in words. */
    String location() {
        String name = lines.grid().name();
        return (name.isEmpty() ? "" : "sheet \"" + name + "\", ") + (isInColumns() ? "a project in each column, " : "")
                + "titles in " + rowName(header.firstRow())
                + (header.lastRow() > header.firstRow() ? " to " + rowName(header.lastRow()) : "");
    }
}
