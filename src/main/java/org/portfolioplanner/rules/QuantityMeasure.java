package org.portfolioplanner.rules;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Predicate;
import org.portfolioplanner.model.FieldValue;
import org.portfolioplanner.model.OwnLimit;
import org.portfolioplanner.model.Project;

/** What an own limit adds up, over the projects in a scope. */
final class QuantityMeasure implements Measure {
    private final OwnLimit limit;
    private final Predicate<Project> scope;

    QuantityMeasure(OwnLimit limit, Predicate<Project> scope) {
        this.limit = limit;
        this.scope = scope;
    }

    @Override
    public int reach(Project project) {
        return !scope.test(project)
                ? 0
                : switch (limit.of()) {
                    case SPEND, COUNT -> project.duration();
                    case STARTS, FIELD -> 1;
                };
    }

    @Override
    public BigDecimal drawAt(Project project, int age) {
        return switch (limit.of()) {
            case SPEND -> project.cost(age);
            case COUNT, STARTS -> BigDecimal.ONE;
            case FIELD ->
                Optional.ofNullable(project.fields().get(limit.field()))
                        .map(FieldValue::number)
                        .orElse(BigDecimal.ZERO);
        };
    }

    /** A project counts once, however many of the years it runs in. */
    @Override
    public BigDecimal draw(Project project, int start, int from, int to) {
        BigDecimal sum = Measure.super.draw(project, start, from, to);
        return limit.of() == OwnLimit.Quantity.COUNT ? sum.min(BigDecimal.ONE) : sum;
    }

    @Override
    public boolean isCount() {
        return limit.of().isCount();
    }
}
