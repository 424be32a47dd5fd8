package org.portfolioplanner.ui.plan;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.analysis.PlanChange;
import org.portfolioplanner.analysis.Variants;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.optimise.Method;
import org.portfolioplanner.optimise.Optimiser;
import org.portfolioplanner.optimise.Outcome;
import org.portfolioplanner.optimise.Progress;
import org.portfolioplanner.optimise.Settings;
import org.portfolioplanner.optimise.Status;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.ui.common.Job;
import org.portfolioplanner.ui.plan.listing.ChangeWording;
import org.portfolioplanner.ui.workspace.Desk;
import org.portfolioplanner.ui.workspace.State;
import org.portfolioplanner.ui.workspace.Workspace;

/** While switched on, plans again after every edit, from the plan in hand. The new plan joins the edit's undo step. */
final class LiveController {
    private static final double SECONDS_BETWEEN_PLANS = 0.05;

    /** A smaller gain waits for the end of the run, so that the plan holds still while people read it. */
    private static final double GAIN_WORTH_SHOWING = 0.0005;

    enum Phase {
        IDLE,
        /** There is no plan for the new inputs yet. */
        SEEKING,
        /** The workspace has a plan that can be used. */
        PROVING
    }

    private final Desk desk;
    private final Workspace workspace;
    private final Job job;
    private final Supplier<Settings> settings;
    private final BooleanProperty on = new SimpleBooleanProperty();
    private final ObjectProperty<Phase> phase = new SimpleObjectProperty<>(Phase.IDLE);
    private final StringProperty news = new SimpleStringProperty("");

    /** The work as this controller last saw or left it. */
    private Document seen;

    /** The plan that the news is told against: the last before these edits. */
    private @Nullable PlanTotals reference;

    LiveController(Desk desk, Job job, Supplier<Settings> settings) {
        this.desk = desk;
        this.job = job;
        this.settings = settings;
        workspace = desk.workspace();
        seen = workspace.document();
        workspace.onOpen(() -> on.set(false));
        workspace.onChange(this::follow);
        on.addListener((property, old, now) -> restart());
    }

    BooleanProperty onProperty() {
        return on;
    }

    ReadOnlyObjectProperty<Phase> phaseProperty() {
        return phase;
    }

    /** What the last edit did to the plan, in a few words; empty if there is nothing to tell. */
    ReadOnlyStringProperty newsProperty() {
        return news;
    }

    private void follow() {
        Document before = seen;
        seen = workspace.document();
        if (on.get()
                && !(Objects.equals(before.plan(), seen.plan())
                        && before.pins().equals(seen.pins())
                        && before.portfolio().hasSameRulesAs(seen.portfolio()))) {
            restart();
        }
    }

    private void restart() {
        State state = workspace.state();
        if (on.get() && (state.soundPlan() == null || state.hasLostAPin())) {
            replan();
        } else {
            cancel();
        }
    }

    void cancel() {
        job.abandon();
        phase.set(Phase.IDLE);
        news.set("");
    }

    /** Drops any run in hand. Does nothing while switched off, or until there is a first plan. */
    void replan() {
        State state = workspace.state();
        Document basis = state.document();
        if (!on.get() || basis.plan() == null) {
            cancel();
            return;
        }
        if (!state.canRun()) {
            cancel();
            news.set("Waiting for the inputs to be fixed");
            return;
        }
        if (phase.get() != Phase.SEEKING) {
            reference = requireNonNullElse(workspace.stateBefore().plan(), requireNonNull(state.plan()))
                    .totals();
        }

        Portfolio inputs = state.inputsToSolve();
        // The paper's method, for one, could not start from a plan.
        Settings run = settings.get().withMethod(Method.AUTO);
        job.start(
                control -> new Optimiser(Variants.withPins(inputs, basis.plan(), basis.pins()), run)
                        .startingFrom(basis.plan())
                        .stoppingWhen(control::isStopped)
                        .reportingTo(new EarlyPlans(control, basis))
                        .run(),
                outcome -> adopt(basis, outcome, Phase.IDLE),
                failure -> {
                    cancel();
                    Job.rethrow(failure);
                });
        news.set("Re-planning...");
        phase.set(Phase.SEEKING);
    }

    private void adopt(Document basis, Outcome outcome, Phase next) {
        if (outcome.plan() == null) {
            news.set(outcome.verdict());
            desk.status().accept("Press Optimise to look into it, or undo the edit.");
        } else {
            seen = workspace.document().withPlan(outcome.plan());
            workspace.amendPlan(basis, outcome);
            tell(
                    requireNonNull(reference),
                    requireNonNull(workspace.state().plan()).totals());
        }
        phase.set(next);
    }

    private void tell(PlanTotals before, PlanTotals now) {
        news.set(ChangeWording.brief(before, now));
        String names = PlanChange.between(before.plan(), now.plan()).inWords(now.portfolio(), "");
        desk.status().accept(names.isEmpty() ? "" : "The new plan " + names + ".");
    }

    /** Hands over each plan that is clearly better than the last, on the run's own thread. */
    private final class EarlyPlans implements Consumer<Progress> {
        private final Job.Control control;
        private final Document basis;
        private double valueToBeat = Double.NEGATIVE_INFINITY;
        private double notBefore;

        EarlyPlans(Job.Control control, Document basis) {
            this.control = control;
            this.basis = basis;
        }

        @Override
        public void accept(Progress progress) {
            Plan plan = progress.best() > valueToBeat
                            && progress.seconds() >= notBefore
                            && !progress.isLast()
                            && !progress.isSettled()
                    ? progress.plan()
                    : null;
            if (plan != null) {
                valueToBeat = progress.best() + GAIN_WORTH_SHOWING * Math.abs(progress.best());
                notBefore = progress.seconds() + SECONDS_BETWEEN_PLANS;
                BigDecimal value = new PlanTotals(basis.portfolio(), plan).value();
                BigDecimal bound = Double.isFinite(progress.bound())
                        ? BigDecimal.valueOf(progress.bound()).max(value)
                        : null;
                Outcome soFar = new Outcome(Status.FEASIBLE, plan, value, bound, progress.seconds(), List.of());
                control.publish(() -> adopt(basis, soFar, Phase.PROVING));
            }
        }
    }
}
