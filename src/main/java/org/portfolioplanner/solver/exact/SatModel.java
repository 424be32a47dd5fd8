package org.portfolioplanner.solver.exact;

import com.google.ortools.sat.CpModel;
import java.util.function.IntToLongFunction;
import org.portfolioplanner.solver.Problem;

/** A problem as CP-SAT gets it. Its objective counts in {@link #unit}s, from a fixed value. */
interface SatModel {
    CpModel sat();

    double fixedValue();

    /** Takes each variable's value by its number. */
    int[] toPlan(IntToLongFunction solution);

    /** Whether a lone worker does best with every row in its linear relaxation, or with no relaxation. */
    boolean isLinear();

    static double unit(Problem problem) {
        return problem.valueStep() > 0 ? problem.valueStep() : Math.max(Double.MIN_NORMAL, problem.valueNoise());
    }
}
