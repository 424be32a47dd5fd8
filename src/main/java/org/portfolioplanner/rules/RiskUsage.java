package org.portfolioplanner.rules;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Portfolio;

/** High-risk spend beside its cap, a share of the spend, for the whole plan or one category. */
public record RiskUsage(String name, Spend spend, @Nullable BigDecimal cap) {
    /** The whole plan first, then each category that has a cap. */
    public static List<RiskUsage> of(PlanTotals totals) {
        Portfolio portfolio = totals.portfolio();
        return Stream.concat(
                        Stream.of(new RiskUsage(RuleWording.WHOLE_PLAN, totals.spend(), portfolio.maxHighRiskShare())),
                        portfolio.categories().stream()
                                .filter(category -> category.maxHighRiskShare() != null)
                                .map(category -> new RiskUsage(
                                        category.name(), totals.spend(category.name()), category.maxHighRiskShare())))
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
