package org.portfolioplanner.risk;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Range;
import org.portfolioplanner.model.Uncertainty;

/**
 * A cost multiple as its mean, plus a part that moves with all others, plus a part of its own.
 *
 * @param loading by how much it moves for one standard deviation of the common factor
 * @param ownVariance what that leaves unexplained
 */
@API(status = API.Status.INTERNAL)
public record CostMoments(double mean, double loading, double ownVariance) {
    private static final double[] SCORES =
            IntStream.rangeClosed(-40, 40).mapToDouble(step -> step / 8.0).toArray();
    private static final double[] WEIGHTS =
            Arrays.stream(SCORES).map(score -> Normal.EXACT.density(score) / 8).toArray();

    /** Gives each project's, working each range out once. */
    public static Function<Project, CostMoments> in(Portfolio portfolio) {
        Uncertainty uncertainty = portfolio.uncertainty();
        Map<Range, CostMoments> known = new ConcurrentHashMap<>();
        return project -> known.computeIfAbsent(
                uncertainty.costRangeOf(project),
                range -> of(new Multiple(range), uncertainty.correlation().doubleValue()));
    }

    /** The loading is the first term of the multiple's Hermite expansion, which holds nearly all of a triangle's variance. */
    private static CostMoments of(Multiple multiple, double correlation) {
        double loading = Math.sqrt(correlation)
                * IntStream.range(0, SCORES.length)
                        .mapToDouble(step ->
                                WEIGHTS[step] * SCORES[step] * (multiple.quantile(Normal.cumulative(SCORES[step])) - 1))
                        .sum();
        return new CostMoments(multiple.mean(), loading, Math.max(0, multiple.variance() - loading * loading));
    }
}
