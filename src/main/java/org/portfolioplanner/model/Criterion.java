package org.portfolioplanner.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * One part of a score. It rates a project from 0 to 1: by its level if there are any, else in a straight line from worst to best.
 *
 * @param field the own column that {@link Source#FIELD} reads; else empty
 * @param worst may be the larger, as for a rank
 * @param levels the rating of each value, by its text
 */
@API(status = API.Status.INTERNAL)
public record Criterion(
        Source of, String field, BigDecimal weight, BigDecimal worst, BigDecimal best, Map<String, BigDecimal> levels) {

    public enum Source {
        FIELD,
        NPV,
        RISK,
        CATEGORY
    }

    public Criterion {
        weight = Decimals.canonical(weight);
        worst = levels.isEmpty() ? Decimals.canonical(worst) : BigDecimal.ZERO;
        best = levels.isEmpty() ? Decimals.canonical(best) : BigDecimal.ONE;
        Map<String, BigDecimal> copy = new LinkedHashMap<>();
        levels.forEach((level, rating) -> copy.put(level, Decimals.canonical(rating)));
        levels = Collections.unmodifiableMap(copy);
    }

    public String title() {
        return switch (of) {
            case FIELD -> field;
            case NPV -> "NPV";
            case RISK -> "Risk";
            case CATEGORY -> "Category";
        };
    }

    /** What the project has for it; null for a blank. */
    public @Nullable FieldValue valueOf(Project project) {
        return switch (of) {
            case FIELD -> project.fields().get(field);
            case NPV -> figure(project.npv());
            case RISK -> figure(project.risk());
            case CATEGORY -> project.category().isEmpty() ? null : FieldValue.of(project.category());
        };
    }

    private static @Nullable FieldValue figure(@Nullable BigDecimal number) {
        return number == null ? null : FieldValue.of(number);
    }

    /** Null if the project's figure or level is not known. */
    public @Nullable BigDecimal rate(Project project) {
        FieldValue value = valueOf(project);
        if (value == null || !levels.isEmpty()) {
            return value == null ? null : levels.get(value.text());
        }
        BigDecimal number = value.number();
        return number == null || best.compareTo(worst) == 0
                ? null
                : number.subtract(worst)
                        .divide(best.subtract(worst), MathContext.DECIMAL128)
                        .max(BigDecimal.ZERO)
                        .min(BigDecimal.ONE);
    }

    public Criterion withWeight(BigDecimal other) {
        return new Criterion(of, field, other, worst, best, levels);
    }

    public Criterion withField(String other) {
        return new Criterion(of, other, weight, worst, best, levels);
    }

    public Criterion withScale(BigDecimal from, BigDecimal to) {
        return new Criterion(of, field, weight, from, to, Map.of());
    }

    public Criterion withLevels(Map<String, BigDecimal> ratings) {
        return new Criterion(of, field, weight, worst, best, ratings);
    }

    public boolean readsSameColumnAs(Criterion other) {
        return of == other.of && field.equals(other.field);
    }
}
