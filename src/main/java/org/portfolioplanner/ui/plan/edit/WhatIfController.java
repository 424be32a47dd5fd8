package org.portfolioplanner.ui.plan.edit;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.portfolioplanner.analysis.Inquiry;
import org.portfolioplanner.analysis.Replan;
import org.portfolioplanner.analysis.Variants;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.When;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.ui.common.Job;
import org.portfolioplanner.ui.workspace.Workspace;

/** Solves again from the plan in hand, with as few changes as will do. */
final class WhatIfController {

    private final Workspace workspace;
    private final Job job;

    WhatIfController(Workspace workspace, Job job) {
        this.workspace = workspace;
        this.job = job;
    }

    /** Adopts the new plan, if there is one, with the work that has started pinned. See {@link Replan#of}. */
    void replan(Plan approved, When startedBy, BigDecimal allowedLoss, Consumer<Replan.Result> onDone) {
        Document before = workspace.document();
        Portfolio inputs = workspace.state().inputsToSolve();
        job.start(
                control -> Replan.of(
                        Variants.withPins(inputs, before.plan(), before.pins()),
                        approved,
                        startedBy,
                        allowedLoss,
                        new Inquiry(before.settings(), control::isStopped)),
                result -> {
                    if (result.plan() != null) {
                        adopt(before, result, startedBy);
                    }
                    onDone.accept(result);
                });
    }

    private void adopt(Document before, Replan.Result result, When startedBy) {
        Set<String> pins = new HashSet<>(before.pins());
        pins.addAll(result.started());
        Document changed = workspace.document().withPlan(result.plan()).withPins(pins);
        // With work under way, the best plan was sought under more rules than the inputs have.
        boolean isTheBest =
                startedBy.year() < before.portfolio().firstYear() && losesNothing(before.portfolio(), result);
        workspace.adoptPlan("re-planning", changed, changed, isTheBest ? result.best() : null);
    }

    static boolean losesNothing(Portfolio portfolio, Replan.Result result) {
        return new PlanTotals(portfolio, requireNonNull(result.plan()))
                        .value()
                        .compareTo(requireNonNull(result.best().value()))
                >= 0;
    }
}
