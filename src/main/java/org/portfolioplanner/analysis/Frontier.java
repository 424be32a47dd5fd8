package org.portfolioplanner.analysis;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.optimise.Outcome;
import org.portfolioplanner.risk.Simulation;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.RulesCheck;

/** The best value as all budgets are scaled from a half to one and a half. */
public final class Frontier {
    public static final int POINTS = 11;

    /** Enough for the whole curve of a portfolio of ordinary size. */
    public static final double USUAL_SECONDS = 12;

    private static final int FIRST_TENTH = 5;

    /** The result for one scale of the budgets. */
    public record Point(BigDecimal scale, Portfolio portfolio, Outcome outcome) {}

    private Frontier() {}

    /**
     * Works upwards, starting each point from the one below. That plan still fits unless a limit is a share of the budget,
     * so the curve never falls.
     */
    public static List<Point> trace(
            Portfolio portfolio, @Nullable Plan current, Inquiry inquiry, Consumer<Point> onPoint) {
        List<Point> points = new ArrayList<>();
        Plan below = null;
        for (int index = 0; index < POINTS && !inquiry.isStopped(); index++) {
            BigDecimal scale = scaleOf(index);
            Portfolio scaled = Variants.withBudgetsScaled(portfolio, scale);
            Plan start = Stream.of(below, current)
                    .filter(plan ->
                            plan != null && RulesCheck.brokenRules(scaled, plan).isEmpty())
                    .max(Comparator.comparing(plan -> new PlanTotals(scaled, plan).value()))
                    .orElse(null);
            Outcome outcome = inquiry.solve(scaled, start, 1.0 / (POINTS - index));
            below = outcome.plan() != null ? outcome.plan() : below;
            points.add(new Point(scale, scaled, outcome));
            onPoint.accept(points.get(index));
        }
        return points;
    }

    /** A plan for a confidence takes several rounds of search, so each point then needs longer. */
    @API(status = API.Status.INTERNAL)
    public static double usualSeconds(Portfolio portfolio) {
        return USUAL_SECONDS * (Simulation.confidenceIn(portfolio) == null ? 1 : 3);
    }

    @API(status = API.Status.INTERNAL)
    public static BigDecimal scaleOf(int index) {
        return BigDecimal.valueOf(FIRST_TENTH + index, 1);
    }
}
