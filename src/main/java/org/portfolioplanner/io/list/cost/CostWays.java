package org.portfolioplanner.io.list.cost;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.portfolioplanner.io.list.Choices;
import org.portfolioplanner.io.list.Flag;
import org.portfolioplanner.io.list.Role;
import org.portfolioplanner.io.list.choice.Guess;
import org.portfolioplanner.io.list.choice.Shortlist;
import org.portfolioplanner.io.list.layout.Column;
import org.portfolioplanner.io.list.text.Years;
import org.portfolioplanner.io.list.when.YearColumn;

/** The ways in which a list may give its cost, each with its own evidence: one total, a column for each year, several funds, or effort. */
final class CostWays {
    private static final double FAIR = 2;
    private static final int FEWEST_ALIKE = 5;

    /** {@code figures} has what it makes each sampled row cost. */
    @SuppressWarnings("ArrayRecordComponent") // Ways are not compared, and the figures are not changed.
    record Way(List<Column> columns, Choices choices, double evidence, double[] figures) {}

    private final Guess guess;
    private final List<Column> amounts;
    private final List<Column> spent;
    private final CostEvidence evidence;
    private final List<Way> ways = new ArrayList<>();

    CostWays(Guess guess) {
        this.guess = guess;
        amounts = guess.free(Role.TOTAL_COST, Role.YEARLY_COST, Role.SPENT, Role.EFFORT).stream()
                .filter(column -> column.isNumeric() && !column.isPercentage() && !holdsDates(column))
                .toList();
        spent = amounts.stream()
                .filter(column -> column.isPast() && Sums.total(column.figures()) > 0)
                .toList();
        evidence = new CostEvidence(amounts);
        addSeries();
        addTotals();
        addParts();
        addEffort();
    }

    private static boolean holdsDates(Column column) {
        // "Budget year" holds years where "Budget year 1" holds amounts, so a word for cost asks more of the figures.
        boolean isCostly = column.score("cost") > 0;
        boolean areYears = column.numbers()
                .allMatch(year -> year % 1 == 0 && (isCostly ? year > 2000 && year < 2060 : year < 2200));
        return column.holdsYears()
                && (isCostly
                        ? areYears && column.mentions("years")
                        : areYears || column.mentions("year", "start", "end", "date"));
    }

    /** The best first. */
    List<Way> ranked() {
        return ways.stream()
                .sorted(Comparator.comparingDouble(way -> -way.evidence()))
                .toList();
    }

    List<Column> spent() {
        return spent;
    }

    private void add(List<Column> columns, Choices more, double points) {
        ways.add(new Way(
                columns, Choices.of(Flag.COSTS, guess.table.references(columns)).with(more), points, Sums.of(columns)));
    }

    private void addTotals() {
        Column year = YearColumn.in(guess);
        List<Integer> rows = guess.table.rows();
        int projects = year == null ? 0 : guess.table.distinct(rows, guess.label());
        boolean hasSeries = !ways.isEmpty();
        double likeliest = amounts.stream()
                .filter(column -> column.period() == null)
                .mapToDouble(evidence::of)
                .max()
                .orElse(0);
        Map<Column, Column> left = new HashMap<>();
        amounts.stream()
                .filter(column -> column.mentions("remaining") && !spent.isEmpty())
                .forEach(column ->
                        evidence.totalMadeBy(List.of(column), spent).ifPresent(total -> left.put(column, total)));
        for (Column column : amounts) {
            double points = evidence.of(column);
            if (column.period() != null && !column.isPast()) {
                // One year's money is seldom the whole, unless the list has nothing else.
                points = hasSeries
                        ? points - (column.mentions("total") ? 0 : 3)
                        : Math.max(points - 0.8, Math.min(FAIR, points + 3));
            }
            if (column.mentions("remaining")) {
                points -= 0.7;
            }
            // What is left of a total is what there is to fund, unless it goes below zero, as a variance does.
            if (left.containsKey(column) || left.containsValue(column)) {
                boolean isOverspent =
                        left.keySet().stream().flatMapToDouble(Column::numbers).anyMatch(figure -> figure < 0);
                points = likeliest + (!left.containsKey(column) ? 0.6 : isOverspent ? -1 : 1.1);
            }
            // In a list with a row for each year, a figure that each of a project's rows repeats is its total.
            boolean isRepeated = year != null && guess.table.distinct(rows, guess.label(), column.index()) <= projects;
            add(List.of(column), Choices.NONE, isRepeated ? points - 3 : points);
        }
    }

