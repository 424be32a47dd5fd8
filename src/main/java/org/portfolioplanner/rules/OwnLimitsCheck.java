package org.portfolioplanner.rules;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.portfolioplanner.model.FieldValue;
import org.portfolioplanner.model.OwnLimit;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.SpendLimit;

/** The part of the rules check that concerns the user's own limits. Like the rest, it does its own sums. */
@API(status = API.Status.INTERNAL)
public final class OwnLimitsCheck {
    private OwnLimitsCheck() {}

    /** What the plan has of the limit's quantity, over all its years together. */
    public static BigDecimal amountIn(PlanTotals plan, OwnLimit limit) {
        return sum(
                plan.selected().stream().filter(limit.scope().matcher()).toList(),
                plan.plan(),
                limit,
                limit.firstYear(plan.portfolio()),
                limit.lastYear(plan.portfolio()));
    }

    static List<Violation> violations(PlanTotals plan, OwnLimit limit) {
        List<Violation> broken = new ArrayList<>();
        Predicate<Project> inScope = limit.scope().matcher();
        List<Project> members = plan.selected().stream().filter(inScope).toList();
        int last = limit.lastYear(plan.portfolio());
        for (int from = limit.firstYear(plan.portfolio());
                from <= last;
                from = limit.eachYear() ? from + 1 : last + 1) {
            int to = limit.eachYear() ? from : last;
            BigDecimal amount = sum(members, plan.plan(), limit, from, to);
            for (boolean isMinimum : new boolean[] {true, false}) {
                SpendLimit figure = isMinimum ? limit.min() : limit.max();
                BigDecimal allowed = figure == null
                        ? amount
                        : figure.amountOf(
                                figure.isShare()
                                        ? sum(plan.selected(), plan.plan(), limit, from, to)
                                        : BigDecimal.ZERO);
                if (isMinimum ? amount.compareTo(allowed) < 0 : amount.compareTo(allowed) > 0) {
                    broken.add(new Violation.OfLimit(LimitId.of(limit, isMinimum, from, to), amount, allowed));
                }
            }
        }
        return broken;
    }

    private static BigDecimal sum(List<Project> projects, Plan plan, OwnLimit limit, int from, int to) {
        BigDecimal sum = BigDecimal.ZERO;
        for (Project project : projects) {
            int start = plan.startOf(project.id());
            if (start <= to && start + project.duration() > from) {
                sum = sum.add(amount(project, limit, from - start, to - start));
            }
        }
        return sum;
    }

    /** Of a project that runs in some of its own years {@code first} to {@code last}, counted from 0. */
    private static BigDecimal amount(Project project, OwnLimit limit, int first, int last) {
        return switch (limit.of()) {
            case SPEND ->
                IntStream.rangeClosed(Math.max(0, first), Math.min(last, project.duration() - 1))
                        .mapToObj(project::cost)
                        .reduce(BigDecimal.ZERO, BigDecimal::add);
            case COUNT -> BigDecimal.ONE;
            case STARTS -> first <= 0 ? BigDecimal.ONE : BigDecimal.ZERO;
            case FIELD ->
                Optional.ofNullable(first <= 0 ? project.fields().get(limit.field()) : null)
                        .map(FieldValue::number)
                        .orElse(BigDecimal.ZERO);
        };
    }
}
