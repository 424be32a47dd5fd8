package org.portfolioplanner.analysis;

import java.util.List;
import org.portfolioplanner.analysis.conflict.Conflict;
import org.portfolioplanner.analysis.conflict.Repairs;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.optimise.Status;

/** Why no plan exists, and what to do about it. */
public record Diagnosis(List<String> conflict, List<Repair> repairs) {
    public static final Diagnosis NONE = new Diagnosis(List.of(), List.of());

    /** False also when the time ran out. */
    public static boolean isInfeasible(Portfolio portfolio, Inquiry inquiry) {
        return inquiry.findAnyPlan(portfolio, 1).status() == Status.INFEASIBLE;
    }

    /** The portfolio must be proven infeasible. */
    public static Diagnosis of(Portfolio infeasible, Inquiry inquiry) {
        Conflict conflict = Conflict.in(infeasible, inquiry.part(0.5));
        return new Diagnosis(conflict.sentences(), Repairs.of(infeasible, conflict, inquiry));
    }
}
