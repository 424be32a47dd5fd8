package org.portfolioplanner.solver.genetic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.portfolioplanner.solver.Problem;
import org.portfolioplanner.solver.prices.Prices;

/** Picks the few options that one local search may move to: those with least reduced cost, with chance mixed in. */
final class Core {
    /** Chance may multiply a reduced cost by up to one more than this. */
    private static final double NOISE = 3;

    /** The share of the core that is drawn whatever its reduced cost. */
    private static final double WILD = 0.15;

    /** In typical values: lets chance also decide among options with no reduced cost. */
    private static final double TIE_BREAK = 0.001;

    private static final double FAVOURED_DISCOUNT = 0.1;

    private Core() {}

    /**
     * Returns (project, pick) pairs, by project. Options that the given plans hold are favoured. Selections and delays get
     * a quota each, since delays often have no reduced cost at all and would fill the core with moves that change nothing.
     */
    static int[][] choose(Prices prices, Walk walk, List<int[]> favoured, int size, SplittableRandom random) {
        int[] plan = walk.picks;
        Problem problem = prices.domains().problem();
        boolean[] isFavoured = optionsOf(problem, favoured);
        double[] rank = new double[problem.optionCount()];
        double[] selections = new double[rank.length];
        double[] delays = new double[rank.length];
        int selectionCount = 0;
        int delayCount = 0;
        double wildOdds = WILD * size / rank.length;
        double tieBreak = TIE_BREAK * problem.typicalValue();
        for (int project = 0; project < plan.length; project++) {
            for (int pick = Problem.OUT; pick <= problem.lastPick(project); pick = problem.nextPick(project, pick)) {
                int option = problem.option(project, pick);
                if (pick == plan[project]
                        || !prices.domains().allows(project, pick)
                        || !walk.followers.isOwnMove(project, plan[project], pick)) {
                    rank[option] = Double.POSITIVE_INFINITY;
                    continue;
                }
                double luck = random.nextDouble();
                rank[option] = luck < wildOdds
                        ? 0
                        : (prices.reducedCost(option) + tieBreak)
                                * (1 + NOISE * luck)
                                * (isFavoured[option] ? FAVOURED_DISCOUNT : 1);
                if (pick == Problem.OUT || plan[project] == Problem.OUT) {
                    selections[selectionCount++] = rank[option];
                } else {
                    delays[delayCount++] = rank[option];
                }
            }
        }
        int delayQuota = Math.min(delayCount, Math.max(size / 2, size - selectionCount));
        double delayCut = smallest(delays, delayCount, delayQuota);
        double selectionCut = smallest(selections, selectionCount, Math.min(selectionCount, size - delayQuota));
        List<int[]> moves = new ArrayList<>();
        for (int project = 0; project < plan.length; project++) {
            for (int pick = Problem.OUT; pick <= problem.lastPick(project); pick = problem.nextPick(project, pick)) {
                if (rank[problem.option(project, pick)]
                        <= (pick == Problem.OUT || plan[project] == Problem.OUT ? selectionCut : delayCut)) {
                    moves.add(new int[] {project, pick});
                }
            }
        }
        return moves.toArray(int[][]::new);
    }

    private static boolean[] optionsOf(Problem problem, List<int[]> plans) {
        boolean[] held = new boolean[problem.optionCount()];
        for (int[] plan : plans) {
            for (int project = 0; project < plan.length; project++) {
                held[problem.option(project, plan[project])] = true;
            }
        }
        return held;
    }

    /** The {@code position}th smallest, from 1. A cut guessed from a sample spares sorting them all. */
    private static double smallest(double[] values, int count, int position) {
        if (position == 0) {
            return -1;
        }
        int stride = Math.max(1, Math.min(position / 32, count / 1000));
        double[] sample = new double[(count + stride - 1) / stride];
        Arrays.setAll(sample, index -> values[index * stride]);
        Arrays.sort(sample);
        return sample[(position - 1) / stride];
    }
}
