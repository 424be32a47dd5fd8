package org.portfolioplanner.solver.genetic;

import java.util.Arrays;
import org.portfolioplanner.solver.Choice;
import org.portfolioplanner.solver.Dependency;
import org.portfolioplanner.solver.EdgeCheck;
import org.portfolioplanner.solver.LimitTable;
import org.portfolioplanner.solver.LinkGraph;
import org.portfolioplanner.solver.OptionTable;
import org.portfolioplanner.solver.Problem;
import org.portfolioplanner.solver.prices.Prices;

/**
 * A plan being changed move by move. Links always hold, because a move carries linked projects and {@link Followers} along; limits may be
 * exceeded. Changes are logged, so that they can be taken back.
 */
final class Walk {
    /** A move that drags more along, followers apart, is hardly ever worth its cost. */
    private static final int LONGEST_CHAIN = 24;

    /** Beyond any sum of draws, yet small enough for doubles to count exactly. */
    static final double UNLIMITED = 4e15;

    private static final int NONE = -2;

    final int[] picks;
    final Followers followers;

    /** Use less capacity, for each limit, in whole units. It never drifts, but only {@link #breaks} is exact. */
    final double[] excess;

    private final Problem problem;
    private final LimitTable limits;
    private final LinkGraph links;
    private final OptionTable options;
    private final Prices prices;
    private final EdgeCheck edge;
    private double value;
    private int[] changedProject = new int[64];
    private int[] changedFrom = new int[64];
    private int[] changedTo = new int[64];
    private int changes;

    Walk(Prices prices, Followers followers, int[] plan) {
        this.prices = prices;
        problem = prices.domains().problem();
        limits = problem.limits();
        links = problem.links();
        options = problem.options();
        this.followers = followers;
        picks = plan.clone();
        edge = new EdgeCheck(limits, picks);
        value = problem.value(picks);
        excess = limits.use(picks);
        for (int limit = 0; limit < excess.length; limit++) {
            // A finite floor spares the penalty arithmetic from infinities.
            excess[limit] = Math.max(-UNLIMITED, excess[limit] - limits.capacity(limit));
        }
    }

    double value() {
        return value;
    }

    boolean breaks(int limit) {
        return (limits.isExact() ? excess[limit] : edge.excess(limit, excess[limit])) > 0;
    }

    boolean isWithinLimits() {
        for (int limit = 0; limit < excess.length; limit++) {
            if (breaks(limit)) {
                return false;
            }
        }
        return true;
    }

    /** The length of the log, which marks a point to return to. */
    int changes() {
        return changes;
    }

    int changedProject(int change) {
        return changedProject[change];
    }

    int changedFrom(int change) {
        return changedFrom[change];
    }

    int changedTo(int change) {
        return changedTo[change];
    }

    void forgetChanges() {
        changes = 0;
    }

    /** Makes the move if the links allow it. */
    boolean move(int project, int pick) {
        return move(project, pick, LONGEST_CHAIN);
    }

    boolean move(int project, int pick, int longestChain) {
        int mark = changes;
        if (!sketch(project, pick, longestChain)) {
            return false;
        }
        for (int change = mark; change < changes; change++) {
            account(changedProject[change], changedFrom[change], changedTo[change]);
        }
        return true;
    }

    void undo(int mark) {
        for (int change = mark; change < changes; change++) {
            account(changedProject[change], changedTo[change], changedFrom[change]);
        }
        erase(mark);
    }

    /** Takes an option's draws out of the excess, so that others can be judged in its place. {@link #land} must follow. */
    void lift(int project, int from) {
        limits.draw(project, from, -1, excess);
    }

    void land(int project, int from, int to) {
        value += from == to ? 0 : problem.value(project, to) - problem.value(project, from);
        limits.draw(project, to, 1, excess);
    }

    private void account(int project, int from, int to) {
        lift(project, from);
        land(project, from, to);
    }

    /** Logs what a move would change, without adding up its effects; {@link #erase} must follow. */
    boolean sketch(int project, int pick) {
        return sketch(project, pick, LONGEST_CHAIN);
    }

    private boolean sketch(int project, int pick, int longestChain) {
        int mark = changes;
        set(project, pick);
        int carried = 0;
        for (int change = mark; change < changes; change++) {
            int changed = changedProject[change];
            boolean isToggled = changedFrom[change] == Problem.OUT || changedTo[change] == Problem.OUT;
            carried += isToggled && followers.follows(changed) ? 0 : 1;
            if (carried > longestChain
                    || changes - mark > longestChain + picks.length
                    || !mendLinks(changed, project)) {
                erase(mark);
                return false;
            }
        }
        // Followers come last, since they break no link.
        for (int change = mark; change < changes; change++) {
            if (followers.areLinkedTo(changedProject[change])) {
                bringFollowers(changedProject[change], project);
            }
        }
        return true;
    }

