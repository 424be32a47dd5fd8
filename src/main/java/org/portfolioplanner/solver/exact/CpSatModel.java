package org.portfolioplanner.solver.exact;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpObjectiveProto;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntegerVariableProto;
import com.google.ortools.sat.PartialVariableAssignment;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.solver.Problem;

/** The 0-1 model on CP-SAT, which reasons in whole numbers: its proofs carry no tolerance on the limits. */
final class CpSatModel {

    private final ZeroOneModel model;
    private final CpModel sat = new CpModel();
    private final CpSolver solver = new CpSolver();
    private final double valueUnit;
    private final double fixedValue;

    /** The hint is a plan to start from. */
    CpSatModel(ZeroOneModel model, int @Nullable [] hint, int workers, long seed) {
        this.model = model;
        // Ctrl-C belongs to the JVM, and the default gap would call a near miss optimal.
        solver.getParameters()
                .setCatchSigintSignal(false)
                .setAbsoluteGapLimit(0)
                .setNumWorkers(workers)
                .setRandomSeed(Long.hashCode(seed) & Integer.MAX_VALUE);

        if (workers == 1) { // A lone worker does best with every link in its linear relaxation.
            solver.getParameters().setLinearizationLevel(2);
        }

        if (hint != null) {
            hint(hint);
        }
        Problem problem = model.problem();
        fixedValue = model.fixedValue();
        valueUnit = problem.valueStep() > 0 ? problem.valueStep() : Math.max(Double.MIN_NORMAL, problem.valueNoise());
        CpModelProto.Builder proto = sat.getBuilder();
        IntegerVariableProto binary =
                IntegerVariableProto.newBuilder().addDomain(0).addDomain(1).build();
        // CP-SAT minimises, so values are negated going in and the factor negates them coming out.
        CpObjectiveProto.Builder objective = proto.getObjectiveBuilder().setScalingFactor(-1);
        for (int variable = 0; variable < model.variableCount(); variable++) {
            proto.addVariables(binary);
            double units = model.value(variable) / valueUnit;
            // Rounding up keeps bounds valid.
            objective.addVars(variable).addCoeffs(-Math.round(problem.valueStep() > 0 ? units : Math.ceil(units)));
        }
        model.rows().forEach(new SatRows(proto)::add);
    }

    private void hint(int[] plan) {
        PartialVariableAssignment.Builder hint = sat.getBuilder().getSolutionHintBuilder();
        for (int variable = 0; variable < model.variableCount(); variable++) {
            hint.addVars(variable).addValues(model.isChosen(variable, plan) ? 1 : 0);
        }
    }

    /** How a solve ended: whether it searched everything, and the best plan it found. */
    static final class Result {
        final boolean complete;
        final int @Nullable [] plan;

        Result(boolean complete, int @Nullable [] plan) {
            this.complete = complete;
            this.plan = plan;
        }
    }

    Result solve(BooleanSupplier shouldStop, Consumer<int[]> onPlan, DoubleConsumer onBound) {

        // Bounds come with plans and at the end: CP-SAT's own bound callback crashes the JVM when several workers run.
        CpSolverSolutionCallback callback = new CpSolverSolutionCallback() {
            @Override
            public void onSolutionCallback() {
                onPlan.accept(model.toPlan(variable -> solutionIntegerValue(variable) == 1));
                onBound.accept(fixedValue + bestObjectiveBound() * valueUnit);
            }
        };
        CpSolverStatus status = Watchdog.guard(() -> solver.solve(sat, callback), shouldStop, solver::stopSearch);
        if (status == CpSolverStatus.MODEL_INVALID) {
            throw new IllegalStateException("CP-SAT refused the model: " + solver.getSolutionInfo());
        }
        boolean found = status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE;
        int[] plan = found ? model.toPlan(variable -> solver.response().getSolution(variable) == 1) : null;
        if (plan != null) {
            onPlan.accept(plan);
            onBound.accept(fixedValue + solver.bestObjectiveBound() * valueUnit);
        }
        return new Result(status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.INFEASIBLE, plan);
    }
}
