package org.portfolioplanner.solver;

import java.util.Arrays;
import org.apiguardian.api.API;

/** Which options are still open for each project: all that the rules allow, or fewer to pose a smaller problem. */
public final class Domains {
    private final Problem problem;
    private final boolean[] open;

    private Domains(Problem problem, boolean[] open) {
        this.problem = problem;
        this.open = open;
    }

    /** Every start within each window, and leaving out whatever is not mandatory. */
    public static Domains all(Problem problem) {
        Domains domains = none(problem);
        Arrays.fill(domains.open, true);
        for (int project = 0; project < problem.projectCount(); project++) {
            domains.set(project, Problem.OUT, !problem.isMandatory(project));
        }
        return domains;
    }

    public static Domains none(Problem problem) {
        return new Domains(problem, new boolean[problem.optionCount()]);
    }

    public Domains copy() {
        return new Domains(problem, open.clone());
    }

    /** A copy, for a problem that has the same options. */
    @API(status = API.Status.INTERNAL)
    public Domains copyFor(Problem other) {
        return new Domains(other, open.clone());
    }

    public Problem problem() {
        return problem;
    }

    /** The start must be {@link Problem#OUT} or within the project's window. */
    public boolean allows(int project, int start) {
        return open[problem.option(project, start)];
    }

    public void set(int project, int start, boolean allowed) {
        open[problem.option(project, start)] = allowed;
    }

    /** The project's open starts in rising order, {@link Problem#OUT} first if that is open. */
    public int[] starts(int project) {
        int first = problem.option(project, Problem.OUT);
        int[] starts = new int[problem.latest(project) - problem.earliest(project) + 2];
        int count = 0;
        for (int offset = 0; offset < starts.length; offset++) {
            if (open[first + offset]) {
                starts[count++] = offset == 0 ? Problem.OUT : problem.earliest(project) + offset - 1;
            }
        }
        return count == starts.length ? starts : Arrays.copyOf(starts, count);
    }

    /** The first open start, or {@link Problem#OUT} if there is none. */
    public int firstStart(int project) {
        for (int start = problem.earliest(project); start <= problem.latest(project); start++) {
            if (allows(project, start)) {
                return start;
            }
        }
        return Problem.OUT;
    }

    /** The last open start, or {@link Problem#OUT} if there is none. */
    public int lastStart(int project) {
        for (int start = problem.latest(project); start >= problem.earliest(project); start--) {
            if (allows(project, start)) {
                return start;
            }
        }
        return Problem.OUT;
    }

    /** How many options are open beyond one for each project: a measure of what is left to decide. */
    public int freeOptionCount() {
        int count = 0;
        for (boolean each : open) {
            count += each ? 1 : 0;
        }
        return count - problem.projectCount();
    }
}
