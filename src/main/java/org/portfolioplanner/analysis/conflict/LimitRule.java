package org.portfolioplanner.analysis.conflict;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.portfolioplanner.analysis.Rule.Kind;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.rules.Limit;
import org.portfolioplanner.rules.LimitKind;
import org.portfolioplanner.rules.LimitList;
import org.portfolioplanner.rules.PlanTotals;

/** A limit as a rule. */
record LimitRule(Limit limit) implements GradualRule {
    /** Shares are repaired to a tenth of a per cent. */
    static final int SHARE_SCALE = 3;

    static List<LimitRule> of(Portfolio portfolio) {
        return LimitList.of(portfolio).stream().map(LimitRule::new).toList();
    }

    static List<LimitRule> among(List<Rule> rules, LimitKind kind) {
        return rules.stream()
                .filter(LimitRule.class::isInstance)
                .map(LimitRule.class::cast)
                .filter(rule -> rule.limit.id().kind() == kind)
                .toList();
    }

    @Override
    public Kind kind() {
        return limit.id().kind().isSupply() ? Kind.BUDGET : Kind.BALANCE;
    }

    BigDecimal figure() {
        return limit.figure();
    }

    boolean isShare() {
        return limit.isShare();
    }

    @Override
    public void lift(Workings portfolio) {
        portfolio.set(limit, null);
    }

    /** Whether it is one of a series with a limit for each quarter or month. */
    boolean isOfAPeriod() {
        return limit.span() == Limit.Span.SERIES && !limit.id().first().isYear();
    }

    @Override
    public int scale(int ofAmounts) {
        return isShare()
                ? SHARE_SCALE
                : Math.max(ofAmounts, figure().stripTrailingZeros().scale());
    }

    @Override
    public BigDecimal shortfall(PlanTotals plan) {
        if (limit.carryOver() != null) {
            return shortfallWithCarryOver(plan);
        }
        BigDecimal over = limit.usedBy(plan).subtract(figure());
        return limit.isMinimum() ? over.negate() : over;
    }

    /** One budget up to the first year that is overspent can make good that year and all later ones. */
    private BigDecimal shortfallWithCarryOver(PlanTotals plan) {
        int year = limit.id().from() - plan.portfolio().firstYear();
        List<BigDecimal> deficits = new ArrayList<>();
        BigDecimal deficit = BigDecimal.ZERO;
        for (BigDecimal budget : plan.portfolio().annualBudgets()) {
            if (budget == null) {
                break;
            }
            deficit = deficit.add(plan.spendIn(deficits.size())).subtract(budget);
            deficits.add(deficit);
        }
        if (deficits.stream().limit(year).anyMatch(earlier -> earlier.signum() > 0)) {
            return BigDecimal.ZERO;
        }
        BigDecimal worst = Collections.max(deficits.subList(year, deficits.size()));
        return worst.signum() > 0 ? worst : deficits.get(year);
    }

    BigDecimal easedBy(BigDecimal amount) {
        BigDecimal eased = limit.isMinimum() ? figure().subtract(amount) : figure().add(amount);
        return isShare() ? eased.max(BigDecimal.ZERO).min(BigDecimal.ONE) : eased;
    }

    @Override
    public void ease(BigDecimal amount, Workings portfolio) {
        portfolio.set(limit, easedBy(amount));
    }

    @Override
    public Change bendFor(PlanTotals plan, Workings portfolio) {
        return bendBy(
                isShare() ? shortfall(plan).setScale(SHARE_SCALE, RoundingMode.CEILING) : shortfall(plan), portfolio);
    }

    Change bendBy(BigDecimal amount, Workings portfolio) {
        ease(amount, portfolio);
        return new Change.Eased(this, amount);
    }
}
