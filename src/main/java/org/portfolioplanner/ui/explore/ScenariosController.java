package org.portfolioplanner.ui.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.analysis.Comparison;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.document.Scenario;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.optimise.Outcome;
import org.portfolioplanner.ui.workspace.Desk;
import org.portfolioplanner.ui.workspace.PageId;

/** Saves, opens and compares scenarios. */
final class ScenariosController {
    private final Desk desk;

    ScenariosController(Desk desk) {
        this.desk = desk;
    }

    private Document document() {
        return desk.workspace().document();
    }

    List<String> names() {
        return document().scenarioNames();
    }

    void saveCurrent(String name) {
        desk.workspace()
                .change(
                        "saving " + name,
                        with(
                                document(),
                                new Scenario(
                                        name, document().portfolio(), document().plan())));
    }

    /** Any other scenario of that name goes. */
    void rename(Scenario old, String name) {
        Scenario renamed = new Scenario(name, old.portfolio(), old.plan());
        Document changed = document()
                .withScenarios(document().scenarios().stream()
                        .filter(each -> each.equals(old) || !each.name().equals(name))
                        .map(each -> each.equals(old) ? renamed : each)
                        .toList());
        desk.workspace().change("renaming", isApproved(old) ? changed.withApproved(renamed) : changed);
    }

    boolean isApproved(Scenario scenario) {
        return scenario.equals(document().approved());
    }

    /** Approves the scenario in place of any other, or takes its approval back. */
    void toggleApproval(Scenario scenario) {
        boolean was = isApproved(scenario);
        desk.workspace()
                .change(
                        was ? "withdrawing the approval" : "approving " + scenario.name(),
                        document().withApproved(was ? null : scenario));
    }

    void delete(Scenario old) {
        desk.workspace()
                .change(
                        "deleting " + old.name(),
                        document()
                                .withScenarios(document().scenarios().stream()
                                        .filter(each -> !each.equals(old))
                                        .toList()));
    }

    /** The export will have the same two. */
    List<Comparison.Line> compare(Scenario first, Scenario second) {
        Comparison comparison = first.equals(second) ? null : Comparison.of(first, second);
        desk.workspace().insights().setComparison(comparison);
        return comparison == null ? List.of() : comparison.lines();
    }

    void open(Scenario scenario) {
        open(document(), scenario, null);
    }

    /** Keeps a point of a curve as a scenario, and opens it. */
    void addAndOpen(String name, Portfolio solved, Outcome outcome) {
        Scenario scenario = new Scenario(
                Words.unusedName(name, names()),
                desk.workspace().state().skipped().restoreIn(solved),
                outcome.plan());
        open(with(document(), scenario), scenario, outcome);
    }

    /** Adds the scenario, or replaces the one with its name. */
    private static Document with(Document document, Scenario scenario) {
        List<Scenario> scenarios = new ArrayList<>(document.scenarios());
        int position = document.scenarioNames().indexOf(scenario.name());
        if (position < 0) {
            scenarios.add(scenario);
        } else {
            scenarios.set(position, scenario);
        }
        return document.withScenarios(scenarios);
    }

    /** Makes a scenario the working inputs and plan. Those that it replaces are kept as a scenario, unless one has them already. */
    private void open(Document document, Scenario scenario, @Nullable Outcome outcome) {
        String spare = Words.unusedName("Before " + scenario.name(), document.scenarioNames());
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
