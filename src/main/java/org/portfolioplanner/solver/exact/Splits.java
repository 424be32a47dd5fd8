package org.portfolioplanner.solver.exact;

import java.util.stream.IntStream;
import org.portfolioplanner.solver.Problem;

/**
 * Chooses where to branch, by reliability branching (Achterberg, Koch and Martin, 2005). A split is named by a start, and asks whether its project has started by then.
 * At the last start, that asks whether it is selected.
 */
final class Splits {
    /** The side on which the project has started by then; the other is {@code 1 - STARTED}. */
    static final int STARTED = 1;

    static final int NONE = -1;

    private static final double WHOLE = 1e-6;
    private static final int RELIABLE = 4;
    private static final int LOOKAHEAD = 6;
    private static final int PIVOTS_A_TRIAL = 25;

    /** What each side of each split has cost, for a whole share. Threads share it without locks, since a lost update only blurs an estimate. */
    static final class History {
        private final double[] loss;
        private final int[] count;

        History(OptionMatrix matrix) {
            loss = new double[2 * matrix.optionCount()];
            count = new int[loss.length];
        }

        void record(int split, int side, double moved, double lost) {
            loss[2 * split + side] += Math.max(0, lost) / Math.max(0.01, moved);
            count[2 * split + side]++;
        }

        private double estimate(int split, int side, double otherwise) {
            return count[2 * split + side] == 0 ? otherwise : loss[2 * split + side] / count[2 * split + side];
        }
    }

    private final OptionMatrix matrix;
    private final History history;
    private final DualSimplex trial;
    private final SafeBound safe;
    private final int[] candidates;
    private final double[] started;
    private final double[] score;
    private final double[] losses = new double[2];
    private int hopelessSide;

    Splits(OptionMatrix matrix, History history) {
        this.matrix = matrix;
        this.history = history;
        trial = new DualSimplex(matrix);
        safe = new SafeBound(matrix);
        candidates = new int[matrix.optionCount()];
        started = new double[candidates.length];
        score = new double[candidates.length];
    }

    /** Leaves open only the options on one side. */
    static void keep(OptionMatrix matrix, int split, int side, boolean[] open) {
        int project = matrix.owner[split];
        for (int option = matrix.first[project]; option < matrix.first[project + 1]; option++) {
            open[option] &= (option <= split && matrix.pick[option] != Problem.OUT) == (side == STARTED);
        }
    }

    /** The share that the last relaxation must move to be on this side of the split. */
    double moved(int split, int side) {
        return side == STARTED ? 1 - started[split] : started[split];
    }

    /** The side of the last split chosen that is proven to hold no better plan, or {@link #NONE}. */
    int hopelessSide() {
        return hopelessSide;
    }

    /** {@link #NONE} if the relaxation's solution is a plan. */
    int choose(DualSimplex relaxation, double cutoff) {
        int count = 0;
        for (int project = 0; project < matrix.projectCount(); project++) {
            count = addCandidates(project, relaxation, count);
        }
        hopelessSide = NONE;
        int best = NONE;
        for (int next = 0, sinceBest = 0; next < count && sinceBest < LOOKAHEAD && hopelessSide == NONE; next++) {
            int split = takeBest(next, count);
            if (Math.min(history.count[2 * split], history.count[2 * split + 1]) < RELIABLE) {
                tryOut(split, relaxation, cutoff);
            }
            boolean isBetter = best == NONE || score[split] > score[best] || hopelessSide != NONE;
            best = isBetter ? split : best;
            sinceBest = isBetter ? 0 : sinceBest + 1;
        }
        return best;
    }

    /** For a relaxation that is no guide. {@link #NONE} if every project has just one option left. */
    int any(boolean[] open) {
        hopelessSide = NONE;
        for (int project = 0; project < matrix.projectCount(); project++) {
            int[] left = IntStream.range(matrix.first[project], matrix.first[project + 1])
                    .filter(option -> open[option])
                    .toArray();
            if (left.length > 1) {
                return matrix.pick[left[0]] == Problem.OUT ? matrix.first[project + 1] - 1 : left[0];
            }
        }
        return NONE;
    }

    private int addCandidates(int project, DualSimplex relaxation, int before) {
        int count = before;
        int last = matrix.first[project + 1] - 1;
        if (relaxation.share[relaxation.basis.key[project]] > 1 - WHOLE) {
            return count;
        }
        double total = 0;
        for (int option = matrix.first[project]; option <= last; option++) {
            total += relaxation.open[option] && relaxation.share[option] > WHOLE ? relaxation.share[option] : 0;
        }
        double sum = 0;
        for (int option = matrix.first[project]; option <= last; option++) {
            boolean counts =
                    matrix.pick[option] != Problem.OUT && relaxation.open[option] && relaxation.share[option] > WHOLE;
            sum += counts ? relaxation.share[option] : 0;
            if ((counts || option == last) && sum > 0 && sum < total - WHOLE / 2) {
                int split = counts ? splitAfter(option, last, relaxation) : option;
                if (count == before || candidates[count - 1] != split) {
                    started[split] = sum;
                    double typical = 0.1 * matrix.problem.typicalValue();
                    score[split] = score(
                            split,
                            history.estimate(split, 0, typical) * sum,
                            history.estimate(split, 1, typical) * (1 - sum));
                    candidates[count++] = split;
                }
            }
        }
        return count;
    }

    /**
     * Where to part an option that the relaxation uses from the next. A split right behind it would only swap it for the next smaller
     * share. So two shares of one start and way are parted at their mean, and otherwise all of that start and way stay together.
     */
    private int splitAfter(int option, int last, DualSimplex relaxation) {
        int end = option;
        while (end < last && matrix.areShares(option, end + 1)) {
            end++;
            if (relaxation.open[end] && relaxation.share[end] > WHOLE) {
                double weight = relaxation.share[end] / (relaxation.share[option] + relaxation.share[end]);
                return Math.min(end - 1, option + (int) (weight * (end - option)));
            }
        }
        return end;
    }

    private int takeBest(int next, int count) {
        for (int index = next + 1; index < count; index++) {
            if (score[candidates[index]] > score[candidates[next]]) {
                int better = candidates[index];
                candidates[index] = candidates[next];
                candidates[next] = better;
            }
        }
        return candidates[next];
    }

    private void tryOut(int split, DualSimplex relaxation, double cutoff) {
        for (int side = 0; side < 2 && hopelessSide == NONE; side++) {
            trial.copy(relaxation);
            keep(matrix, split, side, trial.open);
            boolean isOptimal = trial.solve(cutoff, PIVOTS_A_TRIAL);
            losses[side] = relaxation.objective() - Math.max(cutoff, trial.objective());
            history.record(split, side, moved(split, side), losses[side]);
            if (trial.objective() <= cutoff && safe.of(trial, isOptimal) <= cutoff) {
                hopelessSide = side;
            }
        }
        score[split] = score(split, losses[0], losses[1]);
    }

    /** Where no split costs anything, selection comes before timing. */
    private double score(int split, double loss, double otherLoss) {
        double least = 1e-4 * matrix.problem.typicalValue();
        return (loss + least) * (otherLoss + least) * (split == matrix.first[matrix.owner[split] + 1] - 1 ? 2 : 1);
    }
}
