package org.portfolioplanner.rules;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;
import org.portfolioplanner.model.FieldValue;
import org.portfolioplanner.model.OwnLimit;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Scope;
import org.portfolioplanner.model.ScopeIndex;
import org.portfolioplanner.model.SpendLimit;
import org.portfolioplanner.model.Timeline;

/** The part of the rules check that concerns the user's own limits. Like the rest, it does its own sums. */
@API(status = API.Status.INTERNAL)
public final class OwnLimitsCheck {
    private final Timeline timeline;
    private final List<Booking> bookings;
    private final ScopeIndex scopes;
    private final int firstPeriod;
    private final int periods;
    private final Map<List<Object>, Tally> tallies = new HashMap<>();

    OwnLimitsCheck(Timeline timeline, List<Booking> bookings) {
        this.timeline = timeline;
        this.bookings = bookings;
        scopes =
                new ScopeIndex(bookings.stream().map(booking -> booking.project).toList());
        firstPeriod = bookings.stream().mapToInt(booking -> booking.start).min().orElse(0);
        periods = bookings.stream()
                .mapToInt(booking -> booking.finish - firstPeriod + 1)
                .max()
                .orElse(0);
    }

    /** What the plan has of the limit's quantity, over all its time together. */
    public static BigDecimal amountIn(PlanTotals plan, OwnLimit limit) {
        return new OwnLimitsCheck(plan.timeline(), Booking.of(plan))
                .tally(limit, limit.scope())
                .sum(limit.firstPeriod(plan.timeline()), limit.lastPeriod(plan.timeline()));
    }

    List<Violation> violations(OwnLimit limit) {
        List<Violation> broken = new ArrayList<>();
        Tally members = tally(limit, limit.scope());
        limit.spanStarts(timeline).forEach(from -> {
            int to = from + limit.spanLength(timeline) - 1;
            BigDecimal amount = members.sum(from, to);
            for (boolean isMinimum : new boolean[] {true, false}) {
                SpendLimit figure = isMinimum ? limit.min() : limit.max();
                BigDecimal allowed = figure == null
                        ? amount
                        : figure.amountOf(
                                figure.isShare() ? tally(limit, Scope.ALL).sum(from, to) : BigDecimal.ZERO);
                if (isMinimum ? amount.compareTo(allowed) < 0 : amount.compareTo(allowed) > 0) {
                    broken.add(new Violation.OfLimit(LimitId.of(limit, isMinimum, from, timeline), amount, allowed));
                }
            }
        });
        return broken;
    }

    /** Limits that differ only in their periods and figures share one. */
    private Tally tally(OwnLimit limit, Scope scope) {
        return tallies.computeIfAbsent(List.of(limit.of(), limit.field(), scope), key -> {
            Tally tally = new Tally();
            for (int index : scopes.members(scope)) {
                add(bookings.get(index), limit, tally);
            }
            return tally;
        });
    }

    private static void add(Booking booking, OwnLimit limit, Tally tally) {
        Project project = booking.project;
        int start = booking.start;
        switch (limit.of()) {
            case SPEND -> {
                for (int age = 0; age < project.duration(); age++) {
                    tally.add(booking.cost(age), start + age, start + age);
                }
            }
            case COUNT -> tally.add(BigDecimal.ONE, start, booking.finish);
            case STARTS -> tally.add(BigDecimal.ONE, start, start);
            case FIELD ->
                Optional.ofNullable(project.fields().get(limit.field()))
                        .map(FieldValue::number)
                        .ifPresent(number -> tally.add(number.multiply(booking.share), start, start));
        }
    }

    /** Amounts that each count, once, in any run of periods that touches their own. */
    private final class Tally {
        private final BigDecimal[] beginning = Ledger.zeros(periods);
        private final BigDecimal[] ending = Ledger.zeros(periods);

        void add(BigDecimal amount, int first, int last) {
            beginning[first - firstPeriod] = beginning[first - firstPeriod].add(amount);
            ending[last - firstPeriod] = ending[last - firstPeriod].add(amount);
        }

        /** What has begun by the last period, less what ended before the first. */
        BigDecimal sum(int from, int to) {
            BigDecimal sum = BigDecimal.ZERO;
            for (int period = 0; from <= to && period < periods && firstPeriod + period <= to; period++) {
                sum = sum.add(beginning[period])
                        .subtract(firstPeriod + period < from ? ending[period] : BigDecimal.ZERO);
            }
            return sum;
        }
    }
}
