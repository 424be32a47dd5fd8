package org.portfolioplanner.rules;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** High-risk spend beside its cap, a share of the spend, for the whole plan or one category. */
public record RiskUsage(String name, Spend spend, @Nullable BigDecimal cap) {
    /** The whole plan first, then each category that has a cap. */
    public static List<RiskUsage> of(PlanTotals totals) {
        return Usage.limits(totals, LimitKind.RISK_CAP)
                .filter(limit -> limit.stated() != null || limit.id().subject().isEmpty())
                .sorted(Comparator.comparing(limit -> !limit.id().subject().isEmpty()))
                .map(limit -> {
                    String category = limit.id().subject();
                    BigDecimal cap = limit.stated() == null ? null : limit.figure();
                    return category.isEmpty()
                            ? new RiskUsage(RuleWording.WHOLE_PLAN, totals.spend(), cap)
                            : new RiskUsage(category, totals.spend(category), cap);
                })
                .toList();
    }

    public BigDecimal share() {
        return spend.total().signum() == 0
                ? BigDecimal.ZERO
                : spend.highRisk().divide(spend.total(), MathContext.DECIMAL64);
    }

    public boolean isKept() {
        return cap == null || spend.highRisk().compareTo(cap.multiply(spend.total())) <= 0;
    }
}
