package org.portfolioplanner.optimise;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.rules.Limit;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.RulesCheck;
import org.portfolioplanner.solver.Problem;
import org.portfolioplanner.solver.Search;
import org.portfolioplanner.solver.Tidying;
import org.portfolioplanner.solver.exact.Proof;

/** Runs a search method on a portfolio, keeps it to its time, and checks the plan it finds. */
public final class Optimiser {
    private static final long POLL_MILLIS = 10;
    private static final long GRACE_MILLIS = 60;

    /** Tidying and checking the plan take about this long, which matters on the largest portfolios. */
    private static final double SECONDS_TO_CONCLUDE_AN_OPTION = 1.5e-6;

    private static final double SECONDS_TO_CONCLUDE_A_DRAW = 5e-7;
    private static final double SECONDS_BETWEEN_REPORTS = 0.1;

    private final Portfolio portfolio;
    private final Settings settings;
    private @Nullable Plan currentPlan;
    private Plan favoured = new Plan(Map.of());
    private double bonus;
    private boolean provesFirst;
    private List<Limit> further = List.of();
    private BooleanSupplier stopRequested = () -> false;
    private Consumer<Progress> listener = progress -> {};

    /** The portfolio must have no finding that blocks solving. */
    public Optimiser(Portfolio portfolio, Settings settings) {
        this.portfolio = portfolio;
        this.settings = settings;
    }

    /** While this plan still keeps every rule, the result is never worse. The paper's method ignores it, and shows its own. */
    public Optimiser startingFrom(@Nullable Plan plan) {
        currentPlan = plan;
        return this;
    }

    /** Adds a bonus for each project left as in this plan. The outcome then makes no claim about the best value. */
    public Optimiser favouring(Plan plan, double bonusEach) {
        favoured = plan;
        bonus = bonusEach;
        return this;
    }

    /** For a series of runs that nobody watches: a tiny problem is first tried on this thread, which spares starting any. */
    @API(status = API.Status.INTERNAL)
    public Optimiser provingFirst() {
        provesFirst = true;
        return this;
    }

    /** Once this says true, the run returns its best plan so far. */
    public Optimiser stoppingWhen(BooleanSupplier condition) {
        stopRequested = condition;
        return this;
    }

    /** The listener is called on the thread that calls {@link #run}. */
    public Optimiser reportingTo(Consumer<Progress> progressListener) {
        listener = progressListener;
        return this;
    }

    public Outcome run() {
        long began = System.nanoTime();
        DoubleSupplier clock = () -> (double) (System.nanoTime() - began) / 1e9;
        Problem problem = new Problem(portfolio, favoured, bonus, further);
        ConfidenceCheck confidence = ConfidenceCheck.of(portfolio, settings.seed());
        Plan start = settings.method() == Method.PAPER ? null : currentPlan;
        Search search = new Search(problem, start == null || confidence != null ? null : problem.toStarts(start));
        if (provesFirst && confidence == null) {
            Proof.tryAtOnce(search);
        }
        Crew crew = new Crew(
                search,
                search.isSettled() && provesFirst
                        ? List.of()
                        : confidence == null
                                ? Lineup.of(settings)
                                : List.of(new ConfidenceRounds(
                                        this::onStatedFigures, confidence, settings, clock, start)));
        try {
            supervise(crew, search, clock);
        } finally {
            search.end();
        }
        // The methods hand in their last plans and bounds as they stop, but native code can be slow to notice.
        crew.awaitDone(search.isSettled() ? 0 : GRACE_MILLIS);
        listener.accept(new Progress(search, clock.getAsDouble(), true));
        // The paper's method is shown as it is, and tidying knows nothing of confidence.
        Outcome outcome = conclude(search, clock, settings.method() != Method.PAPER && confidence == null);
        return confidence == null
                ? outcome
                : confidence.note(outcome.status()).map(outcome::withNote).orElse(outcome);
    }

    private Optimiser onStatedFigures(List<Limit> furtherLimits, double seconds) {
        Optimiser round = new Optimiser(
                portfolio.toBuilder()
                        .uncertainty(portfolio.uncertainty().withConfidence(null))
                        .build(),
                settings.withTimeLimit(seconds));
        round.further = furtherLimits;
        return round.favouring(favoured, bonus);
    }

    private void supervise(Crew crew, Search search, DoubleSupplier clock) {
        double reported = 0;
        Problem problem = search.problem();
        double toConclude = SECONDS_TO_CONCLUDE_AN_OPTION * problem.optionCount()
                + SECONDS_TO_CONCLUDE_A_DRAW * problem.limits().firstEntry(problem.projectCount());
        while (!crew.awaitDone(POLL_MILLIS) && !search.isOver() && !stopRequested.getAsBoolean()) {
            double now = clock.getAsDouble();
            if (now >= settings.timeLimit() - Math.min(toConclude, settings.timeLimit() / 4)
                    && (now >= settings.timeLimit() || search.best() != null)) {
                return;
            }
            // Most of the gain comes early, so the first moments are reported more closely.
            if (now - reported >= Math.min(SECONDS_BETWEEN_REPORTS, now / 8)) {
                reported = now;
                listener.accept(new Progress(search, now, false));
            }
        }
    }

    private Outcome conclude(Search search, DoubleSupplier clock, boolean tidies) {
        int[] starts = search.best();
        if (starts == null) {
            double proven = search.bound();
            Status status = proven == Double.NEGATIVE_INFINITY ? Status.INFEASIBLE : Status.UNKNOWN;
            return new Outcome(status, null, null, shown(proven), clock.getAsDouble(), search.notes());
        }
        if (tidies) {
            starts = Tidying.tidy(search, starts);
            search.offer(starts);
        }
        Problem problem = search.problem();
        Plan plan = checkedPlan(problem, starts);
        BigDecimal value = new PlanTotals(portfolio, plan).value();
        // Judged for this very plan: a proof that lands late may be about a better one.
        double proven = search.bound();
        boolean best = bonus == 0 && proven <= problem.value(starts) + 2 * problem.valueNoise();
        return new Outcome(
                best ? Status.OPTIMAL : Status.FEASIBLE,
                plan,
                value,
                best ? value : shown(proven),
                clock.getAsDouble(),
                search.notes());
    }

    private @Nullable BigDecimal shown(double bound) {
        return bonus == 0 && Double.isFinite(bound)
                ? BigDecimal.valueOf(bound).round(new MathContext(14, RoundingMode.CEILING))
                : null;
    }

    static Plan checkedPlan(Problem problem, int[] starts) {
        return checked(problem.portfolio(), problem.toPlan(starts));
    }

    static Plan checked(Portfolio portfolio, Plan plan) {
        List<String> broken = RulesCheck.brokenRules(portfolio, plan);
        if (!broken.isEmpty()) {
            throw new IllegalStateException("The search found a plan that fails the rules check: " + broken.get(0));
        }
        return plan;
    }
}
