package org.portfolioplanner.io.slides;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Portfolio;

/** The horizon in few enough columns for a slide: years, or runs of years where there are many. */
record Periods(int firstYear, int horizon, int length) {
    private static final int MOST = 12;

    static Periods of(Portfolio portfolio) {
        return new Periods(portfolio.firstYear(), portfolio.horizon(), (portfolio.horizon() + MOST - 1) / MOST);
    }

    int count() {
        return (horizon + length - 1) / length;
    }

    /** Counted from 0, the first of the horizon. */
    IntStream years(int period) {
        return IntStream.range(period * length, Math.min(horizon, (period + 1) * length));
    }

    /** By its first year alone, as no more fits. */
    String title(int period) {
        return (firstYear + period * length) + (length == 1 ? "" : "+");
    }

    String note() {
        return length == 1 ? "" : " Each column is " + length + " years.";
    }

    /** Null if every year's is. */
    @Nullable
    BigDecimal sum(int period, IntFunction<@Nullable BigDecimal> byYear) {
        return years(period)
                .mapToObj(byYear)
                .filter(Objects::nonNull)
                .reduce(BigDecimal::add)
                .orElse(null);
    }

    List<SlideTable.Column> columns(double width) {
        return IntStream.range(0, count())
                .mapToObj(period -> SlideTable.Column.figure(title(period), width / count()))
                .toList();
    }
}