    private void bringFollowers(int project, int pinned) {
        if (picks[project] == Problem.OUT) {
            for (Dependency link : links.needs(project)) {
                int other = link.other();
                if (followers.isEnabler(other) && picks[other] != Problem.OUT && !isNeeded(other)) {
                    force(other, Problem.OUT, pinned);
                }
            }
        } else {
            for (Dependency link : links.neededBy(project)) {
                int other = link.project();
                if (picks[other] == Problem.OUT && followers.isBonus(other)) {
                    int ready = links.ready(other, picks);
                    force(
                            other,
                            ready == LinkGraph.NEVER ? NONE : bestPick(other, ready, Integer.MAX_VALUE, false),
                            pinned);
                }
            }
        }
    }

    private boolean isNeeded(int project) {
        for (Dependency link : links.neededBy(project)) {
            if (picks[link.project()] != Problem.OUT) {
                return true;
            }
        }
        return false;
    }

    void erase(int mark) {
        while (changes > mark) {
            changes--;
            picks[changedProject[changes]] = changedFrom[changes];
        }
    }

    private boolean mendLinks(int project, int pinned) {
        int pick = picks[project];
        for (Dependency link : links.needs(project)) {
            if (!links.holds(link, picks)
                    && !force(
                            link.other(),
                            bestPick(link.other(), 0, options.start(project, pick) - link.lag(), false),
                            pinned)) {
                return false;
            }
        }
        for (Dependency link : links.neededBy(project)) {
            if (!links.holds(link, picks)
                    && !force(
                            link.project(),
                            bestPick(link.project(), links.ready(link, pick), Integer.MAX_VALUE, true),
                            pinned)) {
                return false;
            }
        }
        for (Choice choice : links.choicesOf(project)) {
            if (!(pick == Problem.OUT ? fill(choice, project, pinned) : clear(choice, project, pinned))) {
                return false;
            }
        }
        return true;
    }

    private boolean clear(Choice choice, int chosen, int pinned) {
        for (int member : choice.members()) {
            if (member != chosen
                    && picks[member] != Problem.OUT
                    && !force(member, bestPick(member, 0, 0, true), pinned)) {
                return false;
            }
        }
        return true;
    }

    private boolean fill(Choice choice, int dropped, int pinned) {
        if (!choice.isRequired()) {
            return true;
        }
        int best = NONE;
        int bestPick = NONE;
        for (int member : choice.members()) {
            if (picks[member] != Problem.OUT) {
                return true;
            }
            int pick = member == dropped || member == pinned ? NONE : bestPick(member, 0, Integer.MAX_VALUE, false);
            if (pick != NONE && (best == NONE || reducedCost(member, pick) < reducedCost(best, bestPick))) {
                best = member;
                bestPick = pick;
            }
        }
        return force(best, bestPick, pinned);
    }

    /** Of the open picks that start and end within these periods, the one with the least reduced cost, or {@link #NONE}. */
    private int bestPick(int project, int from, int to, boolean mayLeave) {
        int best = NONE;
        double least = Double.POSITIVE_INFINITY;
        if (mayLeave && reducedCost(project, Problem.OUT) < least) {
            best = Problem.OUT;
            least = reducedCost(project, Problem.OUT);
        }
        int[] starts = options.starts();
        int[] ends = options.ends();
        int last = problem.lastPick(project);
        int pick = problem.firstPick(project);
        for (int option = problem.option(project, pick); pick <= last && starts[option] < to; pick++, option++) {
            double reducedCost = prices.reducedCost(option);
            if (reducedCost < least && starts[option] >= from && ends[option] <= to) {
                best = pick;
                least = reducedCost;
            }
        }
        return best;
    }

    private double reducedCost(int project, int pick) {
        return prices.reducedCost(problem.option(project, pick));
    }

    private boolean force(int project, int pick, int pinned) {
        if (pick == NONE || project == pinned) {
            return false;
        }
        set(project, pick);
        return true;
    }

    private void set(int project, int pick) {
        if (changes == changedProject.length) {
            changedProject = Arrays.copyOf(changedProject, 2 * changes);
            changedFrom = Arrays.copyOf(changedFrom, 2 * changes);
            changedTo = Arrays.copyOf(changedTo, 2 * changes);
        }
        changedProject[changes] = project;
        changedFrom[changes] = picks[project];
        changedTo[changes++] = pick;
        picks[project] = pick;
    }
}
