package org.portfolioplanner.solver.prices;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.portfolioplanner.solver.Dependency;
import org.portfolioplanner.solver.Domains;
import org.portfolioplanner.solver.Problem;

/**
 * The links between undecided projects that ask only for selection, as a network in which each project points to those that it needs.
 * A <em>step</em> is twice an arc's number to go along it, and one more to go against it.
 */
final class Arcs {
    /** By arc, its number among the dependencies. */
    final int[] dependency;
    /** By project, where its steps begin. */
    final int[] firstStep;

    final int[] steps;
    /** By step. */
    final int[] target;

    Arcs(Domains domains) {
        List<Dependency> all = domains.problem().links().dependencies();
        IntPredicate isUndecided =
                project -> domains.allows(project, Problem.OUT) && domains.firstOpen(project) != Problem.OUT;
        dependency = IntStream.range(0, all.size())
                .filter(link -> all.get(link).lag() == Dependency.ANY_TIME
                        && isUndecided.test(all.get(link).project())
                        && isUndecided.test(all.get(link).other()))
                .toArray();
        target = new int[2 * dependency.length];
        Arrays.setAll(
                target,
                step -> step % 2 == 0
                        ? all.get(dependency[step / 2]).other()
                        : all.get(dependency[step / 2]).project());
        firstStep = new int[domains.problem().projectCount() + 1];
        for (int node : target) {
            firstStep[node + 1]++;
        }
        for (int node = 0; node < nodeCount(); node++) {
            firstStep[node + 1] += firstStep[node];
        }
        int[] next = firstStep.clone();
        steps = new int[target.length];
        for (int step = 0; step < target.length; step++) {
            steps[next[target[step ^ 1]]++] = step;
        }
    }

    int nodeCount() {
        return firstStep.length - 1;
    }

    int degree(int node) {
        return firstStep[node + 1] - firstStep[node];
    }

    /** Any amount may flow along an arc, and as much against it as flows along it now. */
    static double room(int step, double[] flow) {
        return step % 2 == 0 ? Double.POSITIVE_INFINITY : flow[step / 2];
    }

    static void send(int step, double amount, double[] flow) {
        flow[step / 2] += step % 2 == 0 ? amount : -amount;
    }
}
