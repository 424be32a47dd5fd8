package org.portfolioplanner.solver.exact;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Solves the linear relaxation over the options that are open, by the dual simplex method, which can go on from its last basis when options are closed.
 * It only proposes prices: {@link SafeBound} says what they prove, so its tolerances decide nothing.
 */
final class DualSimplex {
    /** In typical values. Starts often tie, and the method would wander among ties. */
    private static final double PERTURBATION = 1e-7;

    private static final double FEASIBLE = 1e-8;
    private static final double LEAST_PIVOT = 1e-8;
    private static final double DUAL_TOLERANCE = 1e-10;
    private static final int PIVOTS_BETWEEN_INVERSIONS = 150;

    final OptionMatrix matrix;
    final Basis basis;
    /** Close options freely between solves; opening one needs {@link #restore}. */
    final boolean[] open;
    /** By option, as the last solve left them. */
    final double[] share;

    final double[] prices;

    private final double[] values;
    private final double unit;
    /** Value less priced draws. Only kept up for the live options. */
    private final double[] worth;
    /** The options that are open or keys, of the projects that still have a choice. */
    private final int[] live;

    private int liveCount;
    private final double[] basicShare;
    private final double[] slack;
    private final double[] direction;
    private final double[] slope;
    private final int[] blocking;
    private double objective;
    private int pivots;

    DualSimplex(OptionMatrix matrix) {
        this.matrix = matrix;
        basis = new Basis(matrix);
        int options = matrix.optionCount();
        unit = matrix.problem.typicalValue();
        SplittableRandom random = new SplittableRandom(options);
        values = Arrays.stream(matrix.value)
                .map(value -> value + PERTURBATION * unit * random.nextDouble())
                .toArray();
        open = new boolean[options];
        share = new double[options];
        worth = new double[options];
        slope = new double[options];
        live = new int[options];
        blocking = new int[options + matrix.rows.length];
        prices = new double[matrix.rows.length];
        slack = new double[prices.length];
        direction = new double[prices.length];
        basicShare = new double[prices.length];
        Arrays.fill(open, true);
        restore(basis.save());
    }

    /** The open options must be set first. */
    void restore(char[] saved) {
        basis.restore(saved);
        basis.findPrices(values, prices);
        pivots = 0;
        for (int option = 0; option < open.length; option++) {
            if (open[option] || basis.keyOf(option) == option) {
                worth[option] = values[option] - matrix.cost(option, prices);
            }
        }
        for (int position = 0; position < basis.size; position++) {
            worth[basis.basic[position]] = worth[basis.keyOf(basis.basic[position])];
        }
        if (basis.size == 0) {
            IntStream.range(0, matrix.projectCount()).forEach(this::takeBestKey);
        }
    }

    void copy(DualSimplex other) {
        basis.copy(other.basis);
        System.arraycopy(other.open, 0, open, 0, open.length);
        System.arraycopy(other.worth, 0, worth, 0, worth.length);
        System.arraycopy(other.prices, 0, prices, 0, prices.length);
        pivots = 0;
    }

    /** An estimate of the relaxation's value, from above. */
    double objective() {
        return objective;
    }

    /** Says whether it reached the optimum. It stops early once the objective is clearly under the cutoff, which must be finite. */
    boolean solve(double cutoff, int mostPivots) {
        if (pivots > PIVOTS_BETWEEN_INVERSIONS) {
            restore(basis.save());
        }
        findLiveOptions();
        double enough = cutoff - 2 * PERTURBATION * unit * matrix.projectCount();
        for (int count = 0; ; count++, pivots++) {
            findShares();
            if (objective < enough || count == mostPivots) {
                return false;
            }
            Step step = step(enough);
            if (step != Step.TAKEN) {
                return step == Step.NONE_NEEDED;
            }
        }
    }

    private enum Step {
        TAKEN,
        NONE_NEEDED,
        ENDLESS
    }

    private void findLiveOptions() {
        liveCount = 0;
        for (int project = 0; project < matrix.projectCount(); project++) {
            mendKey(project);
            int before = liveCount;
            for (int option = matrix.first[project]; option < matrix.first[project + 1]; option++) {
                if (open[option] || option == basis.key[project]) {
                    live[liveCount++] = option;
                }
            }
            if (liveCount == before + 1 && basis.anyBasicOf(project) < 0) {
                liveCount = before;
            }
        }
    }

    private void mendKey(int project) {
        if (!open[basis.key[project]] && basis.anyBasicOf(project) < 0) {
            takeBestKey(project);
        }
    }

    private void takeBestKey(int project) {
        int best = -1;
        for (int option = matrix.first[project]; option < matrix.first[project + 1]; option++) {
            if (open[option] && (best < 0 || worth[option] > worth[best])) {
                best = option;
            }
        }
        basis.setKey(best);
    }

