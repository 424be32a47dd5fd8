package org.portfolioplanner.solver;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.rules.RulesCheck;

/** What the methods of one run share, across threads: the best plan, the lowest bound, and whether to go on. */
public final class Search {
    private final Problem problem;
    private final int @Nullable [] startingPlan;
    private final List<String> notes = new CopyOnWriteArrayList<>();
    private volatile int @Nullable [] best;
    private volatile double bestValue = Double.NEGATIVE_INFINITY;
    private volatile double bound = Double.POSITIVE_INFINITY;
    private volatile double populationMean = Double.NaN;
    private volatile boolean ended;

    /** At least two, so that a long proof never shuts the genetic algorithm out. */
    private final Semaphore cores =
            new Semaphore(Math.max(2, Runtime.getRuntime().availableProcessors()), true);

    /** The starting plan, which may break rules, is where the user is now. */
    public Search(Problem problem, int @Nullable [] startingPlan) {
        this.problem = problem;
        this.startingPlan = startingPlan;
        offerBound(problem.valueWithoutLimits());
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

    /** Whether the plan keeps every rule; decided in decimal where the compiled limits were rounded. */
    public boolean accepts(int[] starts) {
        return problem.isFeasible(starts)
                && (problem.limits().isExact()
                        || RulesCheck.brokenRules(problem.portfolio(), problem.toPlan(starts))
                                .isEmpty());
    }

    /** Keeps a copy of the plan if it is the best so far and keeps every rule; says whether it did. */
    public boolean offer(int[] starts) {
        double value = problem.value(starts);
        if (!isImprovement(value) || !accepts(starts)) {
            return false;
        }
        synchronized (this) {
            if (!isImprovement(value)) {
                return false;
            }
            best = starts.clone();
            bestValue = value;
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
    public synchronized void offerBound(double proven) {
        double step = problem.valueStep();
        double reachable = step == 0 ? proven : Math.floor((proven + problem.valueNoise()) / step + 1e-6) * step;
        if (reachable < bound) {
            bound = reachable;
        }
    }

    public double bound() {
        return bound;
    }

    /** Whether the best plan is proven best, or it is proven that there is none. */
    public boolean isSettled() {
        return bound <= bestValue + problem.valueNoise();
    }

    public void reportPopulationMean(double mean) {
        populationMean = mean;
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