    private void addSeries() {
        YearSeries found = new YearSeries(guess.free(Role.TOTAL_COST, Role.YEARLY_COST).stream()
                .filter(column -> !column.mentions("inflow", "benefit"))
                .toList());
        List<List<Column>> combined = found.combined();
        for (List<Column> series :
                Stream.concat(found.plain().stream(), combined.stream()).toList()) {
            if (series.size() > 1 && series.stream().anyMatch(Column::isNumeric)) {

                double own = ofSeries(series) + (combined.contains(series) ? ofCombining(series) : 0);
                Optional<Double> whole = evidence.totalMadeBy(series, spent).map(evidence::of);
                if (whole.isEmpty()
                        && combined.contains(series)
                        && !series.stream().allMatch(YearSeries::isFund)
                        && YearSeries.grouped(series, YearSeries::time).stream().anyMatch(Sums::holdVersions)) {
                    continue;
                }
                double points =
                        whole.isPresent() ? Math.max(own + 2, whole.get() + 1.5) : againstLargerTotal(series, own);
                add(series, Choices.NONE, points);
                if (whole.isEmpty()) {
                    addWithLaterYears(series, points);
                    addLatestEstimate(series, points);
                }
            }
        }
    }

    /** Years that fall short of a likely total may hold only a part of the cost. */
    private double againstLargerTotal(List<Column> series, double points) {
        double sum = Sums.total(Sums.of(series));
        double total = amounts.stream()
                .filter(column -> column.period() == null && Sums.total(column.figures()) > 1.01 * sum)
                .mapToDouble(evidence::of)
                .filter(its -> its > FAIR)
                .max()
                .orElse(points);
        return total + Shortlist.disputed(points - total);
    }

    private double ofSeries(List<Column> series) {
        long years = series.stream().map(Column::period).distinct().count();
        double titles = series.stream()
                .mapToDouble(column -> (column.mentions("cost") || column.showsMoney()
                                ? 1
                                : column.wording().matches("|fy") ? 0.8 : 0)
                        + (column.mentions("current") ? 0.2 : column.mentions("superseded") ? -0.2 : 0)
                        - (column.mentions("partial") ? 1.7 : 0)
                        // Months with no year are as often a record of spending.
                        - (column.year() == null && Years.isPartOfYear(column.title()) ? 2.2 : 0))
                .average()
                .orElse(0);
        return 3.2 + 1.3 * Math.log(Math.min((double) years, 12)) + titles + evidence.ofFigures(Sums.of(series));
    }

    /** Funds add up, and so does a year's own total; versions of one figure do not. */
    private static double ofCombining(List<Column> series) {
        return series.stream().allMatch(YearSeries::isFund)
                ? 2.5
                : series.stream().anyMatch(column -> column.mentions("total"))
                        ? 0.5
                        : series.stream().anyMatch(column -> column.mentions("version")) ? -2.5 : -0.8;
    }

