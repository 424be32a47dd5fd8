package org.portfolioplanner.io.list.layout;

import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.io.list.ListColumn;
import org.portfolioplanner.io.list.text.Period;
import org.portfolioplanner.io.list.text.Years;

/** One or more blocks as a single table, with its columns described. */
@API(status = API.Status.INTERNAL)
public final class Table {
    private static final int ROWS_SAMPLED = 300;

    public final TableCells cells;
    private final List<Block> blocks;
    private final List<Column> columns;
    private final List<String> titleKeys;
    private final char separator;

    public Table(List<Block> blocks, char separator) {
        this.blocks = blocks;
        this.separator = separator;
        cells = new TableCells(blocks);
        CarriedLabels.supply(cells, blocks);
        List<@Nullable Period> periods = Years.periodsOf(cells.titles());
        List<Integer> sample = sample(cells.rows());
        columns = IntStream.range(0, periods.size())
                .mapToObj(index -> new Column(cells, index, periods.get(index), sample, separator))
                .toList();
        titleKeys = columns.stream().map(column -> Words.key(column.title())).toList();
    }

    /** One from each stretch, in order and always the same. Even steps would meet only the total rows of a list with a rhythm. */
    public static <T> List<T> sample(List<T> all) {
        int stretch = 1 + all.size() / ROWS_SAMPLED;
        Random random = new Random(0);
        return IntStream.iterate(0, first -> first < all.size(), first -> first + stretch)
                .mapToObj(first -> all.get(first + random.nextInt(Math.min(stretch, all.size() - first))))
                .toList();
    }

    public List<Block> blocks() {
        return blocks;
    }

    public Block first() {
        return blocks.get(0);
    }

    public boolean isInColumns() {
        return first().lines().turned();
    }

    /** Zero for a workbook. */
    public char separator() {
        return separator;
    }

    public List<Integer> rows() {
        return cells.rows();
    }

    public List<Column> columns() {
        return columns;
    }

    public List<Column> columns(List<Integer> indexes) {
        return indexes.stream().map(columns::get).toList();
    }

    public Column column(int index) {
        return columns.get(index);
    }

    public String text(int row, int column) {
        return cells.shown(row, column).text();
    }

    public List<String> texts(int row, List<Integer> columns) {
        return columns.stream().map(column -> Words.tidy(text(row, column))).toList();
    }

    public String rowName(int row) {
        return cells.rowName(row);
    }

    /** The number of different combinations that these rows have in these columns. */
    public int distinct(List<Integer> rows, Integer... columns) {
        return rows.stream()
                .map(row -> texts(row, List.of(columns)))
                .collect(Collectors.toSet())
                .size();
    }

    /** What options call the column: its key, after a dollar sign if that is also some column's title. */
    public String reference(ListColumn column) {
        return (titleKeys.contains(Words.key(column.key())) ? "$" : "") + column.key();
    }

    public String references(List<Column> some) {
        return some.stream().map(this::reference).collect(Collectors.joining(","));
    }

    /** By title, else by key, else by a part of a title. Throws {@link IllegalArgumentException} unless exactly one fits. */
    public Column find(String titleOrKey) {
        String key = Words.key(titleOrKey);
        List<Predicate<Column>> tests = List.of(
                column -> titleOrKey.equals("$" + column.key()),
                column -> column.title().equals(Words.tidy(titleOrKey)),
                column -> !key.isEmpty() && titleKeys.get(column.index()).equals(key),
                column -> column.key().equalsIgnoreCase(titleOrKey.strip()),
                column -> key.length() > 2 && titleKeys.get(column.index()).contains(key));
        for (Predicate<Column> test : tests) {
            List<Column> matches = columns.stream().filter(test).toList();
            if (matches.size() == 1) {
                return matches.get(0);
            }
            if (matches.size() > 1) {
                throw new IllegalArgumentException(
                        "\"" + titleOrKey + "\" fits several columns: " + describe(matches) + ". Give the letter.");
            }
        }
        throw new IllegalArgumentException(
                "There is no column \"" + titleOrKey + "\". The columns are " + describe(columns) + ".");
    }

    /** Separated by commas. A title may itself hold one, so the whole text is tried first. */
    public List<Column> findAll(String titlesOrKeys) {
        return hasTitle(titlesOrKeys)
                ? List.of(find(titlesOrKeys))
                : Stream.of(titlesOrKeys.split(",", -1)).map(this::find).toList();
    }

    public boolean hasTitle(String text) {
        return columns.stream().anyMatch(column -> column.title().equalsIgnoreCase(Words.tidy(text)));
    }

    public static String describe(List<Column> some) {
        return some.stream()
                .filter(column -> !column.title().isEmpty())
                .limit(40)
                .map(Column::label)
                .collect(Collectors.joining(", "));
    }

    public String signature() {
        return Integer.toHexString(columns.stream().map(Column::title).toList().hashCode()) + "-" + columns.size();
    }

    /** Empty for a text file. */
    public List<String> sheetNames() {
        return blocks.stream()
                .map(Block::sheetName)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }
}
