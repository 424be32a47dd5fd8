package org.portfolioplanner.solver.genetic;

import org.portfolioplanner.solver.Dependency;
import org.portfolioplanner.solver.Domains;
import org.portfolioplanner.solver.Draws;
import org.portfolioplanner.solver.LinkGraph;
import org.portfolioplanner.solver.Problem;

/**
 * The projects whose selection follows from that of others. A <em>bonus</em> has value and draws on no limit, so it is taken once all
 * that it needs is there. An <em>enabler</em> has no value of its own, so it is dropped once nothing needs it.
 */
final class Followers {
    private final Domains domains;
    private final Problem problem;
    private final LinkGraph links;
    private final boolean[] isBonus;
    private final boolean[] isEnabler;
    private final boolean[] isPassive;
    private final boolean[] touchesOne;

    Followers(Domains domains) {
        this(domains, true);
    }

    Followers(Domains domains, boolean any) {
        this.domains = domains;
        problem = domains.problem();
        links = problem.links();
        isBonus = new boolean[problem.projectCount()];
        isEnabler = new boolean[isBonus.length];
        isPassive = new boolean[isBonus.length];
        touchesOne = new boolean[isBonus.length];
        for (int project = 0; project < isBonus.length; project++) {
            if (any
                    && degree(project) > 0
                    && links.choicesOf(project).length == 0
                    && domains.allows(project, Problem.OUT)) {
                classify(project);
            }
        }
    }

    private void classify(int project) {
        boolean bonus = links.needs(project).length > 0;
        boolean enabler = links.neededBy(project).length > 0;
        boolean passive = true;
        for (int pick = problem.firstPick(project); pick <= problem.lastPick(project) && (bonus || enabler); pick++) {
            Draws draws = problem.limits().of(project, pick);
            bonus &= problem.value(project, pick) > 0 && draws.size() == 0;
            enabler &= problem.value(project, pick) <= 0;
            passive &= !draws.givesBack();
        }
        isBonus[project] = bonus;
        isEnabler[project] = enabler;
        if (bonus || enabler) {
            for (Dependency link : links.needs(project)) {
                touchesOne[link.other()] = true;
                passive &= leads(link.other(), project, link);
            }
            for (Dependency link : links.neededBy(project)) {
                touchesOne[link.project()] = true;
                passive &= leads(link.project(), project, link);
            }
            isPassive[project] = passive;
        }
    }

    private boolean leads(int neighbour, int project, Dependency link) {
        return link.lag() == Dependency.ANY_TIME
                && degree(neighbour) > degree(project)
                && domains.allows(neighbour, Problem.OUT);
    }

    private int degree(int project) {
        return links.needs(project).length + links.neededBy(project).length;
    }

    boolean isBonus(int project) {
        return isBonus[project];
    }

    boolean isEnabler(int project) {
        return isEnabler[project];
    }

    boolean follows(int project) {
        return isBonus[project] || isEnabler[project];
    }

    /** Whether a follower is linked to this project. */
    boolean areLinkedTo(int project) {
        return touchesOne[project];
    }

    /**
     * Whether a move between these picks is worth making by itself. A follower with fewer links than each of its neighbours is selected and
     * dropped only through them: thousands of bonuses for pairs would otherwise crowd out the moves of the projects that earn them.
     */
    boolean isOwnMove(int project, int from, int to) {
        return !isPassive[project] || (isEnabler[project] && from != Problem.OUT && to != Problem.OUT);
    }
}
