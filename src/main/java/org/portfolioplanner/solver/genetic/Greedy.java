package org.portfolioplanner.solver.genetic;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.portfolioplanner.solver.LimitTable;
import org.portfolioplanner.solver.Problem;
import org.portfolioplanner.solver.prices.Prices;

/** Adds projects in order of value for money, each where it fits best. It breaks no limit that was not broken before. */
final class Greedy {
    private static final int PASSES = 2;
    private static final int LONGEST_CHAIN = 200;

    /** Lets limits that have no price yet count a little, in typical values for a typical draw. */
    private static final double TOKEN_PRICE = 1e-6;

    private final Prices prices;
    private final Problem problem;
    private final LimitTable limits;
    private final Walk walk;

    private Greedy(Prices prices, Walk walk) {
        this.prices = prices;
        this.walk = walk;
        problem = prices.domains().problem();
        limits = problem.limits();
    }

    /** A second pass takes projects that only fit once others are in, as under a cap on the share of risk. */
    static void fill(Prices prices, Walk walk, BooleanSupplier shouldStop) {
        Greedy greedy = new Greedy(prices, walk);
        List<Integer> ranking = greedy.ranking();
        for (int pass = 0; pass < PASSES; pass++) {
            ranking.stream()
                    .takeWhile(project -> !shouldStop.getAsBoolean())
                    .filter(project -> walk.starts[project] == Problem.OUT)
                    .forEach(greedy::add);
        }
    }

    private List<Integer> ranking() {
        double[] unitPrices = new double[limits.count()];
        Arrays.setAll(
                unitPrices,
                limit -> prices.ofLimit(limit) + TOKEN_PRICE * problem.typicalValue() / limits.typicalDraw(limit));
        double[] yield = new double[problem.projectCount()];
        for (int project = 0; project < yield.length; project++) {
            for (int start : bestFirst(project).limit(1).toArray()) {
                yield[project] = problem.value(project, start)
                        / Math.max(
                                1e-3 * TOKEN_PRICE * problem.typicalValue(), limits.cost(project, start, unitPrices));
            }
        }
        return IntStream.range(0, yield.length)
                .filter(project -> yield[project] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(project -> -yield[project]))
                .toList();
    }

    private IntStream bestFirst(int project) {
        return Arrays.stream(prices.domains().starts(project))
                .filter(start -> start != Problem.OUT)
                .boxed()
                .sorted(Comparator.comparingDouble(start -> prices.regret(problem.option(project, start))))
                .mapToInt(Integer::intValue);
    }

    private void add(int project) {
        double before = walk.value();
        for (int start : bestFirst(project).toArray()) {
            walk.forgetChanges();
            if (walk.move(project, start, LONGEST_CHAIN)) {
                if (walk.value() > before && IntStream.range(0, walk.changes()).allMatch(this::fits)) {
                    return;
                }
                walk.undo(0);
            }
        }
    }

    private boolean fits(int change) {
        int project = walk.changedProject(change);
        for (int entry = limits.firstEntry(project); entry < limits.firstEntry(project + 1); entry++) {
            // A draw is made at the new start; giving back ends at the old one.
            int start = limits.amount(entry) > 0 ? walk.changedTo(change) : walk.changedFrom(change);
            if (start != Problem.OUT && walk.excess[limits.limit(project, entry, start)] > 0) {
                return false;
            }
        }
        return true;
    }
}
