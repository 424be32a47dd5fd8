package org.portfolioplanner.analysis;

import java.math.BigDecimal;
import java.util.function.BooleanSupplier;
import java.util.function.ObjDoubleConsumer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.analysis.conflict.Bottlenecks;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.optimise.Settings;
import org.portfolioplanner.rules.Figure;

/**
 * What easing one limit by a tenth, or a role by one person, would gain.
 *
 * @param proven whether both plans are proven best; otherwise the gain is an estimate
 * @param answer all of it in a sentence, with what the easing lets in
 */
public record Bottleneck(
        String limit,
        String used,
        String figure,
        String easedFigure,
        BigDecimal gain,
        boolean proven,
        @Nullable Numbers numbers,
        @API(status = API.Status.INTERNAL) String answer) {
    /**
     * The figures as numbers, to sort and export.
     *
     * @param available for a year with carry-over, its budget plus what the plan leaves of earlier ones
     */
    @API(status = API.Status.INTERNAL)
    public record Numbers(
            Figure used, Figure now, Figure eased, @Nullable BigDecimal available) {}

    /** @deprecated it has no {@link #numbers}. */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public Bottleneck(String limit, String used, String figure, String easedFigure, BigDecimal gain, boolean proven) {
        this(limit, used, figure, easedFigure, gain, proven, null, "");
    }

    /** Solves again for each limit, the tightest first. Each solve gets {@code settings}' whole time limit. */
    public static void findAll(
            Portfolio portfolio,
            Plan plan,
            boolean planIsBest,
            Settings settings,
            BooleanSupplier stopRequested,
            ObjDoubleConsumer<Bottleneck> onFound) {
        Bottlenecks.findAll(portfolio, plan, planIsBest, settings, stopRequested, onFound);
    }
}
