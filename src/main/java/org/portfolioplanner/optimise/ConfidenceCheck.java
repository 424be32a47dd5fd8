package org.portfolioplanner.optimise;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.risk.BudgetRisk;
import org.portfolioplanner.risk.CostMoments;
import org.portfolioplanner.risk.RiskProfile;
import org.portfolioplanner.risk.Simulation;
import org.portfolioplanner.rules.PlanTotals;

/** Says whether plans hold each budget with the portfolio's confidence. All are judged on the same trials, and a winner again on fresh ones. */
final class ConfidenceCheck {
    private static final int MOST_TRIALS = 40_000;
    private static final int FEWEST_TRIALS = 10_000;
    private static final int DRAWS = 10_000_000;
    /** Fresh trials have noise of their own, which must not fail a plan that is just on the mark. */
    private static final double ALLOWANCE = 0.005;

    private final Portfolio portfolio;
    private final double confidence;
    private final Function<Project, CostMoments> moments;
    private final SplittableRandom seeds;
    private final long sharedSeed;
    private final int trials;
    private final Map<Plan, Reserves> known = new HashMap<>();
    private double secondsASimulation;
    private volatile @Nullable RiskProfile safest;

    private ConfidenceCheck(Portfolio portfolio, double confidence, long seed) {
        this.portfolio = portfolio;
        this.confidence = confidence;
        moments = CostMoments.in(portfolio);
        seeds = new SplittableRandom(seed);
        sharedSeed = seeds.nextLong();
        trials = Math.max(
                FEWEST_TRIALS,
                Math.min(MOST_TRIALS, DRAWS / portfolio.projects().size()));
    }

    /** Null where every plan that keeps the rules is sure enough. */
    static @Nullable ConfidenceCheck of(Portfolio portfolio, long seed) {
        BigDecimal confidence = Simulation.confidenceIn(portfolio);
        return confidence == null ? null : new ConfidenceCheck(portfolio, confidence.doubleValue(), seed);
    }

    Reserves simulate(Plan plan) {
        return known.computeIfAbsent(plan, each -> {
            PlanTotals totals = new PlanTotals(portfolio, plan);
            RiskProfile risk = run(totals, sharedSeed);
            RiskProfile before = safest;
            safest = before == null || risk.lowestChance() > before.lowestChance() ? risk : before;
            return new Reserves(totals, risk, confidence, moments);
        });
    }

    boolean holds(RiskProfile risk) {
        return risk.lowestChance() >= confidence;
    }

    double shortfall(BudgetRisk budget) {
        return budget.shortfall(confidence);
    }

    boolean holdsOnFreshTrials(PlanTotals plan) {
        return run(plan, seeds.nextLong()).lowestChance() >= confidence - ALLOWANCE;
    }

    private RiskProfile run(PlanTotals plan, long seed) {
        long began = System.nanoTime();
        RiskProfile risk = new Simulation(plan)
                .trials(trials)
                .seed(seed)
                .withBenefitsAsStated()
                .run();
        secondsASimulation = (double) (System.nanoTime() - began) / 1e9;
        return risk;
    }

    double secondsASimulation() {
        return secondsASimulation;
    }

    /** What the user should know of a run that ended so. */
    Optional<String> note(Status status) {
        return RunWording.note(status, BigDecimal.valueOf(confidence), safest);
    }
}
