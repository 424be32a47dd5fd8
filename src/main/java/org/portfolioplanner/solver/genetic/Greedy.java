package org.portfolioplanner.solver.genetic;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.portfolioplanner.solver.Draws;
import org.portfolioplanner.solver.LimitTable;
import org.portfolioplanner.solver.Problem;
import org.portfolioplanner.solver.prices.Prices;

/** Spreads the mandatory projects out, fills the minimums, then adds the rest in order of value for money, each where it fits best. */
final class Greedy {
    private static final int PASSES = 2;
    private static final int LONGEST_CHAIN = 200;
    /** On the largest problems time may run out before the end, so the plan so far is offered now and then. */
    private static final int PLACED_BETWEEN_OFFERS = 1000;

    /** Lets limits that have no price yet count a little, in typical values for a typical draw. */
    private static final double TOKEN_PRICE = 1e-6;

    private final Prices prices;
    private final Problem problem;
    private final LimitTable limits;
    private final Walk walk;
    private final Consumer<int[]> onPlan;
    private int placed;

    private Greedy(Prices prices, Walk walk, Consumer<int[]> onPlan) {
        this.onPlan = onPlan;
        this.prices = prices;
        this.walk = walk;
        problem = prices.domains().problem();
        limits = problem.limits();
    }

    /** The second pass over the rest takes projects that only fit once others are in, as under a cap on the share of risk. */
    static void fill(Prices prices, Walk walk, Consumer<int[]> onPlan, BooleanSupplier shouldStop) {
        Greedy greedy = new Greedy(prices, walk, onPlan);
        List<Integer> ranking = greedy.ranking();
        Supplier<Stream<Integer>> unselected = () -> ranking.stream()
                .takeWhile(project -> !shouldStop.getAsBoolean())
                .filter(project -> walk.picks[project] == Problem.OUT);
        IntStream.range(0, walk.picks.length)
                .takeWhile(project -> !shouldStop.getAsBoolean())
                .filter(project -> walk.picks[project] != Problem.OUT
                        && greedy.touchesBrokenLimit(project, walk.picks[project], 1))
                .forEach(project -> greedy.place(project, false));
        unselected
                .get()
                .filter(project ->
                        greedy.touchesBrokenLimit(project, prices.domains().firstOpen(project), -1))
                .forEach(project -> greedy.place(project, true));
        for (int pass = 0; pass < PASSES; pass++) {
            unselected.get().forEach(project -> greedy.place(project, true));
        }
    }

    /** With sign 1, whether the project draws on a broken limit; with -1, whether it would relieve one, such as a minimum. */
    private boolean touchesBrokenLimit(int project, int pick, int sign) {
        Draws draws = limits.of(project, pick);
        return IntStream.range(0, draws.size())
                .anyMatch(entry -> sign * draws.amount(entry) > 0 && walk.breaks(draws.limit(entry)));
    }

    private List<Integer> ranking() {
        double[] unitPrices = new double[limits.count()];
        Arrays.setAll(
                unitPrices,
                limit -> prices.ofLimit(limit) + TOKEN_PRICE * problem.typicalValue() / limits.typicalDraw(limit));
        double[] yield = new double[problem.projectCount()];
        for (int project = 0; project < yield.length; project++) {
            for (int pick : bestFirst(project).limit(1).toArray()) {
                yield[project] = problem.value(project, pick)
                        / Math.max(1e-3 * TOKEN_PRICE * problem.typicalValue(), limits.cost(project, pick, unitPrices));
            }
        }
        return IntStream.range(0, yield.length)
                .filter(project -> yield[project] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(project -> -yield[project]))
                .toList();
    }

    private IntStream bestFirst(int project) {
        return Arrays.stream(prices.domains().picks(project))
                .filter(pick -> pick != Problem.OUT)
                .boxed()
                .sorted(Comparator.comparingDouble(pick -> prices.reducedCost(problem.option(project, pick))))
                .mapToInt(Integer::intValue);
    }

    private void place(int project, boolean mustGain) {
        double before = walk.value();

        for (int pick : bestFirst(project).toArray()) {
            walk.forgetChanges();
            if (!plainlyOverflows(project, pick) && walk.move(project, pick, LONGEST_CHAIN)) {
                if ((!mustGain || walk.value() > before)
                        && IntStream.range(0, walk.changes()).allMatch(this::fits)) {
                    if (++placed % PLACED_BETWEEN_OFFERS == 0 && walk.isWithinLimits()) {
                        onPlan.accept(walk.picks);
                    }
                    return;
                }
                walk.undo(0);
            }
        }
    }

    /** Spares most tries late in a pass. A linked project is always tried, since those that it moves may make room. */
    private boolean plainlyOverflows(int project, int pick) {
        if (walk.picks[project] != Problem.OUT
                || problem.links().needs(project).length + problem.links().choicesOf(project).length > 0) {
            return false;
        }
        Draws draws = limits.of(project, pick);
        for (int entry = 0; entry < draws.size(); entry++) {
            if (draws.amount(entry) > Math.max(0, -walk.excess[draws.limit(entry)])) {
                return true;
            }
        }
        return false;
    }

    /** Whether the change made no broken limit worse. A draw is made by the new option; giving back ends with the old one. */
    private boolean fits(int change) {
        Draws from = limits.of(walk.changedProject(change), walk.changedFrom(change));
        Draws to = limits.of(walk.changedProject(change), walk.changedTo(change));
        return !worsens(to, from, 1) && !worsens(from, to, -1);
    }

    private boolean worsens(Draws draws, Draws other, int sign) {
        for (int entry = 0; entry < draws.size(); entry++) {
            int limit = draws.limit(entry);
            double amount = sign * draws.amount(entry);
            if (amount > 0 && walk.breaks(limit) && amount > sign * other.on(limit)) {
                return true;
            }
        }
        return false;
    }
}
