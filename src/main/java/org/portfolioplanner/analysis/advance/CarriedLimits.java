package org.portfolioplanner.analysis.advance;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.FieldValue;
import org.portfolioplanner.model.OwnLimit;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Scope;
import org.portfolioplanner.model.SpendLimit;
import org.portfolioplanner.model.Timeline;
import org.portfolioplanner.model.When;
import org.portfolioplanner.rules.OwnLimitsCheck;
import org.portfolioplanner.rules.PlanTotals;

/**
 * Next year's own limits. Each figure moves by as much as the plan's own count against it does. That takes off what
 * the year that has gone used, and makes room for ongoing projects, which now count as starting again.
 */
final class CarriedLimits {
    private final PlanTotals past;
    private final PlanTotals rest;
    private final int year;
    private final Set<String> ids;
    private final NextYearWording summary;

    CarriedLimits(PlanTotals past, PlanTotals rest, NextYearWording summary) {
        this.past = past;
        this.rest = rest;
        this.summary = summary;
        year = rest.portfolio().firstYear();
        ids = rest.portfolio().projectsById().keySet();
    }

    List<OwnLimit> list() {
        List<OwnLimit> limits = new ArrayList<>();
        List<OwnLimit> ended = new ArrayList<>();
        for (OwnLimit limit : past.portfolio().limits()) {
            List<OwnLimit> carried = carry(limit).stream()
                    .filter(each -> each.min() != null || each.max() != null)
                    .toList();
            limits.addAll(carried);
            if (carried.isEmpty()) {
                ended.add(limit);
            } else if (!carried.get(0).equals(carried.get(0).withFigures(limit.min(), limit.max()))) {
                summary.limit(limit, carried.get(0));
            }
        }
        if (!ended.isEmpty()) {
            summary.limitsEnded(ended);
        }
        return limits;
    }

    private List<OwnLimit> carry(OwnLimit old) {
        List<String> named = old.scope().projects();
        List<String> left =
                named == null ? null : named.stream().filter(ids::contains).toList();
        Timeline timeline = past.timeline();
        int now = timeline.firstPeriodOf(year);
        int length = old.spanLength(timeline);
        OptionalInt running =
                old.spanStarts(timeline).filter(start -> start + length > now).findFirst();
        if (running.isEmpty() || (left != null && left.isEmpty())) {
            return List.of();
        }
        int first = running.getAsInt();
        OwnLimit limit = old.withScope(old.scope().withProjects(left))
                .withTime(old.firstPeriod(timeline) < now ? null : old.from(), old.to(), old.repeat());
        if (!old.repeats()) {
            return List.of(shifted(old, limit));
        }
        if (first > now) {
            return List.of(limit);
        }
        // A span that began in the year that has gone is now shorter than the others.
        When end = timeline.when(first + length - 1);
        OwnLimit asBefore = limit.withTime(timeline.when(now), end, first < now ? OwnLimit.Repeat.NEVER : old.repeat());
        OwnLimit head = shifted(old.withTime(timeline.when(first), end, old.repeat()), asBefore);
        if (first == now && head.equals(asBefore)) {
            return List.of(limit);
        }
        return old.lastPeriod(timeline) < first + length
                ? List.of(head)
                : List.of(head, limit.withTime(timeline.when(first + length), old.to(), old.repeat()));
    }

    /** Both limits are over one span. */
    private OwnLimit shifted(OwnLimit old, OwnLimit limit) {
        BigDecimal shift = OwnLimitsCheck.amountIn(rest, limit).subtract(OwnLimitsCheck.amountIn(past, old));
        SpendLimit min = shifted(old, limit, true, shift);
        boolean isMet = min != null && !min.equals(old.min()) && min.value().signum() <= 0 && !canBeNegative(limit);
        return limit.withFigures(isMet ? null : min, shifted(old, limit, false, shift));
    }

    /** A share stays one if it can. Where it would no longer hold, and is not one of spend, it becomes the figure that it came to. */
    private @Nullable SpendLimit shifted(OwnLimit old, OwnLimit limit, boolean isMinimum, BigDecimal shift) {
        SpendLimit figure = isMinimum ? old.min() : old.max();
        if (figure == null
                || (figure.isShare() && (old.of() == OwnLimit.Quantity.SPEND || holds(limit, figure, isMinimum)))) {
            return figure;
        }
        BigDecimal amount = amountOf(figure, past, old).add(shift);
        return SpendLimit.amount(
                figure.isShare() && old.of().isCount()
                        ? amount.setScale(0, isMinimum ? RoundingMode.CEILING : RoundingMode.FLOOR)
                        : amount);
    }

    private boolean holds(OwnLimit limit, SpendLimit share, boolean isMinimum) {
        int side = OwnLimitsCheck.amountIn(rest, limit).compareTo(amountOf(share, rest, limit));
        return isMinimum ? side >= 0 : side <= 0;
    }

    private static BigDecimal amountOf(SpendLimit figure, PlanTotals plan, OwnLimit limit) {
        return figure.isShare()
                ? figure.amountOf(OwnLimitsCheck.amountIn(plan, limit.withScope(Scope.ALL)))
                : figure.value();
    }

    private boolean canBeNegative(OwnLimit limit) {
        return rest.portfolio().projects().stream()
                .flatMap(Project::inEachWay)
                .flatMap(project -> switch (limit.of()) {
                    case SPEND -> project.knownCosts();
                    case FIELD ->
                        Stream.ofNullable(project.fields().get(limit.field())).map(FieldValue::number);
                    case COUNT, STARTS -> Stream.<BigDecimal>empty();
                })
                .anyMatch(amount -> amount != null && amount.signum() < 0);
    }
}
