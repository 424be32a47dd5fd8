package org.portfolioplanner.io.list;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.portfolioplanner.format.Words;

/** Guesses each column's role from its title, and checks the guess against its cells. */
final class RoleGuess {
    private final ListTable table;
    private final Mapping mapping = new Mapping();

    RoleGuess(ListTable table) {
        this.table = table;
    }

    Mapping mapping() {
        pick(Role.NPV, "npv", column -> column.isNumeric() || column.fill() == 0);
        pick(Role.PREDECESSORS, "predecessors", column -> true);
        pick(Role.EARLIEST_START, "earliest", RoleGuess::holdsYears);
        pick(Role.LATEST_START, "latest", column -> holdsYears(column) && !column.mentions("end"));
        pick(
                Role.RISK,
                "risk",
                column -> column.isNumeric()
                        || column.share(cell ->
                                        Qualities.risk(cell.text()) != null || Words.yesOrNo(cell.text()) != null)
                                > 0.5);
        pick(Role.DECISION, "decision", column -> column.share(cell -> Qualities.decision(cell.text()) != null) > 0.5);
        guessNames();
        pick(Role.CATEGORY, "category", column -> column.fill() > 0, column -> column.isText() ? 0 : -40);
        guessCosts();
        if (!pick(Role.BENEFIT, "benefit", column -> column.isNumeric() && !column.isPercentage())) {
            pick(Role.BENEFIT, "score", ListColumn::isNumeric);
        }
        return mapping;
    }

    /** Lists mix up their names and codes, so the cells count as well as the title. */
    private void guessNames() {
        pick(Role.ID, "id", column -> column.fill() > 0.5, column -> 60 * column.distinctShare());
        pick(
                Role.NAME,
                "name",
                ListColumn::isText,
                column -> 15 * column.distinctShare() + 10 * column.fill() - (column.isCodes() ? 50 : 0));
        if (!mapping.has(Role.ID)) {
            pick(
                    Role.ID,
                    "name",
                    column ->
                            column.isText() && column.isCodes() && column.distinctShare() == 1 && column.fill() > 0.9);
        }
        if (!mapping.has(Role.NAME)) {
            free().filter(column -> column.isText()
                            && column.fill() > 0.3
                            && column.distinctShare() > 0.5
                            && column.score("category") == 0
                            && column.score("cost") == 0
                            && !holdsYears(column))
                    .findFirst()
                    .ifPresent(column -> mapping.assign(column.index(), Role.NAME));
        }
    }

    private void guessCosts() {
        List<ListColumn> yearly = free().filter(column -> (column.year() != null || column.ordinal() != null)
                        && (column.isNumeric() || column.fill() < 0.2))
                .toList();
        Map<Boolean, List<ListColumn>> isInflow = yearly.stream()
                .collect(Collectors.partitioningBy(column -> column.mentions("inflow") || column.mentions("benefit")));
        YearSeries.best(isInflow.getOrDefault(true, List.of()))
                .forEach(column -> mapping.assign(column.index(), Role.INFLOW));
        List<ListColumn> costs = YearSeries.best(isInflow.getOrDefault(false, List.of()));
        Predicate<ListColumn> isAmount = column ->
                column.isNumeric() && !column.isPercentage() && !column.mentions("past") && !holdsYearsByName(column);
        if (costs.size() > 1
                || (costs.size() == 1
                        && best("cost", isAmount.and(column -> !yearly.contains(column)), column -> 0)
                                .isEmpty())) {
            costs.forEach(column -> mapping.assign(column.index(), Role.YEARLY_COST));
        } else if (!guessRowForEachYear(isAmount)) {
            pick(Role.TOTAL_COST, "cost", isAmount.and(column -> !yearly.contains(column)));
            pick(
                    Role.DURATION,
                    "duration",
                    column -> column.share(cell -> cell.text().matches("\\d.{0,15}")) > 0.5);
            // An end date says nothing without a start.
            if (pick(Role.START, "start", column -> holdsYears(column) && column.score("end") < column.score("start"))
                    && !mapping.has(Role.DURATION)) {
                pick(Role.END, "end", RoleGuess::holdsYears, column -> 20 * column.fill());
            }
        }
        int id = mapping.column(Role.ID);
        if (id >= 0
                && !mapping.has(Role.YEAR)
                && mapping.has(Role.NAME)
                && table.columns().get(id).distinctShare() < 0.6) {
            mapping.clear(Role.ID);
        }
    }

    /** Projects that recur, once for each year, with an amount that is not simply their total repeated. */
    private boolean guessRowForEachYear(Predicate<ListColumn> isAmount) {
        ListColumn year = best("year", RoleGuess::holdsYears, column -> 0).orElse(null);
        int key = mapping.column(mapping.has(Role.ID) ? Role.ID : Role.NAME);
        if (year == null || key < 0) {
            return false;
        }
        long projects = distinct(key, key);
        if (distinct(key, year.index()) < 1.2 * projects) {
            return false;
        }
        mapping.assign(year.index(), Role.YEAR);
        if (!pick(Role.TOTAL_COST, "cost", isAmount, column -> distinct(key, column.index()) > projects ? 100 : 0)) {
            mapping.clear(Role.YEAR);
        }
        return mapping.has(Role.YEAR);
    }

    private long distinct(int first, int second) {
        return table.rows().stream()
                .map(row -> List.of(table.text(row, first), table.text(row, second)))
                .distinct()
                .count();
    }

    private static boolean holdsYears(ListColumn column) {
        return column.share(cell -> Years.inCell(cell) != null) > 0.6;
    }

    private static boolean holdsYearsByName(ListColumn column) {
        return column.score("year") > 0 && holdsYears(column);
    }

    private boolean pick(Role role, String words, Predicate<ListColumn> fits) {
        return pick(role, words, fits, column -> 0);
    }

    private boolean pick(Role role, String words, Predicate<ListColumn> fits, ToDoubleFunction<ListColumn> bonus) {
        Optional<ListColumn> best = best(words, fits, bonus);
        best.ifPresent(column -> mapping.assign(column.index(), role));
        return best.isPresent();
    }

    private Optional<ListColumn> best(String words, Predicate<ListColumn> fits, ToDoubleFunction<ListColumn> bonus) {
        return free().filter(column -> column.score(words) > 0 && fits.test(column))
                .max(Comparator.comparingDouble(column -> column.score(words) + bonus.applyAsDouble(column)));
    }

    private Stream<ListColumn> free() {
        return table.columns().stream().filter(column -> mapping.roleOf(column.index()) == Role.IGNORED);
    }
}
