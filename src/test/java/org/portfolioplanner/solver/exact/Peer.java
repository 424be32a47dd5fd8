package org.portfolioplanner.solver.exact;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import com.google.ortools.linearsolver.MPVariableProto;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.solver.Domains;
import org.portfolioplanner.solver.Problem;

/** A general solver on the plain time-indexed model, with no gap allowed. Each precedence is the paper's single row, since a row for each year slows SCIP's first plans. */
public enum Peer {
    SCIP,
    CBC,
    CP_SAT;

    private static final int CP_SAT_WORKERS = 8;

    /** The plan is null and the bound infinite if there is none. */
    public record Result(Plan plan, double bound, boolean proven, double seconds) {}

    /** The time starts once the model is built. */
    public Result solve(Portfolio portfolio, double seconds) {
        if (!NativeLibrary.isAvailable()) {
            throw new IllegalStateException("OR-Tools will not load");
        }
        Problem problem = new Problem(portfolio);
        ZeroOneModel model = new ZeroOneModel(Domains.all(problem), 0);
        MPSolver solver = MPSolver.createSolver(name());
        try {
            solver.loadModelFromProto(toProto(model));
            solver.setTimeLimit((long) (1000 * seconds));
            if (this == CP_SAT) {
                solver.setNumThreads(CP_SAT_WORKERS);
            }
            MPSolverParameters parameters = new MPSolverParameters();
            parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
            long began = System.nanoTime();
            MPSolver.ResultStatus status = solver.solve(parameters);
            double taken = (double) (System.nanoTime() - began) / 1e9;
            MPVariable[] variables = solver.variables();
            boolean found = status == MPSolver.ResultStatus.OPTIMAL || status == MPSolver.ResultStatus.FEASIBLE;
            return new Result(
                    found ? problem.toPlan(model.toPlan(variable -> variables[variable].solutionValue() > 0.5)) : null,
                    found ? model.fixedValue() + solver.objective().bestBound() : Double.POSITIVE_INFINITY,
                    status == MPSolver.ResultStatus.OPTIMAL,
                    taken);
        } finally {
            solver.delete();
        }
    }

    private static MPModelProto toProto(ZeroOneModel model) {
        MPModelProto.Builder proto = MPModelProto.newBuilder().setMaximize(true);
        for (int variable = 0; variable < model.variableCount(); variable++) {
            proto.addVariable(MPVariableProto.newBuilder()
                    .setLowerBound(0)
                    .setUpperBound(1)
                    .setIsInteger(true)
                    .setObjectiveCoefficient(model.value(variable)));
        }
        for (Row row : model.rows()) {
            MPConstraintProto.Builder constraint = MPConstraintProto.newBuilder()
                    .setUpperBound(row.rightSide)
                    .setLowerBound(row.equality ? row.rightSide : Double.NEGATIVE_INFINITY);
            for (int term = 0; term < row.size; term++) {
                constraint.addVarIndex(row.variables[term]).addCoefficient(row.coefficients[term]);
            }
            proto.addConstraint(constraint);
        }
        return proto.build();
    }
}
