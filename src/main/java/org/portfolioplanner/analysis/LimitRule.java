package org.portfolioplanner.analysis;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.document.Draft;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.Wording;

/**
 * A rule with a figure that can be eased by degrees.
 *
 * @param name as in "raise the 2028 budget"
 * @param aside words to follow the figure when the rule is stated
 * @param needed the figure that a plan needs the limit to be
 * @param setter puts another figure in its place; null lifts the limit
 */
record LimitRule(
        Topic topic,
        String name,
        String aside,
        BigDecimal figure,
        boolean isShare,
        boolean isMinimum,
        Function<PlanTotals, BigDecimal> needed,
        Setter setter)
        implements Rule {

    enum Topic {
        ANNUAL_BUDGETS(Kind.BUDGET),
        TOTAL_BUDGET(Kind.BUDGET),
        CAPACITIES(Kind.BUDGET),
        MINIMUMS(Kind.BALANCE),
        MAXIMUMS(Kind.BALANCE),
        RISK_CAPS(Kind.BALANCE);

        private final Kind kind;

        Topic(Kind kind) {
            this.kind = kind;
        }
    }

    interface Setter {
        void set(Draft draft, @Nullable BigDecimal figure);
    }

    /** Shares are repaired to a tenth of a per cent. */
    static final int SHARE_SCALE = 3;

    static List<LimitRule> among(List<Rule> rules, Topic topic) {
        return rules.stream()
                .filter(LimitRule.class::isInstance)
                .map(LimitRule.class::cast)
                .filter(limit -> limit.topic == topic)
                .toList();
    }

    @Override
    public Kind kind() {
        return topic.kind;
    }

    @Override
    public String statement() {
        return Wording.sentenceCase(name) + " is " + text(figure) + aside;
    }

    @Override
    public void lift(Workings portfolio) {
        setter.set(portfolio.draft, null);
    }

    /** By how much the limit must give for this plan; zero or less if the plan keeps it. */
    BigDecimal shortfall(PlanTotals plan) {
        return isMinimum
                ? figure.subtract(needed.apply(plan))
                : needed.apply(plan).subtract(figure);
    }

    @Override
    public boolean isKeptBy(PlanTotals plan) {
        return shortfall(plan).signum() <= 0;
    }

    BigDecimal easedBy(BigDecimal amount) {
        BigDecimal eased = isMinimum ? figure.subtract(amount) : figure.add(amount);
        return isShare ? eased.max(BigDecimal.ZERO).min(BigDecimal.ONE) : eased;
    }

    void ease(BigDecimal amount, Workings portfolio) {
        setter.set(portfolio.draft, easedBy(amount));
    }

    @Override
    public String bendFor(PlanTotals plan, Workings portfolio) {
        BigDecimal amount = isShare ? shortfall(plan).setScale(SHARE_SCALE, RoundingMode.CEILING) : shortfall(plan);
        ease(amount, portfolio);
        return (isMinimum ? "lower " : "raise ")
                + name
                + (isShare
                        ? " from " + text(figure) + " to " + text(easedBy(amount))
                        : " by " + text(amount) + " (to " + text(easedBy(amount)) + ")");
    }

    String text(BigDecimal number) {
        return isShare ? Wording.percent(number) : Wording.exact(number);
    }
}
