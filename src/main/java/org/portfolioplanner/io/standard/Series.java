package org.portfolioplanner.io.standard;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.format.NumberText;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.io.file.ReadLog;
import org.portfolioplanner.io.sheet.GridCell;
import org.portfolioplanner.io.sheet.Look;
import org.portfolioplanner.io.sheet.SheetWriter;
import org.portfolioplanner.rules.Wording;

/** The numbered columns of a table that hold one run of figures, such as Cost year 1, Cost year 2 and so on. */
final class Series {
    private static final Pattern NUMBERED = Pattern.compile("(year|quarter|month)([1-9]\\d{0,4})");

    private final Table table;
    private final String stem;
    private final NavigableMap<Integer, Integer> columnByNumber = new TreeMap<>();

    /** The stem is a title without its number. */
    Series(Table table, String stem) {
        this.table = table;
        this.stem = stem;
    }

    /** The table's only series. Any other column beyond the known ones gets a warning, or an error if it is one of another unit. */
    static Series only(Table table, String unit) {
        Series series = new Series(table, Wording.sentenceCase(unit));
        for (int column : table.otherColumns()) {
            Matcher numbered = NUMBERED.matcher(Words.key(table.title(column)));
            if (!numbered.matches()) {
                table.ignore(column);
            } else if (numbered.group(1).equals(unit)) {
                series.add(Integer.parseInt(numbered.group(2)), column);
            } else {
                series.refuse(column);
            }
        }
        series.requireEveryNumber();
        return series;
    }

    void add(int number, int column) {
        if (columnByNumber.put(number, column) != null) {
            table.header(column)
                    .error("The column " + ReadLog.quote(table.title(column))
                            + " appears twice. Remove or rename one.");
        }
    }

    /** For a column that counts in another unit. */
    void refuse(int column) {
        table.header(column)
                .error("The column " + ReadLog.quote(table.title(column))
                        + " counts in other periods than this sheet needs. Give the figures under " + stem + " 1, "
                        + stem + " 2 and so on, or check the setting " + Layout.PERIODS + ".");
    }

    void requireEveryNumber() {
        IntStream.rangeClosed(1, columnByNumber.size())
                .filter(number -> !columnByNumber.containsKey(number))
                .findFirst()
                .ifPresent(number -> table.log()
                        .error(
                                table.place(),
                                "The column \"" + stem + " " + number
                                        + "\" is missing, though later ones are there. Add it."));
    }

    Collection<Integer> columns() {
        return columnByNumber.values();
    }

    /** "Review year 3" by itself, or "Goal year 1" with words in it, is the user's own and no forgotten resource. */
    boolean couldBeFigures() {
        List<GridCell> filled = columns().stream()
                .flatMap(column -> table.rows().stream().map(row -> table.grid().cell(row, column)))
                .filter(cell -> !cell.isEmpty())
                .toList();
        return columnByNumber.containsKey(1)
                && (filled.isEmpty()
                        || filled.stream()
                                .anyMatch(cell -> cell.number() != null || NumberText.parse(cell.text()) != null));
    }

    List<BigDecimal> amounts(int row) {
        return entries(row).stream().map(Entry::amount).toList();
    }

    /** Null for one that is not known. */
    List<@Nullable BigDecimal> costs(int row) {
        List<@Nullable BigDecimal> costs = new ArrayList<>();
        entries(row).forEach(entry -> costs.add(entry.isUnknown() ? null : entry.amount()));
        return costs;
    }

    Optional<Entry> unknownIn(int row) {
        return entries(row).stream().filter(Entry::isUnknown).findFirst();
    }

    Entry first(int row) {
        return table.cell(row, columnByNumber.getOrDefault(1, -1));
    }

    /** The row's cells, up to the last that is filled. */
    private List<Entry> entries(int row) {
        List<Entry> entries = new ArrayList<>();
        columns().forEach(column -> entries.add(table.cell(row, column)));
        while (!entries.isEmpty() && entries.get(entries.size() - 1).isEmpty()) {
            entries.remove(entries.size() - 1);
        }
        return entries;
    }

    /** Adds titles enough for the longest, and returns how many. */
    static int addTitles(List<String> titles, String stem, IntStream lengths) {
        int count = lengths.reduce(1, Math::max);
        IntStream.rangeClosed(1, count).forEach(number -> titles.add(stem + " " + number));
        return count;
    }

    static void write(SheetWriter sheet, List<? extends @Nullable BigDecimal> figures, int columns, Look look) {
        for (BigDecimal figure : figures) {
            if (figure == null) {
                sheet.text(Layout.UNKNOWN, Look.BODY.right());
            } else {
                sheet.exactNumber(figure, look);
            }
        }
        sheet.skip(columns - figures.size());
    }
}