    private void findShares() {
        Arrays.fill(share, 0);
        objective = matrix.fixedValue;
        for (int option : basis.key) {
            share[option] = 1;
            objective += values[option];
        }
        basis.findShares(basicShare);
        System.arraycopy(basis.room, 0, slack, 0, slack.length);
        for (int position = 0; position < basis.size; position++) {
            int option = basis.basic[position];
            int key = basis.keyOf(option);
            double part = basicShare[position];
            share[option] = part;
            share[key] -= part;
            objective += part * (values[option] - values[key]);
            matrix.addColumn(option, -part, slack);
            matrix.addColumn(key, part, slack);
        }
    }

    /** Mends the worst fault: a row that is exceeded, or a share that is negative or should be zero. */
    private Step step(double enough) {
        double worst = FEASIBLE;
        int row = -1;
        for (int each = 0; each < slack.length; each++) {
            if (-slack[each] > worst && basis.positionOfRow[each] < 0) {
                worst = -slack[each];
                row = each;
            }
        }
        int position = -1;
        int option = -1;
        for (int each = 0; each < 2 * basis.size; each++) {
            int candidate = each % 2 == 0 ? basis.basic[each / 2] : basis.keyOf(basis.basic[each / 2]);
            double fault = open[candidate] ? -share[candidate] : Math.abs(share[candidate]);
            if (fault > worst) {
                worst = fault;
                position = each / 2;
                option = candidate;
            }
        }
        if (option < 0) {
            return row < 0 ? Step.NONE_NEEDED : pivot(basis.tighten(row), -1, 1, worst, enough);
        }
        if (option != basis.basic[position]) {
            int newKey = basis.basic[position];
            basis.swapWithKey(position);
            worth[newKey] = worth[option];
            if (!open[newKey]) {
                findLiveOptions();
            }
        }
        return pivot(position, option, share[option] < 0 ? 1 : -1, worst, enough);
    }

    /** Moves the prices, which lowers the objective at the rate of the fault, until an option or a row's price blocks the way. */
    private Step pivot(int position, int leaving, double sign, double fault, double enough) {
        Arrays.fill(direction, 0);
        for (int each = 0; each < basis.size; each++) {
            direction[basis.tight[each]] = sign * basis.inverse[position][each];
        }
        for (int index = 0; index < liveCount; index++) {
            slope[live[index]] = matrix.cost(live[index], direction);
        }
        int entering = entering(leaving);
        if (entering == Integer.MIN_VALUE) {
            // No plan is left, which prices far enough along the way will show.
            move((objective - enough + unit) / fault);
            objective = enough - unit;
            if (leaving < 0) {
                basis.release(position, position);
            }
            return Step.ENDLESS;
        }
        move(Math.max(0, gap(entering)) / rate(entering));
        if (entering >= 0) {
            basis.replace(position, entering);
        } else {
            prices[-1 - entering] = 0;
            basis.release(position, basis.positionOfRow[-1 - entering]);
        }
        if (leaving >= 0) {
            mendKey(matrix.owner[leaving]);
        }
        return Step.TAKEN;
    }

    /** Harris's ratio test: of those that block about first, the steepest. A row is given as -1 less its number. */
    private int entering(int leaving) {
        int count = 0;
        double furthest = Double.POSITIVE_INFINITY;
        for (int index = -basis.size; index < liveCount; index++) {
            int candidate = index < 0 ? -1 - basis.tight[-1 - index] : live[index];
            double rate = rate(candidate);
            if (rate > LEAST_PIVOT && (index < 0 || (open[candidate] && candidate != leaving))) {
                double gap = Math.max(0, gap(candidate));
                if (gap <= furthest * rate) {
                    blocking[count++] = candidate;
                    furthest = Math.min(furthest, (gap + DUAL_TOLERANCE * unit) / rate);
                }
            }
        }
        int best = Integer.MIN_VALUE;
        double steepest = 0;
        for (int index = 0; index < count; index++) {
            double rate = rate(blocking[index]);
            if (rate > steepest && gap(blocking[index]) <= furthest * rate) {
                steepest = rate;
                best = blocking[index];
            }
        }
        return best;
    }

    private double gap(int candidate) {
        return candidate < 0 ? prices[-1 - candidate] : worth[basis.keyOf(candidate)] - worth[candidate];
    }

    private double rate(int candidate) {
        return candidate < 0 ? -direction[-1 - candidate] : slope[basis.keyOf(candidate)] - slope[candidate];
    }

    private void move(double length) {
        for (int each = 0; each < basis.size; each++) {
            int row = basis.tight[each];
            prices[row] = Math.max(0, prices[row] + length * direction[row]);
        }
        for (int index = 0; index < liveCount; index++) {
            worth[live[index]] -= length * slope[live[index]];
        }
    }
}
