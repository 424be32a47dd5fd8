package org.portfolioplanner.optimise;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.solver.Problem;
import org.portfolioplanner.solver.Search;
import org.portfolioplanner.solver.Trace;

/** The state of a run at one moment. A figure that is not there yet is not finite. */
public final class Progress {
    /** The figures at one time in a run. */
    @API(status = API.Status.INTERNAL)
    public record Point(double seconds, double best, double populationMean, double bound) {}

    private final List<Point> course = new ArrayList<>();
    private final Problem problem;
    private final double seconds;
    private final int @Nullable [] picks;
    private final double best;
    private final double populationMean;
    private final double bound;
    private final int generations;
    private final int branches;

    private final boolean settled;
    private final boolean last;

    Progress(Search search, double seconds, boolean last) {
        long now = System.nanoTime();
        for (Trace.Moment moment : search.trace().take()) {
            course.add(new Point(
                    Math.min(seconds, seconds - (double) (now - moment.nanos()) / 1e9),
                    moment.best(),
                    moment.mean(),
                    moment.bound()));
        }
        this.last = last;
        this.problem = search.problem();
        this.seconds = seconds;
        this.best = search.bestValue() + problem.baseValue();
        this.picks = search.best();
        this.populationMean = search.populationMean() + problem.baseValue();
        this.bound = search.statedBound();
        this.settled = search.isProven();
        this.generations = search.generations();
        this.branches = search.branches();
        course.add(new Point(seconds, best, populationMean, bound));
    }

    /** Each change since the last report, and then this one's own figures. */
    @API(status = API.Status.INTERNAL)
    public List<Point> course() {
        return Collections.unmodifiableList(course);
    }

    public double seconds() {
        return seconds;
    }

    /** Whether there is a proof, of the best plan or that there is none. */
    public boolean isSettled() {
        return settled;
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

    int branches() {
        return branches;
    }

    public double bound() {
        return bound;
    }

    /** The best plan so far. Each call puts it through the exact rules check, so ask only when it will be shown. */
    public @Nullable Plan plan() {
        return picks == null ? null : Optimiser.checkedPlan(problem, picks);
    }
}
