package org.portfolioplanner.ui.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Portfolio;

/** Which rows a grid shows and in what order. As in a spreadsheet, editing a cell does not make its row jump or vanish. */
final class RowOrder {
    /** The empty row at the bottom, where typing adds a new one. */
    static final int NEW_ROW = -1;

    private static final Pattern DIGITS = Pattern.compile("\\d+");

    private final ObservableList<Integer> rows = FXCollections.observableArrayList(NEW_ROW);
    /** For each row, shown or not, that under which it is indented, or itself. */
    private int[] parents = {};

    ObservableList<Integer> rows() {
        return rows;
    }

    /** Not counting the empty one. */
    int size() {
        return rows.size() - 1;
    }

    int knownCount() {
        return parents.length;
    }

    boolean isIndented(int row) {
        return row >= 0 && row < parents.length && parents[row] != row;
    }

    static int[] parents(GridModel model, Portfolio portfolio) {
        return IntStream.range(0, model.rowCount(portfolio))
                .map(row -> model.parentOf(portfolio, row))
                .toArray();
    }

    /** Indented rows stay under their parent, and the family is shown if any of it is. */
    void arrange(int[] all, IntPredicate shown, @Nullable Comparator<Integer> order) {
        List<Integer> heads = IntStream.range(0, all.length)
                .filter(shown)
                .map(row -> all[row])
                .distinct()
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        if (order != null) {
            heads.sort(order);
        }
        List<Integer> arranged = new ArrayList<>();
        for (int head : heads) {
            for (int row = head; row < all.length && all[row] == head; row++) {
                arranged.add(row);
            }
        }
        arranged.add(NEW_ROW);
        parents = all;
        rows.setAll(arranged);
    }

    /** Shows rows just added at the bottom, whatever the sorting and the filter. False if the rows have changed in another way. */
    boolean append(int[] all) {
        int known = parents.length;
        if (all.length < known
                || !Arrays.equals(parents, 0, known, all, 0, known)
                || (all.length > known && all[known] != known)) {
            return false;
        }
        parents = all;
        rows.addAll(size(), IntStream.range(known, all.length).boxed().toList());
        return true;
    }

    /** Empty cells go last either way, and in an own column texts follow the numbers. */
    static Comparator<Integer> by(Column column, Portfolio portfolio, int count, boolean ascending) {
        if (column.kind() == Column.Kind.OWN) {
            return byKey(count, row -> column.number(portfolio, row), ascending)
                    .thenComparing(byKey(
                            count,
                            row -> column.number(portfolio, row) != null
                                    ? null
                                    : sortKey(column.plainText(portfolio, row)),
                            ascending));
        }
        return column.isNumeric()
                ? byKey(count, row -> column.number(portfolio, row), ascending)
                : byKey(count, row -> sortKey(column.plainText(portfolio, row)), ascending);
    }

    private static <K extends Comparable<K>> Comparator<Integer> byKey(
            int count, IntFunction<@Nullable K> key, boolean ascending) {
        List<@Nullable K> keys = new ArrayList<>();
        IntStream.range(0, count).forEach(row -> keys.add(key.apply(row)));
        Comparator<@Nullable K> order =
                Comparator.nullsLast(ascending ? Comparator.<K>naturalOrder() : Comparator.<K>reverseOrder());
        return (first, second) -> order.compare(keys.get(first), keys.get(second));
    }

    /** Pads numbers, so that P2 comes before P10. */
    private static @Nullable String sortKey(String text) {
        return text.isEmpty()
                ? null
                : DIGITS.matcher(text.toLowerCase(Locale.ROOT))
                        .replaceAll(digits ->
                                "0".repeat(Math.max(0, 12 - digits.group().length())) + digits.group());
    }
}
