package org.portfolioplanner.scoring;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Criterion;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Scoring;

/** Proposes a score for a portfolio from what its columns hold. */
@API(status = API.Status.INTERNAL)
public final class Proposals {
    /** The middle of the slider for weights. */
    private static final BigDecimal USUAL_WEIGHT = BigDecimal.valueOf(5);

    private static final int MOST_LIKELY = 5;
    private static final double WIDE_SPREAD = 5;
    private static final double GROWS_WITH_COST = 0.6;

    private Proposals() {}

    /** A criterion for each column that could be one. */
    public static List<Criterion> candidates(Portfolio portfolio) {
        return profiles(portfolio)
                .filter(ColumnProfile::isUsable)
                .map(ColumnProfile::proposal)
                .toList();
    }

    /** Those of the candidates that look like measures of merit. */
    public static List<Criterion> likely(Portfolio portfolio) {
        return profiles(portfolio)
                .filter(ColumnProfile::isLikely)
                .limit(MOST_LIKELY)
                .map(ColumnProfile::proposal)
                .toList();
    }

    /** A score to start from: the likely columns, or else the first candidate. Null if there is none. */
    public static @Nullable Scoring first(Portfolio portfolio) {
        List<Criterion> likely = likely(portfolio);
        List<Criterion> criteria =
                likely.isEmpty() ? candidates(portfolio).stream().limit(1).toList() : likely;
        return criteria.isEmpty() ? null : scoring(portfolio, criteria);
    }

    private static Stream<ColumnProfile> profiles(Portfolio portfolio) {
        return Stream.of(
                        Stream.of(unrated(Criterion.Source.NPV, "")),
                        portfolio.ownColumns().stream().map(title -> unrated(Criterion.Source.FIELD, title)),
                        Stream.of(unrated(Criterion.Source.CATEGORY, ""), unrated(Criterion.Source.RISK, "")))
                .flatMap(Function.identity())
                .map(column -> new ColumnProfile(portfolio, column));
    }

    private static Criterion unrated(Criterion.Source of, String field) {
        return new Criterion(of, field, USUAL_WEIGHT, BigDecimal.ZERO, BigDecimal.ONE, Map.of());
    }

    /**
     * Times cost where a dear project costs many times what a cheap one does, since a plain sum would then drop the large ones
     * whatever their merit. Not where the score already grows with size, as one of total benefits does.
     */
    public static Scoring scoring(Portfolio portfolio, List<Criterion> criteria) {
        Scoring plain = new Scoring(criteria, false);
        List<Ranking.Entry> paid = new Ranking(portfolio, criteria)
                .by(plain).stream()
                        .filter(entry -> entry.score() != null
                                && entry.project().totalCost().signum() > 0)
                        .toList();
        if (paid.size() < 2) {
            return plain;
        }
        double[] costs = paid.stream()
                .mapToDouble(entry -> entry.project().totalCost().doubleValue())
                .toArray();
        double[] scores = paid.stream()
                .mapToDouble(entry -> requireNonNull(entry.score()))
                .toArray();
        boolean isWide = StatUtils.percentile(costs, 90) >= WIDE_SPREAD * StatUtils.percentile(costs, 10);
        // A rank or a class says what comes first, even where the large projects happen to.
        boolean mayMeasureSize = criteria.stream().anyMatch(criterion -> RatingKind.of(criterion) == RatingKind.SCALE);
        boolean growsWithCost =
                mayMeasureSize && new SpearmansCorrelation().correlation(costs, scores) > GROWS_WITH_COST;
        return new Scoring(criteria, isWide && !growsWithCost);
    }
}
