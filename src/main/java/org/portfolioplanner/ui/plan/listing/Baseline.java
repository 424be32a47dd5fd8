package org.portfolioplanner.ui.plan.listing;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.document.Scenario;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.rules.Finding;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.Validator;
import org.portfolioplanner.ui.workspace.Workspace;

/** The scenario that is drawn in grey behind the plan: the approved one, until the user asks to see another or none. */
@API(status = API.Status.INTERNAL)
public final class Baseline {
    private final Workspace workspace;
    private boolean followsApproval = true;
    private @Nullable String name;
    private @Nullable Scenario addedUp;
    private @Nullable PlanTotals totals;

    public Baseline(Workspace workspace) {
        this.workspace = workspace;
        workspace.onOpen(() -> followsApproval = true);
    }

    List<Scenario> candidates() {
        return workspace.document().scenarios().stream()
                .filter(scenario -> scenario.plan() != null)
                .toList();
    }

    void choose(@Nullable Scenario scenario) {
        followsApproval =
                scenario != null && scenario.equals(workspace.document().approved());
        name = scenario == null ? null : scenario.name();
    }

    /** Null if none is chosen, or it has been deleted. */
    @Nullable
    Scenario chosen() {
        return followsApproval
                ? workspace.document().approved()
                : candidates().stream()
                        .filter(scenario -> scenario.name().equals(name))
                        .findFirst()
                        .orElse(null);
    }

    public @Nullable PlanTotals totals() {
        Scenario scenario = chosen();
        if (!Objects.equals(scenario, addedUp)) {
            addedUp = scenario;
            // A scenario may have been saved with its inputs in any state.
            totals = scenario == null
                            || Validator.validate(scenario.portfolio()).stream()
                                    .anyMatch(finding -> finding.severity() == Finding.Severity.ERROR)
                    ? null
                    : new PlanTotals(scenario.portfolio(), requireNonNull(scenario.plan()));
        }
        return totals;
    }

    /** Saves the work in hand as a scenario, and approves that. */
    void approve() {
        Document document = workspace.document();
        Scenario kept = new Scenario(
                Words.unusedName("Approved plan", document.scenarioNames()), document.portfolio(), document.plan());
        followsApproval = true;
        workspace.change(
                "keeping the approved plan", document.withScenario(kept).withApproved(kept));
    }
}
