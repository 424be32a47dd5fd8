package org.portfolioplanner.rules;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.OwnLimit;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Scope;
import org.portfolioplanner.model.SpendLimit;

/** Turns one of the user's own limits into linear ones: one for each of its figures, and for each year if it is yearly. */
final class OwnLimits {
    private final Portfolio portfolio;
    private final OwnLimit own;
    private final Measure part;
    private final Limit.Base whole;

    OwnLimits(Portfolio portfolio, OwnLimit own) {
        this.portfolio = portfolio;
        this.own = own;
        part = new QuantityMeasure(own, own.scope());
        whole = new Limit.Base(BigDecimal.ZERO, new QuantityMeasure(own, Scope.ALL));
    }

    List<Limit> list() {
        List<Limit> limits = new ArrayList<>();
        int last = own.lastYear(portfolio);
        for (boolean isMinimum : new boolean[] {true, false}) {
            SpendLimit stated = figureOf(own, isMinimum);
            for (int from = own.firstYear(portfolio);
                    stated != null && from <= last;
                    from = own.eachYear() ? from + 1 : last + 1) {
                LimitId id = LimitId.of(own, isMinimum, from, own.eachYear() ? from : last);
                boolean inSeries = own.eachYear() && from >= portfolio.firstYear() && from <= portfolio.lastYear();
                limits.add(new Limit(
                        id,
                        isMinimum ? Limit.Sense.AT_LEAST : Limit.Sense.AT_MOST,
                        inSeries ? Limit.Span.YEAR : Limit.Span.PERIOD,
                        part,
                        new Figure(stated.value(), stated.isShare()),
                        whole,
                        null,
                        (changed, figure) -> edit(changed, id, isMinimum, figure)));
            }
        }
        return limits;
    }

    /** A yearly limit is split around the year that changes, so it is found again by what it says and not by its position. */
    private Portfolio edit(Portfolio changed, LimitId id, boolean isMinimum, @Nullable Figure figure) {
        List<OwnLimit> limits = new ArrayList<>(changed.limits());
        int position = IntStream.range(0, limits.size())
                .filter(index -> holds(limits.get(index), id) && figureOf(limits.get(index), isMinimum) != null)
                .boxed()
                .max(Comparator.comparing(
                        index -> Objects.equals(figureOf(limits.get(index), isMinimum), figureOf(own, isMinimum))))
                .orElse(-1);
        if (position < 0) {
            return changed;
        }
        OwnLimit old = limits.remove(position);
        SpendLimit other = figure == null ? null : new SpendLimit(figure.value(), figure.isShare());
        OwnLimit edited = isMinimum ? old.withFigures(other, old.max()) : old.withFigures(old.min(), other);
        boolean hasEarlier = old.firstYear(portfolio) < id.from();
        boolean hasLater = old.lastYear(portfolio) > id.to();
        if (hasLater) {
            limits.add(position, old.withYears(id.to() + 1, old.to(), true));
        }
        if (edited.min() != null || edited.max() != null) {
            limits.add(position, hasEarlier || hasLater ? edited.withYears(id.from(), id.to(), true) : edited);
        }
        if (hasEarlier) {
            limits.add(position, old.withYears(old.from(), id.from() - 1, true));
        }
        return changed.toBuilder().limits(limits).build();
    }

    private boolean holds(OwnLimit piece, LimitId id) {
        boolean covers = own.eachYear()
                ? piece.firstYear(portfolio) <= id.from() && piece.lastYear(portfolio) >= id.to()
                : piece.firstYear(portfolio) == id.from() && piece.lastYear(portfolio) == id.to();
        return covers
                && piece.eachYear() == own.eachYear()
                && piece.withYears(own.from(), own.to(), own.eachYear())
                        .withFigures(own.min(), own.max())
                        .equals(own);
    }

    private static @Nullable SpendLimit figureOf(OwnLimit limit, boolean isMinimum) {
        return isMinimum ? limit.min() : limit.max();
    }
}
