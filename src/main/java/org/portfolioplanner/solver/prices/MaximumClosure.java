package org.portfolioplanner.solver.prices;

import java.util.function.BooleanSupplier;

/**
 * The most valuable set of nodes that holds the head of each arc whose tail it holds, by one maximum flow (Picard, 1976). Worth flows
 * from nodes that have a surplus to the nodes that they need, and the flow on an arc is its price.
 */
final class MaximumClosure {
    private static final int UNREACHED = Integer.MAX_VALUE;

    private final Arcs arcs;

    private final int[] distance;
    private final int[] nextStep;
    private final int[] queue;
    private final int[] path;
    private final double negligible;

    MaximumClosure(Arcs arcs, double negligible) {
        this.arcs = arcs;
        this.negligible = negligible;
        int nodes = arcs.nodeCount();
        nextStep = new int[nodes];
        distance = new int[nodes];
        queue = new int[nodes];
        path = new int[nodes];
    }

    /**
     * Adds to a flow, along shortest paths as in Dinic's method, until no surplus can reach a deficit. The closure is then worth the
     * positive surpluses that are left. If it is stopped early, it is worth no more.
     *
     * @param surplus by node, its worth plus what flows in less what flows out
     */
    void solve(double[] surplus, double[] flow, BooleanSupplier shouldStop) {
        while (measureDistances(surplus, flow) && !shouldStop.getAsBoolean()) {
            System.arraycopy(arcs.firstStep, 0, nextStep, 0, nextStep.length);
            for (int node = 0; node < surplus.length; node++) {
                drain(node, surplus, flow);
            }
        }
    }

    boolean holds(int node) {
        return distance[node] == UNREACHED;
    }

    /** To the nearest deficit. Says whether any surplus reaches one. */
    private boolean measureDistances(double[] surplus, double[] flow) {
        int count = 0;
        for (int node = 0; node < surplus.length; node++) {
            distance[node] = surplus[node] < -negligible ? 0 : UNREACHED;
            if (distance[node] == 0) {
                queue[count++] = node;
            }
        }
        boolean reached = false;
        for (int index = 0; index < count; index++) {
            int node = queue[index];
            for (int position = arcs.firstStep[node]; position < arcs.firstStep[node + 1]; position++) {
                int from = arcs.target[arcs.steps[position]];
                if (distance[from] == UNREACHED && Arcs.room(arcs.steps[position] ^ 1, flow) > negligible) {
                    distance[from] = distance[node] + 1;
                    queue[count++] = from;
                    reached |= surplus[from] > negligible;
                }
            }
        }
        return reached;
    }

    private void drain(int source, double[] surplus, double[] flow) {
        int length = 0;
        while (surplus[source] > negligible && distance[source] != UNREACHED) {
            int node = length == 0 ? source : arcs.target[path[length - 1]];
            if (surplus[node] < -negligible) {
                push(source, node, length, surplus, flow);
                length = 0;
            } else if (nextStep[node] == arcs.firstStep[node + 1]) {
                distance[node] = UNREACHED;
                length--;
            } else {
                int step = arcs.steps[nextStep[node]];
                if (distance[arcs.target[step]] == distance[node] - 1 && Arcs.room(step, flow) > negligible) {
                    path[length++] = step;
                } else {
                    nextStep[node]++;
                }
            }
        }
    }

    private void push(int source, int sink, int length, double[] surplus, double[] flow) {
        double amount = Math.min(surplus[source], -surplus[sink]);
        for (int index = 0; index < length; index++) {
            amount = Math.min(amount, Arcs.room(path[index], flow));
        }
        for (int index = 0; index < length; index++) {
            Arcs.send(path[index], amount, flow);
        }
        surplus[source] -= amount;
        surplus[sink] += amount;
    }
}
