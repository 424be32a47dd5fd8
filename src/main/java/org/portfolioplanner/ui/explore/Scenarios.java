package org.portfolioplanner.ui.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.document.Scenario;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.optimise.Outcome;
import org.portfolioplanner.ui.workspace.Desk;
import org.portfolioplanner.ui.workspace.PageId;

/** Saves and opens scenarios, for any page that has one to offer. */
final class Scenarios {
    private Scenarios() {}

    /** Adds the scenario, or replaces the one with its name. */
    static Document with(Document document, Scenario scenario) {
        List<Scenario> scenarios = new ArrayList<>(document.scenarios());
        int position = scenarios.stream().map(Scenario::name).toList().indexOf(scenario.name());
        if (position < 0) {
            scenarios.add(scenario);
        } else {
            scenarios.set(position, scenario);
        }
        return document.withScenarios(scenarios);
    }

    /** Makes a scenario the working inputs and plan. Those that it replaces are kept as a scenario, unless one has them already. */
    static void open(Desk desk, Document document, Scenario scenario, @Nullable Outcome outcome) {
        Set<String> names = document.scenarios().stream().map(Scenario::name).collect(Collectors.toSet());
        String spare = Words.unusedName("Before " + scenario.name(), names);
        boolean kept = document.scenarios().stream()
                .anyMatch(each ->
                        each.portfolio().equals(document.portfolio()) && Objects.equals(each.plan(), document.plan()));
        Document changed = (kept
                        ? document
                        : with(document, new Scenario(spare, document.portfolio(), document.plan())))
                .withPortfolio(scenario.portfolio())
                .withPlan(scenario.plan())
                .withPins(Set.of());
        desk.workspace().adoptPlan("opening " + scenario.name(), changed, changed, outcome);
        desk.status()
                .accept("Opened " + scenario.name() + "."
                        + (kept ? "" : " What you had is kept as the scenario \"" + spare + "\"."));
        desk.navigator().accept(PageId.PLAN);
    }
}
