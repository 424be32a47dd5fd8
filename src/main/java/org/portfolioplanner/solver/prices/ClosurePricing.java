package org.portfolioplanner.solver.prices;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.portfolioplanner.solver.Problem;

/**
 * Prices all the links that ask only for selection at once, as a {@link MaximumClosure}, and finds the common scale of the limits' prices
 * that suits them. Where many projects share enablers, pricing links one at a time stalls far above this bound.
 */
final class ClosurePricing {
    private static final double FIRST_STRIDE = 0.02;
    private static final int MOST_CUTS = 16;

    /** The dual function at one scale of the limits' prices, but for a constant, with the flow that reaches it. */
    private static final class Tangent {
        final double scale;
        final double[] flow;
        double height;
        double slope;

        Tangent(double scale, double[] flow) {
            this.scale = scale;
            this.flow = flow;
        }
    }

    private final ReducedValues reduced;
    private final Problem problem;
    private final LimitPricing limits;
    private final LinkPricing links;
    private final Arcs arcs;

    private final MaximumClosure closure;

    ClosurePricing(ReducedValues reduced, LimitPricing limits, LinkPricing links) {
        this.reduced = reduced;
        this.limits = limits;
        this.links = links;
        problem = reduced.problem;
        arcs = new Arcs(reduced.domains);
        closure = new MaximumClosure(arcs, 1e-10 * problem.typicalValue());
    }

    /** For the links' prices as they are now. */
    ClosureFixing fixing() {
        return new ClosureFixing(arcs, flow());
    }

    private double[] flow() {
        return Arrays.stream(arcs.dependency).mapToDouble(links::selectionPrice).toArray();
    }

    /** The dual function is convex in the scale, so its lowest point is bracketed and then sought where two tangents cross. */
    void improve(BooleanSupplier shouldStop) {
        if (arcs.dependency.length == 0) {
            return;
        }
        Tangent best = tangentAt(1, shouldStop);
        Tangent falling = best.slope < 0 ? best : null;
        Tangent rising = best.slope < 0 ? null : best;
        double stride = FIRST_STRIDE;
        for (int cut = 1; cut < MOST_CUTS && best.slope != 0 && !shouldStop.getAsBoolean(); cut++, stride *= 3) {
            double scale;
            if (falling != null && rising != null) {
                scale = (rising.height - falling.height + falling.slope * falling.scale - rising.slope * rising.scale)
                        / (falling.slope - rising.slope);
                double lowestPossible = falling.height + falling.slope * (scale - falling.scale);
                if (!(best.height - lowestPossible > 0.1 * reduced.smoothing && scale > 0)) {
                    break;
                }
            } else if (stride < 10) {
                scale = falling != null ? 1 + stride : 1 / (1 + stride);
            } else {
                break;
            }
            Tangent next = tangentAt(scale, shouldStop);
            best = next.height < best.height ? next : best;
            falling = next.slope < 0 ? next : falling;
            rising = next.slope < 0 ? rising : next;
        }
        limits.scaleBy(best.scale);
        for (int arc = 0; arc < arcs.dependency.length; arc++) {
            links.setSelectionPrice(arcs.dependency[arc], best.flow[arc]);
        }
    }

    private Tangent tangentAt(double scale, BooleanSupplier shouldStop) {
        double[] surplus = new double[problem.projectCount()];
        double[] cost = new double[surplus.length];
        for (int project = 0; project < surplus.length; project++) {
            surplus[project] = Double.NEGATIVE_INFINITY;
            int option = reduced.firstOption(project);
            for (int pick = problem.firstPick(project); pick <= problem.lastPick(project); pick++) {
                double priced = problem.value(project, pick) - reduced.ofLimits[++option];
                double worth = reduced.of(option) - (scale - 1) * priced;
                if (priced < Double.POSITIVE_INFINITY && worth > surplus[project]) {
                    surplus[project] = worth;
                    cost[project] = priced;
                }
            }
        }
        Tangent tangent = new Tangent(scale, flow());
        closure.solve(surplus, tangent.flow, shouldStop);
        tangent.slope = limits.constant();
        tangent.height = scale * tangent.slope;
        for (int project = 0; project < surplus.length; project++) {
            if (closure.holds(project) || surplus[project] > 0 || !reduced.domains.allows(project, Problem.OUT)) {
                tangent.height += surplus[project];
                tangent.slope -= cost[project];
            }
        }
        return tangent;
    }
}
