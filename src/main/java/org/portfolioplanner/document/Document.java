package org.portfolioplanner.document;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.optimise.Settings;
import org.portfolioplanner.solver.genetic.GeneticParameters;
import org.portfolioplanner.solver.paper.PaperParameters;

/**
 * Everything that a .portfolio file holds.
 *
 * @param plan may have been made for earlier inputs or by hand, so check it before use
 * @param pins the IDs of projects whose fate in the plan, a start or being left out, the user has fixed
 * @param approved the scenario whose plan was agreed. It is null unless that is one of the scenarios, and has a plan.
 */
public record Document(
        Portfolio portfolio,
        @Nullable Plan plan,
        Set<String> pins,
        List<Scenario> scenarios,
        PaperParameters paper,
        GeneticParameters genetic,
        @API(status = API.Status.INTERNAL) Recipe recipe,
        @API(status = API.Status.INTERNAL) @Nullable Scenario approved) {
    private static final double EXTRA_SECONDS_A_PROJECT = 0.008;

    public Document {
        pins = Collections.unmodifiableSet(new TreeSet<>(plan == null ? Set.of() : pins));
        scenarios = List.copyOf(scenarios);
        approved = approved != null && approved.plan() != null && scenarios.contains(approved) ? approved : null;
    }

    public Document(
            Portfolio portfolio,
            @Nullable Plan plan,
            Set<String> pins,
            List<Scenario> scenarios,
            PaperParameters paper,
            GeneticParameters genetic) {
        this(portfolio, plan, pins, scenarios, paper, genetic, Recipe.NONE, null);
    }

    public static Document of(Portfolio portfolio) {
        return new Document(portfolio, null, Set.of(), List.of(), PaperParameters.DEFAULT, GeneticParameters.DEFAULT);
    }

    /** The usual settings, with this document's own for the genetic algorithms. */
    public Settings settings() {
        return Settings.DEFAULT.withParameters(paper, genetic);
    }

    /** The same for a whole curve of plans, with more than its usual time where the portfolio is large. */
    @API(status = API.Status.INTERNAL)
    public Settings settingsForCurve(double usualSeconds) {
        return settings()
                .withTimeLimit(usualSeconds
                        + EXTRA_SECONDS_A_PROJECT * portfolio.projects().size());
    }

    public Document withPortfolio(Portfolio other) {
        return new Document(other, plan, pins, scenarios, paper, genetic, recipe, approved);
    }

    public Document withPlan(@Nullable Plan other) {
        return new Document(portfolio, other, pins, scenarios, paper, genetic, recipe, approved);
    }

    public Document withPins(Set<String> others) {
        return new Document(portfolio, plan, others, scenarios, paper, genetic, recipe, approved);
    }

    public Document withScenarios(List<Scenario> others) {
        return new Document(portfolio, plan, pins, others, paper, genetic, recipe, approved);
    }

    public Document withPaper(PaperParameters parameters) {
        return new Document(portfolio, plan, pins, scenarios, parameters, genetic, recipe, approved);
    }

    public Document withGenetic(GeneticParameters parameters) {
        return new Document(portfolio, plan, pins, scenarios, paper, parameters, recipe, approved);
    }

    @API(status = API.Status.INTERNAL)
    public Document withRecipe(Recipe other) {
        return new Document(portfolio, plan, pins, scenarios, paper, genetic, other, approved);
    }

    /** Adds the scenario after the others. */
    @API(status = API.Status.INTERNAL)
    public Document withScenario(Scenario added) {
        return withScenarios(Stream.concat(scenarios.stream(), Stream.of(added)).toList());
    }

    @API(status = API.Status.INTERNAL)
    public Document withApproved(@Nullable Scenario other) {
        return new Document(portfolio, plan, pins, scenarios, paper, genetic, recipe, other);
    }

    @API(status = API.Status.INTERNAL)
    public List<String> scenarioNames() {
        return scenarios.stream().map(Scenario::name).toList();
    }

    public Document withoutPin(String id) {
        return withPins(pins.stream().filter(pin -> !pin.equals(id)).collect(Collectors.toSet()));
    }
}
