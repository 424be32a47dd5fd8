package org.portfolioplanner.io.list;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.rules.Wording;

/** Works out a project's NPV: from its own column, or in the way the user chose. Null is not known. */
final class ValueReader {
    private final ListTable table;
    private final Mapping mapping;
    private final Amounts amounts;
    private final List<ListColumn> inflows;

    ValueReader(ListTable table, Mapping mapping, Amounts amounts) {
        this.table = table;
        this.mapping = mapping;
        this.amounts = amounts;
        inflows = mapping.columns(role -> role == Role.INFLOW).stream()
                .map(table.columns()::get)
                .toList();
    }

    @Nullable
    BigDecimal read(List<Integer> rows, Costs costs) {
        BigDecimal benefit = mapping.has(Role.BENEFIT) && !mapping.has(Role.NPV)
                ? first(rows, mapping.column(Role.BENEFIT), usesBenefit())
                : null;
        BigDecimal returns = inflows.isEmpty() ? null : presentInflows(rows.get(0), costs);
        if (mapping.has(Role.NPV)) {
            return first(rows, mapping.column(Role.NPV), true);
        }
        return switch (mapping.valuation()) {
            case LATER -> null;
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

    /** A project with several rows may give its value on any one of them. */
    private @Nullable BigDecimal first(List<Integer> rows, int column, boolean needed) {
        int row = rows.stream()
                .filter(each -> !table.text(each, column).isEmpty())
                .findFirst()
                .orElse(rows.get(0));
        if (needed && table.text(row, column).isEmpty()) {
            amounts.report(row, column, "The value is empty.");
        }
        if (needed
                && rows.stream()
                                .map(each -> table.text(each, column))
                                .filter(text -> !text.isEmpty())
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
                    table.text(row, column.index()).isEmpty() ? BigDecimal.ZERO : amounts.read(row, column.index());
            Integer year = column.year();
            Integer start = costs.firstYear();
            int delay = year != null && start != null ? year - start : requireNonNullElse(column.ordinal(), index + 1);
            sum = amount == null || sum == null ? null : sum.add(Costs.discounted(amount, mapping.rate(), delay));
        }
        return sum;
    }

    private static @Nullable BigDecimal less(@Nullable BigDecimal gross, @Nullable BigDecimal cost) {
        return gross == null || cost == null ? null : gross.subtract(cost);
    }
}
