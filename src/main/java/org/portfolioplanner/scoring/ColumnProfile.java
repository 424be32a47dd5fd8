package org.portfolioplanner.scoring;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Criterion;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.FieldValue;
import org.portfolioplanner.model.Portfolio;

/** What one column holds, and the ways of rating it that suit those values. */
@API(status = API.Status.INTERNAL)
public final class ColumnProfile {
    /** More could not be rated by hand. */
    private static final int MOST_LEVELS = 50;
    /** With more, words such as "replace" are part of a description. */
    private static final int MOST_CLASSES = 8;

    private static final BigDecimal MIDDLE = new BigDecimal("0.5");
    private static final List<BigDecimal> USUAL_TOPS =
            Stream.of(1, 5, 10, 100).map(BigDecimal::valueOf).toList();

    private final Criterion column;
    private final Map<String, Integer> counts = new TreeMap<>();
    private final NavigableSet<BigDecimal> numbers = new TreeSet<>();
    private int blanks;
    private int texts;
    private int figures;

    /** Of the column that the criterion reads. Excluded projects need no score, and do not count. */
    public ColumnProfile(Portfolio portfolio, Criterion column) {
        this.column = column;
        portfolio.projects().stream()
                .filter(project -> project.decision() != Decision.EXCLUDE)
                .forEach(project -> count(
                        column.valueOf(column.of() == Criterion.Source.NPV ? portfolio.appraised(project) : project)));
    }

    private void count(@Nullable FieldValue value) {
        if (value == null) {
            blanks++;
            return;
        }
        counts.merge(value.text(), 1, Integer::sum);
        if (value.number() == null) {
            texts++;
        } else {
            figures++;
            numbers.add(value.number());
        }
    }

    public int blanks() {
        return blanks;
    }

    /** The projects whose value is no number. */
    public int texts() {
        return texts;
    }

    public int projectsAt(String level) {
        return counts.getOrDefault(level, 0);
    }

    /** The values that the criterion's levels lack; none if it is a scale. */
    public List<String> unratedLevels() {
        return column.levels().isEmpty()
                ? List.of()
                : counts.keySet().stream()
                        .filter(level -> !column.levels().containsKey(level))
                        .limit(MOST_LEVELS)
                        .toList();
    }

    public boolean allows(RatingKind kind) {
        return kind == RatingKind.LEVELS ? !counts.isEmpty() && counts.size() <= MOST_LEVELS : figures > 0;
    }

    /** Whether it could tell projects apart. */
    boolean isUsable() {
        return counts.size() > 1 && allows(usualKind());
    }

    /** Whether its title, or else its levels, say that it is about merit. */
    boolean isLikely() {
        if (!isUsable() || blanks > texts + figures) {
            return false;
        }
        boolean titled = Hints.namesMerit(column.title());
        return usualKind() != RatingKind.LEVELS
                ? titled
                : (counts.size() <= MOST_CLASSES && knowsLevels(Hints::ratingOfClass))
                        || (titled && knowsLevels(Hints::ratingOfGrade));
    }

    private boolean knowsLevels(Function<String, Optional<BigDecimal>> hint) {
        List<BigDecimal> known =
                counts.keySet().stream().map(hint).flatMap(Optional::stream).toList();
        return 2 * known.size() > counts.size() && Set.copyOf(known).size() > 1;
    }

    private RatingKind usualKind() {
        return figures <= texts ? RatingKind.LEVELS : isRank() ? RatingKind.RANK : RatingKind.SCALE;
    }

    private boolean isRank() {
        return Hints.namesRank(column.title())
                && !numbers.isEmpty()
                && numbers.first().compareTo(BigDecimal.ONE) >= 0;
    }

    Criterion proposal() {
        return proposal(usualKind());
    }

    /** The column must {@link #allows allow} that kind. */
    public Criterion proposal(RatingKind kind) {
        return switch (kind) {
            case SCALE -> scale();
            // One past the last place, so that the last project is still worth funding.
            case RANK -> column.withScale(numbers.last().max(BigDecimal.ONE).add(BigDecimal.ONE), BigDecimal.ONE);
            case LEVELS -> column.withLevels(bestFirst(counts.keySet()));
        };
    }

    /** From zero, so that twice the figure is twice the rating, to the top of a usual scale or else the largest figure. */
    private Criterion scale() {
        BigDecimal low = numbers.first().min(BigDecimal.ZERO);
        BigDecimal largest = numbers.last();
        BigDecimal high = USUAL_TOPS.stream()
                .filter(top -> largest.compareTo(top) <= 0
                        && (top.compareTo(BigDecimal.ONE) == 0
                                || largest.add(largest).compareTo(top) > 0))
                .findFirst()
                .orElseGet(() -> largest.round(new MathContext(2, RoundingMode.UP)));
        return Hints.namesBurden(column.title()) ? column.withScale(high, low) : column.withScale(low, high);
    }

    /** The criterion with a proposed rating for each of its {@link #unratedLevels}. */
    public Criterion withAllLevelsRated() {
        Map<String, BigDecimal> levels = new LinkedHashMap<>(column.levels());
        levels.putAll(bestFirst(unratedLevels()));
        return column.withLevels(levels);
    }

    private Map<String, BigDecimal> bestFirst(Collection<String> levels) {
        Function<String, BigDecimal> rating = rating();
        Map<String, BigDecimal> sorted = new LinkedHashMap<>();
        levels.stream()
                .map(level -> Map.entry(level, rating.apply(level)))
                .sorted(Map.Entry.<String, BigDecimal>comparingByValue().reversed())
                .forEach(entry -> sorted.put(entry.getKey(), entry.getValue()));
        return sorted;
    }

    private Function<String, BigDecimal> rating() {
        if (texts == 0) {
            Criterion line = proposal(isRank() ? RatingKind.RANK : RatingKind.SCALE);
            return level -> new BigDecimal(level)
                    .subtract(line.worst())
                    .divide(line.best().subtract(line.worst()), 2, RoundingMode.HALF_EVEN);
        }
        // Words count only where most levels have them: "High Park" among the wards is no grade.
        if (knowsLevels(Hints::ratingOfClass)) {
            return level -> Hints.ratingOfClass(level).orElse(MIDDLE);
        }
        if (knowsLevels(Hints::ratingOfGrade)) {
            return level -> Hints.ratingOfGrade(level)
                    .map(grade -> Hints.namesBurden(column.title()) ? BigDecimal.ONE.subtract(grade) : grade)
                    .orElse(MIDDLE);
        }
        return Hints.namesRank(column.title()) ? this::byAlphabet : level -> MIDDLE;
    }

    /** For priorities such as A, B, C or P1, P2, P3. */
    private BigDecimal byAlphabet(String level) {
        long notBefore = counts.keySet().stream()
                .filter(other -> other.compareTo(level) >= 0)
                .count();
        return BigDecimal.valueOf(notBefore).divide(BigDecimal.valueOf(counts.size()), 2, RoundingMode.HALF_EVEN);
    }
}
