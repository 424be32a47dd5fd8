package org.portfolioplanner.solver.genetic;

import org.portfolioplanner.solver.Problem;

/**
 * How much each move in a table would add to the penalised loss, in typical values. A move touches few limits, so only
 * those are charged again. Scores are floats and only suggest a move; the walk has the exact sums.
 */
final class MoveScores {
    static final int NO_MOVE = -1;

    /** A smaller gain may be a rounding error. */
    private static final float LEAST_GAIN = 1e-7f;

    /** The scores at one state of the limits. */
    private static final class Sheet {
        final float[] scores;

        /** The excess of each row that the scores were charged at. */
        final float[] levels;

        Sheet(MoveTable moves) {
            scores = new float[moves.size()];
            levels = new float[moves.rowCount()];
        }
    }

    private final MoveTable moves;
    private final Walk walk;
    private final Penalties penalties;
    private final int[] limits;
    private final double scale;
    private final float[] halfBend;
    private final Sheet beforeChain;
    private final Sheet inChain;

    MoveScores(Problem problem, MoveTable moves, Walk walk, Penalties penalties) {
        this.moves = moves;
        this.walk = walk;
        this.penalties = penalties;
        limits = penalties.limits();
        scale = 1 / problem.typicalValue();
        halfBend = new float[limits.length];
        beforeChain = new Sheet(moves);
        inChain = new Sheet(moves);
    }

    /** Must follow each change of the penalties. It also clears the rounding errors that have built up. */
    void scoreAll() {
        moves.copyLosses(beforeChain.scores);
        for (int row = 0; row < limits.length; row++) {
            halfBend[row] = (float) (penalties.bend(limits[row]) * scale / 2);
            beforeChain.levels[row] = -moves.largestEffect(row);
        }
        catchUp(beforeChain);
    }

    /** Scores a move whose entry in the table has changed. */
    void score(int move) {
        float score = moves.loss(move);
        for (int row = 0; row < limits.length; row++) {
            float effect = moves.effects(row)[move];
            float level = beforeChain.levels[row];
            score += halfBend[row] * (effect + Math.abs(effect + level) - Math.abs(level));
        }
        beforeChain.scores[move] = score;
    }

    void beginChain() {
        System.arraycopy(beforeChain.scores, 0, inChain.scores, 0, inChain.scores.length);
        System.arraycopy(beforeChain.levels, 0, inChain.levels, 0, inChain.levels.length);
    }

    /** Makes the walk's state the one that later chains begin from. */
    void keepChain() {
        catchUp(beforeChain);
    }

    /** A project that has moved in this chain must be barred for the rest of it, since its entries are stale. */
    void bar(int project) {
        for (int move = moves.firstMove(project); move < moves.firstMove(project + 1); move++) {
            inChain.scores[move] = MoveTable.BARRED;
        }
    }

    /** The move that lowers the penalised loss most, or {@link #NO_MOVE} if none does. */
    int bestMove() {
        catchUp(inChain);
        return lowestBelow(inChain.scores, -LEAST_GAIN);
    }

    private void catchUp(Sheet sheet) {
        for (int row = 0; row < limits.length; row++) {
            float level = level(row);
            if (level != sheet.levels[row]) {
                recharge(sheet.scores, moves.effects(row), halfBend[row], sheet.levels[row], level);
                sheet.levels[row] = level;
            }
        }
    }

    /** Once no move can reach the limit's edge, more room or more excess changes no score. */
    private float level(int row) {
        float excess = (float) walk.excess[limits[row]];
        float lowest = -moves.largestEffect(row);
        float highest = -moves.leastEffect(row);
        return excess < lowest ? lowest : excess > highest ? highest : excess;
    }

    /** x + |x| is twice the positive part of x. With no branch and one row at a time, this compiles to vector instructions. */
    private static void recharge(float[] scores, float[] effects, float halfBend, float from, float to) {
        float standingStill = Math.abs(to) - Math.abs(from);
        for (int move = 0; move < scores.length; move++) {
            float effect = effects[move];
            scores[move] += halfBend * (Math.abs(effect + to) - Math.abs(effect + from) - standingStill);
        }
    }

    private static int lowestBelow(float[] scores, float ceiling) {
        int best = NO_MOVE;
        float least = ceiling;
        for (int move = 0; move < scores.length; move++) {
            if (scores[move] < least) {
                least = scores[move];
                best = move;
            }
        }
        return best;
    }
}
