package org.portfolioplanner.rules;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.portfolioplanner.model.OwnLimit;

/**
 * Like limits beside what a plan uses of them, for the Balance page and the export. Annual budgets, category bands and risk
 * caps have displays of their own; every other kind of limit shows this way.
 *
 */
@API(status = API.Status.INTERNAL)
public record UsageGroup(String title, boolean yearly, boolean own, List<Usage> usages) {
    private static final int MOST_SHOWN_BY_YEAR = 4;

    private static final Set<LimitKind> SHOWN_APART = EnumSet.of(
            LimitKind.ANNUAL_BUDGET, LimitKind.CATEGORY_MINIMUM, LimitKind.CATEGORY_MAXIMUM, LimitKind.RISK_CAP);

    /** A series of years shows its blank ones too. */
    public static List<UsageGroup> of(PlanTotals plan) {
        return LimitList.withBlanks(plan.portfolio()).stream()
                .filter(limit -> !SHOWN_APART.contains(limit.id().kind())
                        && (limit.stated() != null || limit.span() == Limit.Span.SERIES))
                .collect(Collectors.groupingBy(
                        limit -> List.of(
                                RuleWording.groupTitle(limit),
                                limit.span(),
                                limit.id().kind().isOwn()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .map(limits -> of(limits, plan))
                .toList();
    }

    /** For reading at a glance. Where the user has many yearly limits, or any for each quarter or month, each shows only its tightest. */
    public static List<UsageGroup> brief(PlanTotals plan) {
        List<UsageGroup> groups = new ArrayList<>(of(plan));
        List<Usage> tightest = groups.stream()
                .filter(UsageGroup::isOwnAndYearly)
                .map(UsageGroup::tightest)
                .toList();
        boolean hasPeriods = !plan.portfolio().calendar().isYearly()
                && plan.portfolio().limits().stream().anyMatch(limit -> limit.repeat() == OwnLimit.Repeat.EACH_PERIOD);
        if (hasPeriods || tightest.size() > MOST_SHOWN_BY_YEAR) {
            groups.removeIf(UsageGroup::isOwnAndYearly);
            groups.add(new UsageGroup(
                    hasPeriods ? RuleWording.TIGHTEST_PERIODS : RuleWording.TIGHTEST_YEARS, false, true, tightest));
        }
        return groups;
    }

    /** Each resource in the period in which it has the least to spare. */
    public static List<Usage> fullestCapacities(PlanTotals plan) {
        return of(plan).stream()
                .filter(group -> group.yearly && !group.own)
                .map(UsageGroup::tightest)
                .toList();
    }

    private Usage tightest() {
        return Collections.min(usages, Comparator.comparingDouble(UsageGroup::slack));
    }

    private boolean isOwnAndYearly() {
        return own && yearly;
    }

    /** The distance to the nearer bound, relative to the larger of the two figures; negative if it is broken. */
    private static double slack(Usage usage) {
        double distance = Stream.of(usage.min(), usage.max())
                .filter(Objects::nonNull)
                .mapToDouble(bound -> {
                    double size = bound.abs().max(usage.used().abs()).doubleValue();
                    return size == 0 ? 1 : bound.subtract(usage.used()).abs().doubleValue() / size;
                })
                .min()
                .orElse(1);
        return usage.isKept() ? distance : -1 - distance;
    }

    private static UsageGroup of(List<Limit> limits, PlanTotals plan) {
        Limit first = limits.get(0);
        return new UsageGroup(
                RuleWording.groupTitle(first),
                first.span() == Limit.Span.SERIES,
                first.id().kind().isOwn(),
                List.copyOf(limits.stream()
                        .collect(Collectors.toMap(
                                limit -> List.of(limit.measure(), limit.id().first()),
                                limit -> usage(limit, plan),
                                UsageGroup::band,
                                LinkedHashMap::new))
                        .values()));
    }

    /** The minimum and the maximum of one quantity are shown together. */
    private static Usage band(Usage minimum, Usage maximum) {
        return new Usage(minimum.name(), minimum.used(), minimum.min(), maximum.max());
    }

    private static Usage usage(Limit limit, PlanTotals plan) {

        BigDecimal allowed = limit.allowedIn(plan);
        return new Usage(
                RuleWording.usageName(limit),
                limit.amountIn(plan),
                limit.isMinimum() ? allowed : null,
                limit.isMinimum() ? null : allowed);
    }
}
