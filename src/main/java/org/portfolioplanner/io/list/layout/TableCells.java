package org.portfolioplanner.io.list.layout;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.portfolioplanner.io.list.text.Vocabulary;
import org.portfolioplanner.io.sheet.GridCell;

/**
 * The cells of one or more blocks as a single table. Later blocks' columns are matched by title, and rows from another sheet
 * are numbered on from the last. The first block's positions stay those of its sheet.
 */
@API(status = API.Status.INTERNAL)
public final class TableCells {
    private record Part(Block block, int offset, Map<Integer, Integer> sourceColumns) {
        int source(int column) {
            return sourceColumns.isEmpty() ? column : sourceColumns.getOrDefault(column, -1);
        }
    }

    private final NavigableMap<Integer, Part> parts = new TreeMap<>();
    private final List<List<String>> titles;
    private final List<Integer> rows = new ArrayList<>();
    private final Map<Integer, int[]> filledByRow = new HashMap<>();
    private final Map<Integer, Map<Integer, GridCell>> supplied = new HashMap<>();
    private final Map<String, String> wordsByText = new HashMap<>();
    private final Part first;

    TableCells(List<Block> blocks) {
        first = new Part(blocks.get(0), 0, Map.of());
        titles = new ArrayList<>(first.block().titles());
        List<String> keys = first.block().keys();
        Part previous = first;
        for (Block block : blocks) {
            Part part = parts.isEmpty() ? first : follow(previous, block, keys);
            parts.put(parts.isEmpty() ? Integer.MIN_VALUE : part.offset() + block.firstTitleRow(), part);
            block.rows().forEach(row -> rows.add(row + part.offset()));
            previous = part;
        }
    }

    private Part follow(Part previous, Block block, List<String> keys) {
        Map<Integer, Integer> sources = new HashMap<>();
        List<String> own = block.keys();
        for (int source = 0; source < own.size(); source++) {
            String key = own.get(source);
            if (!key.isEmpty() && !keys.contains(key)) {
                keys.add(key);
                titles.add(block.titles().get(source));
            }
            if (!key.isEmpty() || (source < keys.size() && keys.get(source).isEmpty())) {
                sources.put(key.isEmpty() ? source : keys.indexOf(key), source);
            }
        }
        boolean isBelow = block.sheetName().equals(previous.block().sheetName())
                && block.firstTitleRow() > previous.block().firstTitleRow()
                && block.lines().firstColumn() == previous.block().lines().firstColumn();
        return new Part(
                block,
                previous.offset()
                        + (isBelow
                                ? 0
                                : previous.block().lines().grid().rowCount()
                                        + previous.block().lines().grid().columnCount()),
                sources);
    }

    private Part partOf(int row) {
        return parts.size() == 1 ? first : requireNonNull(parts.floorEntry(row)).getValue();
    }

    public Block blockOf(int row) {
        return partOf(row).block();
    }

    List<Integer> rows() {
        return Collections.unmodifiableList(rows);
    }

    List<List<String>> titles() {
        return Collections.unmodifiableList(titles);
    }

    /** What the cell itself holds. An amount counts only here, however far it is merged. */
    public GridCell cell(int row, int column) {
        Part part = partOf(row);
        return part.block().lines().cell(row - part.offset(), part.source(column));
    }

    /** What a reader takes the cell to say: its own content, or what is merged or carried down into it. */
    public GridCell shown(int row, int column) {
        Part part = partOf(row);
        GridCell cell = part.block().lines().shown(row - part.offset(), part.source(column), false);
        return cell.isEmpty() ? supplied.getOrDefault(column, Map.of()).getOrDefault(row, cell) : cell;
    }

    void supply(int row, int column, GridCell cell) {
        supplied.computeIfAbsent(column, each -> new HashMap<>()).put(row, cell);
    }

    /** A column that is in no sheet, for {@link #supply} to fill. */
    int addColumn(String title) {
        titles.add(List.of(title));
        return titles.size() - 1;
    }

    /** The columns in which this row itself holds anything. */
    public int[] filled(int row) {
        return filledByRow.computeIfAbsent(
                row,
                each -> IntStream.range(0, titles.size())
                        .filter(column -> !cell(row, column).isEmpty())
                        .toArray());
    }

    public String address(int row, int column) {
        Part part = partOf(row);
        return part.source(column) < 0
                ? rowName(row)
                : part.block().lines().address(row - part.offset(), part.source(column));
    }

    String rowName(int row) {
        Part part = partOf(row);
        String sheet = part.block().sheetName();
        boolean oneSheet = sheet.equals(first.block().sheetName())
                && sheet.equals(parts.lastEntry().getValue().block().sheetName());
        return (oneSheet ? "" : sheet + " ") + part.block().lines().rowName(row - part.offset());
    }

    String columnKey(int column) {
        return first.block().lines().columnKey(column);
    }

    public boolean isHidden(int row) {
        Part part = partOf(row);
        return part.block().lines().hidesRow(row - part.offset());
    }

    /** The cell's own text as the word lists spell it. Every reading of the table asks for the same few columns. */
    public String words(int row, int column) {
        return wordsByText.computeIfAbsent(cell(row, column).text(), Vocabulary::normal);
    }

    /** Whether the cell's formula only adds up other cells of its column. */
    public boolean sumsOtherRows(int row, int column) {
        Part part = partOf(row);
        Lines lines = part.block().lines();
        return !lines.turned() && lines.grid().sumsItsColumn(row - part.offset(), part.source(column));
    }

    /** The two rows whose difference the cell's formula takes, or none. */
    public List<Integer> rowsComparedBy(int row, int column) {
        Part part = partOf(row);
        return part.block().lines().grid().rowsComparedBy(row - part.offset(), part.source(column)).stream()
                .map(other -> other + part.offset())
                .toList();
    }
}
