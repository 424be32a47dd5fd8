package org.portfolioplanner.solver;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** What the methods of one run share, across threads: the best plan, the lowest bound, and whether to go on. */
public final class Search {

    private final Problem problem;
    private final Bounds bounds;
    private final Trace trace = new Trace();
    private final int @Nullable [] startingPlan;
    private final List<String> notes = new CopyOnWriteArrayList<>();
    private final AtomicInteger generations = new AtomicInteger();
    private final AtomicInteger branches = new AtomicInteger();
    private volatile int @Nullable [] best;
    private volatile double bestValue = Double.NEGATIVE_INFINITY;
    private volatile double bound = Double.POSITIVE_INFINITY;
    private volatile double populationMean = Double.NaN;
    private volatile boolean ended;
    private int firstIndividuals;

    /** At least two, so that a long proof never shuts the genetic algorithm out. */
    private final Semaphore cores =
            new Semaphore(Math.max(2, Runtime.getRuntime().availableProcessors()), true);

    /** The starting plan, which may break rules, is where the user is now. */
    public Search(Problem problem, int @Nullable [] startingPlan) {
        this.problem = problem;
        this.startingPlan = startingPlan;
        bounds = new Bounds(problem);
        offerBound(Prover.PLAIN_SUM, problem.valueWithoutLimits());
        if (startingPlan != null) {
            offer(startingPlan);
        }
    }

    public int @Nullable [] startingPlan() {
        return startingPlan;
    }

    public Problem problem() {
        return problem;
    }

    /** Whether the plan keeps every rule. */
    public boolean accepts(int[] picks) {
        return problem.isFeasible(picks);
    }

    /** Keeps a copy of the plan if it is the best so far and keeps every rule; says whether it did. */
    public boolean offer(int[] picks) {
        double value = problem.value(picks);
        if (!isImprovement(value) || !accepts(picks)) {
            return false;
        }
        synchronized (this) {
            if (!isImprovement(value)) {
                return false;
            }
            // The bound goes first, so that no other thread sees this plan beside a bound that it refutes.
            reviewBounds(value);
            best = picks.clone();
            bestValue = value;
            noteChange();
            return true;
        }
    }

    private boolean isImprovement(double value) {
        return value > bestValue + problem.valueNoise();
    }

    /** The best plan so far, not to be changed. */
    public int @Nullable [] best() {
        return best;
    }

    /** Negative infinity until there is a plan. */
    public double bestValue() {
        return bestValue;
    }

    /** Records a proof that no plan is worth more than this; negative infinity proves that there is no plan. */
    public void offerBound(double proven) {
        offerBound(Prover.OTHER, proven);
    }

    /** As {@link #offerBound(double)}. If a plan is worth more, now or later, all this prover's claims are withdrawn. */
    @API(status = API.Status.INTERNAL)
    public synchronized void offerBound(Prover prover, double proven) {
        if (!problem.isWhole()) {
            return;
        }
        double step = problem.valueStep();
        bounds.claim(prover, step == 0 ? proven : Math.floor((proven + problem.valueNoise()) / step + 1e-6) * step);
        reviewBounds(bestValue);
    }

    @API(status = API.Status.INTERNAL)
    public synchronized void distrust(Prover prover, String reason) {
        bounds.discredit(prover, reason);
        reviewBounds(bestValue);
    }

    @API(status = API.Status.INTERNAL)
    public synchronized boolean trusts(Prover prover) {
        return bounds.trusts(prover);
    }

    private void noteChange() {
        if (best != null) {
            trace.note(bestValue + problem.baseValue(), populationMean + problem.baseValue(), statedBound());
        }
    }

    /** From the first plan on. */
    @API(status = API.Status.INTERNAL)
    public Trace trace() {
        return trace;
    }

    private void reviewBounds(double planValue) {
        bounds.confront(planValue);
        if (bound != bounds.lowest()) {
            bound = bounds.lowest();
            noteChange();
        }
        if (bounds.anyWithdrawn() && !notes.contains(SolverWording.WITHDRAWN)) {
            note(SolverWording.WITHDRAWN);
        }
    }

    public double bound() {
        return bound;
    }

    /** Whether the bound has met the best plan, or it is proven that there is none. Nothing is then left to search for. */
    public boolean isSettled() {
        double value = bestValue;
        return bound <= value + problem.valueNoise();
    }

    /** Whether it is settled so precisely that the user may be told of a proof. */
    @API(status = API.Status.INTERNAL)
    public boolean isProven() {
        return isSettled() && (best == null || problem.resolves(bestValue));
    }

    /** Whether this very plan is proven best: a proof that lands late may be about a better one. */
    @API(status = API.Status.INTERNAL)
    public boolean proves(int[] plan) {
        double value = problem.value(plan);
        return bound <= value + 2 * problem.valueNoise() && problem.resolves(value);
    }

    /** The bound in the portfolio's own terms, widened by its error where huge values make that matter. */
    @API(status = API.Status.INTERNAL)
    public double statedBound() {
        return bound
                + problem.baseValue()
                + (problem.resolves(best == null ? 0 : bestValue) ? 0 : problem.valueTolerance());
    }

    /** Is called once for each generation. */
    public synchronized void reportPopulationMean(double mean) {
        populationMean = Double.isNaN(mean) ? populationMean : mean;
        generations.incrementAndGet();
        noteChange();
    }

    /** Until the first generation is complete, the mean is that of the feasible individuals so far. */
    @API(status = API.Status.INTERNAL)
    public synchronized void reportIndividual(double value) {
        if (generations.get() == 0) {
            populationMean =
                    ++firstIndividuals == 1 ? value : populationMean + (value - populationMean) / firstIndividuals;
            noteChange();
        }
    }

    @API(status = API.Status.INTERNAL)
    public int generations() {
        return generations.get();
    }

    /** Is called whenever branch and cut splits a node. */
    @API(status = API.Status.INTERNAL)
    public void reportBranch() {
        branches.incrementAndGet();
    }

    @API(status = API.Status.INTERNAL)
    public int branches() {
        return branches.get();
    }

    /** NaN until a genetic algorithm has a population. */
    public double populationMean() {
        return populationMean;
    }

    /** Adds a sentence for the user on how the run went. */
    public void note(String sentence) {
        notes.add(sentence);
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** Runs a piece of work once a core is free for it, so that a proof is not slowed by sharing one. */
    public <T extends @Nullable Object> T onACore(Supplier<T> work) {
        cores.acquireUninterruptibly();
        try {
            return work.get();
        } finally {
            cores.release();
        }
    }

    /** As {@link #onACore}, for work that has no result. */
    public void runOnACore(Runnable work) {
        onACore(() -> {
            work.run();
            return true;
        });
    }

    /** Tells every method to return. */
    public void end() {
        ended = true;
    }

    public boolean isOver() {
        return ended || isSettled();
    }
}
