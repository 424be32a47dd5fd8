package org.portfolioplanner.analysis.advance;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.FieldValue;
import org.portfolioplanner.model.OwnLimit;
import org.portfolioplanner.model.Scope;
import org.portfolioplanner.model.SpendLimit;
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
        int last = old.lastYear(past.portfolio());
        if (last < year || (left != null && left.isEmpty())) {
            return List.of();
        }
        Integer from = old.firstYear(past.portfolio()) < year ? null : old.from();
        OwnLimit limit = old.withScope(old.scope().withProjects(left)).withYears(from, old.to(), old.eachYear());
        if (!old.eachYear()) {
            return List.of(shifted(old, limit));
        }
        OwnLimit asBefore = limit.withYears(year, year, true);
        OwnLimit firstYear = shifted(old.withYears(year, year, true), asBefore);
        if (limit.firstYear(rest.portfolio()) > year || firstYear.equals(asBefore)) {
            return List.of(limit);
        }
        return last == year ? List.of(firstYear) : List.of(firstYear, limit.withYears(year + 1, old.to(), true));
    }

    /** Both limits are over one span of years. */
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
                .flatMap(project -> switch (limit.of()) {
                    case SPEND -> project.knownCosts();
                    case FIELD ->
                        Stream.ofNullable(project.fields().get(limit.field())).map(FieldValue::number);
                    case COUNT, STARTS -> Stream.<BigDecimal>empty();
                })
                .anyMatch(amount -> amount != null && amount.signum() < 0);
    }
}
