package org.portfolioplanner.optimise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Placement;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.solver.Problem;
import org.portfolioplanner.solver.Search;
import org.portfolioplanner.solver.exact.Proof;

/** What is known so far of the best plan with one project's fate reversed. Only its changes are kept, since there can be thousands. */
final class Reversal {
    final int project;
    /** Attempts since the last one that helped. */
    int idle;

    boolean proven;
    /** Whether anything has been learnt that the listener has not been told. */
    boolean isNews;

    @Nullable
    Search search;

    @Nullable
    Proof proof;

    private final int[] base;
    private int[] changed = new int[0];
    private int[] changedTo = new int[0];
    private double merit = Double.NEGATIVE_INFINITY;

    Reversal(int project, int[] base) {
        this.project = project;
        this.base = base;
    }

    /** Null until one is found. */
    int @Nullable [] picks() {
        int[] picks = base.clone();
        for (int index = 0; index < changed.length; index++) {
            picks[changed[index]] = changedTo[index];
        }
        return changed.length == 0 ? null : picks;
    }

    double merit() {
        return merit;
    }

    void take(int[] picks, double itsMerit) {
        changed = IntStream.range(0, base.length)
                .filter(each -> picks[each] != base[each])
                .toArray();
        changedTo = Arrays.stream(changed).map(each -> picks[each]).toArray();
        merit = itsMerit;
        idle = 0;
        isNews = true;
    }

    /** As an amendment of the plan that it differs from. Null until one is found. */
    @Nullable
    Plan plan(Problem problem, Plan basePlan) {
        Map<String, Placement> placed = new LinkedHashMap<>();
        List<String> dropped = new ArrayList<>();
        for (int index = 0; index < changed.length; index++) {
            String id = problem.portfolio().projects().get(changed[index]).id();
            if (changedTo[index] == Problem.OUT) {
                dropped.add(id);
            } else {
                placed.put(
                        id,
                        problem.options().get(changed[index], changedTo[index]).placement());
            }
        }
        return changed.length == 0 ? null : basePlan.amended(placed, dropped);
    }
}
