package org.portfolioplanner.solver.genetic;

import org.portfolioplanner.solver.Choice;
import org.portfolioplanner.solver.Dependency;
import org.portfolioplanner.solver.LinkGraph;
import org.portfolioplanner.solver.Problem;

/** Collects the projects that a walk has changed and those linked to them, without allocating. */
final class Neighbours {
    private final LinkGraph links;
    private final int[] found;
    private final boolean[] seen;
    private int count;

    Neighbours(Problem problem) {
        links = problem.links();
        found = new int[problem.projectCount()];
        seen = new boolean[found.length];
    }

    /** Returns how many projects are logged as changed or linked to one that is, directly or through a follower. Going further costs more than it gains. */
    int collect(Walk walk) {
        while (count > 0) {
            seen[found[--count]] = false;
        }
        for (int change = 0; change < walk.changes(); change++) {
            add(walk.changedProject(change));
        }
        int changed = count;
        for (int index = 0; index < changed; index++) {
            addLinkedTo(found[index]);
        }
        for (int index = count - 1; index >= changed; index--) {
            if (walk.followers.follows(found[index])) {
                addLinkedTo(found[index]);
            }
        }
        return count;
    }

    int get(int index) {
        return found[index];
    }

    private void addLinkedTo(int project) {
        for (Dependency link : links.needs(project)) {
            add(link.other());
        }
        for (Dependency link : links.neededBy(project)) {
            add(link.project());
        }
        for (Choice choice : links.choicesOf(project)) {
            for (int member : choice.members()) {
                add(member);
            }
        }
    }

    private void add(int project) {
        if (!seen[project]) {
            seen[project] = true;
            found[count++] = project;
        }
    }
}
