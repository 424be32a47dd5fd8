package org.portfolioplanner.rules;

import static java.util.Objects.requireNonNull;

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
import org.portfolioplanner.model.Timeline;
import org.portfolioplanner.model.When;

/** Turns one of the user's own limits into linear ones: one for each of its figures, and for each span if it repeats. */
final class OwnLimits {
    private final Timeline timeline;
    private final OwnLimit own;
    private final Measure part;
    private final Limit.Base whole;

    OwnLimits(Portfolio portfolio, OwnLimit own) {
        timeline = portfolio.timeline();
        this.own = own;
        part = new QuantityMeasure(own, own.scope());
        whole = new Limit.Base(BigDecimal.ZERO, new QuantityMeasure(own, Scope.ALL));
    }

    List<Limit> list() {
        List<Limit> limits = new ArrayList<>();
        for (boolean isMinimum : new boolean[] {true, false}) {
            SpendLimit stated = figureOf(own, isMinimum);
            for (int from :
                    stated == null ? new int[0] : own.spanStarts(timeline).toArray()) {
                LimitId id = LimitId.of(own, isMinimum, from, timeline);
                boolean inSeries =
                        own.repeats() && id.first().equals(id.last()) && from >= 0 && from < timeline.periods();
                limits.add(new Limit(
                        id,
                        isMinimum ? Limit.Sense.AT_LEAST : Limit.Sense.AT_MOST,
                        inSeries ? Limit.Span.SERIES : Limit.Span.SINGLE,
                        part,
                        new Figure(requireNonNull(stated).value(), stated.isShare()),
                        whole,
                        null,
                        (changed, figure) -> edit(changed, id, isMinimum, figure)));
            }
        }
        return limits;
    }

    /** A limit that repeats is split around the span that changes, so it is found again by what it says and not by its position. */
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
        int from = timeline.firstPeriodOf(id.first());
        int to = timeline.lastPeriodOf(id.last());
        boolean hasEarlier = old.firstPeriod(timeline) < from;
        boolean hasLater = old.lastPeriod(timeline) > to;
        if (hasLater) {
            limits.add(position, old.withTime(like(id, to + 1), old.to(), old.repeat()));
        }
        if (edited.min() != null || edited.max() != null) {
            limits.add(
                    position, hasEarlier || hasLater ? edited.withTime(id.first(), id.last(), old.repeat()) : edited);
        }
        if (hasEarlier) {
            limits.add(position, old.withTime(old.from(), like(id, from - 1), old.repeat()));
        }
        return changed.toBuilder().limits(limits).build();
    }

    /** The period, or its year if the limit is about years. */
    private When like(LimitId id, int period) {
        return id.first().isYear() ? When.of(timeline.yearOf(period)) : timeline.when(period);
    }

    private boolean holds(OwnLimit piece, LimitId id) {
        int from = timeline.firstPeriodOf(id.first());
        return piece.repeat() == own.repeat()
                && piece.spanLength(timeline) == own.spanLength(timeline)
                && piece.spanStarts(timeline).anyMatch(start -> start == from)
                && piece.withTime(own.from(), own.to(), own.repeat())
                        .withFigures(own.min(), own.max())
                        .equals(own);
    }

    private static @Nullable SpendLimit figureOf(OwnLimit limit, boolean isMinimum) {
        return isMinimum ? limit.min() : limit.max();
    }
}
