package org.portfolioplanner.rules;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.OwnLimit;
import org.portfolioplanner.model.Profile;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Scope;

/** What an own limit adds up, over the projects in a scope. */
final class QuantityMeasure implements Measure {
    private final OwnLimit limit;
    private final Scope scope;
    private final Predicate<Project> inScope;
    /** Limits that add up the same thing have equal measures, so that they are compiled together. */
    private final List<Object> identity;

    QuantityMeasure(OwnLimit limit, Scope scope) {
        this.limit = limit;
        this.scope = scope;
        inScope = scope.matcher();
        identity = List.of(limit.of(), limit.field(), scope);
    }

    @Override
    public Scope scope() {
        return scope;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof QuantityMeasure measure && identity.equals(measure.identity);
    }

    @Override
    public int hashCode() {
        return identity.hashCode();
    }

    @Override
    public Profile profile(Option option) {
        return !inScope.test(option.figures())
                ? Profile.NONE
                : switch (limit.of()) {
                    case SPEND -> option.costs();
                    case COUNT -> Profile.level(BigDecimal.ONE, option.start(), option.finish());
                    case STARTS -> Profile.level(BigDecimal.ONE, option.start(), option.start());
                    case FIELD -> Profile.level(option.amountOf(limit.field()), option.start(), option.start());
                };
    }

    /** A project counts once, however many of the periods it runs in. */
    @Override
    public BigDecimal draw(Option option, int from, int to) {
        BigDecimal sum = Measure.super.draw(option, from, to);
        return limit.of() == OwnLimit.Quantity.COUNT ? sum.min(BigDecimal.ONE) : sum;
    }

    @Override
    public boolean isCount() {
        return limit.of().isCount();
    }
}
