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

    /** Every option that the problem has open. */
    public static Domains all(Problem problem) {
        Domains domains = none(problem);
        for (int project = 0; project < problem.projectCount(); project++) {
            for (int pick = Problem.OUT; pick <= problem.lastPick(project); pick = problem.nextPick(project, pick)) {
                domains.set(project, pick, problem.isOpen(project, pick));
            }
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

    /** The pick must be {@link Problem#OUT} or one of the project's. */
    public boolean allows(int project, int pick) {
        return open[problem.option(project, pick)];
    }

    public void set(int project, int pick, boolean allowed) {
        open[problem.option(project, pick)] = allowed;
    }

    /** The project's open picks in rising order, {@link Problem#OUT} first if that is open. */
    @API(status = API.Status.INTERNAL)
    public int[] picks(int project) {
        int first = problem.option(project, Problem.OUT);
        int[] picks = new int[problem.lastPick(project) - problem.firstPick(project) + 2];
        int count = 0;
        for (int offset = 0; offset < picks.length; offset++) {
            if (open[first + offset]) {
                picks[count++] = offset == 0 ? Problem.OUT : problem.firstPick(project) + offset - 1;
            }
        }
        return count == picks.length ? picks : Arrays.copyOf(picks, count);
    }

    /** The first open pick, which starts earliest, or {@link Problem#OUT} if there is none. */
    @API(status = API.Status.INTERNAL)
    public int firstOpen(int project) {
        for (int pick = problem.firstPick(project); pick <= problem.lastPick(project); pick++) {
            if (allows(project, pick)) {
                return pick;
            }
        }
        return Problem.OUT;
    }

    /** The last open pick, which starts latest, or {@link Problem#OUT} if there is none. */
    @API(status = API.Status.INTERNAL)
    public int lastOpen(int project) {
        for (int pick = problem.lastPick(project); pick >= problem.firstPick(project); pick--) {
            if (allows(project, pick)) {
                return pick;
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

    boolean[] toArray() {
        return open.clone();
    }

    // Views for projects with one option a year, whose picks are their starts.

    public int[] starts(int project) {
        return picks(project);
    }

    public int firstStart(int project) {
        return firstOpen(project);
    }

    public int lastStart(int project) {
        return lastOpen(project);
    }
}
