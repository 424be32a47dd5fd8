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
import org.apiguardian.api.API;
import org.portfolioplanner.io.list.Choices;
import org.portfolioplanner.io.list.Flag;
import org.portfolioplanner.io.list.Role;
import org.portfolioplanner.io.list.choice.Guess;
import org.portfolioplanner.io.list.choice.Shortlist.Candidate;
import org.portfolioplanner.io.list.choice.Topic;
import org.portfolioplanner.io.list.layout.Column;
import org.portfolioplanner.io.list.when.YearColumn;

/** Which columns hold the cost: one total, a column for each year, several funds, or effort where the list has no money. */
@API(status = API.Status.INTERNAL)
public final class CostDecision {
    /** With less, a column is no candidate at all; with less than the second, the best is only a guess. */
    private static final double HOPELESS = -1.5;

    private static final double WEAK = 1.5;
    private static final double FAIR = 2;
    private static final int FEWEST_ALIKE = 5;

    private record Way(List<Column> columns, Choices choices, double evidence) {}

    private final Guess guess;
    private final List<Column> amounts;
    private final List<Column> spent;
    private final CostEvidence evidence;
    private final List<Way> ways = new ArrayList<>();

    public CostDecision(Guess guess) {
        this.guess = guess;
        amounts = guess.free(Role.TOTAL_COST, Role.YEARLY_COST, Role.SPENT).stream()
                .filter(column -> column.isNumeric() && !column.isPercentage() && !holdsDates(column))
                .toList();
        spent = amounts.stream()
                .filter(column -> column.isPast() && Sums.total(column.figures()) > 0)
                .toList();
        evidence = new CostEvidence(amounts);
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

    public void take() {
        addSeries();
        addTotals();
        addParts();
        addEffort();
        ways.sort(Comparator.comparingDouble(way -> -way.evidence()));
        offerWholeCost();
        List<Candidate> candidates = new ArrayList<>();
        ways.stream()
                .filter(way -> way.evidence() > HOPELESS)
                .forEach(way -> candidates.add(new Candidate(way.choices(), behindItsTwin(way))));
        if (!candidates.isEmpty() && ways.get(0).columns().size() == 1) {
            addLessSpent(ways.get(0), candidates);
        }
        guess.decide(
                Topic.COST, candidates, !candidates.isEmpty() && ways.get(0).evidence() < WEAK);
    }

    private void add(List<Column> columns, Choices more, double points) {
        ways.add(new Way(
                columns, Choices.of(Flag.COSTS, guess.table.references(columns)).with(more), points));
    }

    /** Yearly columns may hold only a part of what the projects cost. The list's total is then the next best, and a doubt unless the years add up to something. */
    private void offerWholeCost() {
        if (ways.isEmpty() || ways.get(0).columns().size() == 1) {
            return;
        }
        Way best = ways.get(0);
        double behind = evidence.totalMadeBy(best.columns(), spent).isPresent() ? 1.1 : 0.9;
        ways.stream()
                .filter(way -> way.columns().size() == 1
                        && way.evidence() > FAIR
                        && way.columns().get(0).period() == null)
                .filter(way -> Sums.total(Sums.of(way.columns())) > 1.01 * Sums.total(Sums.of(best.columns())))
                .findFirst()
                .ifPresent(whole -> ways.set(
                        ways.indexOf(whole),
                        new Way(
                                whole.columns(),
                                whole.choices(),
                                Math.max(whole.evidence(), best.evidence() - behind))));
    }

    /** The same money in another form, such as the total of the best series, is no rival to it. */
    private double behindItsTwin(Way way) {
        Way best = ways.get(0);
        return !way.equals(best) && Sums.agree(Sums.of(way.columns()), Sums.of(best.columns()))
                ? Math.min(way.evidence(), best.evidence() - 1.1)
                : way.evidence();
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
                        : Math.max(points - 0.8, points > -1 ? FAIR : points);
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

                double points = ofSeries(series) + (combined.contains(series) ? ofCombining(series) : 0);
                Optional<Double> whole = evidence.totalMadeBy(series, spent).map(evidence::of);
                add(series, Choices.NONE, whole.isPresent() ? Math.max(points + 2, whole.get() + 1.5) : points);
                if (whole.isEmpty()) {
                    addWithLaterYears(series, points);
                    addLatestEstimate(series, points);
                }
            }
        }
    }

    private double ofSeries(List<Column> series) {
        long years = series.stream().map(Column::period).distinct().count();
        double titles = series.stream()
                .mapToDouble(column -> (column.mentions("cost") || column.showsMoney()
                                ? 1
                                : column.wording().matches("|fy") ? 0.8 : 0)
                        + (column.mentions("current") ? 0.2 : column.mentions("superseded") ? -0.2 : 0)
                        - (column.mentions("partial") ? 1.7 : 0))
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
            add(parts, together, whole.isEmpty() ? byThemselves : whole.get() + (isExact ? 0.1 : -0.5));
        }
    }

    private void addEffort() {
        List<Column> efforts = Efforts.in(amounts);
        if (!guess.given().has(Flag.EFFORT)) {
            efforts.forEach(column ->
                    guess.apply(Choices.of(Flag.EFFORT, guess.table.reference(column) + "=" + column.title())));
        }
        if (!efforts.isEmpty()) {
            add(efforts, Choices.NONE, FAIR);
        }
    }

    /** Spending that often passes the cost, or that a status report gives on nearly every row, is an outcome rather than a part to take off. */
    private void addLessSpent(Way best, List<Candidate> candidates) {
        double[] costs = Sums.of(best.columns());
        Column total = best.columns().get(0);
        boolean isReport = guess.table.columns().stream().anyMatch(column -> column.score("status") > 0);
        spent.stream()
                .filter(gone -> !gone.equals(total)
                        && !total.mentions("remaining")
                        && total.period() == null
                        && !gone.mentions("interim", "other", "duration"))
                .max(Comparator.comparingDouble(gone -> Sums.total(gone.figures())))
                .ifPresent(gone -> {
                    long over = IntStream.range(0, costs.length)
                            .filter(row -> gone.figures()[row] > costs[row])
                            .count();
                    candidates.add(new Candidate(
                            best.choices().with(guess.choice(Flag.SPENT, gone)),
                            best.evidence()
                                    - (10 * over > costs.length
                                                    || (isReport
                                                            && Sums.share(gone.figures(), figure -> figure > 0) > 0.85)
                                            ? 1.5
                                            : 0.7)));
                });
    }
}
