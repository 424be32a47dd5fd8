package org.portfolioplanner.rules;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.portfolioplanner.model.FieldValue;
import org.portfolioplanner.model.OwnLimit;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Scope;
import org.portfolioplanner.model.ScopeIndex;
import org.portfolioplanner.model.SpendLimit;

/** The part of the rules check that concerns the user's own limits. Like the rest, it does its own sums. */
@API(status = API.Status.INTERNAL)
public final class OwnLimitsCheck {
    private final PlanTotals plan;
    private final ScopeIndex scopes;
    private final int[] starts;
    private final int firstYear;
    private final int years;
    private final Map<List<Object>, Tally> tallies = new HashMap<>();

    OwnLimitsCheck(PlanTotals plan) {
        this.plan = plan;
        List<Project> selected = plan.selected();
        scopes = new ScopeIndex(selected);
        starts = selected.stream()
                .mapToInt(project -> plan.plan().startOf(project.id()))
                .toArray();
        firstYear = Arrays.stream(starts).min().orElse(0);
        years = IntStream.range(0, starts.length)
                .map(index -> starts[index] - firstYear + selected.get(index).duration())
                .max()
                .orElse(0);
    }

    /** What the plan has of the limit's quantity, over all its years together. */
    public static BigDecimal amountIn(PlanTotals plan, OwnLimit limit) {
        return new OwnLimitsCheck(plan)
                .tally(limit, limit.scope())
                .sum(limit.firstYear(plan.portfolio()), limit.lastYear(plan.portfolio()));
    }

    List<Violation> violations(OwnLimit limit) {
        List<Violation> broken = new ArrayList<>();
        Tally members = tally(limit, limit.scope());
        int last = limit.lastYear(plan.portfolio());
        for (int from = limit.firstYear(plan.portfolio());
                from <= last;
                from = limit.eachYear() ? from + 1 : last + 1) {
            int to = limit.eachYear() ? from : last;
            BigDecimal amount = members.sum(from, to);
            for (boolean isMinimum : new boolean[] {true, false}) {
                SpendLimit figure = isMinimum ? limit.min() : limit.max();
                BigDecimal allowed = figure == null
                        ? amount
                        : figure.amountOf(
                                figure.isShare() ? tally(limit, Scope.ALL).sum(from, to) : BigDecimal.ZERO);
                if (isMinimum ? amount.compareTo(allowed) < 0 : amount.compareTo(allowed) > 0) {
                    broken.add(new Violation.OfLimit(LimitId.of(limit, isMinimum, from, to), amount, allowed));
                }
            }
        }
        return broken;
    }

    /** Limits that differ only in their years and figures share one. */
    private Tally tally(OwnLimit limit, Scope scope) {
        return tallies.computeIfAbsent(List.of(limit.of(), limit.field(), scope), key -> {
            Tally tally = new Tally();
            for (int index : scopes.members(scope)) {
                add(plan.selected().get(index), starts[index], limit, tally);
            }
            return tally;
        });
    }

    private static void add(Project project, int start, OwnLimit limit, Tally tally) {
        switch (limit.of()) {
            case SPEND -> {
                for (int age = 0; age < project.duration(); age++) {
                    tally.add(project.cost(age), start + age, start + age);
                }
            }
            case COUNT -> tally.add(BigDecimal.ONE, start, start + project.duration() - 1);
            case STARTS -> tally.add(BigDecimal.ONE, start, start);
            case FIELD ->
                Optional.ofNullable(project.fields().get(limit.field()))
                        .map(FieldValue::number)
                        .ifPresent(number -> tally.add(number, start, start));
        }
    }

    /** Amounts that each count, once, in any run of years that touches their own. */
    private final class Tally {
        private final BigDecimal[] beginning = Ledger.zeros(years);
        private final BigDecimal[] ending = Ledger.zeros(years);

        void add(BigDecimal amount, int first, int last) {
            beginning[first - firstYear] = beginning[first - firstYear].add(amount);
            ending[last - firstYear] = ending[last - firstYear].add(amount);
        }

        /** What has begun by the last year, less what ended before the first. */
        BigDecimal sum(int from, int to) {
            BigDecimal sum = BigDecimal.ZERO;
            for (int year = 0; from <= to && year < years && firstYear + year <= to; year++) {
                sum = sum.add(beginning[year]).subtract(firstYear + year < from ? ending[year] : BigDecimal.ZERO);
            }
            return sum;
        }
    }
}
