package org.portfolioplanner.io.list;

import java.util.Optional;
import java.util.function.Predicate;

/** Guesses the columns of ranges, which come in pairs, and the chance of success. It goes first, so that a low estimate is not taken for the cost. */
record RangeGuess(Guess guess) {
    void assign() {
        guess.pick(Role.SUCCESS, "success", ListColumn::isNumeric);
        Predicate<ListColumn> isBenefit = column -> column.mentions("benefit") || column.mentions("npv");
        assignPair(Role.BENEFIT_LOW, "worst", Role.BENEFIT_HIGH, "best", isBenefit);
        assignPair(
                Role.COST_LOW,
                "best",
                Role.COST_HIGH,
                "worst",
                isBenefit.negate().and(column -> column.mentions("ranged")));
    }

    /** The best case is the low end of a cost, and the high end of a benefit. */
    private void assignPair(Role low, String lowCase, Role high, String highCase, Predicate<ListColumn> isAbout) {
        Predicate<ListColumn> fits = isAbout.and(column -> column.isNumeric() && column.period() == null);
        Optional<ListColumn> lowColumn = guess.free()
                .filter(fits)
                .filter(column -> column.mentions("low") || column.mentions(lowCase))
                .findFirst();
        Optional<ListColumn> highColumn = guess.free()
                .filter(fits)
                .filter(column -> column.mentions("high") || column.mentions(highCase))
                .findFirst();
        if (lowColumn.isPresent() && highColumn.isPresent() && !lowColumn.equals(highColumn)) {
            guess.mapping().assign(lowColumn.get().index(), low);
            guess.mapping().assign(highColumn.get().index(), high);
        }
    }

    /** A range needs an estimate to lie around. Where the list has none, its columns are free to be that. */
    boolean release(Role low, Role high) {
        boolean had = guess.mapping().has(low);
        guess.mapping().clear(low);
        guess.mapping().clear(high);
        return had;
    }
}
