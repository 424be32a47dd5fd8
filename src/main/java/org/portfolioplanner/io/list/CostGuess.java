package org.portfolioplanner.io.list;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Guesses in which form a list gives its costs: a column for each year, a row for each year, or one total. */
final class CostGuess {
    private final Guess guess;
    private final Mapping mapping;
    private final Sums sums;

    CostGuess(Guess guess) {
        this.guess = guess;
        mapping = guess.mapping();
        sums = new Sums(guess.table());
    }

    /** Whether the column could hold money that is still to be spent. */
    static boolean isAmount(ListColumn column) {
        return column.isNumeric()
                && !column.isPercentage()
                && !column.isPast()
                && !((column.score("year") > 0
                                || column.score("start") > 0
                                || column.score("end") > 0
                                || column.mentions("date"))
                        && column.holdsYears());
    }

    void assign() {
        Map<Boolean, List<ListColumn>> isInflow = guess.free()
                .filter(column -> column.period() != null && (column.isNumeric() || column.fill() < 0.2))
                .collect(Collectors.partitioningBy(column -> column.mentions("inflow") || column.mentions("benefit")));
        new YearSeries(isInflow.getOrDefault(true, List.of()), sums)
                .columns(List.of(), List.of())
                .forEach(column -> mapping.assign(column.index(), Role.INFLOW));
        Predicate<ListColumn> isTotal = column -> isAmount(column)
                && (column.period() == null
                        || requireNonNull(column.period()).length() > 1
                        || column.mentions("total"));
        List<ListColumn> totals = guess.free()
                .filter(column -> isTotal.test(column) && (column.score("cost") > 0 || column.mentions("total")))
                .toList();
        List<ListColumn> spent = guess.free()
                .filter(column -> column.isNumeric() && column.isPast())
                .toList();
        List<ListColumn> yearly = new YearSeries(isInflow.getOrDefault(false, List.of()), sums).columns(totals, spent);
        long years = yearly.stream().map(ListColumn::period).distinct().count();
        Optional<ListColumn> remaining = remaining(totals, spent);
        if (years > 1
                || (years == 1
                        && remaining.isEmpty()
                        && totals.stream().allMatch(total -> total.score("cost") == 0 || sums.addUp(yearly, total)))) {
            yearly.forEach(column -> mapping.assign(column.index(), Role.YEARLY_COST));
        } else if (!assignRowForEachYear()) {
            remaining.ifPresentOrElse(
                    column -> mapping.assign(column.index(), Role.TOTAL_COST), () -> assignTotal(isTotal));
            assignDates();
        }
    }

    /** What is left of a total once the money spent is taken off. */
    private Optional<ListColumn> remaining(List<ListColumn> totals, List<ListColumn> spent) {
        return guess.free()
                .filter(column -> isAmount(column) && column.mentions("remaining") && !column.mentions("other"))
                .filter(column -> totals.stream()
                                .anyMatch(total ->
                                        spent.stream().anyMatch(gone -> sums.addUp(List.of(gone, column), total)))
                        || (column.score("cost") > 0
                                && !spent.isEmpty()
                                && totals.stream().allMatch(column::equals)))
                .findFirst();
    }

    private void assignTotal(Predicate<ListColumn> isTotal) {
        List<ListColumn> funds = guess.free()
                .filter(column -> isAmount(column) && column.period() == null && YearSeries.isFund(column))
                .toList();
        ListColumn total = guess.best(
                        "cost", isTotal.and(column -> funds.size() < 2 || !funds.contains(column)), column -> 0)
                .orElse(null);
        if (funds.size() > 1 && (total == null || sums.agreement(funds, List.of(total)) == 1)) {
            funds.forEach(column -> mapping.assignYears(column.index(), Period.of(1)));
        } else if (total != null) {
            mapping.assign(total.index(), Role.TOTAL_COST);
        } else if (!guess.pick(Role.TOTAL_COST, "worth", CostGuess::isAmount)) {
            // With no word for it, the largest sum of money is the best guess; CostDoubts asks.
            guess.free()
                    .filter(column -> isAmount(column)
                            && (column.showsMoney() || column.mentions("money"))
                            && !column.mentions("benefit")
                            && !column.mentions("inflow"))
                    .max(Comparator.comparing(column ->
                            guess.table().rows().stream().map(column::figure).reduce(BigDecimal.ZERO, BigDecimal::add)))
                    .ifPresent(column -> mapping.assign(column.index(), Role.TOTAL_COST));
        }
    }

    private void assignDates() {
        guess.pick(
                Role.DURATION,
                "duration",
                column -> column.share(cell -> cell.text().matches("\\d.{0,15}")) > 0.5);
        // An end date says nothing without a start.
        if (guess.pick(
                        Role.START,
                        "start",
                        column -> column.holdsYears() && column.score("end") < column.score("start"))
                && !mapping.has(Role.DURATION)) {
            guess.pick(Role.END, "end", ListColumn::holdsYears, column -> 20 * column.fill());
        }
    }

    /** Projects that recur, once for each year, with an amount that is not simply their total repeated. */
    private boolean assignRowForEachYear() {
        ListColumn year =
                guess.best("year", ListColumn::holdsYears, column -> 0).orElse(null);
        int key = mapping.column(mapping.has(Role.ID) ? Role.ID : Role.NAME);
        if (year == null || key < 0) {
            return false;
        }
        long projects = guess.distinct(key);
        if (guess.distinct(key, year.index()) < 1.2 * projects) {
            return false;
        }
        mapping.assign(year.index(), Role.YEAR);
        if (!guess.pick(
                Role.TOTAL_COST,
                "cost",
                CostGuess::isAmount,
                column -> guess.distinct(key, column.index()) > projects ? 100 : 0)) {
            mapping.clear(Role.YEAR);
        }
        return mapping.has(Role.YEAR);
    }
}
