package org.portfolioplanner.io.list.when;

import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.io.list.layout.Column;
import org.portfolioplanner.io.list.text.Vocabulary;

/** What a duration or a lag is counted in. */
enum Unit {
    YEARS(365.25),
    MONTHS(365.25 / 12),
    WEEKS(7),
    DAYS(1);

    final double days;

    Unit(double days) {
        this.days = days;
    }

    /** Also the name of its word list. */
    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    static @Nullable Unit namedIn(String text) {
        String normal = Vocabulary.normal(text);
        return Stream.of(DAYS, WEEKS, MONTHS, YEARS)
                .filter(unit ->
                        Vocabulary.mentions(unit.word(), normal) || Vocabulary.mentions(unit.word() + ".short", normal))
                .findFirst()
                .orElse(null);
    }

    /** By its title, or else by its cells. */
    static @Nullable Unit statedBy(Column column) {
        return Stream.of(values())
                .filter(unit ->
                        namedIn(column.title()) == unit || column.share(cell -> namedIn(cell.text()) == unit) > 0.3)
                .findFirst()
                .orElse(null);
    }

    static Unit likelyFor(Column column) {
        double longest = column.numbers().max().orElse(0);
        return longest <= 15 ? YEARS : longest <= 72 ? MONTHS : DAYS;
    }
}
