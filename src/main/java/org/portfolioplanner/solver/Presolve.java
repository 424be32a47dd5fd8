package org.portfolioplanner.solver;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Closes the options that no feasible plan can use, by following links and limits until nothing more follows. */
public final class Presolve {
    /** Each round of the limits can feed the next; the first few find nearly everything. */
    private static final int MOST_ROUNDS = 5;

    private final Problem problem;
    private final Domains domains;
    private final ArrayDeque<Integer> changed = new ArrayDeque<>();
    private final boolean[] queued;

    private Presolve(Domains domains) {
        this.domains = domains;
        problem = domains.problem();
        queued = new boolean[problem.projectCount()];
    }

    /** Null when some project is left with no option, which proves that there is no plan. */
    public static @Nullable Domains narrow(Problem problem) {
        return narrow(Domains.all(problem), () -> false);
    }

    /** Narrows these domains in place. If it is told to stop, it only finishes following the links. */
    @API(status = API.Status.INTERNAL)
    public static @Nullable Domains narrow(Domains domains, BooleanSupplier shouldStop) {
        Presolve presolve = new Presolve(domains);
        for (int project = 0; project < domains.problem().projectCount(); project++) {
            presolve.enqueue(project);
        }
        for (int round = 0; round < MOST_ROUNDS && !shouldStop.getAsBoolean(); round++) {
            if (!presolve.followLinks() || !presolve.closeWhatCannotFit(shouldStop)) {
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
            if (!domains.allows(project, Problem.OUT) && domains.firstOpen(project) == Problem.OUT) {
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
        OptionTable options = problem.options();
        LinkGraph links = problem.links();
        int ready = links.ready(link, Problem.OUT);
        for (int pick = problem.firstPick(link.other()); pick <= problem.lastPick(link.other()); pick++) {
            ready = domains.allows(link.other(), pick) ? Math.min(ready, links.ready(link, pick)) : ready;
        }
        int earliest = ready;
        closeIf(link.project(), pick -> options.start(link.project(), pick) < earliest);
        if (!domains.allows(link.project(), Problem.OUT)) {
            int latest = options.start(link.project(), domains.lastOpen(link.project()));
            close(link.other(), Problem.OUT);
            closeIf(link.other(), pick -> links.ready(link, pick) > latest);
        }
    }

    private boolean follow(Choice choice, int project) {
        if (!domains.allows(project, Problem.OUT)) {
            Arrays.stream(choice.members())
                    .filter(member -> member != project)
                    .forEach(member -> closeIf(member, pick -> true));
        } else if (choice.isRequired() && domains.firstOpen(project) == Problem.OUT) {
            int[] possible = Arrays.stream(choice.members())
                    .filter(member -> domains.firstOpen(member) != Problem.OUT)
                    .limit(2)
                    .toArray();
            if (possible.length == 1) {
                close(possible[0], Problem.OUT);
            }
            return possible.length > 0;
        }
        return true;
    }

    /** Closes each option that breaks a limit even when all other projects draw the least they can. */
    private boolean closeWhatCannotFit(BooleanSupplier shouldStop) {
        LimitTable limits = problem.limits();
        double[] leastUse = new double[limits.count()];
        LeastDraws least = new LeastDraws(domains);
        for (int project = 0; project < problem.projectCount(); project++) {
            if (shouldStop.getAsBoolean()) {
                return true;
            }
            least.find(project).addTo(leastUse, 1);
        }
        if (!limits.allows(leastUse)) {
            return false;
        }
        for (int project = 0; project < problem.projectCount() && !shouldStop.getAsBoolean(); project++) {
            least.find(project).addTo(leastUse, -1);
            for (int pick = problem.firstPick(project); pick <= problem.lastPick(project); pick++) {
                if (domains.allows(project, pick) && !fits(limits.of(project, pick), leastUse)) {
                    close(project, pick);
                }
            }
            least.addTo(leastUse, 1);
        }
        return true;
    }

    private boolean fits(Draws draws, double[] use) {
        for (int entry = 0; entry < draws.size(); entry++) {
            int limit = draws.limit(entry);
            if (use[limit] + draws.amount(entry) > problem.limits().capacity(limit)) {
                return false;
            }
        }
        return true;
    }

    private void closeIf(int project, IntPredicate isHopeless) {
        for (int pick = problem.firstPick(project); pick <= problem.lastPick(project); pick++) {
            if (isHopeless.test(pick)) {
                close(project, pick);
            }
        }
    }

    private void close(int project, int pick) {
        if (domains.allows(project, pick)) {
            domains.set(project, pick, false);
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
