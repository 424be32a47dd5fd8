package org.portfolioplanner.solver.genetic;

import org.portfolioplanner.solver.Problem;

/**
 * The effect on every limit of each move in a core, linked projects included. It is stored limit by limit, so that
 * scoring all moves at once compiles to vector instructions. Scores only suggest a move; the walk has the exact sums.
 */
final class MoveTable {
    static final int NO_MOVE = -1;

    private static final float BARRED = 1e30f;

    /** A limit with more room than this, in typical draws, is not worth charging to every move. */
    private static final double ROOMY = 0.3;

    private final Problem problem;
    private final Walk walk;
    private final int[] limits;
    private final int[] project;
    private final int[] start;
    private final int[] firstMove;
    private final int[] describedAt;
    private final float[][] effect;
    private final float[] largestEffect;
    private final float[] loss;
    private final float[] bar;
    private final float[] score;
    private final double[] scratch;
    private final double scale;
    private final Neighbours neighbours;

    private final Penalties penalties;
    private final float[] excess;
    private final float[] slope;
    private final float[] roomy;
    private final int[] roomyRows;

    MoveTable(Problem problem, Walk walk, Penalties penalties, int[][] core) {
        limits = penalties.limits();
        this.penalties = penalties;
        excess = new float[limits.length];
        slope = new float[limits.length];
        roomy = new float[limits.length];
        roomyRows = new int[limits.length];
        for (int row = 0; row < limits.length; row++) {
            roomy[row] = (float) (-ROOMY * problem.limits().typicalDraw(limits[row]));
        }
        this.problem = problem;
        this.walk = walk;

        project = new int[core.length];
        start = new int[core.length];
        firstMove = new int[problem.projectCount() + 1];
        for (int move = 0; move < core.length; move++) {
            project[move] = core[move][0];
            start[move] = core[move][1];
            firstMove[project[move] + 1]++;
        }
        for (int each = 0; each < problem.projectCount(); each++) {
            firstMove[each + 1] += firstMove[each];
        }
        describedAt = walk.starts.clone();
        effect = new float[limits.length][core.length];
        largestEffect = new float[limits.length];
        loss = new float[core.length];
        bar = new float[core.length];
        score = new float[core.length];
        scratch = new double[walk.excess.length];
        scale = 1 / problem.typicalValue();
        neighbours = new Neighbours(problem);
        for (int move = 0; move < core.length; move++) {
            describe(move);
        }
    }

    int size() {
        return project.length;
    }

    /** Makes the move on the walk, if it changes anything and the links allow it. */
    boolean make(int move) {
        return walk.starts[project[move]] != start[move] && walk.move(project[move], start[move]);
    }

    /** A project that has moved since the last refresh must be barred, since its entries are stale. */
    void bar(int owner, boolean barred) {
        for (int move = firstMove[owner]; move < firstMove[owner + 1]; move++) {
            bar[move] = barred ? BARRED : 0;
        }
    }

    /** Catches up with the walk's logged changes. A move that was made becomes the move back. */
    void refresh() {
        int count = neighbours.collect(walk);
        for (int index = 0; index < count; index++) {
            int owner = neighbours.get(index);
            for (int move = firstMove[owner]; move < firstMove[owner + 1]; move++) {
                if (start[move] == walk.starts[owner]) {
                    start[move] = describedAt[owner];
                }
                describe(move);
            }
            describedAt[owner] = walk.starts[owner];
        }
    }

    private void describe(int move) {
        int mark = walk.changes();
        if (!walk.sketch(project[move], start[move])) {
            loss[move] = BARRED;
            return;
        }
        double lost = 0;
        for (int change = mark; change < walk.changes(); change++) {
            int each = walk.changedProject(change);
            lost += problem.value(each, walk.changedFrom(change)) - problem.value(each, walk.changedTo(change));
            problem.limits().draw(each, walk.changedFrom(change), -1, scratch);
            problem.limits().draw(each, walk.changedTo(change), 1, scratch);
        }
        walk.erase(mark);

        for (int row = 0; row < limits.length; row++) {
            float amount = (float) scratch[limits[row]];
            lost += penalties.roomSlope(limits[row]) * scratch[limits[row]];
            scratch[limits[row]] = 0;
            effect[row][move] = amount;
            if (amount > largestEffect[row]) {
                largestEffect[row] = amount;
            }
        }
        loss[move] = (float) (lost * scale);
    }

    /** The move that lowers the penalised loss most, or {@link #NO_MOVE} if none does. */
    int bestMove() {
        sum(score, loss, bar);
        double standingStill = 0;
        int roomyCount = 0;
        for (int row = 0; row < limits.length; row++) {
            excess[row] = (float) walk.excess[limits[row]];
            if (excess[row] + largestEffect[row] > 0) {
                slope[row] = (float) (penalties.bend(limits[row]) * scale);
                if (excess[row] < roomy[row]) {
                    roomyRows[roomyCount++] = row;
                } else {
                    charge(score, effect[row], slope[row] / 2, excess[row]);
                    standingStill += slope[row] * Math.max(0, excess[row]);
                }
            }
        }
        return lowestBelow((float) standingStill, roomyCount);
    }

    private static void sum(float[] total, float[] first, float[] second) {
        for (int move = 0; move < total.length; move++) {
            total[move] = first[move] + second[move];
        }
    }

    /** x + |x| is twice the positive part of x, with no branch to stop the vectoriser. */
    private static void charge(float[] score, float[] effect, float halfSlope, float excess) {
        for (int move = 0; move < score.length; move++) {
            float after = excess + effect[move];
            score[move] += halfSlope * (after + Math.abs(after));
        }
    }

    /** Limits with room can only add to a score, so they are charged just to the few moves that are ahead without them. */
    private int lowestBelow(float ceiling, int roomyCount) {
        int best = NO_MOVE;
        float least = ceiling;
        for (int move = 0; move < score.length; move++) {
            float total = score[move];
            if (total < least) {
                for (int index = 0; index < roomyCount; index++) {
                    int row = roomyRows[index];
                    float after = excess[row] + effect[row][move];
                    total += slope[row] / 2 * (after + Math.abs(after));
                }
                if (total < least) {
                    least = total;
                    best = move;
                }
            }
        }
        return best;
    }
}
