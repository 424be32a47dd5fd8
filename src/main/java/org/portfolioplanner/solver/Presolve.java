package org.portfolioplanner.solver;

import java.util.ArrayDeque;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Closes the options that no feasible plan can use, by following links and limits until nothing more follows. */
public final class Presolve {
    /** Each round of the limits can feed the next; the first few find nearly everything. */
    private static final int MOST_ROUNDS = 5;

    private final Problem problem;
    private final Domains domains;
    private final ArrayDeque<Integer> changed = new ArrayDeque<>();
    private final boolean[] queued;

    private Presolve(Problem problem) {
        this.problem = problem;
        domains = Domains.all(problem);
        queued = new boolean[problem.projectCount()];
    }

    /** Null when some project is left with no option, which proves that there is no plan. */
    public static @Nullable Domains narrow(Problem problem) {
        Presolve presolve = new Presolve(problem);
        for (int project = 0; project < problem.projectCount(); project++) {
            presolve.enqueue(project);
        }
        for (int round = 0; round < MOST_ROUNDS; round++) {
            if (!presolve.followLinks() || !presolve.closeWhatCannotFit()) {
                return null;
            }
            if (presolve.changed.isEmpty()) {
                break;
            }
        }
        return presolve.followLinks() ? presolve.domains : null;
    }

    private boolean followLinks() {
        LinkGraph links = problem.links();
        for (Integer project = changed.poll(); project != null; project = changed.poll()) {
            queued[project] = false;
            if (!domains.allows(project, Problem.OUT) && domains.firstStart(project) == Problem.OUT) {
                return false;
            }
            for (Dependency link : links.needs(project)) {
                follow(link);
            }
            for (Dependency link : links.neededBy(project)) {
                follow(link);
            }
            for (Choice choice : links.choicesOf(project)) {
                if (!follow(choice, project)) {
                    return false;
                }
            }
        }
        return true;
    }

    private void follow(Dependency link) {
        int otherFirst = domains.firstStart(link.other());
        closeStarts(link.project(), 0, otherFirst == Problem.OUT ? Integer.MAX_VALUE : otherFirst + link.gap() - 1);
        if (!domains.allows(link.project(), Problem.OUT)) {
            close(link.other(), Problem.OUT);
            closeStarts(link.other(), domains.lastStart(link.project()) - link.gap() + 1, Integer.MAX_VALUE);
        }
    }

    private boolean follow(Choice choice, int project) {
        if (!domains.allows(project, Problem.OUT)) {
            Arrays.stream(choice.members())
                    .filter(member -> member != project)
                    .forEach(member -> closeStarts(member, 0, Integer.MAX_VALUE));
        } else if (choice.isRequired() && domains.firstStart(project) == Problem.OUT) {
            int[] possible = Arrays.stream(choice.members())
                    .filter(member -> domains.firstStart(member) != Problem.OUT)
                    .limit(2)
                    .toArray();
            if (possible.length == 1) {
                close(possible[0], Problem.OUT);
            }
            return possible.length > 0;
        }
        return true;
    }

    /** Closes each start that breaks a limit even when all other projects draw the least they can. */
    private boolean closeWhatCannotFit() {
        LimitTable limits = problem.limits();
        double[] leastUse = new double[limits.count()];
        for (int project = 0; project < problem.projectCount(); project++) {
            addLeastDraws(project, 1, leastUse);
        }
        if (!limits.allows(leastUse)) {
            return false;
        }
        for (int project = 0; project < problem.projectCount(); project++) {
            addLeastDraws(project, -1, leastUse);
            for (int start = problem.earliest(project); start <= problem.latest(project); start++) {
                for (int entry = limits.firstEntry(project); entry < limits.firstEntry(project + 1); entry++) {
                    int limit = limits.limit(project, entry, start);
                    if (leastUse[limit] + limits.amount(entry) > limits.capacity(limit)) {
                        close(project, start);
                    }
                }
            }
            addLeastDraws(project, 1, leastUse);
        }
        return true;
    }

    /** Counts a draw that the project cannot avoid, and any giving back that it might do. */
    private void addLeastDraws(int project, int sign, double[] use) {
        LimitTable limits = problem.limits();
        int first = domains.firstStart(project);
        int last = domains.lastStart(project);
        boolean selected = !domains.allows(project, Problem.OUT);
        for (int entry = limits.firstEntry(project);
                first != Problem.OUT && entry < limits.firstEntry(project + 1);
                entry++) {
            int from = limits.limit(project, entry, first);
            int to = limits.limit(project, entry, last);
            if (limits.amount(entry) < 0 || (selected && from == to)) {
                for (int limit = from; limit <= to; limit++) {
                    use[limit] += sign * limits.amount(entry);
                }
            }
        }
    }

    private void closeStarts(int project, int from, int to) {
        for (int start = Math.max(from, problem.earliest(project));
                start <= Math.min(to, problem.latest(project));
                start++) {
            close(project, start);
        }
    }

    private void close(int project, int start) {
        if (domains.allows(project, start)) {
            domains.set(project, start, false);
            enqueue(project);
        }
    }

    private void enqueue(int project) {
        if (!queued[project]) {
            queued[project] = true;
            changed.add(project);
        }
    }
}
