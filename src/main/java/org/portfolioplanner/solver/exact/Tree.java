package org.portfolioplanner.solver.exact;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.solver.Prover;
import org.portfolioplanner.solver.Search;

/** The parts of a branch-and-cut search that are still to be explored, shared by its threads. */
final class Tree {
    /** Keeps the tree within about 100 MB. Past it, threads go depth first, which needs no room. */
    private static final int MOST_NODES = 200_000;

    /** A relaxation that cannot tell so many plans from feasible ones would have to try them all. */
    private static final int MOST_NEAR_MISSES = 200;

    /** A set of open options, with its parent's basis and how it came from there. */
    static final class Node {
        final BitSet open;
        final char[] basis;
        final double bound;
        final int split;
        final int side;
        final double moved;

        Node(boolean[] options, char[] basis, double bound, int split, int side, double moved) {
            open = new BitSet(options.length);
            for (int option = 0; option < options.length; option++) {
                if (options[option]) {
                    open.set(option);
                }
            }
            this.basis = basis;
            this.bound = bound;
            this.split = split;
            this.side = side;
            this.moved = moved;
        }
    }

    final OptionMatrix matrix;
    final Splits.History history;

    /** How many plans kept the relaxation's limits but not the true ones. */
    final AtomicInteger nearMisses = new AtomicInteger();

    private final PriorityQueue<Node> waiting =
            new PriorityQueue<>((one, other) -> Double.compare(other.bound, one.bound));
    private final ArrayDeque<Node> overflow = new ArrayDeque<>();
    private final double rootBound;

    private volatile double lastBound = Double.POSITIVE_INFINITY;
    private final List<Node> taken = new ArrayList<>();

    Tree(OptionMatrix matrix, Node root) {
        this.matrix = matrix;
        history = new Splits.History(matrix);
        waiting.add(root);
        rootBound = root.bound;
    }

    boolean isWorthExploring(Search search) {
        return !search.isOver() && search.trusts(Prover.BRANCHING) && nearMisses.get() < MOST_NEAR_MISSES;
    }

    /** How much of the gap between the root's bound and a plan of this value the branching has closed. */
    double shareClosed(double value) {
        return (rootBound - Math.min(rootBound, lastBound)) / (rootBound - value);
    }

    synchronized void add(Node node) {
        if (waiting.size() < MOST_NODES && overflow.isEmpty()) {
            waiting.add(node);
        } else {
            overflow.push(node);
        }
    }

    /** The node with the highest bound, which counts as unexplored until it is {@link #done}. */
    synchronized @Nullable Node take() {
        Node node = overflow.isEmpty() ? waiting.poll() : overflow.pop();
        if (node != null) {
            taken.add(node);
        }
        return node;
    }

    /** Whatever is left of it must have been added. */
    synchronized void done(Node node) {
        taken.remove(node);
    }

    /** No unexplored plan is worth more; negative infinity if none is left. */
    synchronized double bound() {
        lastBound = Stream.of(Stream.ofNullable(waiting.peek()), overflow.stream(), taken.stream())
                .flatMap(nodes -> nodes)
                .mapToDouble(node -> node.bound)
                .max()
                .orElse(Double.NEGATIVE_INFINITY);
        return lastBound;
    }
}
