package org.portfolioplanner.solver.exact;

import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import java.util.function.BooleanSupplier;
import org.portfolioplanner.solver.Prover;
import org.portfolioplanner.solver.Search;

/** Runs CP-SAT, which reasons in whole numbers: its proofs carry no tolerance on the limits. */
final class CpSat {
    private CpSat() {}

    /** Gives the search its plans and its bounds. */
    static void solve(SatModel model, Search search, int workers, long seed, BooleanSupplier shouldStop) {
        CpSolver solver = new CpSolver();
        // Ctrl-C belongs to the JVM, and the default gap would call a near miss optimal.
        solver.getParameters()
                .setCatchSigintSignal(false)
                .setAbsoluteGapLimit(0)
                .setNumWorkers(workers)
                .setRandomSeed(Long.hashCode(seed) & Integer.MAX_VALUE);
        if (workers == 1) {
            solver.getParameters().setLinearizationLevel(model.isLinear() ? 2 : 0);
        }

        double unit = SatModel.unit(search.problem());
        // Bounds come with plans and at the end: CP-SAT's own bound callback crashes the JVM when several workers run.
        CpSolverSolutionCallback callback = new CpSolverSolutionCallback() {
            @Override
            public void onSolutionCallback() {
                search.offer(model.toPlan(this::solutionIntegerValue));
                search.offerBound(Prover.EXACT_SOLVER, model.fixedValue() + bestObjectiveBound() * unit);
            }
        };
        CpSolverStatus status =
                Watchdog.guard(() -> solver.solve(model.sat(), callback), shouldStop, solver::stopSearch);
        if (status == CpSolverStatus.MODEL_INVALID) {
            throw new IllegalStateException("CP-SAT refused the model: " + solver.getSolutionInfo());
        }
        boolean found = status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE;
        int[] plan = found ? model.toPlan(solver.response()::getSolution) : null;
        if (plan == null) {
            search.offerBound(
                    Prover.EXACT_SOLVER,
                    status == CpSolverStatus.INFEASIBLE ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
        } else if (search.offer(plan) || search.accepts(plan)) {
            search.offerBound(
                    Prover.EXACT_SOLVER,
                    status == CpSolverStatus.OPTIMAL
                            ? search.problem().value(plan)
                            : model.fixedValue() + solver.bestObjectiveBound() * unit);
        } else {
            search.distrust(Prover.EXACT_SOLVER, "its best plan breaks a rule");
        }
    }
}
