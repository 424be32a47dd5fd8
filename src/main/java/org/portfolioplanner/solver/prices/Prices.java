package org.portfolioplanner.solver.prices;

import static java.util.Objects.requireNonNullElse;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.solver.Domains;
import org.portfolioplanner.solver.Presolve;
import org.portfolioplanner.solver.Problem;

/** What the linear relaxation says of a problem. Immutable. */
public final class Prices {
    private final Domains domains;
    private final double[] limitPrice;
    private final double[] reducedCost;
    private final double[] share;
    private final double bound;
    private final ClosureFixing fixing;

    Prices(
            Domains domains,
            double[] limitPrice,
            double[] reducedCost,
            double[] share,
            double bound,
            ClosureFixing fixing) {
        this.fixing = fixing;
        this.domains = domains;
        this.limitPrice = limitPrice;
        this.reducedCost = reducedCost;
        this.share = share;
        this.bound = bound;
    }

    public Domains domains() {
        return domains;
    }

    /** The value of one more unit of a limit. */
    public double ofLimit(int limit) {
        return limitPrice[limit];
    }

    /**
     * No plan is worth more than the bound less the reduced costs of its options. Infinite for a
     * closed option.
     */
    @API(status = API.Status.INTERNAL)
    public double reducedCost(int option) {
        return reducedCost[option];
    }

    /** The released name of {@link #reducedCost}. */
    public double regret(int option) {
        return reducedCost(option);
    }

    /** How much of the option the relaxation takes, from 0 to 1. */
    public double share(int option) {
        return share[option];
    }

    /** No plan is worth more. Negative infinity when the prices prove that there is no plan. */
    public double bound() {
        return bound;
    }

    /** Reduced-cost fixing: an option whose reduced cost exceeds the plan's gap to the bound is in no better plan. The plan's own stay open. */
    @API(status = API.Status.INTERNAL)
    public Domains promising(int @Nullable [] plan) {
        if (plan == null) {
            return domains.copy();
        }
        Problem problem = domains.problem();
        double gap = Math.max(0, bound - problem.value(plan) - problem.valueStep())
                + (problem.projectCount() + 2) * problem.valueNoise();
        Domains promising = domains.copy();
        for (int project = 0; project < plan.length; project++) {
            for (int pick : domains.picks(project)) {
                promising.set(project, pick, reducedCost[problem.option(project, pick)] <= gap);
            }
        }
        fixing.narrow(promising, reducedCost, gap);
        promising = requireNonNullElse(Presolve.narrow(promising, () -> false), Domains.none(problem));
        for (int project = 0; project < plan.length; project++) {
            promising.set(project, plan[project], true);
        }
        return promising;
    }

    /** The same prices for a problem with the same options, in which this project must be selected, or must not. */
    @API(status = API.Status.INTERNAL)
    public Prices forcing(Problem problem, int project, boolean selected) {
        Domains open = domains.copyFor(problem);
        double[] reducedCosts = reducedCost.clone();
        for (int pick : domains.picks(project)) {
            if ((pick != Problem.OUT) != selected) {
                open.set(project, pick, false);
                reducedCosts[problem.option(project, pick)] = Double.POSITIVE_INFINITY;
            }
        }
        return new Prices(open, limitPrice, reducedCosts, share, bound, fixing);
    }
}