    /** Two years whose figures are mostly the same may be two estimates of one cost, and surely are if the later one stands first. */
    private void addLatestEstimate(List<Column> series, double points) {
        double[] first = series.get(0).figures();
        double[] second = series.get(1).figures();
        long same = IntStream.range(0, first.length)
                .filter(row -> first[row] != 0 && first[row] == second[row])
                .count();
        if (series.size() == 2 && same >= Math.max(FEWEST_ALIKE, 0.4 * first.length)) {
            boolean isLaterFirst = YearSeries.period(series.get(0)).first()
                    > YearSeries.period(series.get(1)).first();
            add(List.of(series.get(isLaterFirst ? 0 : 1)), Choices.NONE, points + (isLaterFirst ? 0.5 : -0.5));
        }
    }

    /** Money for "later years" has no year of its own, so it is offered as the one after the last. */
    private void addWithLaterYears(List<Column> series, double points) {
        int next = series.stream()
                        .mapToInt(column -> YearSeries.period(column).last())
                        .max()
                        .orElseThrow()
                + 1;
        amounts.stream()
                .filter(later -> later.isLater() && !series.contains(later) && Sums.total(later.figures()) > 0)
                .limit(1)
                .forEach(later -> {
                    List<Column> all =
                            Stream.concat(series.stream(), Stream.of(later)).toList();
                    Choices year = Choices.of(Flag.YEARS, guess.table.reference(later) + "=" + next);
                    add(
                            all,
                            year,
                            points + (evidence.totalMadeBy(all, List.of()).isPresent() ? 2 : -0.5));
                });
    }

    /** Funds add up to a cost, and so do kinds of spending, whose titles often end alike: "Design cost", "Build cost". */
    private void addParts() {
        List<Column> plain = amounts.stream()
                .filter(column -> column.period() == null
                        && !column.isPast()
                        && !column.mentions("total", "change", "remaining", "other", "benefit"))
                .toList();
        List<Column> funds = plain.stream().filter(YearSeries::isFund).toList();
        Set<List<Column>> groups = new LinkedHashSet<>(List.of(
                funds,
                plain.stream()
                        .filter(column -> column.mentions("spending") && !column.mentions("version"))
                        .toList()));
        groups.addAll(YearSeries.grouped(
                plain.stream()
                        .filter(column ->
                                column.score("cost") > 0 && !column.mentions("version", "partial", "low", "high"))
                        .toList(),
                column -> column.wording().replaceAll("\\S+ ", "* ").replaceFirst("\\S+(\\S{6})$", "$1")));
        groups.removeIf(parts ->
                parts.size() < 2 || parts.stream().map(Column::title).distinct().count() < parts.size());
        for (List<Column> parts : groups) {
            Choices together = new Choices(parts.stream()
                    .map(part -> new Choices.Choice(Flag.YEARS, guess.table.reference(part) + "=1"))
                    .toList());
            // Funds are kept apart, since each can be a limit, but only if that changes no project's cost.
            boolean isExact = parts.equals(funds)
                    && amounts.stream().anyMatch(total -> Arrays.equals(total.figures(), Sums.of(parts)));
            double byThemselves = parts.equals(funds)
                    ? 2.5
                    : parts.stream().mapToDouble(evidence::of).max().orElseThrow() + (parts.size() > 2 ? 0.3 : -0.3);
            Optional<Double> whole = evidence.totalMadeBy(parts, List.of()).map(evidence::of);
            add(
                    parts,
                    together,
                    whole.isEmpty()
                            ? byThemselves - (Sums.holdVersions(parts) ? 2 : 0)
                            : whole.get() + (isExact ? 0.1 : -0.5));
        }
    }

    private void addEffort() {
        List<Column> efforts = Efforts.in(amounts, guess.given().countsPeople());
        if (!guess.given().has(Flag.EFFORT)) {
            efforts.forEach(column -> guess.apply(Choices.of(
                    Flag.EFFORT, guess.table.reference(column) + "=" + Efforts.roleIn(column, guess.given()))));
        }
        if (!efforts.isEmpty()) {
            add(efforts, Choices.NONE, ways.stream().anyMatch(money -> money.evidence() > FAIR) ? 0 : FAIR);
        }
    }
}
