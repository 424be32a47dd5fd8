package org.portfolioplanner.io.list.value;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.portfolioplanner.io.list.Choices;
import org.portfolioplanner.io.list.Flag;
import org.portfolioplanner.io.list.Role;
import org.portfolioplanner.io.list.Valuation;
import org.portfolioplanner.io.list.choice.Guess;
import org.portfolioplanner.io.list.choice.Shortlist.Candidate;
import org.portfolioplanner.io.list.choice.Topic;
import org.portfolioplanner.io.list.cost.YearSeries;
import org.portfolioplanner.io.list.layout.Column;

/** What a project is worth: its NPV, its benefit less its cost, its yearly returns, or a score. A list may well have none. */
@API(status = API.Status.INTERNAL)
public final class ValueDecision {
    private static final double NO_VALUE = 2;

    private ValueDecision() {}

    /** Before the cost is chosen, so that a low estimate or an inflow is not taken for it. */
    public static void reserve(Guess guess) {
        guess.pick(Role.SUCCESS, "success", Column::isNumeric);
        pickRange(
                guess,
                Role.BENEFIT_LOW,
                "worst",
                Role.BENEFIT_HIGH,
                "best",
                column -> column.mentions("benefit", "npv"));
        pickRange(guess, Role.COST_LOW, "best", Role.COST_HIGH, "worst", column -> column.mentions("ranged"));
        guess.pick(
                Role.RISK,
                "risk",
                column -> column.isNumeric()
                        ? !column.showsMoney()
                        : column.share(cell -> RiskReader.understands(cell.text())) > 0.5);
        List<Column> returns = guess.free().stream()
                .filter(column -> column.mentions("inflow", "benefit"))
                .toList();
        Stream.concat(
                        // Cash flows open with the outlay, below zero, and go on with the returns.
                        new YearSeries(guess.free())
                                .plain().stream()
                                        .filter(ValueDecision::opensWithOutlay)
                                        .map(series -> series.subList(1, series.size())),
                        new YearSeries(returns).plain().stream().filter(series -> !opensWithOutlay(series)))
                .filter(series ->
                        !guess.mapping().has(Role.INFLOW) && series.stream().anyMatch(Column::isNumeric))
                .max(Comparator.comparingInt(List::size))
                .ifPresent(series -> series.forEach(column -> guess.mapping().assign(column.index(), Role.INFLOW)));
    }

    private static boolean opensWithOutlay(List<Column> series) {
        return series.size() > 1
                && series.get(0).isNegative()
                && series.get(series.size() - 1).numbers().sum() > 0;
    }

    /** The best case is the low end of a cost, and the high end of a benefit. A range needs a third column, the estimate. */
    private static void pickRange(
            Guess guess, Role low, String lowCase, Role high, String highCase, Predicate<Column> isAbout) {
        List<Column> about = guess.free(Role.TOTAL_COST, Role.NPV, Role.BENEFIT).stream()
                .filter(column -> column.isNumeric() && column.period() == null && isAbout.test(column))
                .toList();
        Optional<Column> lowest =
                about.stream().filter(column -> column.mentions("low", lowCase)).findFirst();
        Optional<Column> highest = about.stream()
                .filter(column -> column.mentions("high", highCase))
                .findFirst();
        boolean hasEstimate = guess.table.columns().stream()
                .anyMatch(column -> column.isNumeric()
                        && !column.mentions("low", "high", "best", "worst")
                        && (low == Role.COST_LOW
                                ? column.mentions("cost") || column.period() != null
                                : isAbout.test(column)));
        if (hasEstimate
                && lowest.isPresent()
                && highest.isPresent()
                && !lowest.equals(highest)
                && guess.free().containsAll(List.of(lowest.get(), highest.get()))) {
            guess.mapping().assign(lowest.get().index(), low);
            guess.mapping().assign(highest.get().index(), high);
        }
    }

    public static void take(Guess guess) {
        List<Candidate> candidates = new ArrayList<>(List.of(new Candidate(guess.choice(Flag.VALUE), NO_VALUE)));
        List<Column> figures = guess.free(Role.NPV, Role.BENEFIT, Role.RANK).stream()
                .filter(column -> column.isNumeric() || column.fill() == 0)
                .toList();
        boolean hasBenefit = figures.stream().anyMatch(ValueDecision::isBenefit);
        for (Column column : figures) {
            BiConsumer<Flag, Double> offer =
                    (option, evidence) -> candidates.add(new Candidate(guess.choice(option, column), evidence));
            if (column.score("npv") > 0 && column.score("cost") < column.score("npv")) {
                // The present value of benefits is gross, whatever it is called.
                boolean isGross = column.mentions("benefit")
                        && !column.mentions("net")
                        && column.numbers().allMatch(figure -> figure >= 0);
                offer.accept(Flag.VALUE, 3 + 2 * column.score("npv"));
                offer.accept(Flag.BENEFIT, isGross ? 3.2 + 2 * column.score("npv") : 0);
            } else if (column.score("worth") > 0) {
                offer.accept(Flag.VALUE, NO_VALUE + 0.8);
            } else if (isBenefit(column)) {
                offer.accept(Flag.POINTS, 0.6 + column.score("benefit"));
                offer.accept(Flag.BENEFIT, column.mentions("yearly") ? 0.2 : 0.6 + column.score("benefit"));
            } else if (column.holdsRanks() && column.isNumeric()) {
                offer.accept(Flag.RANK, column.score("rank"));
            } else if (column.score("score") > 0 && column.isNumeric()) {
                offer.accept(Flag.POINTS, (hasBenefit ? 0 : NO_VALUE + 0.4) + column.score("score"));
            }
        }
        boolean hasLife = figures.stream().anyMatch(column -> column.score("life") > 0);
        guess.pick(
                Role.SAVINGS,
                "benefit",
                column -> isBenefit(column)
                        && (column.mentions("yearly") || (hasLife && !column.mentions("total", "life")))
                        && !guess.mapping().has(Role.INFLOW));
        if (guess.mapping().has(Role.SAVINGS)) {
            guess.pick(Role.LIFE, "life", Column::isNumeric);
        }
        if (Valuation.INFLOWS.suits(guess.mapping())) {
            candidates.add(new Candidate(Choices.of(Flag.RATE, "8%"), 1.65));
        }
        guess.decide(Topic.VALUE, candidates, false);
        // For a caller that sets the valuation afterwards.
        guess.pick(Role.BENEFIT, "benefit", ValueDecision::isBenefit);
    }

    private static boolean isBenefit(Column column) {
        return column.score("benefit") > 0 && column.isNumeric() && !column.isPercentage() && !column.holdsRanks();
    }
}
