package org.portfolioplanner.io.list.value;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.io.list.Flag;
import org.portfolioplanner.io.list.Mapping;
import org.portfolioplanner.io.list.Role;
import org.portfolioplanner.io.list.Valuation;
import org.portfolioplanner.io.list.choice.Amounts;
import org.portfolioplanner.io.list.cost.Costs;
import org.portfolioplanner.io.list.layout.Column;
import org.portfolioplanner.io.list.layout.Table;
import org.portfolioplanner.io.list.rows.ProjectRows;
import org.portfolioplanner.io.list.text.Period;
import org.portfolioplanner.io.list.text.Remarks;
import org.portfolioplanner.model.Benefits;
import org.portfolioplanner.model.PlanCalendar;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Timeline;
import org.portfolioplanner.rules.Limits;
import org.portfolioplanner.rules.Wording;

/** Works out a project's NPV or benefits: from its own column, or in the way the user chose. Null is not known. */
@API(status = API.Status.INTERNAL)
public final class ValueReader {
    public static final int USUAL_LIFE = 10;

    private final Table table;
    private final Mapping mapping;
    private final Amounts amounts;
    private final List<Column> inflows;
    private final Set<Integer> addingColumns;
    private final BigDecimal lastRank;
    private final int rank;

    /** Each project is valued on its own, from its first year. */
    private final Timeline timeline;

    public ValueReader(Table table, Mapping mapping, Amounts amounts, ProjectRows projects, Remarks log) {
        rank = rankColumn(table, mapping);
        addingColumns =
                mapping.columns(role -> role == Role.NPV || role == Role.BENEFIT || role == Role.SAVINGS).stream()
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
        timeline =
                new Timeline(0, Limits.YEARS, new PlanCalendar(mapping.choices().periodsPerYear(), 0), mapping.rate());
        inflows = table.columns(mapping.columns(Role.INFLOW::equals));
        if (rank >= 0 && mapping.roleOf(rank) != Role.RANK) {
            log.warning(
                    "",
                    table.column(rank).label()
                            + " looks like a rank where 1 is best, so the value is 1 for the last place, 2 for the next, and so on. If more is better, score by that column instead and swap its worst and best on the Value page.");
        }
        if (isValued(Valuation.BENEFIT_LESS_COST)
                && mapping.has(Role.BENEFIT)
                && table.column(mapping.column(Role.BENEFIT)).mentions("yearly")) {
            log.warning(
                    "",
                    "One year's benefit is set against the whole cost. To count every year's, take the NPV at a rate (--rate on the command line).");
        }
        if (isValued(Valuation.INFLOWS) && inflows.isEmpty() && !mapping.has(Role.LIFE)) {
            log.warning(
                    "",
                    "The list gives no life, so the savings count for " + USUAL_LIFE
                            + " years. Add a column of lives to change that.");
        }
    }

    private boolean isValued(Valuation how) {
        return !mapping.has(Role.NPV) && mapping.valuation() == how;
    }

    /** Whether each project should get a value from the list. */
    public boolean areExpected() {
        return !isValued(Valuation.LATER) && !isValued(Valuation.SCORE);
    }

    /** The column of ranks that gives the value, or -1. One that was named as the value itself counts too: it is never maximised as it is. */
    private static int rankColumn(Table table, Mapping mapping) {
        if (!mapping.has(Role.NPV) && mapping.valuation() == Valuation.RANK) {
            return mapping.column(Role.RANK);
        }
        int value = mapping.has(Role.NPV)
                ? mapping.column(Role.NPV)
                : mapping.valuation() == Valuation.BENEFIT ? mapping.column(Role.BENEFIT) : -1;
        return value >= 0 && table.column(value).holdsRanks() ? value : -1;
    }

    /** Whether projects get their yearly returns as benefits, for the portfolio to discount. */
    public boolean keepsBenefits() {
        return isValued(Valuation.INFLOWS) && mapping.choices().has(Flag.KEEP_BENEFITS);
    }

