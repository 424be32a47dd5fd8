package org.portfolioplanner.optimise;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Options;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.rules.Limit;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.RulesCheck;
import org.portfolioplanner.solver.Problem;
import org.portfolioplanner.solver.Rescaling;
import org.portfolioplanner.solver.Search;
import org.portfolioplanner.solver.Solver;
import org.portfolioplanner.solver.SolverWording;
import org.portfolioplanner.solver.Tidying;
import org.portfolioplanner.solver.exact.Proof;

/** Runs a search method on a portfolio, keeps it to its time, and checks the plan it finds. */
public final class Optimiser {
    private static final long POLL_MILLIS = 10;
    private static final long GRACE_MILLIS = 60;

    /** Tidying and checking the plan take about this long, which matters on the largest portfolios. */
    private static final double SECONDS_TO_TIDY_AN_OPTION = 1.5e-6;

    private static final double SECONDS_TO_TIDY_A_DRAW = 3e-8;
    private static final double SECONDS_TO_CHECK_A_PROJECT = 4e-6;
    private static final double SECONDS_TO_CHECK_A_LIMIT_ON_A_PROJECT = 2e-8;
    private static final double LEAST_SECONDS_TO_TIDY = 0.05;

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
        BooleanSupplier isOver = () -> clock.getAsDouble() >= settings.timeLimit() || stopRequested.getAsBoolean();
        ConfidenceCheck confidence = ConfidenceCheck.of(portfolio, settings.seed());
        Plan start = settings.method() == Method.PAPER ? null : currentPlan;
        Problem problem;
        try {
            problem = Problem.toSearch(
                    portfolio, further, requireNonNullElse(start, favoured), settings.timeLimit(), isOver);
        } catch (CancellationException outOfTime) {
            return withFallback(new Outcome(Status.UNKNOWN, null, null, null, 0, List.of()), clock);
        }
        problem = Rescaling.byRules(bonus == 0 ? problem : problem.favouring(favoured, bonus));
        Search search = new Search(problem, start == null || confidence != null ? null : problem.toPicks(start));
        if (!problem.isWhole()) {
            search.note(SolverWording.THINNED);
        }
        if (confidence == null) {
            search = searchEverFiner(search, clock, isOver);
        } else {
            runCrew(
                    search,
                    List.of(new ConfidenceRounds(this::onStatedFigures, confidence, settings, clock, start)),
                    clock,
                    () -> false);
        }
        listener.accept(new Progress(search, clock.getAsDouble(), true));
        // The paper's method is shown as it is, and tidying knows nothing of confidence.
        Outcome outcome = conclude(search, clock, settings.method() != Method.PAPER && confidence == null);
        outcome = outcome.status() == Status.UNKNOWN && isOver.getAsBoolean() ? withFallback(outcome, clock) : outcome;
        return confidence == null
                ? outcome
                : confidence.note(outcome.status()).map(outcome::withNote).orElse(outcome);
    }

    /** Begins again whenever a huge value can be taken out. Returns the last search. */
    private Search searchEverFiner(Search first, DoubleSupplier clock, BooleanSupplier isOver) {
        for (Search search = first; ; ) {
            if (provesFirst) {
                Proof.tryAtOnce(search);
            }
            Rescaling rescaling = new Rescaling(search);
            // A run of so many generations must repeat, so timing may not cut it short.
            runCrew(
                    search,
                    search.isSettled() && provesFirst ? List.of() : Lineup.of(settings, search.problem()),
                    clock,
                    () -> settings.generations() == null && rescaling.isPossible());
            if (isOver.getAsBoolean() || !rescaling.isPossible()) {
                return search;
            }
            search = rescaling.nextSearch();
        }
    }

    private void runCrew(Search search, List<Solver> solvers, DoubleSupplier clock, BooleanSupplier isOutdated) {
        Crew crew = new Crew(search, solvers);
        try {
            supervise(crew, search, clock, isOutdated);
        } finally {
            search.end();
        }
        // The methods hand in their last plans and bounds as they stop, but native code can be slow to notice.
        crew.awaitDone(search.isSettled() ? 0 : GRACE_MILLIS);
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

    private void supervise(Crew crew, Search search, DoubleSupplier clock, BooleanSupplier isOutdated) {
        double reported = 0;
        Problem problem = search.problem();
        double toConclude = secondsToCheck(problem)
                + problem.optionCount()
                        * (SECONDS_TO_TIDY_AN_OPTION
                                + SECONDS_TO_TIDY_A_DRAW * problem.limits().drawsAnOption());
        while (!crew.awaitDone(POLL_MILLIS)
                && !search.isOver()
                && !stopRequested.getAsBoolean()
                && !isOutdated.getAsBoolean()) {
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

    private static double secondsToCheck(Problem problem) {
        return problem.projectCount()
                * (SECONDS_TO_CHECK_A_PROJECT
                        + SECONDS_TO_CHECK_A_LIMIT_ON_A_PROJECT
                                * problem.limits().count());
    }

    private Outcome conclude(Search search, DoubleSupplier clock, boolean tidies) {
        int[] picks = search.best();
        if (picks == null) {
            double proven = search.statedBound();
            Status status = proven == Double.NEGATIVE_INFINITY ? Status.INFEASIBLE : Status.UNKNOWN;
            return new Outcome(status, null, null, shown(proven), clock.getAsDouble(), search.notes());
        }
        if (tidies) {
            double graceEnds = clock.getAsDouble() + LEAST_SECONDS_TO_TIDY;
            double checkBegins = settings.timeLimit() - secondsToCheck(search.problem());
            picks = Tidying.tidy(
                    search.problem(),
                    picks,
                    search.startingPlan(),
                    -1,
                    () -> clock.getAsDouble() > graceEnds
                            && (clock.getAsDouble() > checkBegins || stopRequested.getAsBoolean()));
            search.offer(picks);
        }
        Problem problem = search.problem();
        Plan plan = checkedPlan(problem, picks);
        BigDecimal value = new PlanTotals(portfolio, plan).value();
        boolean best = bonus == 0 && search.proves(picks);
        if (bonus == 0 && search.isSettled() && !search.isProven()) {
            search.note(SolverWording.TOO_COARSE);
        }
        return new Outcome(
                best ? Status.OPTIMAL : Status.FEASIBLE,
                plan,
                value,
                best ? value : shown(search.statedBound()),
                clock.getAsDouble(),
                search.notes());
    }

    /**
     * For a run that was cut short with no plan: the current plan, or else only what is mandatory, if that keeps every rule. Stop never
     * gives the second, which would replace the user's plan with a hollow one.
     */
    private Outcome withFallback(Outcome none, DoubleSupplier clock) {
        Options options = new Options(portfolio);
        Plan least = Plan.of(portfolio.projects().stream()
                .filter(project -> project.decision() == Decision.INCLUDE)
                .map(options::earliest)
                .toList());
        Plan plan = Stream.of(currentPlan, stopRequested.getAsBoolean() ? null : least)
                .filter(each -> each != null && settings.method() != Method.PAPER && further.isEmpty())
                // Only a plan that spends nothing is known to reach a confidence without being simulated.
                .filter(each -> portfolio.uncertainty().confidence() == null
                        || each.placements().isEmpty())
                .filter(each ->
                        RulesCheck.violations(new PlanTotals(portfolio, each)).isEmpty())
                .findFirst()
                .orElse(null);
        Outcome outcome = new Outcome(
                plan == null ? Status.UNKNOWN : Status.FEASIBLE,
                plan,
                plan == null ? null : new PlanTotals(portfolio, plan).value(),
                none.bound(),
                clock.getAsDouble(),
                none.notes());
        return plan == null || stopRequested.getAsBoolean() ? outcome : outcome.withNote(SolverWording.NO_TIME);
    }

    private @Nullable BigDecimal shown(double bound) {
        return bonus == 0 && Double.isFinite(bound)
                ? BigDecimal.valueOf(bound).round(new MathContext(14, RoundingMode.CEILING))
                : null;
    }

    static Plan checkedPlan(Problem problem, int[] picks) {
        return checked(problem.portfolio(), problem.toPlan(picks));
    }

    static Plan checked(Portfolio portfolio, Plan plan) {
        List<String> broken = RulesCheck.brokenRules(portfolio, plan);
        if (!broken.isEmpty()) {
            throw new IllegalStateException("The search found a plan that fails the rules check: " + broken.get(0));
        }
        return plan;
    }
}
