package org.portfolioplanner.ui.plan.summary;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.analysis.FundingOrder;
import org.portfolioplanner.analysis.Skipped;
import org.portfolioplanner.analysis.UsualPractice;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.ui.common.Job;

/** Works out the usual practice's plan for the inputs in view, to set the optimised plan against. */
final class GainController {
    private final Job job;
    private final Runnable changed;
    private @Nullable Portfolio inputs;
    private FundingOrder order = FundingOrder.VALUE_PER_COST;
    private @Nullable BigDecimal usualValue;

    GainController(Job job, Runnable changed) {
        this.job = job;
        this.changed = changed;
    }

    /** The portfolio must be solvable, but for unknown figures that can be left out. */
    void follow(Portfolio portfolio) {
        if (!portfolio.equals(inputs)) {
            inputs = portfolio;
            rankBy(FundingOrder.in(portfolio).contains(order) ? order : FundingOrder.VALUE_PER_COST);
        }
    }

    /** It must have been given a portfolio. */
    void rankBy(FundingOrder chosen) {
        Portfolio portfolio = requireNonNull(inputs);
        order = chosen;
        usualValue = null;
        job.start(
                control -> Optional.ofNullable(
                                UsualPractice.plan(Skipped.in(portfolio).excludeFrom(portfolio), chosen))
                        .map(usual -> new PlanTotals(portfolio, usual).value()),
                found -> {
                    usualValue = found.orElse(null);
                    changed.run();
                });
    }

    FundingOrder order() {
        return order;
    }

    boolean isWorking() {
        return job.isRunning();
    }

    /** Null until it is known, and where that practice breaks a rule. */
    @Nullable
    BigDecimal usualValue() {
        return usualValue;
    }
}
