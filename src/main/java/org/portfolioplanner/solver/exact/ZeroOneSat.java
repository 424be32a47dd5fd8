package org.portfolioplanner.solver.exact;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpObjectiveProto;
import com.google.ortools.sat.IntegerVariableProto;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.solver.Problem;

/** The 0-1 model for CP-SAT. */
final class ZeroOneSat implements SatModel {
    private final ZeroOneModel model;
    private final CpModel sat = new CpModel();

    /** The hint is a plan to start from. */
    ZeroOneSat(ZeroOneModel model, int @Nullable [] hint) {
        this.model = model;
        Problem problem = model.problem();
        CpModelProto.Builder proto = sat.getBuilder();
        IntegerVariableProto binary =
                IntegerVariableProto.newBuilder().addDomain(0).addDomain(1).build();
        // CP-SAT minimises, so values are negated going in and the factor negates them coming out.
        CpObjectiveProto.Builder objective = proto.getObjectiveBuilder().setScalingFactor(-1);
        for (int variable = 0; variable < model.variableCount(); variable++) {
            proto.addVariables(binary);
            double units = model.value(variable) / SatModel.unit(problem);
            // Rounding up keeps bounds valid.
            objective.addVars(variable).addCoeffs(-Math.round(problem.valueStep() > 0 ? units : Math.ceil(units)));
            if (hint != null) {
                proto.getSolutionHintBuilder().addVars(variable).addValues(model.isChosen(variable, hint) ? 1 : 0);
            }
        }
        model.rows().forEach(new SatRows(proto)::add);
    }

    @Override
    public CpModel sat() {
        return sat;
    }

    @Override
    public double fixedValue() {
        return model.fixedValue();
    }

    @Override
    public int[] toPlan(IntToLongFunction solution) {
        return model.toPlan(variable -> solution.applyAsLong(variable) == 1);
    }

    @Override
    public boolean isLinear() {
        return true;
    }
}
