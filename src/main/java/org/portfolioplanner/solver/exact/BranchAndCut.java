package org.portfolioplanner.solver.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.solver.Domains;
import org.portfolioplanner.solver.Problem;
import org.portfolioplanner.solver.Prover;
import org.portfolioplanner.solver.Search;

/** One thread's share of a search for a proof. It runs in plain Java, and discards a node only on a {@link SafeBound}. */
final class BranchAndCut {
    private static final int MOST_CUT_ROUNDS = 30;
    private static final int IDLE_CUT_ROUNDS = 3;
    /** A round must close this share of the gap to be worth its rows. */
    private static final double WORTHWHILE = 0.005;

    private static final int MOST_PIVOTS = 1000;
    /** The basis is inverted as a dense matrix, with a line for each tight row. */
    private static final int MOST_TIGHT_ROWS = 150;

    private static final int FEW_TIGHT_ROWS = 60;
    /** A dive goes on while its bound is in this upper share of the gap. Now and then one goes to the end, to find plans. */
    private static final double DIVE = 0.15;

    private static final int DIVES_BETWEEN_DEEP_ONES = 64;

    private final Search search;
    private final Tree tree;
    private final OptionMatrix matrix;
    private final DualSimplex relaxation;
    private final SafeBound safe;
    private final Splits splits;
    private final boolean[] sibling;
    private final double worstValue;
    private int dives;

    BranchAndCut(Search search, Tree tree) {
        this.search = search;
        this.tree = tree;
        matrix = tree.matrix;
        relaxation = new DualSimplex(matrix);
        safe = new SafeBound(matrix);
        splits = new Splits(matrix, tree.history);
        sibling = new boolean[matrix.optionCount()];
        worstValue = search.problem().lowestValue();
    }

    /** Tightens the relaxation with rounds of cuts. The domains must hold every plan that is better than the search's best. Null if too many rows are tight. */
    static @Nullable Tree plant(Search search, Domains domains, BooleanSupplier shouldStop) {
        DualSimplex root = new DualSimplex(new OptionMatrix(domains));
        double worstValue = search.problem().lowestValue();
        double bound = Double.POSITIVE_INFINITY;
        int mostTight = mostTightRows(root.matrix);
        // So many options are fine shares, between which a cut has next to nothing to remove.
        int mostRounds = domains.freeOptionCount() > Proof.MOST_OPTIONS ? 0 : MOST_CUT_ROUNDS;
        for (int round = 0, idle = 0; ; round++) {
            double cutoff = cutoff(search, worstValue);
            boolean isOptimal = false;
            for (int tries = 0;
                    tries < 50
                            && (round > 0 || root.basis.size <= MOST_TIGHT_ROWS)
                            && !isOptimal
                            && !shouldStop.getAsBoolean()
                            && (tries == 0 || root.objective() > cutoff);
                    tries++) {
                isOptimal = root.solve(cutoff, MOST_PIVOTS / 5);
            }
            if (round == 0 && root.basis.size > mostTight) {
                return null;
            }
            SafeBound safe = new SafeBound(root.matrix);
            double reached = Math.min(bound, safe.of(root, isOptimal));
            idle = bound - reached
                            < WORTHWHILE
                                    * (reached
                                            - Math.max(
                                                    cutoff,
                                                    reached - search.problem().typicalValue()))
                    ? idle + 1
                    : 0;
            bound = reached;
            boolean goesOn = isOptimal && bound > cutoff && round < mostRounds && idle < IDLE_CUT_ROUNDS;
            List<Constraint> cuts = goesOn ? RoundingCuts.find(root) : List.of();
            if (bound > cutoff) {
                safe.closeHopeless(root.open, cutoff);
            }
            root = withCuts(root, cuts);
            if (cuts.isEmpty()) {
                return new Tree(root.matrix, new Tree.Node(root.open, root.basis.save(), bound, Splits.NONE, 0, 0));
            }
        }
    }

    /** Where over two rows are tight for each project, as with staff by the month, CP-SAT's cuts and learning do better. */
    private static int mostTightRows(OptionMatrix matrix) {
        return Math.max(FEW_TIGHT_ROWS, Math.min(MOST_TIGHT_ROWS, 2 * matrix.projectCount()));
    }

