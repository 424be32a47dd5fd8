package org.portfolioplanner.solver.genetic;

import java.util.List;
import java.util.SplittableRandom;

/** Shares the effort among the operators in proportion to what each has gained for it so far: probability matching (Goldberg, 1990). */
final class OperatorSelection {
    private final List<Operator> operators;
    // Each begins as if it had gained a point with one child, so that none is ever given up.
    private final double[] gain = {1, 1};
    private final double[] effort = {1, 1};
    private final double[] uses = {1, 1};

    OperatorSelection(List<Operator> operators) {
        this.operators = operators;
    }

    Operator next(SplittableRandom random) {
        double left =
                random.nextDouble() * operators.stream().mapToDouble(this::odds).sum();
        for (Operator operator : operators) {
            left -= odds(operator);
            if (left < 0) {
                return operator;
            }
        }
        return operators.get(0);
    }

    /** Its gain for its effort, over the effort of one use. */
    private double odds(Operator operator) {
        int index = operator.ordinal();
        return gain[index] / effort[index] * uses[index] / effort[index];
    }

    /** The effort is in usual children. */
    void credit(Operator operator, double gained, double spent) {
        gain[operator.ordinal()] += gained;
        effort[operator.ordinal()] += spent;
        uses[operator.ordinal()]++;
    }
}
