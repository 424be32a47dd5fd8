package org.portfolioplanner.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A project's value as the weighted mean of its ratings: times 100, or with {@code timesCost} times its total cost. */
@API(status = API.Status.INTERNAL)
public record Scoring(List<Criterion> criteria, boolean timesCost) {

    public Scoring {
        criteria = List.copyOf(criteria);
    }

    /** From 0 to 100; null if a rating is not known. */
    public @Nullable BigDecimal score(Project project) {
        BigDecimal sum = BigDecimal.ZERO;
        BigDecimal weights = BigDecimal.ZERO;
        for (Criterion criterion : criteria) {
            BigDecimal rating = criterion.rate(project);
            if (rating == null) {
                return null;
            }
            sum = sum.add(criterion.weight().multiply(rating));
            weights = weights.add(criterion.weight());
        }
        return weights.signum() == 0
                ? null
                : Decimals.canonical(sum.movePointRight(2).divide(weights, MathContext.DECIMAL128));
    }

    /** For a start in the first year; null if it is not known. */
    public @Nullable BigDecimal worth(Project project) {
        BigDecimal score = score(project);
        return score == null || !timesCost
                ? score
                : Decimals.canonical(score.multiply(project.totalCost(), MathContext.DECIMAL128)
                        .movePointLeft(2));
    }

    public Scoring withCriterion(int index, Criterion criterion) {
        List<Criterion> changed = new ArrayList<>(criteria);
        changed.set(index, criterion);
        return new Scoring(changed, timesCost);
    }
}
