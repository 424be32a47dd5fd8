package org.portfolioplanner.ui.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.document.Scenario;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.ui.workspace.Workspace;

/** The saved scenario that is drawn in grey behind the plan. */
final class Baseline {
    private final Workspace workspace;
    private @Nullable String name;
    private @Nullable Scenario addedUp;
    private @Nullable PlanTotals totals;

    Baseline(Workspace workspace) {
        this.workspace = workspace;
        workspace.onOpen(() -> name = null);
    }

    List<Scenario> candidates() {
        return workspace.document().scenarios().stream()
                .filter(scenario -> scenario.plan() != null)
                .toList();
    }

    void choose(@Nullable Scenario scenario) {
        name = scenario == null ? null : scenario.name();
    }

    /** Null if none is chosen, or it has been deleted. */
    @Nullable
    Scenario chosen() {
        return candidates().stream()
                .filter(scenario -> scenario.name().equals(name))
                .findFirst()
                .orElse(null);
    }

    @Nullable
    PlanTotals totals() {
        Scenario scenario = chosen();
        if (!Objects.equals(scenario, addedUp)) {
            addedUp = scenario;
            totals = scenario == null ? null : new PlanTotals(scenario.portfolio(), requireNonNull(scenario.plan()));
        }
        return totals;
    }

    /** Saves the work in hand as a scenario, and chooses it. */
    void approve() {
        Document document = workspace.document();
        List<Scenario> scenarios = new ArrayList<>(document.scenarios());
        String unused = Words.unusedName(
                "Approved plan", scenarios.stream().map(Scenario::name).toList());
        scenarios.add(new Scenario(unused, document.portfolio(), document.plan()));
        name = unused;
        workspace.change("keeping the approved plan", document.withScenarios(scenarios));
    }
}
