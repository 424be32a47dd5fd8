package org.portfolioplanner.solver.prices;

import java.util.Arrays;
import java.util.List;
import org.portfolioplanner.solver.Choice;
import org.portfolioplanner.solver.Dependency;
import org.portfolioplanner.solver.Domains;
import org.portfolioplanner.solver.Problem;

/**
 * Prices the links one at a time, each exactly given the rest. A dependency has a price for each year's row "if the
 * project has started by then, the other had ended, the lag earlier".
 */
final class LinkPricing {
    private static final int ANY_YEAR = Integer.MAX_VALUE / 2;

    /** In units of the smoothing. */
    private static final double LARGEST_STEP = 30;

    private static final double SMALLEST_STEP = 0.02;
    private static final int BISECTIONS = 14;

    private final ReducedValues reduced;
    private final List<Dependency> dependencies;
    private final List<Choice> choices;
    private final int[] starts;
    private final int[] ends;
    private final int[][] years;
    private final double[][] dependencyPrices;
    private final double[] choicePrices;

    LinkPricing(ReducedValues reduced) {
        this.reduced = reduced;
        dependencies = reduced.problem.links().dependencies();
        choices = reduced.problem.links().choices();
        starts = reduced.problem.options().starts();
        ends = reduced.problem.options().ends();
        years = new int[dependencies.size()][];
        dependencyPrices = new double[years.length][];
        for (int index = 0; index < years.length; index++) {
            years[index] = yearsThatCanBind(dependencies.get(index));
            dependencyPrices[index] = new double[years[index].length];
        }
        choicePrices = new double[choices.size()];
    }

    private int[] yearsThatCanBind(Dependency link) {
        Domains domains = reduced.domains;
        Problem problem = reduced.problem;
        // From this year on the other project has had all its ends, and the last row says everything.
        int settled = Integer.MIN_VALUE;
        for (int pick : domains.picks(link.other())) {
            settled = pick == Problem.OUT
                    ? settled
                    : Math.max(settled, problem.links().ready(link, pick));
        }
        int[] rows = domains.picks(link.project());
        int count = 0;
        for (int index = 0; index < rows.length; index++) {
            if (rows[index] != Problem.OUT) {
                int start = problem.options().start(link.project(), rows[index]);
                boolean replacesLast = count > 0 && (rows[count - 1] == start || rows[count - 1] >= settled);
                rows[replacesLast ? count - 1 : count++] = start;
            }
        }
        return Arrays.copyOf(rows, count);
    }

    /** The odds must be up to date, and are kept so. */
    void sweep() {
        for (int index = 0; index < years.length; index++) {
            priceDependency(dependencies.get(index), years[index], dependencyPrices[index]);
        }
        for (int index = 0; index < choicePrices.length; index++) {
            priceChoice(index);
        }
    }

    /** Half the difference of the two sides' log odds makes them equally likely. */
    private void priceDependency(Dependency link, int[] rows, double[] prices) {
        for (int row = rows.length - 1; row >= 0; row--) {
            double ratio = reduced.oddsBy(link.project(), starts, rows[row])
                    / reduced.oddsBy(link.other(), ends, rows[row] - link.lag());
            if (Double.isNaN(ratio) || (ratio <= 1 && prices[row] == 0)) {
                continue;
            }
            double step = Math.max(-prices[row], reduced.smoothing * limited(Math.log(ratio) / 2));
            if (Math.abs(step) > SMALLEST_STEP * reduced.smoothing) {
                prices[row] += step;
                charge(link, rows[row], step);
                reduced.weigh(link.project());
                reduced.weigh(link.other());
            }
        }
    }

    /** Finds the price at which one member is chosen on average. */
    private void priceChoice(int index) {
        Choice choice = choices.get(index);
        double[] odds = new double[choice.members().length];
        Arrays.setAll(odds, member -> reduced.oddsBy(choice.members()[member], starts, ANY_YEAR));
        double low = -LARGEST_STEP;
        double high = LARGEST_STEP;
        for (int round = 0; round < BISECTIONS; round++) {
            double middle = (low + high) / 2;
            double factor = Math.exp(middle);
            double chosen = 0;
            for (double each : odds) {
                chosen += 1 / (1 + factor / each);
            }
            if (Math.abs(chosen - 1) < 1e-9) {
                low = middle;
                high = middle;
            } else if (chosen > 1) {
                low = middle;
            } else {
                high = middle;
            }
        }
        double step = reduced.smoothing * (low + high) / 2;
        step = choice.isRequired() ? step : Math.max(step, -choicePrices[index]);
        if (step != 0) {
            choicePrices[index] += step;
            for (int member : choice.members()) {
                reduced.reward(member, starts, ANY_YEAR, -step);
                reduced.weigh(member);
            }
        }
    }

    private static double limited(double step) {
        return Math.max(-LARGEST_STEP, Math.min(LARGEST_STEP, step));
    }

    private void charge(Dependency link, int year, double price) {
        reduced.reward(link.project(), starts, year, -price);
        reduced.reward(link.other(), ends, year - link.lag(), price);
    }

    /** Writes the links' part of the reduced values afresh, clearing the rounding errors of many small steps. */
    void restate() {
        Arrays.fill(reduced.ofLinks, 0);
        for (int index = 0; index < years.length; index++) {
            for (int row = 0; row < years[index].length; row++) {
                charge(dependencies.get(index), years[index][row], dependencyPrices[index][row]);
            }
        }
        for (int index = 0; index < choicePrices.length; index++) {
            for (int member : choices.get(index).members()) {
                reduced.reward(member, starts, ANY_YEAR, -choicePrices[index]);
            }
        }
    }

    /** The links' own term in the dual function. */
    double constant() {
        return Arrays.stream(choicePrices).sum();
    }

    /** The size of the prices, from which to judge rounding error. */
    double magnitude() {
        double sum = Arrays.stream(choicePrices).map(Math::abs).sum();
        for (double[] prices : dependencyPrices) {
            for (double price : prices) {
                sum += price;
            }
        }
        return sum;
    }

    /** A dependency that ignores time has this one price. */
    double selectionPrice(int dependency) {
        return dependencyPrices[dependency][0];
    }

    void setSelectionPrice(int dependency, double price) {
        charge(dependencies.get(dependency), years[dependency][0], price - selectionPrice(dependency));
        dependencyPrices[dependency][0] = price;
    }
}
