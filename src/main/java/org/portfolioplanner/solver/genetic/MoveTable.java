package org.portfolioplanner.solver.genetic;

import java.util.function.IntConsumer;
import org.portfolioplanner.solver.Problem;

/** The loss of value and the effect on every limit of each move in a core, linked projects included. It has a row for each limit. */
final class MoveTable {
    /** The loss of a move that cannot be made. */
    static final float BARRED = 1e30f;

    private final Problem problem;
    private final Walk walk;
    private final Penalties penalties;
    private final Neighbours neighbours;
    private final int[] limits;
    private final int[] project;
    private final int[] pick;
    private final int[] firstMove;
    private final int[] describedAt;
    private final float[][] effects;
    private final float[] largestEffect;
    private final float[] leastEffect;
    private final float[] loss;
    private final double[] scratch;

    MoveTable(Problem problem, Walk walk, Penalties penalties, int[][] core) {
        this.problem = problem;
        this.walk = walk;
        this.penalties = penalties;
        neighbours = new Neighbours(problem);
        limits = penalties.limits();
        project = new int[core.length];
        pick = new int[core.length];
        firstMove = new int[problem.projectCount() + 1];
        for (int move = 0; move < core.length; move++) {
            project[move] = core[move][0];
            pick[move] = core[move][1];
            firstMove[project[move] + 1]++;
        }
        for (int each = 0; each < problem.projectCount(); each++) {
            firstMove[each + 1] += firstMove[each];
        }
        describedAt = walk.picks.clone();
        effects = new float[limits.length][core.length];
        largestEffect = new float[limits.length];
        leastEffect = new float[limits.length];
        loss = new float[core.length];
        scratch = new double[walk.excess.length];
        for (int move = 0; move < core.length; move++) {
            describe(move);
        }
    }

    int size() {
        return project.length;
    }

    int rowCount() {
        return limits.length;
    }

    /** A project's moves run from its first up to the next project's. */
    int firstMove(int owner) {
        return firstMove[owner];
    }

    /** In typical values, net of the slack reward. */
    float loss(int move) {
        return loss[move];
    }

    void copyLosses(float[] target) {
        System.arraycopy(loss, 0, target, 0, loss.length);
    }

    /** By move; not to be changed. */
    float[] effects(int row) {
        return effects[row];
    }

    /** No effect in the row is larger; at least zero. */
    float largestEffect(int row) {
        return largestEffect[row];
    }

    /** No effect in the row is lower; at most zero. */
    float leastEffect(int row) {
        return leastEffect[row];
    }

    /** Makes the move on the walk, if it changes anything and the links allow it. */
    boolean make(int move) {
        return walk.picks[project[move]] != pick[move] && walk.move(project[move], pick[move]);
    }

    /** Catches up with the walk's logged changes, and names each move described anew. A move that was made becomes the move back. */
    void refresh(IntConsumer onDescribed) {
        int count = neighbours.collect(walk);
        for (int index = 0; index < count; index++) {
            int owner = neighbours.get(index);
            for (int move = firstMove[owner]; move < firstMove[owner + 1]; move++) {
                if (pick[move] == walk.picks[owner]) {
                    pick[move] = describedAt[owner];
                }
                describe(move);
                onDescribed.accept(move);
            }
            describedAt[owner] = walk.picks[owner];
        }
    }

    private void describe(int move) {
        int mark = walk.changes();
        if (!walk.sketch(project[move], pick[move])) {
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
            effects[row][move] = amount;
            if (amount > largestEffect[row]) {
                largestEffect[row] = amount;
            }
            if (amount < leastEffect[row]) {
                leastEffect[row] = amount;
            }
        }
        loss[move] = (float) (lost / problem.typicalValue());
    }
}
