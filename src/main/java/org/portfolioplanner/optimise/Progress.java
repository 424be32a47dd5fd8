package org.portfolioplanner.optimise;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.solver.Problem;
import org.portfolioplanner.solver.Search;

/** The state of a run at one moment. A figure that is not there yet is not finite. */
public final class Progress {
    private final Problem problem;
    private final double seconds;
    private final int @Nullable [] starts;
    private final double best;
    private final double populationMean;
    private final double bound;
    private final int generations;

    private final boolean last;

    Progress(Search search, double seconds, boolean last) {
        this.last = last;
        this.problem = search.problem();
        this.seconds = seconds;
        this.best = search.bestValue();
        this.starts = search.best();
        this.populationMean = search.populationMean();
        this.bound = search.bound();
        this.generations = search.generations();
    }

    public double seconds() {
        return seconds;
    }

    /** Whether there is a proof, of the best plan or that there is none. */
    public boolean isSettled() {
        return bound <= best + problem.valueNoise();
    }

    /** Whether the run ends with this report. */
    public boolean isLast() {
        return last;
    }

    public double best() {
        return best;
    }

    public double populationMean() {
        return populationMean;
    }

    @API(status = API.Status.INTERNAL)
    public int generations() {
        return generations;
    }

    public double bound() {
        return bound;
    }

    /** The best plan so far. Each call puts it through the exact rules check, so ask only when it will be shown. */
    public @Nullable Plan plan() {
        return starts == null ? null : Optimiser.checkedPlan(problem, starts);
    }
}
