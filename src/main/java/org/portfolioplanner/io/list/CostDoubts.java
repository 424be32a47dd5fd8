package org.portfolioplanner.io.list;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.portfolioplanner.rules.Wording;

/** Asks about money in the list that was not counted, or that should perhaps not have been. */
final class CostDoubts {
    private final Mapping mapping;
    private final List<Integer> rows;
    private final List<ListColumn> counted;
    private final List<ListColumn> others;
    private final Sums sums;

    CostDoubts(ListTable table, Mapping mapping, List<Integer> rows) {
        this.mapping = mapping;
        this.rows = rows;
        counted =
                mapping.columns(Role::isCost).stream().map(table.columns()::get).toList();
        others = table.columns().stream()
                .filter(column -> column.isNumeric()
                        && !column.isPercentage()
                        && !column.mentions("other")
                        && !column.mentions("inflow")
                        && !column.mentions("benefit"))
                .filter(column -> mapping.roleOf(column.index()) == Role.IGNORED
                        || (column.isHidden() && mapping.roleOf(column.index()) == Role.DROPPED))
                .toList();
        sums = new Sums(table);
    }

    List<Question> questions() {
        List<Question> questions = new ArrayList<>();
        boolean yearly = mapping.has(Role.YEARLY_COST) && counted.stream().allMatch(column -> column.period() != null);
        if (!mapping.areCostsSettled()) {
            questions.addAll(yearly ? aboutOtherYears() : aboutOtherTotals());
        }
        if (!yearly
                && !mapping.has(Role.YEAR)
                && !mapping.has(Role.SPENT)
                && counted.stream().noneMatch(column -> column.mentions("remaining"))) {
            others.stream()
                    .filter(column -> column.isPast()
                            && !column.holdsYears()
                            && total(List.of(column)).signum() > 0)
                    .max(Comparator.comparing(column -> total(List.of(column))))
                    .ifPresent(column -> questions.add(Question.of(
                            holds(List.of(column)) + " that is already spent. Take it off the costs?",
                            "--role " + column.key() + "=spent",
                            answer -> answer.assign(column.index(), Role.SPENT))));
        }
        return questions;
    }

    private List<Question> aboutOtherYears() {
        List<Period> years =
                counted.stream().map(mapping::periodOf).filter(Objects::nonNull).toList();
        int first = years.stream().mapToInt(Period::first).min().orElseThrow();
        int last = years.stream().mapToInt(Period::last).max().orElseThrow();
        boolean confirmed = others.stream().anyMatch(column -> column.mentions("total") && sums.addUp(counted, column));
        Map<String, List<ListColumn>> series = others.stream()
                .filter(column -> !column.isPast()
                        && !column.holdsYears()
                        && (column.isLater() ? !confirmed : isUncounted(column, first, last, confirmed)))
                .collect(Collectors.groupingBy(ListColumn::wording, LinkedHashMap::new, Collectors.toList()));
        List<ListColumn> all = series.values().stream()
                .flatMap(List::stream)
                .filter(column -> !column.isLater())
                .toList();
        boolean areParts = sums.agreement(all, counted) >= 0.9;
        return series.values().stream()
                .filter(columns -> total(columns).signum() != 0
                        && (columns.get(0).isLater() || (!areParts && sums.agreement(columns, counted) < 0.9)))
                .sorted(Comparator.comparing(columns -> total(columns).negate()))
                .map(columns -> aboutSeries(columns, last))
                .toList();
    }

    /** Years before the first are gone, and a total or a span over counted years is their sum. */
    private boolean isUncounted(ListColumn column, int first, int last, boolean confirmed) {
        Period period = column.period();
        if (period == null || period.isCalendar() != Period.of(first).isCalendar() || column.mentions("remaining")) {
            return false;
        }
        return period.first() > last
                || (!confirmed && period.last() >= first && period.length() == 1 && !column.mentions("total"));
    }

    private Question aboutSeries(List<ListColumn> columns, int lastYear) {
        Map<ListColumn, Period> years = new LinkedHashMap<>();
        columns.forEach(column ->
                years.put(column, column.isLater() ? Period.of(lastYear + 1) : requireNonNull(column.period())));
        if (columns.get(0).mentions("version")
                && years.values().stream().allMatch(period -> period.first() <= lastYear)) {
            List<ListColumn> replaced = counted.stream()
                    .filter(column -> years.containsValue(mapping.periodOf(column)))
                    .toList();
            return instead(columns, replaced);
        }
        return Question.of(
                holds(columns) + " that is not counted. Add it"
                        + (columns.get(0).isLater()
                                ? " as " + (Period.of(lastYear).isCalendar() ? "" : "year ") + (lastYear + 1)
                                : "")
                        + "?",
                "--years "
                        + years.entrySet().stream()
                                .map(entry -> entry.getKey().key() + "=" + entry.getValue())
                                .collect(Collectors.joining(",")),
                answer -> years.forEach((column, period) -> answer.assignYears(column.index(), period)));
    }

    /** The likeliest other column that could be the cost. */
    private List<Question> aboutOtherTotals() {
        double surety = counted.stream()
                .mapToDouble(column -> column.score("cost"))
                .max()
                .orElse(0);
        return others.stream()
                .filter(column -> CostGuess.isAmount(column)
                        && !column.isHidden()
                        && total(List.of(column)).signum() != 0
                        && !sums.addUp(counted, column)
                        && isComparable(column))
                .filter(column -> column.mentions("remaining")
                        || (surety == 0
                                ? counted.size() == 1
                                        && (column.showsMoney()
                                                || column.mentions("money")
                                                || column.score("worth") > 0)
                                : column.score("cost") > surety - 25))
                .max(Comparator.comparingDouble(column -> column.score("cost")))
                .map(column -> instead(List.of(column), counted))
                .stream()
                .toList();
    }

    /** A count is far smaller than the costs, and in a list by years a total is repeated on each row. */
    private boolean isComparable(ListColumn column) {
        double ratio = total(List.of(column)).doubleValue() / total(counted).doubleValue();
        return ratio > 0.1 && ratio < 10 && !(mapping.has(Role.YEAR) && column.mentions("total"));
    }

    private Question instead(List<ListColumn> columns, List<ListColumn> replaced) {
        List<ListColumn> costs = Stream.concat(
                        counted.stream().filter(column -> !replaced.contains(column)), columns.stream())
                .toList();
        return Question.of(
                holds(columns) + ", against " + Wording.rounded(total(replaced)) + " in " + names(replaced)
                        + ". Use it instead?",
                "--costs " + costs.stream().map(ListColumn::key).collect(Collectors.joining(",")),
                answer -> {
                    Role role = costs.size() > 1 ? Role.YEARLY_COST : Role.TOTAL_COST;
                    replaced.forEach(column -> answer.assign(column.index(), Role.IGNORED));
                    columns.forEach(column -> answer.assign(column.index(), role));
                    answer.settleCosts();
                });
    }

    private String holds(List<ListColumn> columns) {
        return names(columns) + (columns.size() == 1 ? " holds " : " hold ") + Wording.rounded(total(columns));
    }

    private static String names(List<ListColumn> columns) {
        return columns.isEmpty()
                ? "no other column"
                : columns.size() <= 2
                        ? Wording.list(columns.stream().map(ListColumn::label).toList())
                        : columns.get(0).label() + " and " + (columns.size() - 1) + " like it";
    }

    private BigDecimal total(List<ListColumn> columns) {
        return rows.stream().map(row -> Sums.sum(columns, row)).reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
