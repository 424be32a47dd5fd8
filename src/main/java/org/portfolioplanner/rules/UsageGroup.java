package org.portfolioplanner.rules;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/**
 * Like limits beside what a plan uses of them, for the Balance page and the export. Annual budgets, category bands and risk
 * caps have displays of their own; every other kind of limit shows this way.
 *
 */
@API(status = API.Status.INTERNAL)
public record UsageGroup(String title, boolean yearly, List<Usage> usages) {
    private static final Set<LimitKind> SHOWN_APART = EnumSet.of(
            LimitKind.ANNUAL_BUDGET, LimitKind.CATEGORY_MINIMUM, LimitKind.CATEGORY_MAXIMUM, LimitKind.RISK_CAP);

    /** A series of years shows its blank ones too. */
    public static List<UsageGroup> of(PlanTotals plan) {
        return LimitList.withBlanks(plan.portfolio()).stream()
                .filter(limit -> !SHOWN_APART.contains(limit.id().kind())
                        && (limit.stated() != null || limit.span() == Limit.Span.YEAR))
                .collect(Collectors.groupingBy(
                        limit -> List.of(title(limit), limit.span()), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(limits -> of(limits, plan))
                .toList();
    }

    private static UsageGroup of(List<Limit> limits, PlanTotals plan) {
        Limit first = limits.get(0);
        return new UsageGroup(
                title(first),
                first.span() == Limit.Span.YEAR,
                List.copyOf(limits.stream()
                        .collect(Collectors.toMap(
                                limit -> List.of(limit.measure(), limit.id().from()),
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
        LimitId id = limit.id();
        BigDecimal allowed = limit.allowedIn(plan);
        return new Usage(
                limit.span() == Limit.Span.YEAR
                        ? title(limit) + " " + id.from()
                        : id.subject().isEmpty() ? RuleWording.title(id) : Wording.sentenceCase(id.subject()),
                limit.amountIn(plan),
                limit.isMinimum() ? allowed : null,
                limit.isMinimum() ? null : allowed);
    }

    private static String title(Limit limit) {
        LimitId id = limit.id();
        return id.kind() == LimitKind.OWN_MINIMUM || id.kind() == LimitKind.OWN_MAXIMUM
                ? "Your limits"
                : !id.subject().isEmpty()
                        ? (id.kind() == LimitKind.CAPACITY ? id.subject() : Wording.sentenceCase(id.subject()))
                        : limit.span() == Limit.Span.YEAR
                                ? Wording.sentenceCase(id.kind().code())
                                : "All years together";
    }
}
