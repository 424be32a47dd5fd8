package org.portfolioplanner.solver.genetic;

import java.util.Arrays;
import org.portfolioplanner.solver.Choice;
import org.portfolioplanner.solver.Dependency;
import org.portfolioplanner.solver.Domains;
import org.portfolioplanner.solver.LimitTable;
import org.portfolioplanner.solver.LinkGraph;
import org.portfolioplanner.solver.OptionTable;
import org.portfolioplanner.solver.Problem;

/**
 * A plan that is made by serial schedule generation (Kelley, 1963): projects are lifted out, and put back one by one in a given order, each at
 * its earliest start that fits. One that fits nowhere is left out, or if it is mandatory, exceeds the limits.
 */
final class SerialSchedule {
    final int[] picks;
    /** Use less capacity, for each limit. */
    final double[] excess;

    private final Domains domains;
    private final Problem problem;
    private final LimitTable limits;
    private final LinkGraph links;
    private final OptionTable options;
    private final boolean[] isWaiting;
    private final int[] stack;
    private final int[] linksSeen;
    private double value;
    private long work;

    SerialSchedule(Domains domains, int[] plan) {
        this.domains = domains;
        problem = domains.problem();
        limits = problem.limits();
        links = problem.links();
        options = problem.options();
        picks = plan.clone();
        value = problem.value(picks);
        excess = limits.use(picks);
        Arrays.setAll(excess, limit -> Math.max(-Walk.UNLIMITED, excess[limit] - limits.capacity(limit)));
        isWaiting = new boolean[picks.length];
        stack = new int[picks.length];
        linksSeen = new int[picks.length];
    }

    double value() {
        return value;
    }

    /** The options tried and the draws made so far. */
    long work() {
        return work;
    }

    /** The excess over all limits, in typical draws. */
    double violation() {
        double sum = 0;
        for (int limit = 0; limit < excess.length; limit++) {
            sum += excess[limit] > 0 ? excess[limit] / limits.typicalDraw(limit) : 0;
        }
        work += excess.length / 8;
        return sum;
    }

    void set(int project, int pick) {
        if (pick != picks[project]) {
            value += problem.value(project, pick) - problem.value(project, picks[project]);
            limits.draw(project, picks[project], -1, excess);
            limits.draw(project, pick, 1, excess);
            picks[project] = pick;
            work += 2 + (long) limits.drawsAnOption() / 4;
        }
    }

    /**
     * Places the first projects of the order afresh, among those that stay. Says whether the links then hold.
     *
     * @param ways by project, a pick with the variant and the share that it is to have; {@link Problem#OUT} to leave it out
     */
    boolean generate(int[] order, int count, int[] ways) {
        for (int index = 0; index < count; index++) {
            set(order[index], Problem.OUT);
            isWaiting[order[index]] = true;
        }
        for (int index = 0; index < count; index++) {
            placeAfterItsNeeds(order[index], ways);
        }
        for (int index = 0; index < count; index++) {
            if (!domains.allows(order[index], picks[order[index]]) || !links.holdFor(order[index], picks)) {
                return false;
            }
        }
        return true;
    }

    /** Depth first, so that any order will do. */
    private void placeAfterItsNeeds(int first, int[] ways) {
        int depth = push(first, 0);
        while (depth > 0) {
            int project = stack[depth - 1];
            Dependency[] needs = links.needs(project);
            if (ways[project] != Problem.OUT && linksSeen[project] < needs.length) {
                depth = push(needs[linksSeen[project]++].other(), depth);
            } else {
                depth--;
                set(project, earliestFit(project, ways[project]));
            }
        }
    }

    private int push(int project, int depth) {
        if (!isWaiting[project]) {
            return depth;
        }
        isWaiting[project] = false;
        linksSeen[project] = 0;
        stack[depth] = project;
        return depth + 1;
    }

    private int earliestFit(int project, int way) {
        int ready = way == Problem.OUT || hasARival(project) ? LinkGraph.NEVER : links.ready(project, picks);
        int due = links.due(project, picks);
        int overloading = Problem.OUT;
        work += 4;
        for (int pick = options.firstFrom(project, ready);
                pick <= problem.lastPick(project) && options.start(project, pick) < due;
                pick++) {
            if (isCandidate(project, pick, way) && options.end(project, pick) <= due) {
                work++;
                if (limits.fits(project, pick, excess)) {
                    return pick;
                }
                overloading = overloading == Problem.OUT ? pick : overloading;
            }
        }
        return domains.allows(project, Problem.OUT) ? Problem.OUT : overloading;
    }

    private boolean isCandidate(int project, int pick, int way) {
        return domains.allows(project, pick) && options.isSameWay(project, pick, way);
    }

    private boolean hasARival(int project) {
        for (Choice choice : links.choicesOf(project)) {
            for (int member : choice.members()) {
                if (picks[member] != Problem.OUT) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Moves the project as late as it fits, to end by this period at the latest. */
    void delay(int project, int lastEnd) {
        int from = picks[project];
        int due = Math.min(lastEnd, links.due(project, picks));
        int pick = options.firstFrom(project, due) - 1;
        limits.draw(project, from, -1, excess);
        while (pick > from
                && !(options.end(project, pick) <= due
                        && isCandidate(project, pick, from)
                        && limits.fits(project, pick, excess))) {
            pick--;
            work++;
        }
        pick = Math.max(from, pick);
        limits.draw(project, pick, 1, excess);
        value += problem.value(project, pick) - problem.value(project, from);
        picks[project] = pick;
        work += 6 + (long) limits.drawsAnOption() / 2;
    }
}
