package org.portfolioplanner.model;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * How sure a portfolio's estimates are, and what the plan does about it.
 *
 * @param correlation between any two projects' cost multiples
 * @param confidence the least chance with which each budget must hold; null to plan on the stated costs alone
 * @param expectedValue whether a project is worth its mean outcome rather than its stated value
 */
@API(status = API.Status.INTERNAL)
public record Uncertainty(
        Range costRange,
        Range benefitRange,
        BigDecimal correlation,
        @Nullable BigDecimal confidence,
        boolean expectedValue) {
    public static final Uncertainty NONE = new Uncertainty(Range.CERTAIN, Range.CERTAIN, BigDecimal.ZERO, null, false);

    public Uncertainty {
        correlation = Decimals.canonical(correlation);
        confidence = Decimals.canonicalOrNull(confidence);
    }

    public Range costRangeOf(Project project) {
        return requireNonNullElse(project.outlook().costRange(), costRange);
    }

    public Range benefitRangeOf(Project project) {
        return requireNonNullElse(project.outlook().benefitRange(), benefitRange);
    }

    /** Whether any figure of the project can turn out otherwise than stated. */
    public boolean affects(Project project) {
        return !costRangeOf(project).equals(Range.CERTAIN)
                || !benefitRangeOf(project).equals(Range.CERTAIN)
                || project.outlook().success().compareTo(BigDecimal.ONE) != 0;
    }

    public Uncertainty withConfidence(@Nullable BigDecimal chance) {
        return new Uncertainty(costRange, benefitRange, correlation, chance, expectedValue);
    }

    public Uncertainty withExpectedValue(boolean wanted) {
        return new Uncertainty(costRange, benefitRange, correlation, confidence, wanted);
    }

    boolean shapesPlans() {
        return confidence != null || expectedValue;
    }
}
