package org.portfolioplanner.risk;

import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** What a simulation found. The value is that of the stated figures' kind, an NPV or a score, even in a plan for the mean outcome. */
@API(status = API.Status.INTERNAL)
public record RiskProfile(
        int trials, Spread value, double chanceOfLoss, List<BudgetRisk> years, BudgetRisk total, double chanceAllHold) {

    /** The annual budgets and then the total, where they are set. */
    public List<BudgetRisk> budgets() {
        return Stream.concat(years.stream(), Stream.of(total))
                .filter(BudgetRisk::isLimited)
                .toList();
    }

    /** That of the budget least likely to hold. */
    public double lowestChance() {
        return budgets().stream().mapToDouble(BudgetRisk::chance).min().orElse(1);
    }
}
