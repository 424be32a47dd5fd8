package org.portfolioplanner.ui.workspace;

import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.risk.RiskProfile;
import org.portfolioplanner.risk.Simulation;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.ui.common.Job;

/** Keeps a simulation of the plan in view. Its seed is fixed, so every page, the export and the command agree. */
@API(status = API.Status.INTERNAL)
public final class SimulationController {
    private final Job job;
    private final Runnable changed;
    private @Nullable PlanTotals followed;
    private @Nullable RiskProfile risk;
    private final DoubleProperty progress = new SimpleDoubleProperty();

    public SimulationController(Job job, Runnable changed) {
        this.job = job;
        this.changed = changed;
    }

    /** Simulates the plan, unless that is done or in hand. Null ends any work. */
    public void follow(@Nullable PlanTotals plan) {
        PlanTotals before = followed;
        if (plan != null
                && before != null
                && plan.plan().equals(before.plan())
                && plan.portfolio().equals(before.portfolio())) {
            return;
        }
        followed = plan;
        risk = null;
        job.abandon();
        start();
    }

    /** From the first trial. A run that is stopped gives the result of the trials so far. */
    public void start() {
        PlanTotals plan = followed;
        if (plan == null) {
            return;
        }
        progress.set(0);
        job.start(
                control -> new Simulation(plan)
                        .stoppingWhen(control::isStopped)
                        .reportingTo(share -> control.publish(() -> progress.set(share)))
                        .run(),
                found -> {
                    risk = found;
                    changed.run();
                });
    }

    /** Null until it is known. */
    public @Nullable RiskProfile risk() {
        return risk;
    }

    public ReadOnlyDoubleProperty progressProperty() {
        return progress;
    }
}