    /** Also drops the cuts that have gone slack. */
    private static DualSimplex withCuts(DualSimplex old, List<Constraint> cuts) {
        List<Constraint> rows = new ArrayList<>();
        char[] basis = old.basis.save();
        for (int row = 0; row < old.matrix.rows.length; row++) {
            int position = old.basis.positionOfRow[row];
            if (position >= 0) {
                basis[basis.length - old.basis.size + position] = (char) rows.size();
            }
            if (position >= 0 || !old.matrix.rows[row].isCut()) {
                rows.add(old.matrix.rows[row]);
            }
        }
        rows.addAll(cuts);
        DualSimplex next = new DualSimplex(new OptionMatrix(old.matrix, rows));
        System.arraycopy(old.open, 0, next.open, 0, next.open.length);
        next.restore(basis);
        return next;
    }

    /** A node whose bound is no higher holds no better plan. Values that agree to about twelve digits count as equal. */
    private static double cutoff(Search search, double worstValue) {
        Problem problem = search.problem();
        double margin = problem.valueStep() > 0
                ? problem.valueStep() - 2 * problem.valueNoise()
                : problem.projectCount() * problem.valueNoise();
        return Math.max(worstValue - problem.typicalValue(), search.bestValue() + margin);
    }

    /** Explores nodes until told to pause or none is waiting, and reports the bound. Says whether there was any. */
    boolean explore(BooleanSupplier shouldPause) {
        boolean worked = false;
        for (Tree.Node node = tree.take(); node != null; node = shouldPause.getAsBoolean() ? null : tree.take()) {
            if (node.bound > cutoff(search, worstValue)) {
                dive(node, shouldPause);
            }
            tree.done(node);
            worked = true;
        }
        // The tree is asked first, since a plan that leaves it afterwards is by then the search's.
        double unexplored = tree.bound();
        search.offerBound(Prover.BRANCHING, Math.max(unexplored, search.bestValue()));
        return worked;
    }

    private void dive(Tree.Node top, BooleanSupplier shouldPause) {
        for (int option = 0; option < sibling.length; option++) {
            relaxation.open[option] = top.open.get(option);
        }
        relaxation.restore(top.basis);
        double depth = dives++ % DIVES_BETWEEN_DEEP_ONES == 0 || search.best() == null ? 1 : DIVE;
        double bound = top.bound;
        int split = top.split;
        int side = top.side;
        double moved = top.moved;
        while (true) {

            double cutoff = cutoff(search, worstValue);
            boolean isOptimal = relaxation.solve(cutoff, MOST_PIVOTS);
            double reached = Math.min(bound, safe.of(relaxation, isOptimal));
            if (split != Splits.NONE) {
                tree.history.record(split, side, moved, bound - Math.max(cutoff, reached));
            }
            bound = reached;
            split = bound <= cutoff ? Splits.NONE : nextSplit(bound, isOptimal, cutoff);
            if (split == Splits.NONE) {
                return;
            }
            if (splits.hopelessSide() != Splits.NONE) {
                Splits.keep(matrix, split, 1 - splits.hopelessSide(), relaxation.open);
                split = Splits.NONE;
                continue;
            }
            side = splits.moved(split, Splits.STARTED) < 0.5 ? Splits.STARTED : 1 - Splits.STARTED;
            moved = splits.moved(split, side);
            char[] basis = relaxation.basis.save();
            search.reportBranch();
            putAside(basis, bound, split, 1 - side);
            if (top.bound - bound > depth * (top.bound - cutoff) || shouldPause.getAsBoolean()) {
                putAside(basis, bound, split, side);
                return;
            }
            Splits.keep(matrix, split, side, relaxation.open);
        }
    }

    /** {@link Splits#NONE} if nothing is left of the node. */
    private int nextSplit(double bound, boolean isOptimal, double cutoff) {
        safe.closeHopeless(relaxation.open, cutoff);
        int split = isOptimal ? splits.choose(relaxation, cutoff) : Splits.NONE;
        if (split != Splits.NONE) {
            return split;
        }
        int[] plan = matrix.toPlan(this::likeliestOption);
        if (!search.offer(plan) && isOptimal && !search.accepts(plan)) {
            tree.nearMisses.incrementAndGet();
        }
        // The plan may pass a limit by less than the relaxation can see, and then its neighbours are still to be tried.
        return bound <= cutoff(search, worstValue) ? Splits.NONE : splits.any(relaxation.open);
    }

    private int likeliestOption(int project) {
        int best = -1;
        for (int option = matrix.first[project]; option < matrix.first[project + 1]; option++) {
            if (relaxation.open[option] && (best < 0 || relaxation.share[option] > relaxation.share[best])) {
                best = option;
            }
        }
        return best;
    }

    private void putAside(char[] basis, double bound, int split, int side) {
        System.arraycopy(relaxation.open, 0, sibling, 0, sibling.length);
        Splits.keep(matrix, split, side, sibling);
        tree.add(new Tree.Node(sibling, basis, bound, split, side, splits.moved(split, side)));
    }
}
