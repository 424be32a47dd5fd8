package org.portfolioplanner.io.list.when;

import java.util.Comparator;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.io.list.Role;
import org.portfolioplanner.io.list.choice.Guess;
import org.portfolioplanner.io.list.layout.Column;

/** Finds the column of years in a list with a row for each project and year. */
@API(status = API.Status.INTERNAL)
public final class YearColumn {
    private YearColumn() {}

    /** Null unless projects recur, in different years. */
    public static @Nullable Column in(Guess guess) {
        List<Integer> rows = guess.table.rows();
        return guess.free(Role.YEAR).stream()
                .filter(column -> guess.label() >= 0 && column.score("year") > 0 && column.holdsYears())
                .max(Comparator.comparingDouble(column -> column.score("year")))
                .filter(year -> guess.table.distinct(rows, guess.label(), year.index())
                        >= 1.2 * guess.table.distinct(rows, guess.label()))
                .orElse(null);
    }
}
