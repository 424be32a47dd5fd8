package org.portfolioplanner.model;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A limit of the user's own making: some quantity of the selected projects in a scope stays between two figures. A share is
 * of the same quantity over all selected projects.
 *
 * @param name may be empty
 * @param field the own column that {@link Quantity#FIELD} adds up; else empty
 * @param from null for the beginning of the horizon, as {@code to} is for its end
 */
@API(status = API.Status.INTERNAL)
public record OwnLimit(
        String name,
        Quantity of,
        String field,
        Scope scope,
        @Nullable When from,
        @Nullable When to,
        Repeat repeat,
        @Nullable SpendLimit min,
        @Nullable SpendLimit max) {

    public enum Quantity {
        /** The cost that falls in its time. */
        SPEND,
        /** The projects that run in any of it. */
        COUNT,
        /** The projects that start in it. */
        STARTS,
        /** An own column, summed over the projects that start in it. */
        FIELD;

        public boolean isCount() {
            return this == COUNT || this == STARTS;
        }
    }

    /** Whether it holds over its whole time together, or in each part of it. */
    public enum Repeat {
        NEVER,
        /** The years count from its own first period. */
        EACH_YEAR,
        EACH_PERIOD
    }

    public static OwnLimit on(Quantity of, Scope scope) {
        return new OwnLimit("", of, "", scope, null, null, Repeat.NEVER, null, null);
    }

    public boolean repeats() {
        return repeat != Repeat.NEVER;
    }

    public int firstPeriod(Timeline timeline) {
        return from == null ? 0 : timeline.firstPeriodOf(from);
    }

    public int lastPeriod(Timeline timeline) {
        return to == null ? timeline.periods() - 1 : timeline.lastPeriodOf(to);
    }

    /** The periods in each of the spans over which it holds; at least 1. */
    public int spanLength(Timeline timeline) {
        return switch (repeat) {
            case NEVER -> Math.max(1, lastPeriod(timeline) - firstPeriod(timeline) + 1);
            case EACH_YEAR -> timeline.periodsPerYear();
            case EACH_PERIOD -> 1;
        };
    }

    /** The first period of each of those spans. */
    public IntStream spanStarts(Timeline timeline) {
        int last = lastPeriod(timeline);
        int length = spanLength(timeline);
        return IntStream.iterate(firstPeriod(timeline), start -> start <= last, start -> start + length);
    }

    /** The own columns that it reads. */
    public Stream<String> columns() {
        return Stream.concat(of == Quantity.FIELD ? Stream.of(field) : Stream.empty(), scope.where().keySet().stream());
    }

    public OwnLimit withName(String other) {
        return new OwnLimit(other, of, field, scope, from, to, repeat, min, max);
    }

    public OwnLimit withQuantity(Quantity quantity, String column) {
        return new OwnLimit(name, quantity, column, scope, from, to, repeat, min, max);
    }

    public OwnLimit withScope(Scope other) {
        return new OwnLimit(name, of, field, other, from, to, repeat, min, max);
    }

    public OwnLimit withTime(@Nullable When first, @Nullable When last, Repeat each) {
        return new OwnLimit(name, of, field, scope, first, last, each, min, max);
    }

    public OwnLimit withFigures(@Nullable SpendLimit least, @Nullable SpendLimit most) {
        return new OwnLimit(name, of, field, scope, from, to, repeat, least, most);
    }
}
