package org.portfolioplanner.solver.prices;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.portfolioplanner.solver.Domains;
import org.portfolioplanner.solver.Problem;

/**
 * Reduced-cost fixing for projects that need each other. Their shared worth is spread over the links' prices, so that each looks cheap to
 * reverse. Moving that flow leaves the bound as it is, and can gather the whole loss on one project at a time: its min-marginal (Kohli and Torr, 2008).
 */
final class ClosureFixing {
    /** How many steps a project's probe may look at, for each of its arcs. */
    private static final int STEPS_AN_ARC = 300;

    private static final int SELECTING = 0;
    private static final int DROPPING = 1;

    private final Arcs arcs;
    private final double[] prices;

    ClosureFixing(Arcs arcs, double[] prices) {
        this.arcs = arcs;
        this.prices = prices;
    }

    /** Closes options that are in no plan within this gap of the bound. */
    void narrow(Domains domains, double[] reducedCost, double gap) {
        Probes probes = new Probes(domains, reducedCost, gap);
        IntStream.range(0, arcs.nodeCount())
                .filter(project -> arcs.degree(project) > 0)
                .boxed()
                .sorted(Comparator.comparingInt(project -> -arcs.degree(project)))
                .forEach(probes::probe);
    }

    private final class Probes {
        private final Domains domains;
        private final Problem problem;
        private final double[] reducedCost;
        private final double gap;
        private final double[] flow = prices.clone();
        /** By project, the least reduced cost of being selected. */
        private final double[] least = new double[arcs.nodeCount()];
        /** What being selected is worth more than being left out. */
        private final double[] surplus = new double[least.length];

        private final int[] queue = new int[least.length];
        private final int[] cameBy = new int[least.length];
        private final int[] seenIn = new int[least.length];
        private int round;
        private long stepsLeft;

        Probes(Domains domains, double[] reducedCost, double gap) {
            this.domains = domains;
            this.reducedCost = reducedCost;
            this.gap = gap;
            problem = domains.problem();
            for (int project = 0; project < least.length; project++) {
                int out = problem.option(project, Problem.OUT);
                least[project] = Arrays.stream(
                                reducedCost, out + 1, problem.option(project, problem.lastPick(project)) + 1)
                        .min()
                        .orElse(Double.POSITIVE_INFINITY);
                surplus[project] = arcs.degree(project) == 0 ? 0 : reducedCost[out] - least[project];
            }
        }

        void probe(int project) {
            if (surplus[project] <= 0) {
                double loss = gather(project, SELECTING);
                for (int pick = problem.firstPick(project); pick <= problem.lastPick(project); pick++) {
                    if (loss > gap || reducedCost[problem.option(project, pick)] - least[project] + loss > gap) {
                        domains.set(project, pick, false);
                    }
                }
            }
            if (surplus[project] >= 0 && gather(project, DROPPING) > gap) {
                domains.set(project, Problem.OUT, false);
            }
            // A project whose fate is settled can give or take any amount.
            surplus[project] *= Math.abs(surplus[project]) > gap ? Double.POSITIVE_INFINITY : 1;
        }

        /** Gathers the deficits of what selecting it would bring in, or the surpluses of what dropping it would take out. Returns the loss. */
        private double gather(int project, int change) {
            double sign = change == SELECTING ? -1 : 1;
            stepsLeft = (long) STEPS_AN_ARC * arcs.degree(project);
            double before;
            do {
                before = surplus[project];
                sweep(project, change, sign);
            } while (surplus[project] != before);
            return sign * surplus[project];
        }

        /** Breadth first, taking what each project on the way has. */
        private void sweep(int project, int change, double sign) {
            seenIn[project] = ++round;
            queue[0] = project;
            for (int index = 0, count = 1; index < count && sign * surplus[project] <= gap && stepsLeft > 0; index++) {
                int node = queue[index];
                if (index > 0 && sign * surplus[node] > 0) {
                    take(project, node, change, sign);
                }
                // If it has some left, the way to it is full.
                int end = index > 0 && sign * surplus[node] > 0 ? 0 : arcs.firstStep[node + 1];
                for (int position = arcs.firstStep[node]; position < end; position++, stepsLeft--) {
                    int step = arcs.steps[position];
                    int next = arcs.target[step];
                    if (seenIn[next] != round && Arcs.room(step ^ change, flow) > 0) {
                        seenIn[next] = round;
                        cameBy[next] = step;
                        queue[count++] = next;
                    }
                }
            }
        }

        private void take(int project, int from, int change, double sign) {
            double amount = Math.min(sign * surplus[from], 2 * gap + problem.typicalValue());
            for (int node = from; node != project; node = arcs.target[cameBy[node] ^ 1], stepsLeft--) {
                amount = Math.min(amount, Arcs.room(cameBy[node] ^ change, flow));
            }
            for (int node = from; node != project; node = arcs.target[cameBy[node] ^ 1]) {
                Arcs.send(cameBy[node] ^ change, amount, flow);
            }
            surplus[from] -= sign * amount;
            surplus[project] += sign * amount;
        }
    }
}
