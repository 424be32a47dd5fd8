package org.portfolioplanner.io.list;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.rules.Wording;

/** Works out a project's NPV: from its own column, or in the way the user chose. Null is not known. */
final class ValueReader {
    private final ListTable table;
    private final Mapping mapping;
    private final Amounts amounts;
    private final List<ListColumn> inflows;
    private final Set<Integer> addingColumns;
    private final BigDecimal lastRank;
    private final int rank;

    ValueReader(ListTable table, Mapping mapping, Amounts amounts, ProjectRows projects) {
        rank = rankColumn(table, mapping);
        addingColumns = mapping.columns(role -> role == Role.NPV || role == Role.BENEFIT).stream()
                .filter(column -> column != rank && !mapping.has(Role.YEAR) && !projects.isRepeated(column))
                .collect(Collectors.toSet());

        lastRank = projects.groups().stream()
                .flatMap(List::stream)
                .map(row -> amounts.peek(row, rank))
                .filter(Objects::nonNull)
                .reduce(BigDecimal.ZERO, BigDecimal::max);
        this.table = table;
        this.mapping = mapping;
        this.amounts = amounts;
        inflows = mapping.columns(role -> role == Role.INFLOW).stream()
                .map(table.columns()::get)
                .toList();
    }

    /** The column of ranks that gives the value, or -1. One that was named as the value itself counts too: it is never maximised as it is. */
    static int rankColumn(ListTable table, Mapping mapping) {
        if (!mapping.has(Role.NPV) && mapping.valuation() == Valuation.RANK) {
            return mapping.column(Role.RANK);
        }
        int value = mapping.has(Role.NPV)
                ? mapping.column(Role.NPV)
                : mapping.valuation() == Valuation.BENEFIT ? mapping.column(Role.BENEFIT) : -1;
        return value >= 0 && table.columns().get(value).holdsRanks() ? value : -1;
    }

    @Nullable
    BigDecimal read(List<Integer> rows, Costs costs) {
        if (rank >= 0) {
            return less(lastRank.add(BigDecimal.ONE), first(rows, rank, true));
        }
        BigDecimal benefit = mapping.has(Role.BENEFIT) && !mapping.has(Role.NPV)
                ? first(rows, mapping.column(Role.BENEFIT), usesBenefit())
                : null;
        BigDecimal returns = inflows.isEmpty() ? null : presentInflows(rows.get(0), costs);
        if (mapping.has(Role.NPV)) {
            return first(rows, mapping.column(Role.NPV), true);
        }
        return switch (mapping.valuation()) {
            case LATER, SCORE, RANK -> null;
            case EQUAL -> BigDecimal.ONE;
            case BENEFIT -> benefit;

            case BENEFIT_LESS_COST -> less(benefit, costs.presentValue(BigDecimal.ZERO));
            case INFLOWS ->
                Optional.ofNullable(less(returns, costs.presentValue(mapping.rate())))
                        .map(Wording::round)
                        .orElse(null);
        };
    }

    private boolean usesBenefit() {
        return mapping.valuation() == Valuation.BENEFIT || mapping.valuation() == Valuation.BENEFIT_LESS_COST;
    }

    /** A project with several rows gives its value on one of them, on each, or in parts that add up. */
    private @Nullable BigDecimal first(List<Integer> rows, int column, boolean needed) {
        List<Integer> given =
                rows.stream().filter(row -> !amounts.isBlank(row, column)).toList();
        int row = given.isEmpty() ? rows.get(0) : given.get(0);
        if (given.size() > 1 && addingColumns.contains(column)) {
            List<@Nullable BigDecimal> parts = new ArrayList<>();
            given.forEach(each -> parts.add(amounts.read(each, column)));
            return parts.contains(null)
                    ? null
                    : parts.stream().filter(Objects::nonNull).reduce(BigDecimal.ZERO, BigDecimal::add);
        }
        if (needed && given.isEmpty()) {
            amounts.report(row, column, "The value is empty.");
        }
        if (needed
                && given.stream()
                                .map(each -> table.text(each, column))
                                .distinct()
                                .count()
                        > 1) {
            amounts.report(row, column, "The project's rows give different values.");
            return null;
        }
        return amounts.read(row, column);
    }

    /** The first cost falls at once, and "year 1" a year later. Calendar years count from the first year with a cost. */
    private @Nullable BigDecimal presentInflows(int row, Costs costs) {
        BigDecimal sum = BigDecimal.ZERO;
        for (int index = 0; index < inflows.size(); index++) {
            ListColumn column = inflows.get(index);
            BigDecimal amount =
                    amounts.isBlank(row, column.index()) ? BigDecimal.ZERO : amounts.read(row, column.index());
            Integer year = column.year();
            Period period = column.period();
            Integer start = costs.firstYear();
            int delay = year != null && start != null
                    ? year - start
                    : period != null && !period.isCalendar() ? period.first() : index + 1;
            sum = amount == null || sum == null ? null : sum.add(Costs.discounted(amount, mapping.rate(), delay));
        }
        return sum;
    }

    private static @Nullable BigDecimal less(@Nullable BigDecimal gross, @Nullable BigDecimal cost) {
        return gross == null || cost == null ? null : gross.subtract(cost);
    }
}
