package org.portfolioplanner.io.list.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.io.sheet.GridCell;

/**
 * A header and the rows under it.
 *
 * @param titles each column's titles from top to bottom
 * @param rows those that hold anything
 * @param heading the line of text above it, or empty
 */
@API(status = API.Status.INTERNAL)
public record Block(
        Lines lines,
        int firstTitleRow,
        int lastTitleRow,
        List<List<String>> titles,
        List<Integer> rows,
        String heading) {
    /** Wider sheets are lists in columns seen the wrong way round, or not lists at all. */
    private static final int MOST_COLUMNS = 1000;

    private static final int CARD_ROWS = 10;

    /** All that is below the titles. {@code headerRow} is one of their rows, if that is known. */
    public static Block of(Lines lines, @Nullable Integer headerRow) {
        return of(lines, new Header(lines, headerRow), lines.rowCount());
    }

    static Block of(Lines lines, Header header, int end) {
        return new Block(
                lines,
                header.firstRow(),
                header.lastRow(),
                IntStream.range(0, Math.min(MOST_COLUMNS, lines.columnCount()))
                        .mapToObj(header::parts)
                        .toList(),
                IntStream.range(header.lastRow() + 1, Math.max(header.lastRow() + 1, end))
                        .filter(row -> lines.filled(row).length > 0)
                        .boxed()
                        .toList(),
                headingAbove(lines, header));
    }

    private static String headingAbove(Lines lines, Header header) {
        int top = top(lines, header);
        return top == header.firstRow()
                ? ""
                : Words.tidy(Arrays.stream(lines.filled(top))
                        .mapToObj(column -> lines.cell(top, column).text())
                        .collect(Collectors.joining(" ")));
    }

    /**
     * The row of the block's heading, or else of its titles. A printed programme gives each project a line with its code and name,
     * then lines such as "Location: ...", then its table.
     */
    static int top(Lines lines, Header header) {
        int titleRow = header.firstRow();
        boolean isCard = false;
        for (int row = titleRow - 1; row >= titleRow - (isCard ? CARD_ROWS : 3); row--) {
            int at = row;
            List<GridCell> cells = Arrays.stream(lines.filled(row))
                    .mapToObj(column -> lines.cell(at, column))
                    .toList();
            if (!cells.isEmpty()
                    && cells.size() <= 2
                    && (cells.get(0).text().endsWith(":")
                            || (cells.size() == 1 && cells.get(0).text().matches("(?s).*:[\\s\\d,.$-]+")))) {
                isCard = true;
            } else if (!cells.isEmpty()) {
                return cells.size() == 1 || (cells.size() == 2 && isCard) ? row : titleRow;
            }
        }
        return titleRow;
    }

    Block withRows(List<Integer> others) {
        return new Block(lines, firstTitleRow, lastTitleRow, titles, others, heading);
    }

    /** Any other column with this one's title loses it. */
    public Block withTitleOnlyOn(int column) {
        List<List<String>> unique = IntStream.range(0, titles.size())
                .mapToObj(other -> other != column && titles.get(other).equals(titles.get(column))
                        ? List.<String>of()
                        : titles.get(other))
                .toList();
        return new Block(lines, firstTitleRow, lastTitleRow, unique, rows, heading);
    }

    public String sheetName() {
        return lines.grid().name();
    }

    /** What identifies each column in another block of the same layout; empty for one with no title. */
    public List<String> keys() {
        Set<String> taken = new HashSet<>();
        List<String> keys = new ArrayList<>();
        for (List<String> parts : titles) {
            String key = parts.isEmpty() ? "" : Words.unusedName(Words.key(String.join(" ", parts)) + ".", taken);
            taken.add(key);
            keys.add(key);
        }
        return keys;
    }

    public String range() {
        return lines.range(firstTitleRow, rows.isEmpty() ? lastTitleRow : rows.get(rows.size() - 1));
    }
}
