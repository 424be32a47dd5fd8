package org.portfolioplanner.scoring;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Criterion;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Scoring;

/** The projects in order of score. They are rated once, so that ranking them for other weights keeps up with a slider. */
@API(status = API.Status.INTERNAL)
public final class Ranking {
    /** Equal scores share a place. Both are null where a rating is not known. */
    public record Entry(
            @Nullable Integer place,
            Project project,
            @Nullable Double score) {}

    private final List<Project> projects;

    /** By project and criterion; NaN is not known. */
    private final double[][] ratings;

    public Ranking(Portfolio portfolio, List<Criterion> criteria) {
        projects = portfolio.projects();
        ratings = projects.stream()
                .map(portfolio::appraised)
                .map(project -> criteria.stream()
                        .mapToDouble(criterion -> {
                            BigDecimal rating = criterion.rate(project);
                            return rating == null ? Double.NaN : rating.doubleValue();
                        })
                        .toArray())
                .toArray(double[][]::new);
    }

    /** The best first, and the unknown last. The score may differ from the criteria that were rated only in its weights. */
    public List<Entry> by(Scoring scoring) {
        double[] weights = scoring.criteria().stream()
                .mapToDouble(criterion -> criterion.weight().doubleValue())
                .toArray();
        double[] scores =
                Stream.of(ratings).mapToDouble(own -> score(own, weights)).toArray();
        List<Entry> entries = new ArrayList<>();
        double previous = Double.NaN;
        int place = 0;
        for (int index : IntStream.range(0, scores.length)
                .boxed()
                .sorted(Comparator.comparingDouble(each -> -scores[each]))
                .toList()) {
            double score = scores[index];
            place = score == previous ? place : entries.size() + 1;
            previous = score;
            entries.add(
                    Double.isNaN(score)
                            ? new Entry(null, projects.get(index), null)
                            : new Entry(place, projects.get(index), score));
        }
        return entries;
    }

    /** Rounded, so that equal scores are equal whatever the order of adding. */
    private static double score(double[] ratings, double[] weights) {
        double sum = 0;
        double total = 0;
        for (int index = 0; index < weights.length; index++) {
            sum += ratings[index] * weights[index];
            total += weights[index];
        }
        return Math.rint(1e11 * sum / total) / 1e9;
    }
}
