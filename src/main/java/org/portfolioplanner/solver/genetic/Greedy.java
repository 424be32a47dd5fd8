package org.portfolioplanner.solver.genetic;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.portfolioplanner.solver.LimitTable;
import org.portfolioplanner.solver.Problem;
import org.portfolioplanner.solver.prices.Prices;

/** Spreads the mandatory projects out, fills the minimums, then adds the rest in order of value for money, each where it fits best. */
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

    /** The second pass over the rest takes projects that only fit once others are in, as under a cap on the share of risk. */
    static void fill(Prices prices, Walk walk, BooleanSupplier shouldStop) {
        Greedy greedy = new Greedy(prices, walk);
        List<Integer> ranking = greedy.ranking();
        Supplier<Stream<Integer>> unselected = () -> ranking.stream()
                .takeWhile(project -> !shouldStop.getAsBoolean())
                .filter(project -> walk.starts[project] == Problem.OUT);
        IntStream.range(0, walk.starts.length)
                .filter(project -> walk.starts[project] != Problem.OUT
                        && greedy.touchesBrokenLimit(project, walk.starts[project], 1))
                .forEach(project -> greedy.place(project, false));
        unselected
                .get()
                .filter(project -> greedy.touchesBrokenLimit(project, greedy.problem.earliest(project), -1))
                .forEach(project -> greedy.place(project, true));
        for (int pass = 0; pass < PASSES; pass++) {
            unselected.get().forEach(project -> greedy.place(project, true));
        }
    }

    /** With sign 1, whether the project draws on a broken limit; with -1, whether it would relieve one, such as a minimum. */
    private boolean touchesBrokenLimit(int project, int start, int sign) {
        return IntStream.range(limits.firstEntry(project), limits.firstEntry(project + 1))
                .anyMatch(entry -> sign * limits.amount(entry) > 0 && walk.breaks(limits.limit(project, entry, start)));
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

    private void place(int project, boolean mustGain) {
        double before = walk.value();
        for (int start : bestFirst(project).toArray()) {
            walk.forgetChanges();
            if (walk.move(project, start, LONGEST_CHAIN)) {
                if ((!mustGain || walk.value() > before)
                        && IntStream.range(0, walk.changes()).allMatch(this::fits)) {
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
            // A project that only shifts changes nothing in the limits that ignore time.
            boolean unchanged = walk.changedFrom(change) != Problem.OUT
                    && walk.changedTo(change) != Problem.OUT
                    && limits.limit(project, entry, 0) == limits.limit(project, entry, 1);
            if (!unchanged && start != Problem.OUT && walk.breaks(limits.limit(project, entry, start))) {
                return false;
            }
        }
        return true;
    }
}
