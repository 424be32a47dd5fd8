package org.portfolioplanner.scoring;

import java.math.BigDecimal;
import org.apiguardian.api.API;
import org.portfolioplanner.model.Criterion;

/** The ways of rating a column that the user chooses among. A rank is a scale whose best end is 1. */
@API(status = API.Status.INTERNAL)
public enum RatingKind {
    SCALE("On a scale"),
    RANK("As a rank"),
    LEVELS("By level");

    private final String label;

    RatingKind(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public static RatingKind of(Criterion criterion) {
        return !criterion.levels().isEmpty()
                ? LEVELS
                : criterion.best().compareTo(BigDecimal.ONE) == 0
                                && criterion.worst().compareTo(BigDecimal.ONE) > 0
                        ? RANK
                        : SCALE;
    }
}
