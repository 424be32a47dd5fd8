package org.portfolioplanner.model;

import static java.util.Objects.requireNonNullElse;

import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A limit of the user's own making: some quantity of the selected projects in a scope stays between two figures. A share is
 * of the same quantity over all selected projects.
 *
 * @param name may be empty
 * @param field the own column that {@link Quantity#FIELD} adds up; else empty
 * @param from null for the first year of the horizon, as {@code to} is for the last
 * @param eachYear whether it holds in each of the years, rather than over them together
 */
@API(status = API.Status.INTERNAL)
public record OwnLimit(
        String name,
        Quantity of,
        String field,
        Scope scope,
        @Nullable Integer from,
        @Nullable Integer to,
        boolean eachYear,
        @Nullable SpendLimit min,
        @Nullable SpendLimit max) {

    public enum Quantity {
        /** The cost that falls in the years. */
        SPEND,
        /** The projects that run in any of them. */
        COUNT,
        /** The projects that start in them. */
        STARTS,
        /** An own column, summed over the projects that start in them. */
        FIELD;

        public boolean isCount() {
            return this == COUNT || this == STARTS;
        }
    }

    public static OwnLimit on(Quantity of, Scope scope) {
        return new OwnLimit("", of, "", scope, null, null, false, null, null);
    }

    public int firstYear(Portfolio portfolio) {
        return requireNonNullElse(from, portfolio.firstYear());
    }

    public int lastYear(Portfolio portfolio) {
        return requireNonNullElse(to, portfolio.lastYear());
    }

    /** The own columns that it reads. */
    public Stream<String> columns() {
        return Stream.concat(of == Quantity.FIELD ? Stream.of(field) : Stream.empty(), scope.where().keySet().stream());
    }

    public OwnLimit withName(String other) {
        return new OwnLimit(other, of, field, scope, from, to, eachYear, min, max);
    }

    public OwnLimit withQuantity(Quantity quantity, String column) {
        return new OwnLimit(name, quantity, column, scope, from, to, eachYear, min, max);
    }

    public OwnLimit withScope(Scope other) {
        return new OwnLimit(name, of, field, other, from, to, eachYear, min, max);
    }

    public OwnLimit withYears(@Nullable Integer first, @Nullable Integer last, boolean each) {
        return new OwnLimit(name, of, field, scope, first, last, each, min, max);
    }

    public OwnLimit withFigures(@Nullable SpendLimit least, @Nullable SpendLimit most) {
        return new OwnLimit(name, of, field, scope, from, to, eachYear, least, most);
    }
}
