package org.portfolioplanner.appraisal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Profile;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Timeline;
import org.portfolioplanner.rules.PlanTotals;

/**
 * Money out and in by period, and what finance reads from it. Each flow falls at the start of its period.
 *
 * @param first the period of the first flows; paybacks count from its start
 */
@API(status = API.Status.INTERNAL)
public record CashFlow(Timeline timeline, int first, List<BigDecimal> costs, List<BigDecimal> benefits) {
    /** A twelfth has 34 digits, so twelve of them fall short of the whole by about this share of it. */
    private static final int NEGLIGIBLE_DIGITS = 25;

    /** Whether any project has benefits, without which there is nothing to show. */
    public static boolean isKnownIn(Portfolio portfolio) {
        return portfolio.projects().stream().flatMap(Project::inEachWay).anyMatch(way -> way.benefits() != null);
    }

    /** From its own start. */
    public static CashFlow of(Option option) {
        return of(option.timeline(), option.start(), List.of(option));
    }

    /** From the plan's beginning, for those of {@link #covered}. */
    public static CashFlow of(PlanTotals plan) {
        return of(plan.timeline(), 0, covered(plan));
    }

    /** The selected projects that have benefits. The others' costs would only understate the return, since their inflows are not known. */
    public static List<Option> covered(PlanTotals plan) {
        return plan.options().stream()
                .filter(option -> option.figures().benefits() != null)
                .toList();
    }

    private static CashFlow of(Timeline timeline, int first, List<Option> options) {
        int last = options.stream()
                .mapToInt(option -> Math.max(
                        option.finish(),
                        option.benefits().length() == 0
                                ? first
                                : option.benefits().last()))
                .max()
                .orElse(first - 1);
        return new CashFlow(
                timeline,
                first,
                sums(options, Option::costs, first, last),
                sums(options, Option::benefits, first, last));
    }

    private static List<BigDecimal> sums(List<Option> options, Function<Option, Profile> amounts, int first, int last) {
        List<BigDecimal> sums = new ArrayList<>(Collections.nCopies(Math.max(0, last - first + 1), BigDecimal.ZERO));
        for (Option option : options) {
            Profile profile = amounts.apply(option);
            for (int period = Math.max(first, profile.first()); period <= Math.min(last, profile.last()); period++) {
                sums.set(period - first, sums.get(period - first).add(profile.in(period)));
            }
        }
        return List.copyOf(sums);
    }

    /** Benefits less costs. */
    public List<BigDecimal> net() {
        return IntStream.range(0, costs.size())
                .mapToObj(index -> benefits.get(index).subtract(costs.get(index)))
                .toList();
    }

    /** The net flows, as worth at the plan's beginning. */
    public List<BigDecimal> discounted() {
        List<BigDecimal> net = net();
        return IntStream.range(0, net.size())
                .mapToObj(index -> timeline.discounted(net.get(index), first + index))
                .toList();
    }

    /** At the plan's beginning. */
    public BigDecimal npv() {
        return discounted().stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    public InternalRate irr() {
        return InternalRate.of(
                net().stream().mapToDouble(BigDecimal::doubleValue).toArray(), timeline.periodsPerYear());
    }

    /** Years until the running sum stays at or above zero, interpolated within the period; null if it never does. */
    public @Nullable BigDecimal payback() {
        return paybackOf(net());
    }

    public @Nullable BigDecimal discountedPayback() {
        return paybackOf(discounted());
    }

    /** Each flow with all before it. */
    public static List<BigDecimal> running(List<BigDecimal> flows) {
        List<BigDecimal> sums = new ArrayList<>();
        flows.forEach(flow -> sums.add(sums.isEmpty() ? flow : flow.add(sums.get(sums.size() - 1))));
        return sums;
    }

    private @Nullable BigDecimal paybackOf(List<BigDecimal> flows) {
        List<BigDecimal> sums = running(flows);
        BigDecimal floor = flows.stream()
                .map(BigDecimal::abs)
                .reduce(BigDecimal.ZERO, BigDecimal::max)
                .movePointLeft(NEGLIGIBLE_DIGITS)
                .negate();
        int lastOwing = sums.size() - 1;
        while (lastOwing >= 0 && sums.get(lastOwing).compareTo(floor) >= 0) {
            lastOwing--;
        }
        if (lastOwing < 0 || lastOwing == sums.size() - 1) {
            return lastOwing < 0 ? BigDecimal.ZERO : null;
        }
        return BigDecimal.valueOf(lastOwing)
                .subtract(sums.get(lastOwing).divide(flows.get(lastOwing + 1), MathContext.DECIMAL128))
                .divide(BigDecimal.valueOf(timeline.periodsPerYear()), MathContext.DECIMAL64);
    }
}
