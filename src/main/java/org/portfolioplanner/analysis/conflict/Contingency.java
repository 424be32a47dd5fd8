package org.portfolioplanner.analysis.conflict;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.Map;
import org.portfolioplanner.analysis.Inquiry;
import org.portfolioplanner.analysis.Variants;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.risk.BudgetRisk;
import org.portfolioplanner.risk.RiskProfile;
import org.portfolioplanner.risk.Simulation;
import org.portfolioplanner.rules.Limit;
import org.portfolioplanner.rules.LimitId;
import org.portfolioplanner.rules.LimitKind;
import org.portfolioplanner.rules.LimitList;
import org.portfolioplanner.rules.PlanTotals;

/**
 * A plan, and the larger budgets that it needs to reach the portfolio's confidence.
 *
 * @param budgets the new figure of each budget that is too small
 */
record Contingency(Plan plan, Map<LimitId, BigDecimal> budgets) {
    private static final int TRIALS = 40_000;

    /** In standard errors of a chance. The plan must also pass the search's trials, which are others. */
    private static final double MARGIN = 4;

    private static final double SHARE_FOR_A_SEARCH = 0.15;

    /** The known plan keeps the rules at the stated costs. Another is sought before more money is asked for. */
    static Contingency in(Portfolio portfolio, Plan known, Inquiry inquiry) {
        BigDecimal confidence = Simulation.confidenceIn(portfolio);
        if (confidence == null) {
            return new Contingency(known, Map.of());
        }
        Portfolio frugal = Variants.frugal(portfolio);
        Plan plan = inquiry.isOver()
                ? null
                : inquiry.solve(frugal, known, SHARE_FOR_A_SEARCH).plan();
        if (plan == null && !inquiry.isOver()) {
            plan = inquiry.solve(Variants.withConfidence(frugal, null), known, SHARE_FOR_A_SEARCH)
                    .plan();
        }
        return of(new PlanTotals(portfolio, plan == null ? known : plan), confidence.doubleValue(), inquiry);
    }

    private static Contingency of(PlanTotals plan, double confidence, Inquiry inquiry) {
        RiskProfile risk = new Simulation(plan)
                .trials(TRIALS)
                .withBenefitsAsStated()
                .stoppingWhen(inquiry.part(0.3)::isOver)
                .run();
        double aim = confidence + MARGIN * Math.sqrt(confidence * (1 - confidence) / risk.trials());
        Map<LimitId, BigDecimal> budgets = new LinkedHashMap<>();
        double carried = 0;
        for (Limit limit : LimitList.of(plan.portfolio())) {
            boolean isTotal = limit.id().kind() == LimitKind.TOTAL_BUDGET;
            if (!isTotal && limit.id().kind() != LimitKind.ANNUAL_BUDGET) {
                continue;
            }
            BudgetRisk budget = isTotal
                    ? risk.total()
                    : risk.years().get(limit.id().from() - plan.portfolio().firstYear());
            double lacking = budget.shortfall(aim) - (limit.carryOver() == null ? 0 : carried);
            if (lacking > 0) {
                BigDecimal figure = limit.figure()
                        .add(BigDecimal.valueOf(lacking))
                        .setScale(budget.counted().rounded(lacking).scale() + 1, RoundingMode.CEILING);
                budgets.put(limit.id(), figure);
                carried += figure.subtract(limit.figure()).doubleValue();
            }
        }
        return new Contingency(plan.plan(), budgets);
    }
}
