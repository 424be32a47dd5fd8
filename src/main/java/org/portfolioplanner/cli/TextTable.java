package org.portfolioplanner.cli;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.io.report.ReportTable;
import picocli.CommandLine;

/** A table for the terminal: text on the left, figures aligned right. */
final class TextTable {
    private static final int WIDEST_CELL = 44;
    private static final int FIRST_ACCENT = 0x300;

    private final List<List<String>> rows = new ArrayList<>();
    private final int textColumns;
    private final int widestCell;

    /** The first {@code textColumns} columns hold text. */
    TextTable(int textColumns, List<String> titles) {
        this(textColumns, titles, WIDEST_CELL);
    }

    TextTable(int textColumns, List<String> titles, int widestCell) {
        this.textColumns = textColumns;
        this.widestCell = widestCell;
        add(titles);
    }

    static void print(ReportTable source, PrintStream out) {
        out.println(source.sheetName() + ". " + source.note());
        out.println();
        int textColumns = (int) IntStream.range(0, source.titles().size())
                .takeWhile(column -> !source.isNumeric(column))
                .count();
        TextTable table = new TextTable(textColumns, source.titles());
        for (int row = 0; row < source.rows().size(); row++) {
            int position = row;
            table.add(IntStream.range(0, source.titles().size())
                    .mapToObj(column -> source.text(position, column))
                    .toList());
        }
        table.print(out);
    }

    void add(List<String> cells) {
        rows.add(cells.stream().map(Words::tidy).map(this::shortened).toList());
    }

    /** Leaves out a column that is empty in every row. */
    void print(PrintStream out) {
        int[] widths = new int[rows.get(0).size()];
        Arrays.setAll(
                widths,
                column -> rows.stream().skip(1).allMatch(row -> row.get(column).isEmpty())
                        ? 0
                        : rows.stream()
                                .mapToInt(row -> width(row.get(column)))
                                .max()
                                .orElse(0));
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                if (widths[column] > 0) {
                    String padding = " ".repeat(widths[column] - width(row.get(column)));
                    line.append(column < textColumns ? row.get(column) + padding : padding + row.get(column))
                            .append("  ");
                }
            }
            text.append(line.toString().stripTrailing()).append(System.lineSeparator());
        }
        out.println(text);
    }

    private String shortened(String cell) {
        if (width(cell) <= widestCell) {
            return cell;
        }
        StringBuilder kept = new StringBuilder();
        int room = widestCell - 3;
        for (int letter : cell.codePoints().toArray()) {
            room -= width(letter);
            if (room >= 0) {
                kept.appendCodePoint(letter);
            }
        }
        return kept + "...";
    }

    private static int width(String text) {
        return text.codePoints().map(TextTable::width).sum();
    }

    /** In a terminal, an East Asian letter takes two columns, and an accent written apart takes none. */
    private static int width(int letter) {
        if (letter < FIRST_ACCENT) {
            return 1;
        }
        if (Character.getType(letter) == Character.NON_SPACING_MARK) {
            return 0;
        }
        return Character.isIdeographic(letter)
                ? 2
                : CommandLine.Help.Ansi.OFF.text(Character.toString(letter)).getCJKAdjustedLength();
    }
}
