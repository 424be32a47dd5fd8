package org.portfolioplanner.risk;

import org.apache.commons.math3.distribution.TriangularDistribution;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Range;

/** The multiple by which a figure may turn out to differ from its estimate. */
final class Multiple {
    private final @Nullable TriangularDistribution triangle;

    Multiple(Range range) {
        double low = range.low().doubleValue();
        double high = range.high().doubleValue();
        // It is never sampled, so it needs no random source of its own.
        triangle = low < high ? new TriangularDistribution(null, low, 1, high) : null;
    }

    boolean isCertain() {
        return triangle == null;
    }

    double quantile(double chance) {
        return triangle == null ? 1 : triangle.inverseCumulativeProbability(chance);
    }

    double mean() {
        return triangle == null ? 1 : triangle.getNumericalMean();
    }

    double variance() {
        return triangle == null ? 0 : Math.max(0, triangle.getNumericalVariance());
    }
}
