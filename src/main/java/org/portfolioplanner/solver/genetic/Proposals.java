package org.portfolioplanner.solver.genetic;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.portfolioplanner.solver.Problem;
import org.portfolioplanner.solver.prices.Prices;

/** Draws projects and their options at random, the more often the lower their reduced cost, in constant time. */
final class Proposals {
    /** In typical values: an option with this reduced cost is drawn a quarter as often as one with none. */
    private static final double REACH = 0.1;

    private static final int SLOTS_AN_OPTION = 3;

    private final int[] projects;
    private final int[][] picks;

    Proposals(Prices prices, Followers followers, SplittableRandom random) {
        Problem problem = prices.domains().problem();
        picks = new int[problem.projectCount()][];
        double[] doubt = new double[picks.length];
        for (int project = 0; project < picks.length; project++) {
            int[] open = prices.domains().picks(project);
            double[] odds = new double[open.length];
            for (int index = 0; index < open.length; index++) {
                double distance =
                        1 + prices.reducedCost(problem.option(project, open[index])) / (REACH * problem.typicalValue());
                odds[index] = 1 / (distance * distance);
                doubt[project] += odds[index];
            }
            picks[project] = slots(odds, random);
            for (int slot = 0; slot < picks[project].length; slot++) {
                picks[project][slot] = open[picks[project][slot]];
            }
            boolean canMove = open.length > 2 || (open.length == 2 && followers.isOwnMove(project, open[0], open[1]));
            doubt[project] = canMove ? Math.sqrt(Math.max(0, doubt[project] - 1)) : 0;
        }
        projects = slots(doubt, random);
    }

    /** Systematic sampling: each index gets slots in proportion to its odds. */
    private static int[] slots(double[] odds, SplittableRandom random) {
        int[] slots = new int[SLOTS_AN_OPTION * odds.length + 16];
        double width = Arrays.stream(odds).sum() / slots.length;
        double left = width * random.nextDouble();
        for (int slot = 0, index = 0; slot < slots.length; slot++, left += width) {
            while (index < odds.length - 1 && left > odds[index]) {
                left -= odds[index++];
            }
            slots[slot] = index;
        }
        return slots;
    }

    int project(SplittableRandom random) {
        return any(projects, random);
    }

    int pick(int project, SplittableRandom random) {
        return any(picks[project], random);
    }

    private static int any(int[] slots, SplittableRandom random) {
        return slots[(int) (((random.nextLong() >>> 32) * slots.length) >>> 32)];
    }
}
