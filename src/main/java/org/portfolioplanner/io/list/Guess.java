package org.portfolioplanner.io.list;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A mapping in the making, and the means to pick the free column whose title and cells best suit a role. */
record Guess(ListTable table, Mapping mapping, boolean seesHidden) {

    boolean pick(Role role, String words, Predicate<ListColumn> fits) {
        return pick(role, words, fits, column -> 0);
    }

    boolean pick(Role role, String words, Predicate<ListColumn> fits, ToDoubleFunction<ListColumn> bonus) {
        Optional<ListColumn> best = best(words, fits, bonus);
        best.ifPresent(column -> mapping.assign(column.index(), role));
        return best.isPresent();
    }

    Optional<ListColumn> best(String words, Predicate<ListColumn> fits, ToDoubleFunction<ListColumn> bonus) {
        return free().filter(column -> column.score(words) > 0 && fits.test(column))
                .max(Comparator.comparingDouble(column -> column.score(words) + bonus.applyAsDouble(column)));
    }

    Stream<ListColumn> free() {
        return table.columns().stream()
                .filter(column -> mapping.roleOf(column.index()) == Role.IGNORED && (seesHidden || !column.isHidden()));
    }

    /** The number of different combinations that the rows have in these columns. */
    long distinct(int... columns) {
        return table.rows().stream()
                .map(row -> Arrays.stream(columns)
                        .mapToObj(column -> table.text(row, column))
                        .toList())
                .distinct()
                .count();
    }
}
