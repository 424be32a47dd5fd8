package org.portfolioplanner.io.list.cost;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.portfolioplanner.io.list.layout.Column;

/** Weighs columns as the cost: by their titles, by what their figures look like, and by how they add up to one another. */
final class CostEvidence {
    private static final int MOST_COMPARED = 40;

    private final List<Column> amounts;
    private final Set<Column> wholes = new HashSet<>();
    private final Set<Column> parts = new HashSet<>();
    private final boolean hasSeveralYears;
    private final double largest;
    private final double fullest;

    CostEvidence(List<Column> amounts) {
        this.amounts = amounts;
        hasSeveralYears = amounts.stream()
                        .map(Column::year)
                        .filter(Objects::nonNull)
                        .distinct()
                        .count()
                > 1;
        List<Column> worded =
                amounts.stream().filter(column -> ofTitle(column) > 1).toList();
        List<Column> peers = worded.isEmpty()
                ? amounts.stream().filter(column -> ofTitle(column) >= 0).toList()
                : worded;
        largest = peers.stream()
                .mapToDouble(column -> Math.abs(Sums.total(column.figures())))
                .max()
                .orElse(0);
        fullest = peers.stream()
                .mapToDouble(column -> Sums.share(column.figures(), figure -> figure != 0))
                .max()
                .orElse(1);
        findSums(amounts.stream()
                .filter(column -> column.period() == null && !column.mentions("change", "remaining", "npv", "benefit"))
                .limit(MOST_COMPARED)
                .toList());
    }

    /** A whole stands next to its parts, before or after them. */
    private void findSums(List<Column> columns) {
        for (int first = 0; first < columns.size(); first++) {
            for (int end = first + 3; end <= columns.size(); end++) {
                List<Column> run = columns.subList(first, end);
                for (Column whole : List.of(run.get(0), run.get(run.size() - 1))) {
                    List<Column> rest = YearSeries.without(run, whole);
                    if (Sums.addUp(rest, whole) && rest.stream().noneMatch(part -> Sums.addUp(List.of(part), whole))) {
                        wholes.add(whole);
                        parts.addAll(rest);
                    }
                }
            }
        }
    }

    static double ofTitle(Column column) {
        boolean isMoney = column.showsMoney() || column.mentions("money");
        // "Approved" alone is an amount, where "Approved seats" is not.
        double version = column.score("version") > 0.84 ? 2.2 : column.score("version");
        return Math.max(4 * column.score("cost"), Math.max(version, 1.5 * column.score("worth")))
                + (isMoney ? 0.7 : 0)
                + (column.mentions("current") ? 0.4 : column.mentions("superseded") ? -0.4 : 0)
                - againstTitle(column)
                - (column.score("cost") == 0 && !isMoney && column.period() == null && column.holdsSerials() ? 1.4 : 0);
    }

    /** How plainly its title says that it holds something else. */
    static double againstTitle(Column column) {
        return (column.isPast() && !column.mentions("interim") ? 3 : 0)
                + (column.mentions("other", "change", "npv", "benefit", "score", "rank", "duration")
                                || (column.mentions("inflow") && !column.isNegative())
                        ? 4
                        : 0)
                + (column.mentions("partial") ? 1.7 : 0)
                + (column.score("id") > column.score("cost") ? 4 : 0);
    }

    /** A cost is there on most rows, keeps to one sign, and is among the larger figures. */
    double ofFigures(double[] figures) {
        double total = Math.abs(Sums.total(figures));
        return -Math.min(
                        2.5,
                        8
                                * Math.min(
                                        Sums.share(figures, figure -> figure < 0),
                                        Sums.share(figures, figure -> figure > 0)))
                - 2.5 * Math.max(0, 1 - Sums.share(figures, figure -> figure != 0) / Math.max(fullest, 1e-9))
                - Math.min(2, Math.max(0, 0.8 * Math.log10(largest / Math.max(total, 1e-9))))
                + (Sums.isFooted(figures) ? 2 : 0);
    }

    double of(Column column) {
        boolean isRating = column.score("cost") == 0
                && column.period() == null
                && !column.showsMoney()
                && column.numbers().allMatch(number -> number % 1 == 0 && Math.abs(number) <= 10);
        return ofTitle(column)
                + ofFigures(column.figures())
                + (wholes.contains(column) ? 1.2 : 0)
                - (parts.contains(column) ? 1 : 0)
                - (YearSeries.isFund(column) ? 1 : 0)
                - (isRating ? 3 : 0);
    }

    /** The likeliest total which these columns make up, by themselves or with the money spent; empty if there is none. */
    Optional<Column> totalMadeBy(List<Column> columns, List<Column> spent) {
        List<double[]> sums = new ArrayList<>(List.of(Sums.of(columns)));
        spent.forEach(gone -> sums.add(
                Sums.of(Stream.concat(columns.stream(), Stream.of(gone)).toList())));
        sums.add(Sums.of(Stream.concat(columns.stream(), spent.stream()).toList()));
        return amounts.stream()
                .filter(total -> total.year() == null || !hasSeveralYears || columns.size() == 1)
                .filter(total -> !columns.contains(total)
                        && !total.isLater()
                        && sums.stream().anyMatch(sum -> Sums.agree(sum, total.figures())))
                .max(Comparator.comparingDouble(this::of));
    }
}
