package org.portfolioplanner.io.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.analysis.FundingOrder;
import org.portfolioplanner.analysis.FundingWording;
import org.portfolioplanner.analysis.Skipped;
import org.portfolioplanner.analysis.UsualPractice;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.rules.Finding;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.RulesCheck;
import org.portfolioplanner.rules.Validator;

/**
 * A plan beside the one that a ranking would give.
 *
 * @param value that of the ranking's plan; null if it breaks a rule, as is then the gain
 */
@API(status = API.Status.INTERNAL)
public record RankingGain(
        String ranking,
        @Nullable BigDecimal value,
        @Nullable BigDecimal gain) {
    /** One for each order of funding. None if the plan breaks a rule or is made for a confidence, since the two would not be alike. */
    public static List<RankingGain> of(PlanTotals plan) {
        Portfolio portfolio = Skipped.in(plan.portfolio()).excludeFrom(plan.portfolio());
        if (portfolio.uncertainty().confidence() != null
                || Validator.validate(portfolio).stream().anyMatch(Finding::blocksSolving)
                || !RulesCheck.brokenRules(portfolio, plan.plan()).isEmpty()) {
            return List.of();
        }
        return FundingOrder.in(portfolio).stream()
                .map(order -> {
                    Plan usual = UsualPractice.plan(portfolio, order);
                    BigDecimal value = usual == null ? null : new PlanTotals(portfolio, usual).value();
                    return new RankingGain(
                            "By " + FundingWording.name(order),
                            value,
                            value == null ? null : plan.value().subtract(value).setScale(9, RoundingMode.HALF_EVEN));
                })
                .toList();
    }
}
