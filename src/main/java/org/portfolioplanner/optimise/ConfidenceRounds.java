package org.portfolioplanner.optimise;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.risk.BudgetRisk;
import org.portfolioplanner.rules.Limit;
import org.portfolioplanner.solver.Problem;
import org.portfolioplanner.solver.Search;
import org.portfolioplanner.solver.Solver;

/**
 * Searches for the best plan that holds each budget with a given chance. Each round solves an ordinary problem with {@link Reserves} fitted to the last plan,
 * and simulates the result. Only the first round, on the stated figures, proves anything.
 */
final class ConfidenceRounds implements Solver {
    private static final int FITTED_ROUNDS = 11;
    private static final int MOST_CUT_ROUNDS = 60;
    /** With so few options, what fits is a matter of single projects, which cuts can tell apart and reserves cannot. */
    private static final int MOST_OPTIONS_FOR_CUTS = 400;
    /** A large problem needs a round this long just to be priced. */
    private static final double SECONDS_AN_OPTION = 5e-5;

    private static final double SHORTEST_ROUND = 0.05;
    /** In standard deviations. The next plan is a little unlike the one that the reserves were fitted to. */
    private static final double FIRST_MARGIN = 0.06;

    /** A run on the stated figures, with further limits. */
    @FunctionalInterface
    interface Round {
        Optimiser with(List<Limit> further, double seconds);
    }

    private final Round round;
    private final ConfidenceCheck check;
    private final Settings settings;
    private final DoubleSupplier clock;
    private final @Nullable Plan current;
    private final List<Limit> cuts = new ArrayList<>();

    ConfidenceRounds(
            Round round, ConfidenceCheck check, Settings settings, DoubleSupplier clock, @Nullable Plan current) {
        this.round = round;
        this.check = check;
        this.settings = settings;
        this.clock = clock;
        this.current = current;
    }

    @Override
    public void solve(Search search) {
        Problem problem = search.problem();
        if (current != null && problem.isFeasible(problem.toPicks(current))) {
            consider(search, problem.toPlan(problem.toPicks(current)));
        }
        // A run of so many generations has no clock, and one that goes on until stopped still needs rounds that end.
        double seconds = settings.generations() != null || Double.isFinite(settings.timeLimit())
                ? settings.timeLimit()
                : 6 * Settings.DEFAULT.timeLimit();
        boolean isSmall = problem.optionCount() <= MOST_OPTIONS_FOR_CUTS;
        double slice = Math.max(
                seconds / (FITTED_ROUNDS + 1) / (isSmall ? 2 : 1),
                Math.min(seconds / 4, SECONDS_AN_OPTION * problem.optionCount()));
        Reserves stated = solveAsStated(search, slice);
        if (stated != null && !check.holds(stated.risk())) {
            fit(search, stated, slice);
            if (isSmall) {
                cut(search, slice / 2);
            }
        }
    }

    /** Null if there is no plan at all. */
    private @Nullable Reserves solveAsStated(Search search, double slice) {
        Reserves found = null;
        // If a quick plan has room enough, the confidence may not bind, and the stated problem deserves most of the
        // time.
        for (double seconds : new double[] {slice, 0.7 * secondsLeft()}) {
            Outcome outcome = run(
                    search,
                    List.of(),
                    found == null ? current : found.plan().plan(),
                    seconds,
                    Double.POSITIVE_INFINITY);
            Plan plan = outcome.plan();
            BigDecimal bound = outcome.bound();
            if (bound != null || outcome.status() == Status.INFEASIBLE) {
                search.offerBound(
                        bound == null
                                ? Double.NEGATIVE_INFINITY
                                : plan != null && outcome.status() == Status.OPTIMAL
                                        ? search.problem()
                                                .value(search.problem().toPicks(plan))
                                        : bound.doubleValue() - search.problem().baseValue());
            }
            found = plan == null ? found : consider(search, plan);
            if (found == null || !check.holds(found.risk()) || outcome.seconds() < seconds || isOver(search)) {
                break;
            }
        }
        return found;
    }

    private void fit(Search search, Reserves stated, double slice) {
        Reserves last = stated;
        double[] margins = Arrays.stream(stated.deviations())
                .map(deviation -> FIRST_MARGIN * deviation)
                .toArray();
        for (int count = 0; count < FITTED_ROUNDS && !isOver(search); count++) {
            Plan plan = run(search, last.limits(margins), last.plan().plan(), slice, 3 * slice)
                    .plan();
            if (plan == null) {
                // Asking for half the cut leads to a safer plan, whose own reserves may be small enough.
                List<BudgetRisk> budgets = last.risk().budgets();
                Arrays.setAll(
                        margins,
                        row -> margins[row] - Math.max(0, margins[row] + check.shortfall(budgets.get(row))) / 2);
                continue;
            }
            last = consider(search, plan);
            List<BudgetRisk> budgets = last.risk().budgets();
            boolean holds = check.holds(last.risk());
            Arrays.setAll(
                    margins,
                    row -> Math.max(0, margins[row]) * (holds ? 0.5 : 1)
                            + Math.max(0, check.shortfall(budgets.get(row))) * 0.7);
        }
    }

    /** Comes down from above: the first best plan that no cut shuts out, and that holds, is about the best there is. */
    private void cut(Search search, double slice) {
        for (int count = 0; count < MOST_CUT_ROUNDS && !isOver(search); count++) {
            int[] best = search.best();
            Plan plan = run(
                            search,
                            List.copyOf(cuts),
                            best == null ? null : search.problem().toPlan(best),
                            slice,
                            3 * slice)
                    .plan();
            if (plan == null
                    || search.problem().value(search.problem().toPicks(plan))
                            <= search.bestValue() + search.problem().valueNoise()
                    || check.holds(consider(search, plan).risk())) {
                return;
            }
        }
    }

    private Reserves consider(Search search, Plan plan) {
        Reserves reserves = check.simulate(plan);
        int[] starts = search.problem().toPicks(plan);
        if (!check.holds(reserves.risk())) {
            cuts.addAll(reserves.cuts());
        } else if (search.problem().value(starts) > search.bestValue() && check.holdsOnFreshTrials(reserves.plan())) {
            search.offer(starts);
        }
        return reserves;
    }

    /** Ends after the slice if there is a plan by then, and after {@code patience} if there is none. */
    private Outcome run(Search search, List<Limit> further, @Nullable Plan start, double slice, double patience) {
        AtomicBoolean isDone = new AtomicBoolean();
        Outcome outcome = round.with(further, Math.min(secondsLeft(), Math.max(4 * SHORTEST_ROUND, patience)))
                .startingFrom(start)
                .reportingTo(progress -> isDone.set(
                        progress.seconds() >= Math.max(SHORTEST_ROUND, slice) && Double.isFinite(progress.best())))
                .stoppingWhen(() -> isDone.get() || search.isOver())
                .run();
        outcome.notes().stream().filter(note -> !search.notes().contains(note)).forEach(search::note);
        return outcome;
    }

    /** Less the time to simulate a round's plan twice. */
    private double secondsLeft() {
        return settings.timeLimit() - clock.getAsDouble() - 2.5 * check.secondsASimulation() - SHORTEST_ROUND;
    }

    private boolean isOver(Search search) {
        return search.isOver() || secondsLeft() <= 0;
    }
}
