package org.portfolioplanner.analysis.conflict;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.portfolioplanner.analysis.Rule.Kind;
import org.portfolioplanner.rules.LimitId;
import org.portfolioplanner.rules.PlanTotals;

/**
 * One limit in each of a run of quarters or months, such as a role's capacity. Nobody hires for a month at a time, so it gives by the
 * same amount in all of them.
 *
 * @param periods in order of time
 */
record SeriesRule(List<LimitRule> periods) implements GradualRule {
    /** The same rules, with each series that the filter passes as one, in the place of its first. */
    static List<Rule> gathered(List<? extends Rule> rules, Predicate<LimitId> filter) {
        Map<Object, List<LimitRule>> series = new HashMap<>();
        List<Rule> all = new ArrayList<>();
        for (Rule rule : rules) {
            if (rule instanceof LimitRule limit
                    && limit.isOfAPeriod()
                    && filter.test(limit.limit().id())) {
                series.computeIfAbsent(keyOf(limit), key -> {
                            List<LimitRule> members = new ArrayList<>();
                            all.add(new SeriesRule(members));
                            return members;
                        })
                        .add(limit);
            } else {
                all.add(rule);
            }
        }
        return all;
    }

    private static Object keyOf(LimitRule rule) {
        LimitId id = rule.limit().id();
        return Arrays.asList(id.kind(), id.subject(), id.own(), rule.isShare());
    }

    boolean includes(Rule rule) {
        return rule instanceof LimitRule limit && keyOf(limit).equals(keyOf(periods.get(0)));
    }

    @Override
    public Kind kind() {
        return periods.get(0).kind();
    }

    @Override
    public void lift(Workings workings) {
        periods.forEach(period -> period.lift(workings));
    }

    @Override
    public BigDecimal shortfall(PlanTotals plan) {
        return periods.stream()
                .map(period -> period.shortfall(plan))
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    @Override
    public void ease(BigDecimal amount, Workings workings) {
        periods.forEach(period -> period.ease(amount, workings));
    }

    @Override
    public int scale(int ofAmounts) {
        return periods.get(0).scale(ofAmounts);
    }

    /** From the first period that the plan overruns to the last; empty if it keeps them all. */
    List<LimitRule> overrunBy(PlanTotals plan) {
        int[] broken = IntStream.range(0, periods.size())
                .filter(index -> !periods.get(index).isKeptBy(plan))
                .toArray();
        return broken.length == 0 ? List.of() : periods.subList(broken[0], broken[broken.length - 1] + 1);
    }

    @Override
    public Change bendFor(PlanTotals plan, Workings workings) {
        List<LimitRule> overrun = overrunBy(plan);
        BigDecimal amount = shortfall(plan);
        overrun.forEach(period -> period.ease(amount, workings));
        return new Change.Added(overrun, amount);
    }

    /** The extra is needed as late as can be, and then for as short a time. */
    @Override
    public List<GradualRule> refinements(PlanTotals plan) {
        return List.of(new Stretch(this, shortfall(plan), true), new Stretch(this, shortfall(plan), false));
    }

    /** For how many periods the extra is there, counted back from the series' last, or on from its first. */
    private record Stretch(SeriesRule series, BigDecimal extra, boolean fromTheEnd) implements GradualRule {
        @Override
        public void lift(Workings workings) {
            series.lift(workings);
        }

        @Override
        public BigDecimal shortfall(PlanTotals plan) {
            List<LimitRule> overrun = series.overrunBy(plan);
            return BigDecimal.valueOf(
                    overrun.isEmpty()
                            ? 0
                            : fromTheEnd
                                    ? series.periods.size() - series.periods.indexOf(overrun.get(0))
                                    : series.periods.indexOf(overrun.get(overrun.size() - 1)) + 1);
        }

        /** The other end stays where the plan in hand has put it. */
        @Override
        public void ease(BigDecimal length, Workings workings) {
            int count = series.periods.size();
            for (int index = 0; index < count; index++) {
                if (fromTheEnd ? index < count - length.intValue() : index >= length.intValue()) {
                    series.periods.get(index).ease(BigDecimal.ZERO, workings);
                } else if (fromTheEnd) {
                    series.periods.get(index).ease(extra, workings);
                }
            }
        }
    }
}