    /** {@code left} is the part of the {@code costs} that falls in the plan. */
    public void read(List<Integer> rows, Costs costs, Costs left, Project.Builder project) {
        NavigableMap<Integer, BigDecimal> returns =
                !inflows.isEmpty() ? inflows(rows.get(0), costs) : isValued(Valuation.INFLOWS) ? savings(rows) : null;
        if (!keepsBenefits()) {
            project.npv(npv(
                    rows,
                    costs,
                    returns == null
                            ? null
                            : present(
                                    returns, inflows.isEmpty() ? costs.amounts().size() : 0)));
        } else if (returns != null) {
            int gone = inflows.isEmpty()
                    ? 0
                    : (costs.amounts().size() - left.amounts().size()) / timeline.periodsPerYear();
            project.benefits(new Benefits(
                    IntStream.rangeClosed(gone, Math.max(gone, returns.isEmpty() ? 0 : returns.lastKey()))
                            .mapToObj(year -> returns.getOrDefault(year, BigDecimal.ZERO))
                            .toList(),
                    inflows.isEmpty() ? Benefits.From.FINISH : Benefits.From.START,
                    null));
        }
    }

    private @Nullable BigDecimal npv(List<Integer> rows, Costs costs, @Nullable BigDecimal returns) {
        if (rank >= 0) {
            return less(lastRank.add(BigDecimal.ONE), first(rows, rank, true));
        }
        if (mapping.has(Role.NPV)) {
            return first(rows, mapping.column(Role.NPV), true);
        }
        BigDecimal benefit =
                mapping.has(Role.BENEFIT) ? first(rows, mapping.column(Role.BENEFIT), usesBenefit()) : null;
        return switch (mapping.valuation()) {
            case LATER, SCORE, RANK -> null;
            case EQUAL -> BigDecimal.ONE;
            case BENEFIT -> benefit;
            case BENEFIT_LESS_COST -> less(benefit, costs.total());
            case INFLOWS ->
                Optional.ofNullable(less(returns, costs.presentValue(timeline)))
                        .map(Wording::round)
                        .orElse(null);
        };
    }

    private BigDecimal present(Map<Integer, BigDecimal> returns, int delay) {
        return returns.entrySet().stream()
                .map(year -> timeline.discounted(year.getValue(), delay + timeline.firstPeriodOf(year.getKey())))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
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

    /** By years from the first cost, which "year 1" follows by one. Null if any is not known. */
    private @Nullable NavigableMap<Integer, BigDecimal> inflows(int row, Costs costs) {
        NavigableMap<Integer, BigDecimal> byYear = new TreeMap<>();
        boolean areKnown = true;
        for (int index = 0; index < inflows.size(); index++) {
            Column column = inflows.get(index);
            BigDecimal amount =
                    amounts.isBlank(row, column.index()) ? BigDecimal.ZERO : amounts.read(row, column.index());
            Integer year = column.year();
            Period period = column.period();
            Integer start = costs.first();
            int delay = year != null && start != null
                    ? year - start / timeline.periodsPerYear()
                    : period != null && !period.isCalendar() ? period.first() : index + 1;
            areKnown &= amount != null;
            if (amount != null && amount.signum() != 0) {
                byYear.merge(delay, amount, BigDecimal::add);
            }
        }
        return areKnown ? byYear : null;
    }

    /** By years of the life, which begins after the last cost. Null if either is not known. */
    private @Nullable NavigableMap<Integer, BigDecimal> savings(List<Integer> rows) {
        BigDecimal savings = first(rows, mapping.column(Role.SAVINGS), true);
        BigDecimal life =
                mapping.has(Role.LIFE) ? first(rows, mapping.column(Role.LIFE), true) : BigDecimal.valueOf(USUAL_LIFE);
        if (savings == null || life == null) {
            return null;
        }
        NavigableMap<Integer, BigDecimal> byYear = new TreeMap<>();
        for (int year = 0; year < Math.min(life.doubleValue(), Limits.YEARS); year++) {
            byYear.put(
                    year,
                    savings.multiply(life.subtract(BigDecimal.valueOf(year)).min(BigDecimal.ONE)));
        }
        return byYear;
    }

    private static @Nullable BigDecimal less(@Nullable BigDecimal gross, @Nullable BigDecimal cost) {
        return gross == null || cost == null ? null : gross.subtract(cost);
    }
}
