package org.portfolioplanner.risk;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.apiguardian.api.API;
import org.portfolioplanner.model.Outlook;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Uncertainty;
import org.portfolioplanner.rules.Wording;

/** A simulation's findings in a manager's words, for the window, the workbook and the terminal alike. */
@API(status = API.Status.INTERNAL)
public final class RiskWording {
    /** A chance is only known this closely, so a plan just on the mark must not be said to miss it. */
    private static final double TOLERANCE = 0.01;

    private RiskWording() {}

    public static String ranges(Portfolio portfolio) {
        Uncertainty uncertainty = portfolio.uncertainty();
        long own = portfolio.projects().stream()
                .filter(project -> !project.outlook().equals(Outlook.USUAL))
                .count();
        return "Cost range: " + Wording.range(uncertainty.costRange())
                + (portfolio.scoring() == null ? ". Benefit range: " + Wording.range(uncertainty.benefitRange()) : "")
                + ". Correlation: " + Wording.exact(uncertainty.correlation()) + "."
                + (own == 0
                        ? ""
                        : " " + Wording.count(own, "project") + (own == 1 ? " has its" : " have their") + " own.");
    }

    public static String chances(RiskProfile risk) {
        List<BudgetRisk> budgets = risk.budgets();
        if (budgets.isEmpty()) {
            return "No budget is set, so none can be broken.";
        }
        String all = RiskWording.percent(risk.chanceAllHold());
        return budgets.size() == 1
                ? "The budget holds with a chance of " + all + "."
                : "All budgets hold together with a chance of " + all + "."
                        + (risk.lowestChance() == 1 ? "" : " " + weakest(risk));
    }

    public static boolean missesConfidence(RiskProfile risk, Portfolio portfolio) {
        BigDecimal confidence = Simulation.confidenceIn(portfolio);
        return confidence != null && risk.lowestChance() < confidence.doubleValue() - TOLERANCE;
    }

    /** The verdict on a plan that {@link #missesConfidence}. */
    public static String missed(Portfolio portfolio) {
        return "Misses the "
                + Wording.percent(requireNonNull(portfolio.uncertainty().confidence())) + " confidence";
    }

    /** Why, with the remedy. */
    public static String whyMissed(RiskProfile risk, Portfolio portfolio) {
        return "This plan " + Wording.midSentence(missed(portfolio)) + " that is asked for. " + weakest(risk)
                + " Optimise to look for a plan that reaches it.";
    }

    private static String weakest(RiskProfile risk) {
        BudgetRisk weakest = Collections.min(risk.budgets(), Comparator.comparingDouble(BudgetRisk::chance));
        return "The weakest budget, " + (weakest.equals(risk.total()) ? "the total" : "that of " + weakest.to())
                + ", has a chance of " + RiskWording.percent(weakest.chance()) + ".";
    }

    /** In whole per cent, as no more is known; never 0% or 100% for what only nearly is. */
    public static String percent(double chance) {
        long whole = Math.round(100 * chance);
        return whole == 0 && chance > 0 ? "under 1%" : whole == 100 && chance < 1 ? "over 99%" : whole + "%";
    }
}
